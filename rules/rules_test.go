package rules_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/yamlfile"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func checkExample(t *testing.T, e rules.Example, text string) *rules.Result {
	if e.Scenarios != "" {
		return ruletest.Must(rules.ParseScenarios("scenarios.yaml", []byte(e.Scenarios))).Run(ruletest.Read(t, text), nil)
	}
	var options rules.Options
	if e.Other != "" {
		options.Previous = ruletest.Read(t, e.Other)
		if options.Previous.Tariff().Service == model.ServiceAccess {
			options.Previous, options.Benchmark = nil, options.Previous
		}
	}
	if e.Pack != "" {
		options.Packs = append(options.Packs, ruletest.Must(rules.ParsePack("pack.yaml", []byte(e.Pack))))
	}
	if e.Config != "" {
		var config struct {
			Version int             `yaml:"version"`
			Waivers []*rules.Waiver `yaml:"waivers"`
		}
		if err := yamlfile.Decode("config.yaml", []byte(e.Config), 1, &config); err != nil {
			t.Fatal(err)
		}
		options.Waivers = config.Waivers
	}
	result := rules.Check(ruletest.Read(t, text), options)
	result.ReviewWaivers(options.Today, func(*rules.Waiver) bool { return true })
	return result
}

// Each rule fires on its bad example, and is checked and quiet on the good one, which differs by a few characters.
func TestExamples(t *testing.T) {
	for _, rule := range rules.All() {
		t.Run(string(rule.Name), func(t *testing.T) {
			bad := ruletest.Only(checkExample(t, rule.Example, rule.Example.Bad), rule.Name)
			if len(bad) != 1 || bad[0].Severity != rule.Severity || bad[0].Fix == "" || bad[0].At.IsZero() {
				t.Errorf("the bad example gave %+v", bad)
			}
			good := checkExample(t, rule.Example, rule.Example.Good)
			if len(ruletest.Only(good, rule.Name)) > 0 || good.Fails(rules.Warning) || ruletest.Skipped(good, rule.Name) {
				t.Errorf("the good example gave %+v, and did not check %+v", good.Findings, good.NotChecked)
			}
		})
	}
}
