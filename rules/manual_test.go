package rules_test

import (
	"encoding/json"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// TestAddARule takes the steps of that section of the manual, on an overlay of this package.
func TestAddARule(t *testing.T) {
	_, section, _ := strings.Cut(string(fixture.Read(t, "../docs/architecture.md")), "## Add a rule")
	section, _, _ = strings.Cut(section, "\n## ")
	find := func(pattern string) []string {
		match := regexp.MustCompile(pattern).FindStringSubmatch(section)
		if match == nil {
			t.Fatalf("the section has nothing like %s", pattern)
		}
		for i := range match {
			match[i] = strings.ReplaceAll(match[i], "\n   ", "\n") // the indent of a numbered list
		}
		return match[1:]
	}
	file := find("(?s)Write `rules/([\\w/]+\\.go)`.*?```go(\n.*?)```")
	edit := find("(?s)```diff\n +-(.*?)\n +\\+(.*?)\n")
	command := strings.Fields(find("Run `(go test \\./rules[^`]*)`")[0])

	registry := string(fixture.Read(t, "registry.go"))
	if strings.Count(registry, edit[0]) != 1 {
		t.Fatalf("registry.go does not hold %q once", edit[0])
	}
	dir, here := t.TempDir(), ruletest.Must(filepath.Abs("."))
	registry = strings.Replace(registry, edit[0], edit[1], 1)
	overlay := ruletest.Must(json.Marshal(map[string]map[string]string{"Replace": {
		filepath.Join(here, file[0]):       fixture.Write(t, dir, filepath.Base(file[0]), []byte(file[1])),
		filepath.Join(here, "registry.go"): fixture.Write(t, dir, "registry.go", []byte(registry)),
	}}))
	flags := []string{"-overlay", fixture.Write(t, dir, "overlay.json", overlay), "-vet=off", "-v", "-skip", t.Name()}
	output := fixture.Run(t, "..", command[0], append(command[1:], flags...)...)

	name := find(`Name: +"([a-z-]+)"`)[0]
	if !strings.Contains(string(output), "--- PASS: TestExamples/"+name) {
		t.Errorf("the new rule was not tested:\n%s", output)
	}
}
