package prices_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/prices"
	"github.com/tariffcheck/tariffcheck/model"
)

// paragraphsOf reads text as a converter would give it, with tabs between cells.
func paragraphsOf(lex *lexicon.Lexicon, text string) []outline.Paragraph {
	var lines []*layout.Line
	for n, row := range strings.Split(text, "\n") {
		var cells []layout.Cell
		for i, cell := range strings.Split(row, "\t") {
			cells = append(cells, layout.GridCell(cell, i, i))
		}
		line := &layout.Line{Number: n + 1}
		line.SetCells(cells)
		lines = append(lines, line)
	}
	return grid.Read(lex, [][]*layout.Line{lines}, nil)
}

// expect reads each text, and compares a description of its rates, joined by semicolons, with the one given.
func expect(t *testing.T, lex *lexicon.Lexicon, describe func(model.Rate) string, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		paragraphs := paragraphsOf(lex, text)
		rates := prices.Read(lex, &model.Document{}, paragraphs).Rates
		var got []string
		for _, rate := range rates {
			got = append(got, strings.Join(strings.Fields(describe(rate)), " "))
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("%q\ngave %q, want %q", text, got, want)
		}
		for i, fresh := range paragraphsOf(lex, text) {
			if !cmp.Equal(fresh.Block, paragraphs[i].Block) || !cmp.Equal(fresh.Sources, paragraphs[i].Sources) {
				t.Errorf("%q: paragraph %d changed", text, i)
			}
		}
	}
}

func billing(r model.Rate) string { return fmt.Sprint(r.Kind, " ", r.Unit, " ", r.Purpose) }

func price(r model.Rate) string { return r.Price() }

func TestKindsAndUnits(t *testing.T) {
	expect(t, lexicon.Builtin(), billing, map[string]string{
		"Energy\t$0.08 per kilowatt hour":             "usage kWh",
		"Demand, $/kW\t$8.00":                         "usage kW",
		"Haul, per access minute per mile\t$0.0001":   "usage minute-mile",
		"Each additional 6 seconds\t$0.01":            "usage 6 seconds",
		"Non-Recurring Charge, per line\t$9.00":       "nonrecurring line",
		"Recurring Charge\t$9.00":                     "recurring month",
		"Monthly and Nonrecurring Charges\t$9.00":     "other",
		"Line Installation\t$9.00":                    "nonrecurring",
		"Installment Plan\t$9.00":                     "other",
		"Conservation Component (CMRC)\t$9.00":        "other",
		"Returned Check\t$9.00":                       "nonrecurring returned-check",
		"Returned check, calculated once\t$9.00":      "nonrecurring returned-check",
		"A late fee of 1.5% is added each month.":     "other late-payment",
		"A name plate charge of $9.00 will be added.": "other",
	})
}

func TestBounds(t *testing.T) {
	expect(t, lexicon.Builtin(), func(r model.Rate) string { return string(r.Bound) }, map[string]string{
		"\tMin.\tMax.\tCurrent\nHold\t$1.00\t$3.00\t$2.00":     "minimum; maximum; current",
		"\tMinimum Maximum\nHold\t$1.00\t$3.00":                "minimum; maximum",
		"Hold, maximum allowable rate\t$3.00":                  "maximum",
		"Hold, maximum of 3 lines\t$3.00":                      "current",
		"Maximum Demand\t$3.00":                                "current",
		"Minimum Charge\t$3.00":                                "current",
		"\tMinutes\tConcurrent\nHold\t$1.00\t$3.00":            "current; current",
		"Current and Maximum Rates\nHold, per month\t$3.00":    "current",
		"Maximum Rates\n\tConcurrent Calls\nConference\t$3.00": "maximum",
	})
}

func TestQualifiers(t *testing.T) {
	expect(t, lexicon.Builtin(), func(r model.Rate) string { return fmt.Sprint(r.Qualifiers) }, map[string]string{
		"Off Peak, summer\t$0.05":                         "[Off-Peak Summer]",
		"Non 8YY\t$0.05":                                  "[Non-8YY]",
		"Non-Residential, 30-day (per day)\t$0.05":        "[]",
		"Residence and Business Lines\nBusiness:\t$20.00": "[Business]",
	})
}

func TestWhatIsAPrice(t *testing.T) {
	expect(t, lexicon.Builtin(), price, map[string]string{
		"A fee of $5.00 applies to orders of less than forty dollars ($40.00).": "$5.00",
		"The fee is listed above, $5.00 for each copy.":                         "$5.00",
		"The charge will not exceed $5.00.":                                     "$5.00",
		"The charge for a turnover $5.00 applies.":                              "$5.00",
		"Charges of $900 or more are billed weekly.":                            "",
		"Our liability for any charge is limited to $900.":                      "",
		"A discharge of $900 in debt is final.":                                 "",
		"The rate is 0.0412 per therm.":                                         "$0.0412",
		"The rate is reduced by 0.0412 per therm.":                              "",
		"Haul, in cents\t41.20":                                                 "41.20¢",
		"Fee, per cent of cost\t4.10":                                           "$4.10",
		"Hold\t$2.00\tN/A\tI.C.B.\tSee Note 2":                                  "$2.00; N/A; I.C.B.; See Note 2",
		"Lamps\tNone":                                                           "",
	})
}

func TestAmountsThatShareACell(t *testing.T) {
	expect(t, lexicon.Builtin(), func(r model.Rate) string { return r.Name }, map[string]string{
		"Line, per year Calls, per minute\t$4.00 $0.07": "Line, per year; Calls, per minute",
		"First Jack Extra Jack\t$4.00 $2.00":            "First Jack; Extra Jack",
		"Hold Residence Business\t$4.00 $5.00":          "Hold / Residence; Hold / Business",
	})
}

func TestWordingsOfTheUser(t *testing.T) {
	lex, err := lexicon.New(map[string][]string{"prices.unit-barrel": {"cask(s)"}, "prices.no-amount": {"on request"}})
	if err != nil {
		t.Fatal(err)
	}
	expect(t, lex, billing, map[string]string{"Haul\t$0.50 per cask": "usage barrel"})
	expect(t, lex, price, map[string]string{"Haul\tOn request": "On request"})
}

func TestWordsThatDoNotDropAPrice(t *testing.T) {
	expect(t, lexicon.Builtin(), price, map[string]string{
		"\tRate\nCommitment >/= 900 a day\t41.20": "$41.20",
		"Yearly commitment\t$900.00":              "",
		"Orders up to $300\t$4.00":                "$4.00",
	})
}
