package main

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/rules"
)

var update = flag.Bool("update", false, "rewrite the generated docs and schemas")

const root = "../.."

// requireCurrent compares a generated file with what the code now gives.
func requireCurrent(t *testing.T, path string, want []byte) {
	t.Helper()
	if *update {
		fixture.Write(t, root, path, want)
	}
	if got, _ := os.ReadFile(filepath.Join(root, path)); !bytes.Equal(got, want) {
		t.Errorf("%s is stale; run: go test ./cmd/tariffcheck -update", path)
	}
}

func TestRulesPageIsCurrent(t *testing.T) {
	requireCurrent(t, "docs/rules.md", outputOf(t, "rules", "--format", "markdown"))
}

func TestLawPageIsCurrent(t *testing.T) {
	const path = "docs/law.md"
	table := regexp.MustCompile(`(?m)^\| ID \| Where .*\n(\|.*\n)+`)
	page := fixture.Read(t, root, path)
	if !table.Match(page) {
		t.Fatalf("%s has no table of coverage", path)
	}
	requireCurrent(t, path, table.ReplaceAllLiteral(page, outputOf(t, "law", "--format", "markdown")))
}

func TestCommandsPageIsCurrent(t *testing.T) {
	const shared = `(?m)^ +(-h, --help|--max-(file|unpacked|pages|depth|line)|` +
		`--password|--assume-tariff|--config|--also|-o, --output).*\n`
	page := []byte(
		"# Commands\n\nThis is each command's `--help`, less the flags that they share: " +
			"`-o` and `--also`, in [formats.md](formats.md),\n" +
			"`--config` and `--assume-tariff`, in [config.md](config.md),\n" +
			"and `--password` and the `--max-` flags, in [input.md](input.md).\n",
	)
	for _, cmd := range newRoot().Commands() {
		help := regexp.MustCompile(shared).ReplaceAll(outputOf(t, cmd.Name(), "--help"), nil)
		page = fmt.Appendf(page, "\n## %s\n\n```text\n%s```\n", cmd.Name(), help)
	}
	requireCurrent(t, "docs/commands.md", page)
}

// Every link between pages must lead somewhere, and every example of a user's file must open.
func TestDocsLinksAndExamples(t *testing.T) {
	pages, _ := filepath.Glob(root + "/docs/*.md")
	for _, path := range append(pages, root+"/README.md") {
		text := string(fixture.Read(t, path))
		for _, link := range regexp.MustCompile(`\]\(([^)#:]+)[^):]*\)`).FindAllStringSubmatch(text, -1) {
			if !exists(filepath.Join(filepath.Dir(path), link[1])) {
				t.Errorf("%s links to %s", path, link[1])
			}
		}
		for _, block := range regexp.MustCompile("(?s)```yaml\n(version: .*?)```").FindAllStringSubmatch(text, -1) {
			_, err := config.Parse(path, []byte(block[1]))
			if strings.Contains(block[1], "\nentries:") {
				_, err = rules.ParsePack(path, []byte(block[1]))
			} else if strings.Contains(block[1], "\nscenarios:") {
				_, err = rules.ParseScenarios(path, []byte(block[1]))
			}
			if err != nil {
				t.Error(err)
			}
		}
	}
}
