package table

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// arrangeHeadings finds the columns under each heading, and joins the lines of each.
func (d *draft) arrangeHeadings() {
	for i, r := range d.head {
		if !r.exact && r.measured() {
			r.Cells = d.partedByColumn(r.Cells, d.head[i+1:])
		}
		for j := range r.Cells {
			r.Cells[j].cover = coverOf(d.columns, &r.Cells[j])
		}
		if !r.exact && r.measured() {
			d.coverNearest(r.Cells)
		}
	}
	for i, r := range d.head {
		if !r.exact || d.leavesBlanks(r, d.head[i+1:]) {
			d.spread(r, d.head[i+1:])
		}
	}
	if len(d.head) > 1 && !slices.ContainsFunc(d.head, keepsItsLine) {
		d.head = d.tiers()
	}
	d.over = d.head
}

func keepsItsLine(r *Row) bool { return r.counted() || r.Marker != nil }

// partedByColumn cuts headings that are set so close that they came as one cell, where nothing under them tells
// their columns apart.
func (d *draft) partedByColumn(cells []Cell, below []*Row) (parted []Cell) {
	for _, c := range cells {
		under := coverOf(d.columns, &c)
		words := strings.Fields(c.Text)
		repeats := len(words) == under.count() && len(slices.Compact(words)) == 1
		if under.count() < 2 || c.stood != nil || !repeats && tellsApart(below, d.columns[under.from:under.to]) {
			parted = append(parted, c)
			continue
		}
		parted = append(parted, cutAtGutters(c, d.columns[under.from:under.to])...)
	}
	return parted
}

// tellsApart reports whether a row has different cells over the first and last of some columns.
func tellsApart(rows []*Row, columns []Cell) bool {
	return slices.ContainsFunc(rows, func(r *Row) bool {
		return mostOverlapped(r.Cells, &columns[0]) != mostOverlapped(r.Cells, &columns[len(columns)-1])
	})
}

// cutAtGutters cuts a cell at the space nearest to each gap between columns, or leaves it whole if one has none.
func cutAtGutters(c Cell, columns []Cell) (parts []Cell) {
	rest := c.Pieces[0]
	for i := 1; i < len(columns); i++ {
		from, to := columns[i-1].Right, columns[i].Left
		best, least := -1, (to-from)/2+slack
		for at := rest.Start; at < rest.End; at++ {
			if rest.Line.Text[at] != ' ' {
				continue
			}
			_, x := edges(Piece{rest.Line, rest.Start, at})
			if off := layout.Distance(x, (from+to)/2); off < least && !startsMidPhrase(rest.Line.Text[at+1:]) {
				best, least = at, off
			}
		}
		if best < 0 {
			return []Cell{c}
		}
		parts = append(parts, textCell(Piece{rest.Line, rest.Start, best}))
		rest.Start = best + 1
	}
	return append(parts, textCell(rest))
}

// coverNearest gives a heading that just misses a column to it, unless the column or a label has a better claim.
func (d *draft) coverNearest(cells []Cell) {
	const farthest = 30 // points
	for i := range cells {
		c := &cells[i]
		if c.cover.count() > 0 || d.standsOverText(c) {
			continue
		}
		nearest := float32(-farthest)
		for j := range d.columns {
			if gap := d.columns[j].overlap(c); gap > nearest && !isCovered(cells, j, i) {
				c.cover, nearest = cover{j, j + 1}, gap
			}
		}
	}
}

func (d *draft) standsOverText(c *Cell) bool {
	const sample = 8
	return slices.ContainsFunc(d.body[:min(len(d.body), sample)], func(r *Row) bool {
		at := mostOverlapped(r.Cells, c)
		return r.hasValues() && at >= 0 && r.Cells[at].overlap(c) > (c.Right-c.Left)/2
	})
}

// isCovered reports whether any heading of a row but one stands over a column.
func isCovered(cells []Cell, column, except int) bool {
	for i := range cells {
		if i != except && cells[i].cover.has(column) {
			return true
		}
	}
	return false
}

// tiers joins each heading to those under it that stand over the same columns, and returns the rows that are left.
func (d *draft) tiers() (tiers []*Row) {
	for _, r := range d.head {
		for _, c := range r.Cells {
			if c.Shared {
				continue
			}
			lowest, above := lowestOver(tiers, &c)
			if above != nil && above.cover == c.cover && !splits(above, r) {
				above.extend(c)
				continue
			}
			if lowest+1 == len(tiers) {
				tiers = append(tiers, &Row{source: r.source, exact: r.exact, first: r.first, last: r.last})
			}
			c.Joined = false
			tiers[lowest+1].Cells = insertByEdge(tiers[lowest+1].Cells, c)
		}
	}
	return tiers
}

// lowestOver returns the nearest heading over a cell and the index of its tier, or nil and -1.
func lowestOver(tiers []*Row, c *Cell) (int, *Cell) {
	for i, tier := range slices.Backward(tiers) {
		if at := cellOver(tier, c); at >= 0 {
			return i, &tier.Cells[at]
		}
	}
	return -1, nil
}

// splits reports whether a heading of labels has several cells of a row under it.
func splits(above *Cell, r *Row) bool {
	count := 0
	for i := range r.Cells {
		if above.overlap(&r.Cells[i]) > slack {
			count++
		}
	}
	return above.cover.count() == 0 && count > 1
}

// cellOver returns the index of the heading in a row that stands over another, or -1.
func cellOver(tier *Row, c *Cell) int {
	return slices.IndexFunc(tier.Cells, func(above Cell) bool {
		if c.cover.count() == 0 || above.cover.count() == 0 {
			return above.overlap(c) > 0 && (above.cover.count() == 0) == (c.cover.count() == 0)
		}
		return above.cover.from < c.cover.to && c.cover.from < above.cover.to
	})
}
