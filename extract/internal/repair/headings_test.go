package repair

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

// requireHeadings checks a repair on pages in which "|" ends a line, and that it leaves its input alone.
func requireHeadings(t *testing.T, mend func(*lexicon.Lexicon, []layout.Line) []layout.Line, pages map[string]string) {
	t.Helper()
	joined := func(lines []layout.Line) string {
		var texts []string
		for _, line := range lines {
			texts = append(texts, line.Cells[0].Text)
		}
		return strings.Join(texts, "|")
	}
	for page, want := range pages {
		var lines []layout.Line
		for text := range strings.SplitSeq(page, "|") {
			var line layout.Line
			line.SetCells([]layout.Cell{{Text: text}})
			lines = append(lines, line)
		}
		if got := joined(mend(lexicon.Builtin(), lines)); got != want || joined(lines) != page {
			t.Errorf("%q gave %q and became %q; want %q", page, got, joined(lines), want)
		}
	}
}

func TestRestoreHeadingNumbers(t *testing.T) {
	requireHeadings(t, restoreHeadingNumbers, map[string]string{
		"Pole Rent (Cont'd.) 4.2":    "4.2 Pole Rent (Cont'd.)",
		"Pole Rent (Cont'd.)2 4.2.1": "4.2.1 Pole Rent (Cont'd.)2",
		"Pole Rent 4.2":              "Pole Rent 4.2",
		"4.1 Pole Rent (Cont'd) 4.2": "4.1 Pole Rent (Cont'd) 4.2",
	})
}

func TestDropEchoedHeadings(t *testing.T) {
	requireHeadings(t, dropEchoedHeadings, map[string]string{
		"C. Northland|C. Nortlnnd|1. Transport": "C. Northland|1. Transport",
		"C. Northland|C. Southland|D. Eastland": "C. Northland|C. Southland|D. Eastland",
		"C. Northland|C. Zone 2|1. Transport":   "C. Northland|C. Zone 2|1. Transport",
	})
}
