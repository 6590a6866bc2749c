package listings

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid/table"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// tableRow is a row of a list, as the grid finds it.
type tableRow struct {
	*table.Row
	// lines are those that the row is printed on, and joined is one line that holds its cells whole.
	lines  []*layout.Line
	joined *layout.Line
}

// tableRows returns the rows among some lines that hold a figure.
func tableRows(lex *lexicon.Lexicon, lines []*layout.Line, figures table.Figures) (rows []tableRow) {
	order := make(map[*layout.Line]int, len(lines))
	for i, line := range lines {
		order[line] = i
	}
	for _, found := range table.Find(lex, lines, figures) {
		for _, row := range found.Rows {
			own := linesOf(row, order)
			if len(row.Values) > 0 && len(own) > 0 {
				rows = append(rows, tableRow{Row: row, lines: own, joined: joinedLine(row, own[0])})
			}
		}
	}
	return rows
}

// linesOf returns the lines that a row is printed on, or none unless they follow one another.
func linesOf(row *table.Row, order map[*layout.Line]int) (lines []*layout.Line) {
	for _, cell := range row.Cells {
		for _, piece := range cell.Pieces {
			if _, known := order[piece.Line]; known && !cell.Shared {
				lines = append(lines, piece.Line)
			}
		}
	}
	slices.SortFunc(lines, func(a, b *layout.Line) int { return cmp.Compare(order[a], order[b]) })
	lines = slices.Compact(lines)
	if len(lines) == 0 || order[lines[len(lines)-1]]-order[lines[0]] >= len(lines) {
		return nil
	}
	return lines
}

func joinedLine(row *table.Row, first *layout.Line) *layout.Line {
	var cells []layout.Cell
	for _, cell := range row.Cells {
		if last := len(cells) - 1; cell.Joined && last >= 0 {
			cells[last].Text += " " + cell.Text
			continue
		}
		cells = append(cells, layout.Cell{Text: cell.Text, Left: cell.Left, Right: cell.Right})
	}
	joined := *first
	joined.SetCells(cells)
	return &joined
}

// cellUnder returns, in lower case, the first figure's cell whose column heading has a meaning.
func (r tableRow) cellUnder(lex *lexicon.Lexicon, heading lexicon.Meaning) (string, bool) {
	for _, cell := range r.Cells {
		if cell.Value != nil && lex.Has(heading, layout.Lower(strings.Join(cell.Value.Column, " "))) {
			return layout.Lower(cell.Text), true
		}
	}
	return "", false
}

// pageFigures finds the sheet numbers that open the cells after a line's title.
func pageFigures(line *layout.Line, from int) (figures []scan.AmountMatch) {
	s := line.Lower
	for start := scan.CellEnd(s, from) + 1; start < len(s); start = scan.CellEnd(s, start) + 1 {
		if word := wordAt(s, start); scan.HasDigit(word) && isSheetNumber(word) {
			figures = append(figures, scan.AmountMatch{Start: start, End: start + len(word)})
		}
	}
	return figures
}

// sheetFigures finds the cells that are sheet numbers, or end in one as "Sheet No. 4" does. It takes each whole.
func sheetFigures(line *layout.Line, from int) (figures []scan.AmountMatch) {
	s := line.Lower
	for start := from; start < len(s); start = scan.CellEnd(s, start) + 1 {
		cell := s[start:scan.CellEnd(s, start)]
		word := scan.LastWord(strings.TrimRight(cell, " *"))
		if scan.HasDigit(word) && isSheetNumber(word) {
			figures = append(figures, scan.AmountMatch{Start: start, End: start + len(cell)})
		}
	}
	return figures
}
