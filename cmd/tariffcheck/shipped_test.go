package main

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func readYAML(t *testing.T, path string, target any) {
	t.Helper()
	if err := yaml.Unmarshal(fixture.Read(t, path), target); err != nil {
		t.Fatal(err)
	}
}

// revisedRepository holds a clean tariff in its first commit, and the revision with mistakes in its second.
func revisedRepository(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	fixture.Run(t, dir, "git", "init", "-q")
	fixture.Write(t, dir, "guide.md", []byte("How we file our tariffs.\n"))
	for _, sample := range [...]func() (string, []byte){corpus.PreviousSample, corpus.Sample} {
		_, data := sample()
		fixture.Write(t, dir, "our tariffs/arizona.md", data)
		fixture.Run(t, dir, "git", "add", "-A")
		fixture.Run(t, dir, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", "commit", "-q", "-m", "File")
	}
	return dir
}

func TestActionSteps(t *testing.T) {
	var action struct {
		Inputs map[string]struct{ Default string }
		Runs   struct {
			Steps []struct {
				Run string
				Env map[string]string
			}
		}
	}
	readYAML(t, "../../action.yml", &action)
	checkout, err := filepath.Abs(root)
	if err != nil {
		t.Fatal(err)
	}
	dir, temp := revisedRepository(t), t.TempDir()
	given := map[string]string{"path": "our tariffs", "since": "HEAD~1", "sarif": "found.sarif"}
	var output []byte
	for _, step := range action.Runs.Steps {
		cmd := exec.CommandContext(t.Context(), fixture.Need(t, "bash"), "-eo", "pipefail", "-c", step.Run)
		cmd.Dir, cmd.Env = dir, append(cmd.Environ(), "GITHUB_ACTION_PATH="+checkout, "RUNNER_TEMP="+temp, "GITHUB_STEP_SUMMARY="+filepath.Join(temp, "summary"))
		for name, value := range step.Env {
			input := strings.Trim(strings.TrimPrefix(value, "${{ inputs."), " }")
			if value = action.Inputs[input].Default; given[input] != "" {
				value = given[input]
			}
			cmd.Env = append(cmd.Env, name+"="+value)
		}
		output, err = cmd.CombinedOutput()
	}
	if err == nil || !strings.Contains(string(output), "::error file=our tariffs/arizona.md,line=349,title=symbol-missing::") {
		t.Errorf("the last step gave %v:\n%s", err, output)
	}
	if !strings.Contains(string(fixture.Read(t, dir, "found.sarif")), `"uri": "our%20tariffs/arizona.md"`) || len(fixture.Read(t, temp, "summary")) == 0 {
		t.Error("the SARIF or the summary is wrong")
	}
}

func TestPreCommitHook(t *testing.T) {
	var hooks []struct{ Entry, Files string }
	readYAML(t, "../../.pre-commit-hooks.yaml", &hooks)
	pattern := regexp.MustCompile(hooks[0].Files)
	for name, want := range map[string]bool{"a.pdf": true, "b/C.PDF": true, "a.docx": true, "a.md": true, "a.yaml": false} {
		if pattern.MatchString(name) != want {
			t.Errorf("matching %s should be %v", name, want)
		}
	}
	t.Chdir(revisedRepository(t))
	for file, want := range map[string]int{"guide.md": exitClean, "our tariffs/arizona.md": exitFindings} {
		var out strings.Builder
		if got := run(t.Context(), append(strings.Fields(hooks[0].Entry)[1:], file), nil, &out, &out); got != want {
			t.Errorf("%s: exit code %d, want %d\n%s", file, got, want, &out)
		}
	}
}
