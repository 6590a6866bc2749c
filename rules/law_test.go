package rules_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

func day(s string) model.Date { return must(model.ParseDate(s)) }

func dated(issued, effective string) string {
	return "\nIssued: " + issued + "   Effective: " + effective + "\n"
}

func TestNotice(t *testing.T) {
	sheet := func(state, symbol, effective string) string {
		return state + " Long Distance Tariff No. 1\n1st Revised Page 9\nCancels Original Page 9\nLong distance, per minute: $0.12 " + symbol + dated("March 2, 2026", effective)
	}
	runOutcomes(t, rules.Options{}, []outcome{
		{"Idaho price cut needs none", "notice-period", sheet("Idaho", "(R)", "March 2, 2026"), ""},
		{"kind of change unknown", "notice-period", sheet("Idaho", "", "March 5, 2026"), "skipped"},
		{"Washington price cut", "notice-period", sheet("Washington", "(R)", "March 11, 2026"), "warning"},
		{"unconfirmed law", "notice-period", sheet("Arizona", "(I)", "March 11, 2026"), "note"},
		{"no period", "notice-period", sheet("Louisiana", "(I)", "March 3, 2026"), "skipped"},
		{"Kentucky telephone is exempt", "notice-period", sheet("Kentucky", "(I)", "March 3, 2026"), "skipped"},
		{"under an order", "notice-period", sheet("Idaho", "(I)", "March 3, 2026") + "Issued pursuant to Order No. 1", "note"},
	})
	runOutcomes(t, rules.Options{Filed: day("2026-03-09")}, []outcome{
		{"real filing date", "notice-period", sheet("Idaho", "(I)", "March 12, 2026"), "warning"},
	})
}

func TestCaps(t *testing.T) {
	access := func(rates, effective string) string {
		return "Utah Switched Access Price List\n4.1 Rates\n" + rates + dated("January 2, 2015", effective)
	}
	const query, ending = "Database query, per query: $0.003500", "Terminating Local Switching, per minute: $0.000500"
	const columns = "\tEffective 7/1/2021\tEffective 7/1/2023\nPer query\t$0.0035\t$0.0002"
	runOutcomes(t, rules.Options{}, []outcome{
		{"before any cap", "rate-above-cap", access(query, "March 1, 2015"), ""},
		{"each column on its own date", "rate-above-cap", access(columns, "March 1, 2026"), ""},
		{"depends on the class", "rate-above-cap", access(ending, "March 1, 2018"), "skipped"},
		{"every class is capped", "rate-above-cap", access(ending, "March 1, 2021"), "error"},
		{"originating is not capped", "rate-above-cap", access("Originating Local Switching, per minute: $0.020000", "March 1, 2026"), ""},
		{"returned check", "rate-above-cap", "Idaho Long Distance Tariff No. 1\nA fee of $25.00 is charged for each returned check." + footer, "warning"},
		{"telephone law is not for gas", "payment-period", "Utah Natural Gas Tariff No. 1\nBills for each therm are due within ten (10) days." + footer, ""},
	})
	runOutcomes(t, rules.Options{AsOf: day("2024-01-01")}, []outcome{
		{"as of a later day", "rate-above-cap", access(query, "March 1, 2015"), "error"},
		{"superseded column", "rate-above-cap", access(columns, "March 1, 2015"), ""},
	})
	runOutcomes(t, rules.Options{CarrierClass: model.PriceCap}, []outcome{{"class given", "rate-above-cap", access(ending, "March 1, 2018"), "error"}})
	runOutcomes(t, rules.Options{CarrierClass: model.Competitive}, []outcome{
		{"no benchmark", "rate-above-benchmark", access(ending, "March 1, 2018"), "skipped"},
	})
}

func TestTextRulesStayQuiet(t *testing.T) {
	section := func(text string) string { return "Idaho Tariff No. 1\nSECTION 1 - RULES\n1.1 Use\n" + text + footer }
	runOutcomes(t, rules.Options{}, []outcome{
		{"letter moved into the text", "section-sequence", section("A. Lines are shared.\n\nTrunks are B. not shared by the Customer.\n\nC. Ports are not."), ""},
		{"letter skipped", "section-sequence", section("A. Lines are shared.\n\nC. Ports are not."), "warning"},
		{"list restarts", "section-duplicate", section("1. One is shared.\n\nThe Customer may also choose as follows:\n\n1. Two is not."), ""},
		{"dollars and cents", "number-words", section("The fee is Eight Dollars and Six Cents ($8.06) or two and one-half percent (2.5%)."), ""},
		{"cents differ", "number-words", section("The fee is Eight Dollars and Six Cents ($8.60) a month."), "error"},
		{"garbled start", "number-words", section("The Company gives f orty-five (45) days of notice."), ""},
		{"start on another page", "number-words", section("Notice.\n\nand twenty (120) days is the longest term."), ""},
		{"only the last digit agrees", "number-words", section("The Company gives five (45) days of notice."), "error"},
		{"numbered list", "number-words", section("The Customer may (1) keep one (2) return it."), ""},
		{"state of incorporation", "wrong-jurisdiction", section("The Company is organized under the laws of the State of Delaware."), ""},
		{"abbreviation", "definition-circular", "DEFINITIONS\nLEC - Local Exchange Carrier." + footer, ""},
		{"see each other", "definition-circular", "DEFINITIONS\nLine - See Loop.\n\nLoop - See Line." + footer, "warning"},
		{"two returned-check fees", "rate-conflict", section("A fee of $15.00 is charged for a returned check.\n1.2 Fees\nReturned check charge: $20.00"), "warning"},
		{"new condition between tables", "rate-conflict", section("Line, per month: $5.00\n\nThe next price applies to orders after May.\n\nLine, per month: $6.00"), ""},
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
