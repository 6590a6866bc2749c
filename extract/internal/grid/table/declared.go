package table

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// frame is a table that the format or the ruling lines declare.
type frame struct {
	source int
	boxes  []*box
	lines  []Line
}

// declaredRows returns the rows of the declared tables, each under the first of its lines. Their other lines are
// keys with no rows. A row that only lays out text is left to be read line by line.
func (f *Finder) declaredRows(lines []Line) map[*layout.Line][]*Row {
	declared := map[*layout.Line][]*Row{}
	frames := f.nativeFrames(lines)
	if frames == nil {
		frames = f.ruledFrames(lines)
	}
	for _, fr := range frames {
		if slices.ContainsFunc(fr.boxes, (*box).isPriced) {
			fr.addRows(declared)
		}
	}
	return declared
}

// partsOf cuts a line for a declared table. Its number is a part like any other, until its row is known.
func (f *Finder) partsOf(line Line) []Cell {
	parts := cellsOf(line, f.figures(line.Line, line.Body))
	if marker := markerOf(line); marker != nil {
		marker.isMarker = true
		return append([]Cell{*marker}, parts...)
	}
	return parts
}

// withoutMarker takes the number that opens a band from its first box.
func withoutMarker(band []*box) (marker *Cell, rest []*box) {
	first := *band[0]
	if !first.parts[0].isMarker || len(first.parts) == 1 && len(band) == 1 {
		return nil, band
	}
	marker, first.parts = &first.parts[0], first.parts[1:]
	if len(first.parts) == 0 {
		return marker, band[1:]
	}
	return marker, append([]*box{&first}, band[1:]...)
}

// addRows makes a row of each band of boxes.
func (fr *frame) addRows(declared map[*layout.Line][]*Row) {
	slices.SortStableFunc(fr.boxes, func(a, b *box) int {
		return cmp.Or(cmp.Compare(a.row, b.row), cmp.Compare(a.left, b.left))
	})
	var rows []*Row
	var spanning, unmade []*box
	taken := map[*layout.Line]bool{}
	for rest := fr.boxes; len(rest) > 0; {
		count := 1
		for count < len(rest) && rest[count].row == rest[0].row {
			count++
		}
		band := rest[:count]
		rest = rest[count:]
		spanning = slices.DeleteFunc(spanning, func(b *box) bool { return b.row+b.rows <= band[0].row })
		if n := len(rows); n > 0 && rows[n-1].coversToo(band, spanning) {
			rows[n-1].addAlternatives(band, taken)
			continue
		}
		made := fr.rowsOf(band, spanning)
		for _, b := range band {
			for _, part := range b.parts {
				taken[lineOf(part)] = taken[lineOf(part)] || made != nil
			}
			if b.rows > 1 && made != nil {
				spanning = append(spanning, b)
			}
		}
		rows = append(rows, made...)
		if made == nil {
			unmade = append(unmade, band...)
		}
	}
	adoptStrays(rows, unmade, taken)
	fr.file(rows, taken, declared)
}

// coversToo reports whether the values of a row reach down beside a band that has only more of its labels.
func (r *Row) coversToo(band, spanning []*box) bool {
	isLabel := func(b *box) bool {
		cell := b.placed(b.parts[0])
		at := mostOverlapped(r.Cells, &cell)
		return !slices.ContainsFunc(b.parts, isValue) && at >= 0 && r.Cells[at].Value == nil && !r.Cells[at].Shared
	}
	others := slices.ContainsFunc(band, func(b *box) bool { return !isLabel(b) })
	return r.exact && r.hasValues() && !others && slices.ContainsFunc(spanning, (*box).isFigure)
}

// addAlternatives adds labels to those above them, as one price for several routes has them.
func (r *Row) addAlternatives(band []*box, taken map[*layout.Line]bool) {
	for _, b := range band {
		label := b.cells()[0]
		above := &r.Cells[mostOverlapped(r.Cells, &label)]
		above.Text += ";"
		above.extend(label)
		r.takeLines(b.parts)
		for _, part := range b.parts {
			taken[lineOf(part)] = true
		}
	}
}

// adoptStrays gives the rows any text on their lines whose own box made no row, so that none is lost.
func adoptStrays(rows []*Row, unmade []*box, taken map[*layout.Line]bool) {
	for _, b := range unmade {
		for _, part := range b.parts {
			line := lineOf(part)
			if !taken[line] {
				continue
			}
			for _, r := range slices.Backward(rows) {
				if r.first.Number <= line.Number {
					part.Joined = false
					r.setCells(insertByEdge(r.Cells, part))
					break
				}
			}
		}
	}
}

// file puts each row under the first of its lines that keeps the rows in order.
func (fr *frame) file(rows []*Row, taken map[*layout.Line]bool, declared map[*layout.Line][]*Row) {
	for _, line := range fr.lines {
		if !taken[line.Line] {
			continue
		}
		count := 0
		for count < len(rows) && rows[count].first.Number <= line.Number {
			count++
		}
		declared[line.Line], rows = rows[:count:count], rows[count:]
	}
}

// rowsOf returns the rows of one band: one as a rule, several where its cells list values, and none for text.
func (fr *frame) rowsOf(band, spanning []*box) []*Row {
	isText := func(b *box) bool { return b.words() > mostLabelWords }
	lists := slices.ContainsFunc(band, (*box).listsValues) && slices.ContainsFunc(band, (*box).listsLabels)
	switch {
	case slices.ContainsFunc(band, (*box).holdsColumns), band[0].listsItems():
		return nil
	case lists && slices.ContainsFunc(band, (*box).isProse):
		return nil
	case lists:
		return fr.rowsByLine(band, spanning)
	case slices.ContainsFunc(band, (*box).isPriced):
	case slices.ContainsFunc(band, isText), len(band) == 1 && band[0].isSentence():
		return nil
	}
	row := &Row{source: fr.source, exact: true, flagged: band[0].flagged}
	row.takeLines(band[0].parts)
	row.Marker, band = withoutMarker(band)
	var cells []Cell
	for _, b := range band {
		cells = append(cells, b.cells()...)
		row.takeLines(b.parts)
	}
	row.setCells(withShared(cells, spanning))
	return []*Row{row}
}

// rowsByLine leaves it to alignment to find the rows of a band, as where only the columns are ruled.
func (fr *frame) rowsByLine(band, spanning []*box) (rows []*Row) {
	byLine := map[*layout.Line][]Cell{}
	for _, b := range band {
		for _, part := range b.parts {
			byLine[lineOf(part)] = append(byLine[lineOf(part)], b.placed(part))
		}
	}
	for _, line := range fr.lines {
		cells := byLine[line.Line]
		if cells == nil {
			continue
		}
		row := &Row{source: fr.source, first: line.Line, last: line.Line, spaced: true, closed: true}
		if n := len(rows); n > 0 {
			row.spaced = isSpaced(rows[n-1].last, line.Line)
			rows[n-1].closed = row.spaced
		}
		if cells[0].isMarker && len(cells) > 1 {
			row.Marker, cells = &cells[0], cells[1:]
		}
		if slices.ContainsFunc(cells, isValue) {
			cells = withShared(cells, spanning)
		}
		row.setCells(cells)
		rows = append(rows, row)
	}
	return rows
}

func (r *Row) takeLines(parts []Cell) {
	first, last := lineOf(parts[0]), lineOf(parts[len(parts)-1])
	if r.first == nil || first.Number < r.first.Number {
		r.first = first
	}
	if r.last == nil || last.Number > r.last.Number {
		r.last = last
	}
}

// withShared adds the labels that reach into a row from above. A value that spans rows is read once, in its first.
func withShared(cells []Cell, spanning []*box) []Cell {
	for _, b := range spanning {
		if b.isPriced() || b.parts[0].isMarker {
			continue
		}
		shared := b.cells()[0]
		shared.Shared = true
		cells = insertByEdge(cells, shared)
	}
	return cells
}
