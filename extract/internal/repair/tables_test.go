package repair

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

// tableOf lays out rows whose cells are parted by tabs.
func tableOf(text string) (lines []layout.Line) {
	for row := range strings.SplitSeq(text, "\n") {
		var cells []layout.Cell
		for i, cell := range strings.Split(row, "\t") {
			cells = append(cells, layout.GridCell(cell, i, i))
		}
		var line layout.Line
		line.SetCells(cells)
		lines = append(lines, line)
	}
	return lines
}

func TestTableRepairs(t *testing.T) {
	// A case with no mended text must be left alone.
	cases := map[string][]struct{ text, mended string }{
		"echoed-amount": {
			{"Gold Plan:\t$4.00 $0.07\nCalls:\t$0.07", "Gold Plan:\t$4.00\nCalls:\t$0.07"},
			{"Gold Plan\t¢0.07\nCalls:\t$0.07", "Gold Plan\nCalls:\t$0.07"},
			{"Gold Plan: Calls:\t$4.00 $0.07\nFaxes:\t$0.07", ""},
			{"Line, per month Calls, per minute:\t$4.00 $0.07\nFaxes:\t$0.07", ""},
			{"Gold Plan:\t$4.00 $0.07\nCalls:\t$0.08", ""},
		},
		"clipped-heading": {
			{"\tCommercia", "\tCommercial"},
			{"Hold\tCOMMERCIA", "Hold\tCOMMERCIAL"},
			{"\tResident", ""},
			{"Commercia", ""},
		},
	}
	for _, r := range tableRepairs {
		t.Run(r.name, func(t *testing.T) {
			if len(cases[r.name]) == 0 {
				t.Fatal("the repair has no case")
			}
			for _, c := range cases[r.name] {
				want := tableOf(c.text)
				if c.mended != "" {
					want = tableOf(c.mended)
				}
				lines := tableOf(c.text)
				if diff := cmp.Diff(want, r.mend(lexicon.Builtin(), lines)); diff != "" {
					t.Errorf("%q (-want +got):\n%s", c.text, diff)
				}
				if !cmp.Equal(tableOf(c.text), lines) {
					t.Errorf("%q: the input changed", c.text)
				}
			}
		})
	}
}

func TestOnlyConvertedTextIsRepaired(t *testing.T) {
	for converted, want := range map[bool]string{true: "Commercial", false: "Commercia"} {
		doc := &layout.Document{Converted: converted, Pages: []layout.Page{{Lines: tableOf("\tCommercia")}}}
		if got := Apply(lexicon.Builtin(), doc).Pages[0].Lines[0].Text; got != want {
			t.Errorf("converted %v: got %q, want %q", converted, got, want)
		}
	}
}
