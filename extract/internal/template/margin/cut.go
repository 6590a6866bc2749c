package margin

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// cutCell adds the pieces of cell i: its text, and the bracketed symbols at its end and against its amounts.
func (s *stripper) cutCell(line *layout.Line, i int) {
	cell := line.Cells[i]
	if !strings.ContainsAny(cell.Text, "([") {
		s.addText(cell)
		return
	}
	keep, symbols := s.symbolsEnding(line, i)
	switch {
	case symbols == nil, keep == 0 && i == 0 && s.opensParagraph(line):
		s.cutAtAmounts(cell, len(line.Cells) > 1)
	case keep == 0:
		s.pieces = append(s.pieces, piece{Cell: cell, found: symbols})
	default:
		s.cutAtAmounts(cell.Slice(0, keep), len(line.Cells) > 1)
		s.pieces = append(s.pieces, piece{Cell: from(cell, keep), found: symbols, attached: true})
	}
}

// symbolsEnding reads the symbols at the end of cell i, and returns the length of the rest.
func (s *stripper) symbolsEnding(line *layout.Line, i int) (keep int, symbols []model.Symbol) {
	text := line.Cells[i].Text
	if s.lowerCase {
		text = upper(text)
	}
	keep, symbols = trailing(s.lex, text)
	before := text[:keep]
	// The wide spaces of justified text can leave a clause's letter in a cell of its own.
	if keep == 0 && i > 0 && line.Geometry.HasColumns() && s.isInsideText(line.Cells[i]) {
		before = line.Cells[i-1].Text
	}
	if len(symbols) == 1 && before != "" && !endsInAmount(before) && s.isInSeries(symbols[0]) {
		return len(text), nil
	}
	return keep, symbols
}

// isInsideText reports whether the words of a line nearby reach over a cell, which is then not in the margin.
func (s *stripper) isInsideText(cell layout.Cell) bool {
	reaches := func(c layout.Cell) bool {
		return c.Overlap(cell) > 0 && scan.WordCount(c.Text) > 1 && !scan.HasAnyPrefix(scan.LastWord(c.Text), "(", "[")
	}
	return slices.ContainsFunc(s.around, func(l layout.Line) bool { return slices.ContainsFunc(l.Cells, reaches) })
}

// upper raises ASCII letters only, so that offsets hold.
func upper(s string) string {
	raised := []byte(s)
	for i, c := range raised {
		if scan.IsLower(c) {
			raised[i] = c - 'a' + 'A'
		}
	}
	return string(raised)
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

// opensParagraph reports whether the letter in a line's first cell is a paragraph's, or heads a row of the legend.
func (s *stripper) opensParagraph(line *layout.Line) bool {
	text := slices.IndexFunc(line.Cells, func(c layout.Cell) bool {
		keep, _ := trailing(s.lex, c.Text)
		return keep > 0
	})
	switch {
	case len(line.Cells) == 1:
		return false
	case line.Cells[0].Text[0] == '[':
		return text < 0 || !scan.HasDigit(scan.FirstWord(line.Cells[text].Text))
	}
	return text >= 0
}

// cutAtAmounts adds the pieces of a cell that may have symbols against its amounts. Between the figures of a row they
// part the cell. In running text they are lifted out of it.
func (s *stripper) cutAtAmounts(cell layout.Cell, inRow bool) {
	// mostRuns is more than a paragraph holds, and bounds the copying.
	const mostRuns = 100
	at, whole := 0, len(cell.Text)
	for range mostRuns {
		r, found := nextRun(s.lex, cell.Text, at)
		if !found {
			break
		}
		before, after := strings.TrimRight(cell.Text[:r.start], " "), strings.TrimLeft(cell.Text[r.end:], " ")
		switch {
		case s.partsCell(r, before, after, inRow):
			if before != "" {
				s.addText(cell.Slice(0, len(before)))
			}
			opens := before == "" && len(cell.Text) == whole
			s.pieces = append(s.pieces, piece{Cell: cell.Slice(r.start, r.end), found: r.symbols, opens: opens})
			cell, at = from(cell, r.end), 0
			cell.Symbols = nil
		case s.marksAmountInText(r, before, after):
			cell, at = join(cell.Slice(0, len(before)), from(cell, r.end)), len(before)
			cell.Symbols = slices.Compact(slices.Concat(cell.Symbols, r.symbols))
		default:
			at = r.end
		}
	}
	s.addText(cell)
}

// mostTierWords is the length of a label such as "Over 5,000 BPD", which is too short to be running text.
const mostTierWords = 4

// partsCell reports whether a run of symbols stands before a figure or a note that is a cell by itself.
func (s *stripper) partsCell(r run, before, after string, inRow bool) bool {
	switch {
	case before == "" && r.square:
		return startsWithFigure(after)
	case before == "" && layout.SpellsNoteMarks(after) && !startsWithAmount(after):
		return len(s.pieces) > 0 && s.pieces[len(s.pieces)-1].isAmount()
	case !startsWithAmount(after):
		return false
	case before == "":
		// At the start of a line it is a paragraph's letter, unless the line is all figures.
		return len(s.pieces) > 0 || !scan.HasLetter(after) && slices.ContainsFunc(r.symbols, marksPrice)
	case endsInAmount(before):
		return !scan.HasLetter(before) || inRow && isPrice(scan.LastWord(before))
	}
	// A figure that ends the line under its own symbol is a cell, although it may be the line's only one.
	return r.square && !scan.HasLetter(after) && (inRow || scan.WordCount(before) <= mostTierWords)
}

// marksAmountInText tells "a fee of [I] $2.00" and "$2.00 (I) per line" from the letters of clauses and citations.
func (s *stripper) marksAmountInText(r run, before, after string) bool {
	if before == "" || after == "" {
		return false
	}
	if r.square && s.opensWithMoney(after) {
		return true
	}
	followsPrice := isPrice(scan.LastWord(before)) && (strings.ContainsAny(before, "$¢") || !scan.HasLetter(before))
	return followsPrice && (r.square || slices.ContainsFunc(r.symbols, marksPrice))
}

// opensWithMoney reports whether running text starts with an amount whose sign may be a word, as in "50 cents".
func (s *stripper) opensWithMoney(text string) bool {
	const reach = 32
	amounts := scan.Amounts(s.lex, layout.Lower(text[:min(len(text), reach)]), true)
	return len(amounts) > 0 && amounts[0].Start == 0 && amounts[0].Denomination != scan.Bare
}

// from returns the words of a cell from an offset on.
func from(cell layout.Cell, offset int) layout.Cell {
	rest := strings.TrimLeft(cell.Text[offset:], " ")
	return cell.Slice(len(cell.Text)-len(rest), len(cell.Text))
}

// join makes one cell of two that follow each other.
func join(left, right layout.Cell) layout.Cell {
	joined := left
	joined.Text, joined.Right, joined.Words = left.Text+" "+right.Text, right.Right, nil
	if len(left.Words) > 0 && len(right.Words) > 0 {
		joined.Words = slices.Concat(left.Words, right.Words)
	}
	return joined
}
