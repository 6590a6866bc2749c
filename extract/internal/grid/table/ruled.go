package table

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// mostRules is more than a table has. A page with more is a drawing.
const mostRules = 3000

// lattice is the rules of a page.
type lattice struct{ level, upright []model.Box }

func latticeOf(drawing *layout.Drawing) (l lattice) {
	if drawing == nil || len(drawing.Rules) > mostRules {
		return l
	}
	for _, rule := range drawing.Rules {
		if isLevel(rule) {
			l.level = append(l.level, rule)
		} else {
			l.upright = append(l.upright, rule)
		}
	}
	return l
}

// enclose returns the rectangle of rules around a point. A table may be open at its sides, but not on both of a cell's.
func (l lattice) enclose(x, y float32) (around model.Box, ok bool) {
	var above, below *model.Box
	for i := range l.level {
		rule := &l.level[i]
		switch {
		case rule.Left > x || rule.Right < x:
		case rule.Top < y && (above == nil || rule.Top > above.Top):
			above = rule
		case rule.Top >= y && (below == nil || rule.Top < below.Top):
			below = rule
		}
	}
	if above == nil || below == nil {
		return around, false
	}
	around = model.Box{
		Left: max(above.Left, below.Left), Top: above.Top, Right: min(above.Right, below.Right), Bottom: below.Top,
	}
	open := around
	for _, rule := range l.upright {
		inside := rule.Right > open.Left-slack && rule.Left < open.Right+slack
		if !inside || rule.Top > y || rule.Bottom < y {
			continue
		}
		ok = true
		if rule.Left < x {
			around.Left = max(around.Left, rule.Left)
		} else {
			around.Right = min(around.Right, rule.Left)
		}
	}
	return around, ok && !l.holdsTable(around)
}

// holdsTable reports whether a rectangle has another's rules inside it, as the border of a page has.
func (l lattice) holdsTable(area model.Box) bool {
	const shortest = 100 // points, more than a rule over a sum
	return slices.ContainsFunc(l.level, func(rule model.Box) bool {
		between := rule.Top > area.Top+slack && rule.Top < area.Bottom-slack
		within := rule.Left > area.Left+slack && rule.Right < area.Right-slack
		return between && within && rule.Right-rule.Left > shortest
	})
}

// ruling gathers the text of one ruled table.
type ruling struct {
	frame
	areas  []model.Box
	extent model.Box
}

// ruledFrames returns the tables that ruling lines declare.
func (f *Finder) ruledFrames(lines []Line) (frames []*frame) {
	first := slices.IndexFunc(lines, func(line Line) bool { return line.Drawing != nil })
	if first < 0 {
		return nil
	}
	rules := latticeOf(lines[first].Drawing)
	if len(rules.upright) == 0 {
		return nil
	}
	var all []*ruling
	var open *ruling
	for _, line := range lines {
		parts, areas := f.enclosedParts(rules, line)
		if parts == nil {
			open = nil
			continue
		}
		if open == nil || areas[0].Top > open.extent.Bottom+slack {
			f.sources++
			open = &ruling{frame: frame{source: -f.sources}, extent: areas[0]}
			all = append(all, open)
		}
		open.add(line, parts, areas)
	}
	for _, r := range all {
		if r.number(); r.isTable() {
			frames = append(frames, &r.frame)
		}
	}
	return frames
}

// enclosedParts returns the parts of a line with the rectangle of each, or nothing if it is in no table.
// What stands in the margin beside a table is given a rectangle of its own.
func (f *Finder) enclosedParts(rules lattice, line Line) (parts []Cell, areas []model.Box) {
	if line.Part == Taken || line.Part == Aside && len(line.Cells) == 1 && line.Strong {
		return nil, nil
	}
	parts = f.partsOf(line)
	areas = make([]model.Box, len(parts))
	inside := -1
	for i := range parts {
		area, ok := rules.enclose(parts[i].centre(), middle(line.Line))
		if !ok {
			continue
		}
		areas[i] = area
		// The border of the page encloses what stands beside a table, so the lowest rectangle is the table's.
		if !parts[i].isMarker && (inside < 0 || area.Bottom-area.Top < areas[inside].Bottom-areas[inside].Top) {
			inside = i
		}
	}
	if inside < 0 {
		return nil, nil
	}
	for i, part := range parts {
		if areas[i] == (model.Box{}) || part.isMarker && areas[i].Top < areas[inside].Top-slack {
			areas[i] = model.Box{
				Left:   part.Left,
				Top:    areas[inside].Top,
				Right:  part.Right,
				Bottom: areas[inside].Bottom,
			}
		}
	}
	return parts, areas
}

func (r *ruling) add(line Line, parts []Cell, areas []model.Box) {
	r.lines = append(r.lines, line)
	for i, area := range areas {
		at := slices.IndexFunc(r.areas, func(known model.Box) bool { return sameArea(known, area) })
		if at < 0 {
			at = len(r.areas)
			r.areas = append(r.areas, area)
			r.boxes = append(r.boxes, &box{left: area.Left + slack, right: area.Right - slack})
		}
		r.boxes[at].parts = append(r.boxes[at].parts, parts[i])
		r.extent.Bottom = max(r.extent.Bottom, area.Bottom)
	}
}

func sameArea(a, b model.Box) bool {
	sameRows := layout.Distance(a.Top, b.Top) < slack && layout.Distance(a.Bottom, b.Bottom) < slack
	return sameRows && layout.Distance(a.Left, b.Left) < slack
}

// number gives each box its rows. A row starts wherever a box with text does.
func (r *ruling) number() {
	var tops []float32
	for _, area := range r.areas {
		tops = append(tops, area.Top)
	}
	slices.Sort(tops)
	tops = slices.CompactFunc(tops, func(a, b float32) bool { return layout.Distance(a, b) < slack })
	rowAt := func(y float32) int {
		row, _ := slices.BinarySearch(tops, y-slack)
		return row
	}
	for i, area := range r.areas {
		r.boxes[i].row = rowAt(area.Top)
		r.boxes[i].rows = max(rowAt(area.Bottom)-r.boxes[i].row, 1)
	}
}

// isTable tells a table from the border of a page, which has one row however many columns it has.
func (r *ruling) isTable() bool {
	inRow := map[int]int{}
	divided := 0
	for _, b := range r.boxes {
		inRow[b.row]++
		if inRow[b.row] == 2 {
			divided++
		}
	}
	return divided > 1
}
