package ruletest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/rules"
)

// The dates and paragraphs that the sheets are typed from.
const (
	FiledDates = "Issued: May 1, 2023   Effective: June 1, 2023"
	DraftDates = "Issued: March 2, 2026   Effective: April 1, 2026"
	Mailed     = "Bills are sent by mail."
	Deposit    = "A deposit is returned with interest after one year."
	Notice     = "Service may be ended on ten days of notice."
)

// Leaf types one sheet.
func Leaf(label, dates string, body ...string) string {
	return label + "\n\n" + strings.Join(body, "\n\n") + "\n\n" + dates + "\n"
}

// Filed types an original sheet that is on file.
func Filed(page int, body ...string) string {
	return Leaf(fmt.Sprint("Original Page ", page), FiledDates, body...)
}

// FirstRevised is the label of a sheet that cancels its original.
func FirstRevised(page int) string {
	return fmt.Sprintf("1st Revised Page %d\nCancels Original Page %[1]d", page)
}

// Drafted types the revision of a sheet that Filed gave.
func Drafted(page int, body ...string) string { return Leaf(FirstRevised(page), DraftDates, body...) }

// Slip is a pair of filings, and all that some rules say of it.
type Slip = struct {
	Name, Old, Revised string
	Want               []string
}

// RequireSlips checks each revision against the old filing, and wants exactly its findings from some rules.
func RequireSlips(t *testing.T, names []rules.Name, slips []Slip) {
	t.Helper()
	for _, s := range slips {
		t.Run(s.Name, func(t *testing.T) {
			var got []string
			for _, f := range rules.Check(Read(t, s.Revised), rules.Options{Previous: Read(t, s.Old)}).Findings {
				if slices.Contains(names, f.Rule) {
					got = append(got, fmt.Sprintf("%s, %s: %s", f.Severity, f.At, f.Message))
				}
			}
			if !slices.Equal(got, s.Want) {
				t.Errorf("got\n%q, want\n%q", got, s.Want)
			}
		})
	}
}
