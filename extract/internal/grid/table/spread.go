package table

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var bareHeading = lexicon.Means("tables.bare-heading")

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
	return min(
		layout.Distance(a.Left, b.Left),
		layout.Distance(a.Right, b.Right),
		layout.Distance(a.centre(), b.centre()),
	) <= 2*slack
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

// centredCover returns the widest run of columns, of at most so many, on which a heading is centred or with which
// it starts.
func (d *draft) centredCover(c *Cell, room cover, most int) cover {
	const offCentre = 0.12 // of the width of the columns
	best := c.cover
	for from := room.from; from < room.to; from++ {
		for to := from + 2; to <= min(room.to, from+max(most, c.cover.count()+2)); to++ {
			left, right := d.columns[from].Left, d.columns[to-1].Right
			holds := c.cover.count() == 0 || from <= c.cover.from && to >= c.cover.to
			centred := layout.Distance(c.centre(), (left+right)/2) <= offCentre*(right-left)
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
