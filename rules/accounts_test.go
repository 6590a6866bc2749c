package rules_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// requireAccounts wants one entry from each rule that Check applies, for a filing of one tariff.
func requireAccounts(t *testing.T, result *rules.Result) {
	t.Helper()
	entries := map[rules.Name]int{}
	for _, c := range result.Coverage {
		entries[c.Rule]++
		if c.Examined < 0 || c.Examined > c.Total || c.Tariff == "" {
			t.Errorf("%+v", c)
		}
	}
	for _, rule := range rules.All() {
		appliedElsewhere := rule.Example.Scenarios != "" || rule.Example.Config != ""
		if entries[rule.Name] != 1 && !appliedElsewhere {
			t.Errorf("%s gave %d accounts of what it examined; it must call p.Examined or p.Skip",
				rule.Name, entries[rule.Name])
		}
	}
}

func TestEveryRuleSaysWhatItExamined(t *testing.T) {
	_, now := corpus.Sample()
	_, before := corpus.PreviousSample()
	requireAccounts(t, rules.Check(ruletest.Read(t, string(now)), rules.Options{Previous: ruletest.Read(t, string(before))}))
	requireAccounts(t, rules.Check(ruletest.BookOf("").Filing(), rules.Options{}))
	requireAccounts(t, rules.Check(ruletest.BookOf("? 2 ?").Filing(), rules.Options{Jurisdiction: model.Federal}))
	for _, rule := range rules.All() {
		if rule.Example.Scenarios == "" {
			requireAccounts(t, checkExample(t, rule.Example, rule.Example.Bad))
		}
	}
}
