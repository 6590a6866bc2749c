package table

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

var (
	dittoWord = lexicon.Means("tables.ditto")
	referral  = lexicon.Means("tables.referral")
)

// leastInset is how much further in a label starts when it leaves the one above unsaid, in points.
const leastInset = 12

// labelCells returns the labels of a row, with those of the row above that it leaves blank or marks as the same.
func (d *draft) labelCells(r *Row) []Cell {
	stub := r.stub()
	if !r.hasValues() {
		stub = stub[:min(len(stub), max(len(d.ditto), 1))]
	}
	for len(stub) > 0 && d.standsForValue(r, len(stub)-1) {
		stub = stub[:len(stub)-1]
	}
	if len(d.ditto) == 0 {
		return stub
	}
	for len(stub) > 0 && d.saysDitto(stub) {
		stub = stub[1:]
	}
	switch {
	case len(stub) > 0:
		return slices.Concat(d.unsaid(&stub[0]), stub)
	case r.counted():
		return nil // a converter has parted the amount from its label
	}
	return d.ditto
}

// saysDitto reports whether the first of some labels is a ditto mark, or a remark under the label above.
func (d *draft) saysDitto(stub []Cell) bool {
	text := layout.Lower(stub[0].Text)
	isRemark := len(stub) > 1 && text[0] == '(' && d.lex.Starts(referral, text)
	return isRemark || text == `"` || text == `''` || d.lex.Is(dittoWord, text)
}

// unsaid returns the labels of the row above that stand left of the column in which a row starts.
func (d *draft) unsaid(first *Cell) []Cell {
	if first.indent < d.ditto[0].indent+leastInset {
		return nil
	}
	at := mostOverlapped(d.ditto, first)
	if at < 0 {
		return nil
	}
	if subject, ok := runInSubject(d.ditto[at], first); ok {
		return append(slices.Clip(d.ditto[:at]), subject)
	}
	return d.ditto[:at]
}

// runInSubject returns the "Summer" of "Summer - Peak", where the label below is set to replace only its end.
func runInSubject(above Cell, below *Cell) (Cell, bool) {
	end := max(strings.LastIndex(above.Text, " - "), strings.LastIndex(above.Text, ": "))
	if end <= 0 || len(above.Pieces) > 1 || strings.Contains(below.Text, " - ") {
		return Cell{}, false
	}
	piece := above.Pieces[0]
	piece.End = piece.Start + end
	subject := textCell(piece)
	_, right := edges(above.Pieces[0])
	_, rightBelow := edges(below.Pieces[0])
	alignedRight := layout.Distance(right, rightBelow) < slack && below.indent > above.indent+leastInset
	return subject, piece.Line.Geometry.HasColumns() && (alignedRight || below.indent >= subject.Right)
}
