package table

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// shareCentred finds labels that no rules enclose and that are centred beside several rows, and gives them to each.
// The sign of them is a first row that lacks the column.
func (d *draft) shareCentred() {
	for d.shareFirstColumn() {
	}
}

// block is the lines of one label.
type block struct {
	Cell
	first, last *Row
}

func (d *draft) shareFirstColumn() bool {
	valued := slices.DeleteFunc(slices.Clone(d.body), func(r *Row) bool { return !r.hasValues() })
	if len(valued) < 2 || valued[0].exact || !valued[0].measured() {
		return false
	}
	edge, ok := secondColumn(valued)
	if !ok {
		return false
	}
	if slices.ContainsFunc(d.body, func(r *Row) bool { return !hasOneLabelBefore(r, edge) }) {
		return false
	}
	blocks := blocksBefore(d.body, edge)
	spans := d.spansOf(blocks, valued)
	if spans == nil {
		return false
	}
	for _, r := range d.body {
		r.setCells(slices.DeleteFunc(r.Cells, func(c Cell) bool { return !c.Shared && !c.centred && c.Right < edge }))
	}
	d.body = slices.DeleteFunc(d.body, func(r *Row) bool { return len(r.Cells) == 0 })
	for i, rows := range spans {
		for j, r := range rows {
			label := blocks[i].Cell
			label.Shared, label.centred = j > 0, true
			r.setCells(insertByEdge(r.Cells, label))
		}
	}
	return true
}

// secondColumn returns the left edge of the column in which the first row starts, if every row has a cell there.
func secondColumn(valued []*Row) (edge float32, ok bool) {
	own := slices.IndexFunc(valued[0].Cells, func(c Cell) bool { return !c.Shared && !c.centred })
	first := &valued[0].Cells[own]
	edge = first.Left
	for _, r := range valued {
		at := mostOverlapped(r.Cells, first)
		if at < 0 {
			return 0, false
		}
		edge = min(edge, r.Cells[at].Left)
	}
	return edge, true
}

// hasOneLabelBefore reports whether all that a row has left of an edge is one cell of text, or nothing.
func hasOneLabelBefore(r *Row, edge float32) bool {
	count := 0
	for _, c := range r.Cells {
		if !c.centred && c.Right < edge {
			count++
			if c.Value != nil || c.Shared || r.Marker != nil {
				return false
			}
		}
	}
	return count <= 1
}

// blocksBefore gathers the text that stands left of an edge.
func blocksBefore(rows []*Row, edge float32) (blocks []block) {
	for _, r := range rows {
		at := slices.IndexFunc(r.Cells, func(c Cell) bool { return !c.Shared && !c.centred })
		if at < 0 || r.Cells[at].Right >= edge || r.Cells[at].Value != nil {
			continue
		}
		if n := len(blocks); n > 0 && isNextLine(blocks[n-1].last, r) {
			blocks[n-1].extend(r.Cells[at])
			blocks[n-1].last = r
			continue
		}
		blocks = append(blocks, block{r.Cells[at], r, r})
	}
	return blocks
}

func isNextLine(above, r *Row) bool {
	if r.first.Geometry.HasRows() {
		return !isSpaced(above.first, r.first)
	}
	return r.first.Number == above.first.Number+1
}

// spansOf gives each block the rows that it is centred on. It returns nil unless they come out even.
func (d *draft) spansOf(blocks []block, valued []*Row) (spans [][]*Row) {
	ends := d.lastLevels()
	for _, b := range blocks {
		if len(valued) == 0 {
			return nil
		}
		top := level(valued[0])
		foot := level(b.first) + level(b.last) - top
		count := countDownTo(valued, ends, foot)
		if count == 0 {
			return nil
		}
		spans, valued = append(spans, valued[:count]), valued[count:]
	}
	if len(valued) > 0 {
		return nil
	}
	return spans
}

// lastLevels gives the level of the last line of each row of values, which may wrap.
func (d *draft) lastLevels() map[*Row]float32 {
	ends := map[*Row]float32{}
	var row *Row
	for _, r := range d.body {
		switch {
		case r.hasValues():
			row, ends[r] = r, level(r)
		case row != nil && !r.spaced && mostOverlapped(row.Cells, &r.Cells[len(r.Cells)-1]) >= 0:
			ends[row] = level(r)
		}
	}
	return ends
}

// countDownTo counts the rows down to the one at some level, or returns 0 if none is near it. Of two that are near,
// one that white space or a rule follows is the end.
func countDownTo(valued []*Row, ends map[*Row]float32, foot float32) (count int) {
	least := tolerance(valued[0])
	for i, r := range valued {
		off := min(layout.Distance(level(r), foot), layout.Distance(ends[r], foot))
		if off > tolerance(r) && level(r) > foot {
			break
		}
		endsTable := i+1 == len(valued)
		if off <= tolerance(r) && (endsTable || valued[i+1].spaced && !r.spaced) {
			return i + 1
		}
		if off <= least {
			count, least = i+1, off
		}
	}
	return count
}

// level is how far down a row's line is: in points, or else in lines.
func level(r *Row) float32 {
	if r.first.Geometry.HasRows() {
		return middle(r.first)
	}
	return float32(r.first.Number)
}

// tolerance is one line, since a typist centres a label beside an even number of rows by the line above the middle.
func tolerance(r *Row) float32 {
	const lineWithLeading = 1.6
	if r.first.Geometry.HasRows() {
		return lineWithLeading * height(r.first)
	}
	return 1
}
