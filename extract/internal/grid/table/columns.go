package table

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// mostColumns is more columns of values than a page can hold.
const mostColumns = 64

// valueColumns finds the columns that values stand in. The fullest row goes first, since it has them all apart.
func valueColumns(body []*Row) (columns []Cell) {
	fullest := slices.MaxFunc(body, func(a, b *Row) int { return len(a.Values) - len(b.Values) })
	columns = widened(columns, fullest)
	for _, r := range body {
		columns = widened(columns, r)
	}
	return columns
}

// widened returns some columns with room made for the values of a row. One that bridges two columns widens neither.
func widened(columns []Cell, r *Row) []Cell {
	for i := range r.Cells {
		c := &r.Cells[i]
		if c.Value == nil {
			continue
		}
		switch under := coverOf(columns, c); {
		case under.count() == 1:
			column := &columns[under.from]
			column.Left, column.Right = min(column.Left, c.Left), max(column.Right, c.Right)
		case under.count() == 0 && len(columns) < mostColumns:
			columns = insertByEdge(columns, Cell{Left: c.Left, Right: c.Right})
		}
	}
	return columns
}

// cover is the columns from one up to another.
type cover struct{ from, to int }

func (c cover) count() int { return c.to - c.from }

func (c cover) has(column int) bool { return column >= c.from && column < c.to }

// coverOf returns the columns that a cell overlaps.
func coverOf(columns []Cell, c *Cell) (under cover) {
	for i := range columns {
		if columns[i].overlap(c) <= 0 {
			continue
		}
		if under.count() == 0 {
			under.from = i
		}
		under.to = i + 1
	}
	return under
}

// continues reports whether a table with no headings goes on with the last one of the page before.
func (d *draft) continues(before *draft) bool {
	if before == nil || len(d.head) > 0 {
		return false
	}
	row, last := d.body[slices.IndexFunc(d.body, (*Row).hasValues)], before.lastValued
	switch {
	case row.source > 0 && row.source == last.source:
		return true
	case row.exact != last.exact, len(d.columns) != len(before.columns):
		return false
	case row.counted():
		return true
	}
	for i := range d.columns {
		if !linesUp(before.columns[i:i+1], &d.columns[i]) {
			return false
		}
	}
	// One column of prices in the same place says little, so no other title may stand over it.
	return len(d.columns) > 1 || row == d.body[0] && !isRunIn(row)
}

func (d *draft) inherit(before *draft) {
	d.over, d.columns, d.ditto = before.over, before.columns, before.ditto
}

// columnPath returns the headings over the nth value of a row, which stands in a column.
func (d *draft) columnPath(row *Row, n, column int) (path []string) {
	for i, r := range d.over {
		at := slices.IndexFunc(r.Cells, func(c Cell) bool { return c.cover.has(column) && !c.Shared })
		// A converter loses empty cells, so where the counts agree they say more than the places do.
		if over := pastLabels(r, row); r.counted() && i == len(d.over)-1 && len(over) == len(row.Values) {
			at = len(r.Cells) - len(over) + n
		}
		if at >= 0 {
			path = append(path, r.Cells[at].Text)
		}
	}
	return path
}

// pastLabels returns the cells of a heading of converted text that are not over the labels of a row.
func pastLabels(heading, row *Row) []Cell {
	if len(row.stub()) > 0 && heading.Cells[0].Left == 0 {
		return heading.Cells[1:]
	}
	return heading.Cells
}

// headingOver returns the heading of the column that a cell of text stands in.
func (d *draft) headingOver(c *Cell) string {
	var parts []string
	for _, r := range d.over {
		at := mostOverlapped(r.Cells, c)
		if at >= 0 && r.Cells[at].cover.count() == 0 && !r.Cells[at].Shared {
			parts = append(parts, r.Cells[at].Text)
		}
	}
	return strings.Join(parts, " ")
}

var codeHeading = lexicon.Means("tables.code")

// stubHeading returns what heads the labels, and its row, where there is one column of them.
func (d *draft) stubHeading() (heading *Cell, row *Row) {
	for _, r := range d.head {
		for i := range r.Cells {
			c := &r.Cells[i]
			if c.cover.count() > 0 || c.Left >= d.columns[0].Left && d.columns[0].Left > 0 || !scan.HasLetter(c.Text) {
				break
			}
			if i > 0 && d.lex.Is(codeHeading, layout.Lower(c.Text)) {
				continue // ordering codes are no second column of labels
			}
			if i > 0 {
				return nil, nil
			}
			heading, row = c, r
		}
	}
	return heading, row
}
