package glyphs

import (
	"bytes"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// takeCorrection moves a date or an amount that is typed just above a struck one down into its place in the row.
func (w *writer) takeCorrection(line *layout.Line) {
	n := len(w.done.lines)
	if len(w.cuts.all) == 0 || len(w.row) == 0 || n == 0 {
		return
	}
	above := &w.done.lines[n-1]
	if len(above.Cells) != 1 || line.Top-above.Bottom > descent*w.base.size {
		return
	}
	value := above.Cells[0]
	i := slices.IndexFunc(w.cuts.all, func(c cut) bool { return c.isCorrectedBy(value, w.base.size) })
	if i < 0 {
		return
	}
	row, placed := placeAt(w.row, w.cuts.all[i].left, value)
	if placed {
		w.row, line.Top, line.Gap = row, above.Top, above.Gap
		w.done.lines = w.done.lines[:n-1]
	}
}

// isCorrectedBy reports whether a cut leaves a number's place empty, and a cell stands over it with another.
func (c *cut) isCorrectedBy(value layout.Cell, em float32) bool {
	isOver := value.Left > c.left-spaceOver*em && value.Left < c.right
	return c.vacates && isOver && bytes.ContainsAny(c.text, digits) && strings.ContainsAny(value.Text, digits)
}

// placeAt adds a value to a row, after the caption or label that is to the left of x, unless that has its own number.
func placeAt(row []layout.Cell, x float32, value layout.Cell) (_ []layout.Cell, placed bool) {
	next := slices.IndexFunc(row, func(c layout.Cell) bool { return c.Left > x })
	if next < 0 {
		next = len(row)
	}
	if next == 0 {
		return row, false
	}
	caption := &row[next-1]
	if caption.Right < x {
		return slices.Insert(row, next, value), true
	}
	if strings.ContainsAny(caption.Text, digits) {
		return row, false
	}
	caption.Text, caption.Words = caption.Text+" "+value.Text, slices.Concat(caption.Words, value.Words)
	return row, true
}
