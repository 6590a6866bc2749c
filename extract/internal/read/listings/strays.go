package listings

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

// strays finds the rows of a check list that were put in the furniture, since a whole label looks like a page's own.
type strays struct {
	lex       *lexicon.Lexicon
	furniture map[spot]*layout.Line
}

func straysAmong(lex *lexicon.Lexicon, furniture []*layout.Line) strays {
	s := strays{lex: lex, furniture: make(map[spot]*layout.Line, len(furniture))}
	for _, line := range furniture {
		s.furniture[spotOf(line)] = line
	}
	return s
}

// restore returns a page with the rows that adjoin its own rows or column headings.
func (s strays) restore(page []*layout.Line) []*layout.Line {
	restored := make([]*layout.Line, 0, len(page))
	for _, line := range page {
		above := s.beside(line, -1)
		isRestored := len(restored) > 0 && slices.Contains(above, restored[len(restored)-1])
		if above != nil && !isRestored && spellsRow(s.lex, line) {
			slices.Reverse(above)
			restored = append(restored, above...)
		}
		restored = append(restored, line)
		// One label under the last row is the page's own.
		if below := s.beside(line, +1); len(below) > 1 && isColumnHeads(s.lex, line.Lower) {
			restored = append(restored, below...)
		}
	}
	return restored
}

// beside returns the rows and column headings in the furniture that run up or down from a line.
func (s strays) beside(line *layout.Line, step int) (run []*layout.Line) {
	for number := line.Number + step; ; number += step {
		next := s.furniture[spot{line.Page, number}]
		switch {
		case next == nil:
			return run
		case isColumnHeads(s.lex, next.Lower):
			return append(run, next)
		case !spellsRow(s.lex, next):
			return run
		}
		run = append(run, next)
	}
}
