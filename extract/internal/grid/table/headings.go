package table

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var bareHeading = lexicon.Means("tables.bare-heading")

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

// leavesBlanks reports whether a declared row spans columns by leaving cells empty, as a table with bars must.
func (d *draft) leavesBlanks(r *Row, below []*Row) bool {
	over := slices.DeleteFunc(slices.Clone(r.Cells), func(c Cell) bool { return c.cover.count() == 0 })
	if len(below) == 0 || len(over) == 0 || len(d.columns)%len(over) != 0 {
		return false
	}
	for i := range over {
		if over[i].cover != (cover{i * len(d.columns) / len(over), i*len(d.columns)/len(over) + 1}) {
			return false
		}
	}
	return !d.wrapsInto(&over[0], below)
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
			if off := distance(x, (from+to)/2); off < least && !startsMidPhrase(rest.Line.Text[at+1:]) {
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

// spread widens the headings that stand over several columns and are narrower than those.
func (d *draft) spread(r *Row, below []*Row) {
	var over []*Cell
	for i := range r.Cells {
		c := &r.Cells[i]
		inGutter := c.Left > d.columns[0].Left && c.Right < d.columns[len(d.columns)-1].Right
		if c.cover.count() > 0 || inGutter && !d.standsOverText(c) {
			over = append(over, c)
		}
	}
	if len(below) == 0 && len(over) > 1 || len(over) == 0 || len(over) >= len(d.columns) {
		return
	}
	if r.counted() || r.exact {
		d.spreadRight(over, below)
		return
	}
	if len(below) > 0 && interlock(r.last, below[0].first) {
		return // the first lines of headings of different heights
	}
	for i, c := range over {
		room := cover{0, len(d.columns)}
		if i > 0 {
			room.from = over[i-1].cover.to
		}
		if i+1 < len(over) {
			room.to = d.firstColumnOf(over[i+1])
		}
		if !d.wrapsInto(c, below) {
			c.cover = d.centredCover(c, room, (len(d.columns)+len(over)-1)/len(over))
		}
	}
}

func (d *draft) firstColumnOf(c *Cell) int {
	if c.cover.count() > 0 {
		return c.cover.from
	}
	return slices.IndexFunc(d.columns, func(column Cell) bool { return column.Left > c.Left })
}

// spreadRight is for text with no measures, where a heading that spans columns sits in the first of them.
func (d *draft) spreadRight(over []*Cell, below []*Row) {
	// The lowest heading spans nothing, unless it is several headings that have run together.
	if len(below) == 0 && scan.WordCount(over[0].Text)%len(d.columns) != 0 {
		return
	}
	for i, c := range over {
		c.cover.to = len(d.columns)
		if i+1 < len(over) {
			c.cover.to = max(over[i+1].cover.from, c.cover.from)
		}
	}
}

// wrapsInto reports whether a heading over one column is only the first line of that column's own.
func (d *draft) wrapsInto(c *Cell, below []*Row) bool {
	if c.cover.count() != 1 {
		return false
	}
	for _, r := range below {
		at := slices.IndexFunc(r.Cells, func(lower Cell) bool { return lower.cover == c.cover })
		if at < 0 {
			continue
		}
		if !r.exact && !isAligned(c, &r.Cells[at]) {
			return false
		}
		text := r.Cells[at].Text
		if continues(c.Text, text) || d.lex.Only(bareHeading, layout.Lower(text)) {
			return true
		}
		// A heading over several columns names what they have in common: rates, a season.
		return !r.spaced && !d.lex.Ends(bareHeading, layout.Lower(c.Text)) && !d.isOneOfLike(r, at)
	}
	return true
}

// isAligned reports whether two lines are set left, centred or right on one another, as those of one cell are.
func isAligned(a, b *Cell) bool {
	return min(distance(a.Left, b.Left), distance(a.Right, b.Right), distance(a.centre(), b.centre())) <= 2*slack
}

// isOneOfLike reports whether a heading is repeated in its row, so that only one above can tell the repeats apart.
func (d *draft) isOneOfLike(r *Row, at int) bool {
	count := 0
	for _, c := range r.Cells {
		if c.Text == r.Cells[at].Text {
			count++
		}
	}
	return count > 1
}

// centredCover returns the widest run of columns, of at most so many, on which a heading is centred or with which it starts.
func (d *draft) centredCover(c *Cell, room cover, most int) cover {
	const offCentre = 0.12 // of the width of the columns
	best := c.cover
	for from := room.from; from < room.to; from++ {
		for to := from + 2; to <= min(room.to, from+max(most, c.cover.count()+2)); to++ {
			left, right := d.columns[from].Left, d.columns[to-1].Right
			holds := c.cover.count() == 0 || from <= c.cover.from && to >= c.cover.to
			centred := distance(c.centre(), (left+right)/2) <= offCentre*(right-left)
			if holds && centred && to-from > best.count() {
				best = cover{from, to}
			}
		}
	}
	startsRun := best.count() == 1 && best.from == room.from && most > 1 && room.count() == most
	if startsRun {
		return room
	}
	return best
}

// tiers joins each heading to those under it that stand over the same columns, and returns the rows that are left.
func (d *draft) tiers() (tiers []*Row) {
	for _, r := range d.head {
		for _, c := range r.Cells {
			if c.Shared {
				continue
			}
			depth := slices.IndexFunc(reversed(tiers), func(tier *Row) bool { return cellOver(tier, &c) >= 0 })
			lowest := len(tiers) - 1 - depth
			if depth < 0 {
				lowest = -1
			} else if above := &tiers[lowest].Cells[cellOver(tiers[lowest], &c)]; above.cover == c.cover && !splits(above, r) {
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

func reversed(rows []*Row) []*Row {
	rows = slices.Clone(rows)
	slices.Reverse(rows)
	return rows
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

// stubHeading returns what heads the labels, and its row, where there is one column of them.
func (d *draft) stubHeading() (heading *Cell, row *Row) {
	for _, r := range d.head {
		for i := range r.Cells {
			c := &r.Cells[i]
			if c.cover.count() > 0 || c.Left >= d.columns[0].Left && d.columns[0].Left > 0 || !scan.HasLetter(c.Text) {
				break
			}
			if i > 0 {
				return nil, nil
			}
			heading, row = c, r
		}
	}
	return heading, row
}
