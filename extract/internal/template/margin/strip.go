// Package margin takes change symbols out of the text and ties each to its line.
package margin

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Shares of the page's width.
const (
	// marginStart is where a letter with no brackets can only be a symbol.
	marginStart = 0.85
	// tableEnd is where a symbol stops belonging to the last column.
	tableEnd = 0.88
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
	// cells is working room, so that only a line that changes is copied.
	cells []layout.Cell
	// around is the line being read, with those above and below it.
	around []layout.Line
}

func (s *stripper) stripPage(page layout.Page) []layout.Line {
	bars := findBars(s.lex, page.Lines)
	lines, shared := page.Lines, true
	for i, line := range page.Lines {
		s.cells = append(s.cells[:0], line.Cells...)
		s.around = page.Lines[max(i-1, 0):min(i+2, len(page.Lines))]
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

// stripLine moves the symbols out of a working copy of a line, and reports whether it had any.
func (s *stripper) stripLine(line *layout.Line) (changed bool) {
	if namesColumns(line) {
		return false
	}
	var ahead []model.Symbol // waiting for the amount that they stand before
	lastAmount := -1
	for i := range line.Cells {
		cell := &line.Cells[i]
		keep, symbols := s.symbolsEnding(line, i)
		if symbols != nil && keep == 0 && i < len(line.Cells)-1 {
			if cell.Text[0] == '[' && scan.HasDigit(scan.FirstWord(line.Cells[i+1].Text)) {
				ahead, cell.Text, changed = symbols, "", true
				continue
			}
			if i == 0 && !s.opensRunOfSymbols(line) {
				continue // a paragraph letter, or a row of the legend
			}
		}
		if symbols != nil {
			*cell = cell.Slice(0, min(keep, len(cell.Text)))
			changed = true
		}
		if rest, found := leading(s.lex, cell.Text); found != nil {
			*cell = cell.Slice(len(cell.Text)-len(rest), len(cell.Text))
			ahead, changed = found, true
		}
		if cell.Text != "" {
			cell.Symbols, ahead = ahead, nil
		}
		if endsInAmount(cell.Text) {
			lastAmount = i
		}
		owner := &line.Symbols
		if marksAmount(line, lastAmount, i) {
			owner = &line.Cells[lastAmount].Symbols
		}
		*owner = append(slices.Clip(*owner), symbols...)
	}
	return changed
}

// symbolsEnding reads the symbols at the end of cell i, and returns the length of the rest.
func (s *stripper) symbolsEnding(line *layout.Line, i int) (keep int, symbols []model.Symbol) {
	text := line.Cells[i].Text
	if s.lowerCase {
		text = strings.ToUpper(text)
	}
	keep, symbols = trailing(s.lex, text)
	if len(symbols) == 1 && keep > 0 && !endsInAmount(text[:keep]) && s.isInSeries(symbols[0]) {
		return len(text), nil
	}
	if symbols == nil && i == len(line.Cells)-1 && inMargin(line, i) {
		return 0, bare(text)
	}
	return keep, symbols
}

// isInSeries reports whether the letter before or after one stands inside a sentence nearby, as in "(X) the rate
// times (Y) the volume". Such a letter ends a line only because the line wraps there.
func (s *stripper) isInSeries(symbol model.Symbol) bool {
	before, after := " ("+string(symbol[0]-1)+") ", " ("+string(symbol[0]+1)+") "
	return slices.ContainsFunc(s.around, func(line layout.Line) bool {
		words := strings.TrimRight(line.Text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ()[]|\t ")
		return strings.Contains(words, before) || strings.Contains(words, after)
	})
}

// opensRunOfSymbols reports whether a line is symbols in round brackets and nothing else.
func (s *stripper) opensRunOfSymbols(line *layout.Line) bool {
	return line.Cells[0].Text[0] == '(' && !slices.ContainsFunc(line.Cells[1:], func(c layout.Cell) bool {
		keep, symbols := trailing(s.lex, c.Text)
		return keep > 0 || symbols == nil
	})
}

// namesColumns spots the "(A) (B) (C)" row above a table.
func namesColumns(line *layout.Line) bool {
	return len(line.Cells) > 1 && strings.Contains(line.Text, "(A)\t(B)")
}

// marksAmount tells symbols that belong to the amount in one cell from those that belong to the whole line.
func marksAmount(line *layout.Line, amount, symbol int) bool {
	const near = 14 // points
	if amount < 0 {
		return false
	}
	isMarked := func(c layout.Cell) bool { return len(c.Symbols) > 0 }
	if symbol < len(line.Cells)-1 || slices.ContainsFunc(line.Cells[:amount], isMarked) {
		return true
	}
	touches := amount == symbol || line.Cells[symbol].Left-line.Cells[amount].Right < near
	return line.Geometry.HasColumns() && touches && line.Cells[symbol].Left < tableEnd*line.Width
}

// inMargin reports whether a cell stands where a letter with no brackets can only be a symbol.
func inMargin(line *layout.Line, i int) bool {
	if line.Geometry.HasColumns() {
		return line.Cells[i].Left > marginStart*line.Width
	}
	return i > 0 && endsInAmount(line.Cells[i-1].Text)
}
