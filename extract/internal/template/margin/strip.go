// Package margin takes change symbols out of the text and ties each to its line.
package margin

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

// Strip returns the document with every symbol moved from the text of its line to the line's Symbols.
// A line that held nothing else is left with no cells. Pages with no symbol share their lines with the input.
func Strip(lex *lexicon.Lexicon, doc *layout.Document) *layout.Document {
	s := stripper{lex: lex, lowerCase: !hasCapitals(doc)}
	stripped := *doc
	stripped.Pages = slices.Clone(doc.Pages)
	for i, page := range doc.Pages {
		stripped.Pages[i].Lines = s.stripPage(page)
	}
	return &stripped
}

func hasCapitals(doc *layout.Document) bool {
	return slices.ContainsFunc(doc.Pages, func(p layout.Page) bool {
		return slices.ContainsFunc(p.Lines, func(l layout.Line) bool { return l.Text != l.Lower })
	})
}

type stripper struct {
	lex *lexicon.Lexicon
	// lowerCase is set for a file with no capitals at all, whose symbols are small letters too.
	lowerCase bool
	// cells and pieces are working room, so that only a line that changes is copied.
	cells  []layout.Cell
	pieces row
	// columns is what the page says of its columns of letters.
	columns letterColumns
	// around is the line being read, with those above and below it.
	around []layout.Line
}

func (s *stripper) stripPage(page layout.Page) []layout.Line {
	// reach is in lines, since a term that is centred beside its definition may come between two of them.
	const reach = 2
	bars := findBars(s.lex, page.Lines)
	lines, shared := page.Lines, true
	s.columns = findLetterColumns(page.Lines)
	for i, line := range page.Lines {
		s.columns.pass(&page.Lines[i])
		s.cells = append(s.cells[:0], line.Cells...)
		s.around = page.Lines[max(i-reach, 0):min(i+reach+1, len(page.Lines))]
		line.Cells = s.cells
		typedBar := cutTypedBar(&line)
		line.Barred = line.Barred || typedBar || isBeside(&line, bars[line.Drawing])
		if hadSymbols := s.stripLine(&line); !hadSymbols && !line.Barred {
			continue
		}
		if shared {
			lines, shared = slices.Clone(lines), false
		}
		line.SetCells(slices.Clone(line.Cells))
		lines[i] = line
	}
	return lines
}

// stripLine moves the symbols out of a working copy of a line, and reports whether it changed.
func (s *stripper) stripLine(line *layout.Line) bool {
	if namesColumns(line) {
		return false
	}
	s.pieces = s.pieces[:0]
	for i := range line.Cells {
		s.cutCell(line, i)
	}
	s.readBareLetters(line)
	changed := len(s.pieces) != len(line.Cells) || slices.ContainsFunc(s.pieces, piece.hasSymbols)
	if changed {
		s.pieces.giveTo(line)
	}
	return changed
}

// namesColumns spots the "(A) (B) (C)" row above a table.
func namesColumns(line *layout.Line) bool {
	return len(line.Cells) > 1 && strings.Contains(line.Text, "(A)\t(B)")
}
