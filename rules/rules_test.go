package rules_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

const footer = "\nIssued: March 2, 2026   Effective: April 1, 2026\n"

func read(t testing.TB, text string) *model.Filing {
	t.Helper()
	filing, err := extract.Read(t.Context(), "test.md", []byte(text), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return filing
}

func only(result *rules.Result, name rules.Name) []rules.Finding {
	return slices.DeleteFunc(slices.Clone(result.Findings), func(f rules.Finding) bool { return f.Rule != name })
}

func skipped(result *rules.Result, name rules.Name) bool {
	return slices.ContainsFunc(result.NotChecked, func(n rules.NotChecked) bool { return n.Rule == name })
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func checkExample(t *testing.T, e rules.Example, text string) *rules.Result {
	if e.Scenarios != "" {
		return must(rules.ParseScenarios("scenarios.yaml", []byte(e.Scenarios))).Run(read(t, text), nil)
	}
	var options rules.Options
	if e.Other != "" {
		if options.Previous = read(t, e.Other); options.Previous.Tariff().Service == model.ServiceAccess {
			options.Previous, options.Benchmark = nil, options.Previous
		}
	}
	if e.Pack != "" {
		options.Packs = append(options.Packs, must(rules.ParsePack("pack.yaml", []byte(e.Pack))))
	}
	if e.Config != "" {
		options.Waivers = must(config.Parse(config.FileName, []byte(e.Config))).WaiversFor("test.md")
	}
	result := rules.Check(read(t, text), options)
	result.ReviewWaivers(options.Today, func(*rules.Waiver) bool { return true })
	return result
}

// Each rule fires on its bad example, and is checked and quiet on the good one, which differs by a few characters.
func TestExamples(t *testing.T) {
	for _, rule := range rules.All() {
		t.Run(string(rule.Name), func(t *testing.T) {
			bad := only(checkExample(t, rule.Example, rule.Example.Bad), rule.Name)
			if len(bad) != 1 || bad[0].Severity != rule.Severity || bad[0].Fix == "" || bad[0].At.IsZero() {
				t.Errorf("the bad example gave %+v", bad)
			}
			good := checkExample(t, rule.Example, rule.Example.Good)
			if len(only(good, rule.Name)) > 0 || good.Fails(rules.Warning) || skipped(good, rule.Name) {
				t.Errorf("the good example gave %+v, and did not check %+v", good.Findings, good.NotChecked)
			}
		})
	}
}

// sheets makes a book from labels.
func sheets(labels ...string) string {
	return strings.Join(labels, "\nBills are sent by mail."+footer) + "\nBills are sent by mail." + footer
}

type outcome struct {
	name string
	rule rules.Name
	text string
	// want lists the severity of each finding, or is "skipped".
	want string
}

func runOutcomes(t *testing.T, options rules.Options, cases []outcome) {
	for _, c := range cases {
		t.Run(string(c.rule)+"/"+c.name, func(t *testing.T) {
			result := rules.Check(read(t, c.text), options)
			var got []string
			for _, f := range only(result, c.rule) {
				got = append(got, string(f.Severity))
			}
			if skipped(result, c.rule) {
				got = append(got, "skipped")
			}
			if strings.Join(got, " ") != c.want {
				t.Errorf("got %q, want %q\n%+v\n%+v", got, c.want, result.Findings, result.NotChecked)
			}
		})
	}
}

func TestSheetRules(t *testing.T) {
	early := strings.ReplaceAll(sheets("Original Page 1", "Original Page 2", "Original Page 3", "Original Page 4"), "April 1, 2026", "April 1, 2025")
	runOutcomes(t, rules.Options{}, []outcome{
		{"no headers", "sheet-duplicate", sheets("", ""), "skipped"},
		{"pages of one sheet", "sheet-duplicate", sheets("Original Sheet 4\nPage 1 of 2", "Original Sheet 4\nPage 2 of 2"), ""},
		{"out of order", "sheet-sequence", sheets("Original Page 1", "Original Page 3", "Original Page 2", "Original Page 4"), "warning"},
		{"partial filing", "sheet-sequence", sheets("Original Page 14", "Original Page 30"), ""},
		{"mixed suffixes", "sheet-sequence", sheets("Original Page 14.1", "Original Page 30A"), "note"},
		{"skipped revision", "sheet-cancels", sheets("4th Revised Page 2\nCancels 2nd Revised Page 2"), "note"},
		{"later revision", "sheet-cancels", sheets("4th Revised Page 2\nCancels 4th Revised Page 2"), "error"},
		{"substitute", "sheet-cancels", sheets("Substitute 4th Revised Page 2\nCancels 4th Revised Page 2"), ""},
		{"cancels nothing", "sheet-cancels", sheets("4th Revised Page 2"), "warning"},
		{"every sheet early", "date-order", early, "note"},
		{"unstarred sheets of a partial filing", "check-sheet-absent", sheets("Original Page 1\nCHECK SHEET\n1 Original *\n2 Original\n3 Original"), ""},
		{"starred sheet of a partial filing", "check-sheet-absent", sheets("Original Page 1\nCHECK SHEET\n1 Original *\n2 Original\n3 Original *"), "error"},
		{"date far from its box", "date-missing", "Original Page 1\nBills are sent by mail.\nISSUE DATE\nAdvice 12\nDocket 7\nMarch 2, 2026\nEffective: April 1, 2026\n\f", "skipped"},
		{"empty box", "date-missing", "Original Page 1\nBills are sent by mail.\nISSUE DATE\nAdvice 12\nDocket 7\nEffective: April 1, 2026\n\f", "error"},
		{"statute number", "date-invalid", sheets("Original Page 1\nThe fee is allowed by Code 28-22-10 as amended."), ""},
	})
}

func TestCeilingsInSeparateSections(t *testing.T) {
	book := func(maximums, prices string) string {
		return "SECTION 3 - MAXIMUM RATES\n" + maximums + "\nSECTION 5 - CURRENT PRICE LIST\n" + prices + footer
	}
	const maximums = "3.1 Gold Plan\nInterLATA, per minute: $0.30\nIntraLATA, per minute: $0.10\n3.2 Gold Plan II\nInterLATA, per minute: $0.15"
	runOutcomes(t, rules.Options{}, []outcome{
		{"own row", "rate-above-maximum", book(maximums, "5.1 Gold Plan\nInterLATA, per minute: $0.20\nIntraLATA, per minute: $0.10"), ""},
		{"own plan", "rate-above-maximum", book(maximums, "5.2 Gold Plan II\nInterLATA, per minute: $0.20"), "error"},
		{"another service", "rate-above-maximum", book(maximums, "5.3 Conference Bridge\nBridge time, per minute: $0.90"), ""},
		{"maximum lost", "rate-above-maximum", book("3.1 Gold Plan\nFax Line\tMaximum", "5.1 Gold Plan\nFax Line, per minute: $0.90"), "skipped"},
		{"no maximums at all", "maximum-missing", "5.1 Gold Plan\nInterLATA, per minute: $0.20" + footer, ""},
	})
}
