package rules_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func dated(issued, effective string) string {
	return "\nIssued: " + issued + "   Effective: " + effective + "\n"
}

func TestNotice(t *testing.T) {
	sheet := func(state, symbol, effective string) string {
		return state + " Long Distance Tariff No. 1\n1st Revised Page 9\nCancels Original Page 9\nLong distance, per minute: $0.12 " + symbol + dated("March 2, 2026", effective)
	}
	ruletest.RunOutcomes(t, rules.Options{}, []ruletest.Outcome{
		{"Idaho price cut needs none", "notice-period", sheet("Idaho", "(R)", "March 2, 2026"), ""},
		{"kind of change unknown", "notice-period", sheet("Idaho", "", "March 5, 2026"), "skipped"},
		{"Washington price cut", "notice-period", sheet("Washington", "(R)", "March 11, 2026"), "warning"},
		{"unconfirmed law", "notice-period", sheet("Arizona", "(I)", "March 11, 2026"), "note"},
		{"no period", "notice-period", sheet("Louisiana", "(I)", "March 3, 2026"), "skipped"},
		{"Kentucky telephone is exempt", "notice-period", sheet("Kentucky", "(I)", "March 3, 2026"), "skipped"},
		{"under an order", "notice-period", sheet("Idaho", "(I)", "March 3, 2026") + "Issued pursuant to Order No. 1", "note"},
	})
	ruletest.RunOutcomes(t, rules.Options{Filed: ruletest.Day("2026-03-09")}, []ruletest.Outcome{
		{"real filing date", "notice-period", sheet("Idaho", "(I)", "March 12, 2026"), "warning"},
	})
}

func TestCaps(t *testing.T) {
	access := func(rates, effective string) string {
		return "Utah Switched Access Price List\n4.1 Rates\n" + rates + dated("January 2, 2015", effective)
	}
	const query, ending = "Database query, per query: $0.003500", "Terminating Local Switching, per minute: $0.000500"
	const columns = "\tEffective 7/1/2021\tEffective 7/1/2023\nPer query\t$0.0035\t$0.0002"
	ruletest.RunOutcomes(t, rules.Options{}, []ruletest.Outcome{
		{"before any cap", "rate-above-cap", access(query, "March 1, 2015"), ""},
		{"each column on its own date", "rate-above-cap", access(columns, "March 1, 2026"), ""},
		{"depends on the class", "rate-above-cap", access(ending, "March 1, 2018"), "skipped"},
		{"every class is capped", "rate-above-cap", access(ending, "March 1, 2021"), "error"},
		{"originating is not capped", "rate-above-cap", access("Originating Local Switching, per minute: $0.020000", "March 1, 2026"), ""},
		{"returned check", "rate-above-cap", "Idaho Long Distance Tariff No. 1\nA fee of $25.00 is charged for each returned check." + ruletest.Footer, "warning"},
		{"telephone law is not for gas", "payment-period", "Utah Natural Gas Tariff No. 1\nBills for each therm are due within ten (10) days." + ruletest.Footer, ""},
	})
	ruletest.RunOutcomes(t, rules.Options{AsOf: ruletest.Day("2024-01-01")}, []ruletest.Outcome{
		{"as of a later day", "rate-above-cap", access(query, "March 1, 2015"), "error"},
		{"superseded column", "rate-above-cap", access(columns, "March 1, 2015"), ""},
	})
	ruletest.RunOutcomes(t, rules.Options{CarrierClass: model.PriceCap}, []ruletest.Outcome{{"class given", "rate-above-cap", access(ending, "March 1, 2018"), "error"}})
	ruletest.RunOutcomes(t, rules.Options{CarrierClass: model.Competitive}, []ruletest.Outcome{
		{"no benchmark", "rate-above-benchmark", access(ending, "March 1, 2018"), "skipped"},
	})
}

func TestPackMistakes(t *testing.T) {
	const start = "version: 1\nname: House\nentries:\n  - citation: Guide\n"
	for text, want := range map[string]string{
		start + "    kind: notice\n":                        `p.yaml:5: "notice" is not one of approval`,
		start + "    kind: notice-period\n":                 "p.yaml:4: a notice-period entry needs days",
		start + "    kind: notice-period\n    days: soon\n": `p.yaml:6: "soon" is not a whole number`,
		start + "    kind: benchmark\n    dayz: 3\n":        `p.yaml:6: unknown field "dayz"`,
		start + "    binds: {services: steam}\n":            `p.yaml:5: "steam" is not a kind of service`,
		start + "    from: 2026-02-30\n":                    `p.yaml:5: "2026-02-30" is not a date`,
		"version: 2\n":                                      "p.yaml:1: this tariffcheck reads version 1",
		"name: [\n":                                         "p.yaml:",
	} {
		if _, err := rules.ParsePack("p.yaml", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
