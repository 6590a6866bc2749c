// Package ruletest builds the books, and makes the assertions, that the tests of every group of rules share.
// Its table rows are unnamed structs, so that a table need not name their fields.
package ruletest

import (
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// How much of a check sheet was read.
const (
	Whole  = model.ListWhole
	InPart = model.ListPartial
)

// Without takes a date and its caption off a sheet, as when neither was found.
func Without(field model.Field) func(*model.Sheet) {
	return func(s *model.Sheet) {
		if field == model.FieldIssued {
			s.Issued, s.IssuedAt = model.Date{}, model.Position{}
		} else {
			s.Effective, s.EffectiveAt = model.Date{}, model.Position{}
		}
	}
}

// Day parses a date.
func Day(s string) model.Date { return Must(model.ParseDate(s)) }

// Footer dates a sheet.
const Footer = "\nIssued: March 2, 2026   Effective: April 1, 2026\n"

// Read extracts a filing from Markdown.
func Read(t testing.TB, text string) *model.Filing {
	t.Helper()
	filing, err := extract.Read(t.Context(), "test.md", []byte(text), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return filing
}

// Only returns the findings of one rule.
func Only(result *rules.Result, name rules.Name) []rules.Finding {
	return slices.DeleteFunc(slices.Clone(result.Findings), func(f rules.Finding) bool { return f.Rule != name })
}

// Skipped reports whether a rule left anything not checked.
func Skipped(result *rules.Result, name rules.Name) bool {
	return slices.ContainsFunc(result.NotChecked, func(n rules.NotChecked) bool { return n.Rule == name })
}

// Must panics on an error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Sheets makes a book from labels.
func Sheets(labels ...string) string {
	return strings.Join(labels, "\nBills are sent by mail."+Footer) + "\nBills are sent by mail." + Footer
}

// Outcome is a text, and what one rule makes of it.
type Outcome = struct {
	Name string
	Rule rules.Name
	Text string
	// Want lists the severity of each finding, or is "skipped".
	Want string
}

// RunOutcomes checks each text, and wants its outcome.
func RunOutcomes(t *testing.T, options rules.Options, cases []Outcome) {
	for _, c := range cases {
		t.Run(string(c.Rule)+"/"+c.Name, func(t *testing.T) {
			result := rules.Check(Read(t, c.Text), options)
			var got []string
			for _, f := range Only(result, c.Rule) {
				got = append(got, string(f.Severity))
			}
			if Skipped(result, c.Rule) {
				got = append(got, "skipped")
			}
			if strings.Join(got, " ") != c.Want {
				t.Errorf("got %q, want %q\n%+v\n%+v", got, c.Want, result.Findings, result.NotChecked)
			}
		})
	}
}
