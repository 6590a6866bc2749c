package table_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid/table"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout/layouttest"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

func TestEachRowHasItsKind(t *testing.T) {
	lex := lexicon.Builtin()
	amounts := func(line *layout.Line, _ int) []scan.AmountMatch { return scan.Amounts(lex, line.Lower, true) }
	lines := layouttest.Drawn(1, `
Pumping

              Dry       Wet
Homes
   Meter      $1.10     $1.20

              Day       Night
Shops         $2.10     $2.20`)
	var got [][]table.Kind
	for _, found := range table.Find(lex, lines, amounts) {
		var kinds []table.Kind
		for _, row := range found.Rows {
			kinds = append(kinds, row.Kind)
		}
		got = append(got, kinds)
	}
	want := [][]table.Kind{{table.Caption, table.Heading, table.Group, table.Body}, {table.Heading, table.Body}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestGlueMendsOnlyBrokenWords(t *testing.T) {
	for _, c := range []struct{ above, below, want string }{
		{"Farm", "Pumps", "Farm Pumps"},
		{"Off-", "Peak", "Off-Peak"},
		{"Summer -", "Peak", "Summer - Peak"},
		{"Installatio", "n fee", "Installation fee"},
		{"Moving", "a meter", "Moving a meter"},
	} {
		if got := c.above + table.Glue(c.above, c.below) + c.below; got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
