package main

import (
	"cmp"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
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

func commitAll(t *testing.T, dir string) {
	t.Helper()
	fixture.Run(t, dir, "git", "add", "-A")
	fixture.Run(t, dir, "git", "-c", "user.name=test", "-c", "user.email=test@example.com",
		"-c", "commit.gpgsign=false", "commit", "-q", "-m", "File")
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
		commitAll(t, dir)
	}
	return dir
}

// runAction runs the action's scripts in a folder, as a runner would. It returns their output, and whether all passed.
func runAction(t *testing.T, dir, temp string, given map[string]string) (output string, passed bool) {
	t.Helper()
	var action struct {
		Inputs map[string]struct{ Default string }
		Runs   struct {
			Steps []struct {
				ID, Run string
				Env     map[string]string
			}
		}
	}
	readYAML(t, "../../action.yml", &action)
	checkout, err := filepath.Abs(root)
	if err != nil {
		t.Fatal(err)
	}
	given["ocr"] = "false" // a test installs nothing
	passed = true
	for _, step := range action.Runs.Steps {
		if step.ID == "build" && exists(filepath.Join(temp, "tariffcheck")) {
			continue
		}
		cmd := exec.CommandContext(t.Context(), fixture.Need(t, "bash"), "-eo", "pipefail", "-c", step.Run)
		cmd.Dir = dir
		cmd.Env = append(cmd.Environ(), "GITHUB_ACTION_PATH="+checkout, "RUNNER_TEMP="+temp,
			"GITHUB_STEP_SUMMARY="+filepath.Join(temp, "summary"))
		for name, value := range step.Env {
			input := strings.Trim(strings.TrimPrefix(value, "${{ inputs."), " }")
			cmd.Env = append(cmd.Env, name+"="+cmp.Or(given[input], action.Inputs[input].Default))
		}
		said, err := cmd.CombinedOutput()
		output, passed = output+string(said), passed && err == nil
	}
	return output, passed
}

func TestActionSteps(t *testing.T) {
	dir, temp := revisedRepository(t), t.TempDir()
	fails := func(t *testing.T, dir string, given map[string]string, want string) {
		t.Helper()
		if output, passed := runAction(t, dir, temp, given); passed || !strings.Contains(output, want) {
			t.Errorf("the job should fail with %q; passed is %v:\n%s", want, passed, output)
		}
	}
	t.Run("findings", func(t *testing.T) {
		fails(t, dir, map[string]string{"path": "our tariffs", "since": "HEAD~1", "sarif": "found.sarif"},
			"::error file=our tariffs/arizona.md,line=349,title=symbol-missing::")
		if !strings.Contains(string(fixture.Read(t, dir, "found.sarif")), `"uri": "our%20tariffs/arizona.md"`) {
			t.Error("the SARIF does not name the filing")
		}
		if len(fixture.Read(t, temp, "summary")) == 0 {
			t.Error("the summary is empty")
		}
	})
	t.Run("nothing wrong", func(t *testing.T) {
		if output, passed := runAction(t, dir, temp, map[string]string{"since": "HEAD"}); !passed {
			t.Errorf("the job failed:\n%s", output)
		}
	})
	t.Run("missing baseline", func(t *testing.T) {
		fails(t, dir, map[string]string{"baseline": "our baseline.json"},
			"our baseline.json: the baseline does not exist")
	})
	t.Run("broken scenarios", func(t *testing.T) {
		dir := revisedRepository(t)
		fixture.Write(t, dir, "calls.scenarios.yaml", []byte("version: [\n"))
		fails(t, dir, map[string]string{"since": "HEAD"}, "calls.scenarios.yaml")
	})
	t.Run("checkout without LFS", func(t *testing.T) {
		fixture.Need(t, "git-lfs")
		origin, clone := revisedRepository(t), t.TempDir()
		fixture.Run(t, origin, "git", "lfs", "install", "--local")
		fixture.Run(t, origin, "git", "lfs", "track", "*.docx")
		_, sample := corpus.PreviousSample()
		fixture.Write(t, origin, "utah.docx", fixture.Typeset(sample))
		commitAll(t, origin)
		t.Setenv("GIT_LFS_SKIP_SMUDGE", "1")
		fixture.Run(t, clone, "git", "clone", "-q", origin, ".")
		fails(t, clone, map[string]string{"since": "HEAD~1"},
			"::error file=utah.docx,title=unreadable::Not read: this is a Git LFS pointer")
	})
}

func TestPreCommitHook(t *testing.T) {
	var hooks []struct {
		Entry, Files string
		Args         []string
	}
	readYAML(t, "../../.pre-commit-hooks.yaml", &hooks)
	pattern := regexp.MustCompile(hooks[0].Files)
	matches := map[string]bool{"a.pdf": true, "b/C.PDF": true, "a.docx": true, "a.md": true, "a.yaml": false}
	for name, want := range matches {
		if pattern.MatchString(name) != want {
			t.Errorf("matching %s should be %v", name, want)
		}
	}
	t.Chdir(revisedRepository(t))
	fixture.Write(t, ".", "-notes.md", []byte("What to file next.\n"))
	for file, want := range map[string]int{"-notes.md": exitClean, "our tariffs/arizona.md": exitFindings} {
		var out strings.Builder
		args := slices.Concat(strings.Fields(hooks[0].Entry)[1:], hooks[0].Args, []string{file})
		if got := run(t.Context(), args, nil, &out, &out); got != want {
			t.Errorf("%s: exit code %d, want %d\n%s", file, got, want, &out)
		}
	}
}
