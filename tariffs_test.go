package tariffcheck_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/rules"
)

// TestInventedTariffs holds each invented tariff, in each form, to a clean check and to the charges beside it.
func TestInventedTariffs(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join("testdata", "tariffs", "*.md"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no tariffs: %v", err)
	}
	for _, path := range paths {
		stem := strings.TrimSuffix(path, ".md")
		for _, form := range []string{"md", "docx", "pdf"} {
			name := filepath.Base(stem) + "." + form
			t.Run(name, func(t *testing.T) {
				checkAndPrice(t, name, inForm(t, fixture.Read(t, path), form), stem+".scenarios.yaml")
			})
		}
	}
}

// inForm typesets Markdown as the kind of file that an extension names.
func inForm(t *testing.T, markdown []byte, extension string) []byte {
	t.Helper()
	switch extension {
	case "md":
		return markdown
	case "docx":
		return fixture.Typeset(markdown)
	}
	return fixture.Convert(t, fixture.Typeset(markdown), extension)
}

func checkAndPrice(t *testing.T, name string, tariff []byte, scenarioFile string) {
	t.Helper()
	filing, err := tariffcheck.Read(name, tariff)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range tariffcheck.Check(filing, rules.Options{}).Findings {
		t.Errorf("page %d, line %d: %s %s: %s", f.At.Page, f.At.Line, f.Severity, f.Rule, f.Message)
	}
	scenarios, err := rules.ParseScenarios(scenarioFile, fixture.Read(t, scenarioFile))
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range scenarios.Run(filing, nil).Findings {
		t.Errorf("%s:%d: %s", scenarioFile, f.At.Line, f.Message)
	}
}
