package config_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func parse(t *testing.T, path, text string) *config.Config {
	t.Helper()
	c, err := config.Parse(path, []byte("version: 1\n"+text))
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestACorrectionIsForItsOwnFiles(t *testing.T) {
	c := parse(t, "c.yaml", `corrections:
  - {path: a.pdf, page: 3, number: 12.10, revision: 2nd Revised, cancels: original}
  - {path: [a.pdf, b.txt], line: 40, number: title, section: ""}
`)
	got := c.CorrectionsFor("ohio/a.pdf")
	want := extract.Correction{
		Source: "c.yaml:3", Page: 3, Number: "12.10", Revision: model.Rev(2), Cancels: model.Rev(0),
	}
	if len(got) != 2 || got[0] != want {
		t.Errorf("got %+v", got)
	}
	got = c.CorrectionsFor("b.txt")
	if len(got) != 1 || got[0].Line != 40 || got[0].Number != model.TitleSheet || got[0].Section == nil {
		t.Errorf("got %+v", got)
	}
}

func TestALaterEntryDecidesWhetherToAssumeATariff(t *testing.T) {
	c := parse(t, "c.yaml", `assume_tariff: true
paths:
  - {match: letters, assume_tariff: false}
  - {match: "*"}
`)
	for file, want := range map[string]bool{"a.pdf": true, "letters/a.pdf": false} {
		if got := c.Reading(file, extract.Options{}).AssumeTariff; got != want {
			t.Errorf("%s: got %v", file, got)
		}
	}
	if !c.Reading("letters/a.pdf", extract.Options{AssumeTariff: true}).AssumeTariff {
		t.Error("the config overruled the flag")
	}
}

func TestMistakesAreToldWithTheirLine(t *testing.T) {
	const entry = "corrections:\n  - path: a.pdf\n    page: 2\n"
	for text, want := range map[string]string{
		entry:                                     "c.yaml:3: a correction needs a value to set",
		entry + "    issued: 2026-02-30":          `c.yaml:5: "2026-02-30" is not a date`,
		entry + "    revision: second":            `c.yaml:5: "second" is not a revision`,
		entry + "    number: Original Sheet 4":    `c.yaml:5: "Original Sheet 4" is not a sheet number`,
		entry + "    officer: A. Birch":           `c.yaml:5: unknown field "officer"`,
		"corrections:\n  - {page: 1, number: 2}":  "c.yaml:3: a correction needs the path",
		"corrections:\n  - {path: a, number: 2}":  "c.yaml:3: a correction must say which sheet",
		"lexicon:\n  nonesuch.at-all: [anything]": `c.yaml:3: the lexicon has no meaning "nonesuch.at-all"`,
	} {
		_, err := config.Parse("c.yaml", []byte("version: 1\n"+text))
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestACorrectionForNoFileIsStray(t *testing.T) {
	dir := t.TempDir()
	fixture.Write(t, dir, "present.pdf", nil)
	c := parse(t, filepath.Join(dir, "c.yaml"), `corrections:
  - {path: present.pdf, page: 1, number: 2}
  - {path: elsewhere.pdf, page: 1, number: 2}
  - {path: misspelt.pdf, page: 1, number: 2}
`)
	got := c.StrayCorrections([]string{filepath.Join(dir, "..", "elsewhere.pdf")})
	const want = `c.yaml:5: the correction was not made: no file matches "misspelt.pdf"`
	if len(got) != 1 || !strings.HasSuffix(got[0], want) {
		t.Errorf("got %q", got)
	}
}
