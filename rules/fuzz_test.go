package rules_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// FuzzPacks reads one text as a pack and as scenarios, and applies whichever it is.
func FuzzPacks(f *testing.F) {
	paths, _ := filepath.Glob("internal/law/packs/*.yaml")
	for _, path := range append(paths, "../corpus/samples/larkspur.scenarios.yaml") {
		f.Add(fixture.Read(f, path))
	}
	for _, rule := range rules.All() {
		f.Add([]byte(rule.Example.Pack + rule.Example.Scenarios))
	}
	_, sample := corpus.Sample()
	filing := ruletest.Read(f, string(sample))
	f.Fuzz(func(t *testing.T, data []byte) {
		named := func(err error) bool {
			if err != nil && !strings.HasPrefix(err.Error(), "f.yaml") {
				t.Errorf("the error does not name the file: %v", err)
			}
			return err == nil
		}
		if pack, err := rules.ParsePack("f.yaml", data); named(err) {
			rules.Check(filing, rules.Options{Packs: []*rules.Pack{pack}})
		}
		if scenarios, err := rules.ParseScenarios("f.yaml", data); named(err) {
			scenarios.Run(filing, nil)
		}
	})
}
