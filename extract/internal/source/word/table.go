package word

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

const (
	// gutter is taken off each side of a cell, so that neighbours show as columns.
	gutter = 14
	// narrowest leaves a column some room between its gutters, and unstatedWidth is for one that the grid lacks.
	narrowest, unstatedWidth = 2*gutter + 4, 100
	// mostColumns is more than Word allows.
	mostColumns = 64
)

// table lays out one w:tbl.
type table struct {
	*reader
	source *element
	number int
	edges  []float32
	// isFrame is set on a table of one column, which only puts a border round its text.
	isFrame bool
	// rows counts those laid out, and above holds the last cell to start in each column.
	rows  int
	above map[int]*tableCell
}

// tableCell is a cell, with any that are merged into it.
type tableCell struct {
	place   *layout.TablePlace
	content []item
}

func (r *reader) table(source *element, deleted bool) (items []item) {
	r.tableCount++
	rows := members(source, "tr")
	t := table{reader: r, source: source, number: r.tableCount, edges: []float32{r.margin}, above: map[int]*tableCell{}}
	for _, column := range members(source.child("tblGrid"), "gridCol") {
		t.edges = append(t.edges, t.edges[len(t.edges)-1]+max(column.points("w"), narrowest))
	}
	t.isFrame = !slices.ContainsFunc(rows, func(row *element) bool { return len(members(row, "tc")) > 1 })
	for _, row := range rows {
		if deleted || r.version.omitsOwner(row.child("trPr")) {
			items = append(items, t.deletedRow(row)...)
			continue
		}
		items = append(items, t.joined(t.cells(row))...)
		t.rows++
	}
	return items
}

// members returns the rows or cells of a parent, looking inside content controls.
func members(parent *element, name string) (found []*element) {
	for _, e := range parent.all() {
		switch e.name {
		case name:
			found = append(found, e)
		case "sdt", "sdtContent", "customXml":
			found = append(found, members(e, name)...)
		}
	}
	return found
}

func (t *table) edge(column int) float32 {
	last := len(t.edges) - 1
	return t.edges[min(column, last)] + unstatedWidth*float32(max(0, column-last))
}

// deletedRow gives the text of a row as struck. The row has no place in the table.
func (t *table) deletedRow(row *element) []item {
	t.tracked++
	inside := t.setting
	inside.deleted = true
	var gone item
	for _, cell := range members(row, "tc") {
		for _, i := range t.within(inside, cell) {
			gone.struck = append(gone.struck, i.struck...)
		}
	}
	return []item{gone}
}

// continues reports whether a w:vMerge or w:hMerge joins its cell to an earlier one.
func continues(merge *element) bool { return merge != nil && merge.val() != "restart" }

func (t *table) cells(row *element) (cells []*tableCell) {
	column := min(max(row.child("trPr", "gridBefore").number("val"), 0), mostColumns)
	for _, source := range members(row, "tc") {
		properties := source.child("tcPr")
		span := min(max(properties.child("gridSpan").number("val"), 1), mostColumns)
		switch above := t.above[column]; {
		case continues(properties.child("hMerge")) && len(cells) > 0:
			cells[len(cells)-1].widen(column+span, t.cell(row, source, column, span))
		case continues(properties.child("vMerge")) && above.reaches(t.rows):
			cells = append(cells, above.extend(t.cell(row, source, column, span)))
		default:
			t.above[column] = t.cell(row, source, column, span)
			cells = append(cells, t.above[column])
		}
		column += span
	}
	return cells
}

func (t *table) cell(row, source *element, column, span int) *tableCell {
	style := t.source.child("tblPr", "tblStyle").val()
	shading := cmp.Or(
		source.child("tcPr", "shd"),
		t.firstRowShading(style),
		t.source.child("tblPr", "shd"),
		t.styles.inherited(style, "tcPr", "shd"),
	)
	place := &layout.TablePlace{
		Table: t.number, Row: t.rows, Column: column, RowSpan: 1, ColumnSpan: span,
		Heading: row.child("trPr", "tblHeader").on(),
		Shaded:  isShading(shading),
	}
	inside := t.setting
	// A style can also shade bands, columns and corners, so white text in such a table is taken to show.
	inside.shaded = t.shaded || place.Shaded || t.styles.byID[style].find("shd") != nil
	inside.margin = t.edge(column)
	return &tableCell{place: place, content: t.within(inside, source)}
}

// firstRowShading returns what the table's style gives the current row, if that is the first.
func (t *table) firstRowShading(style string) *element {
	const firstRowBit = 0x20
	options := t.source.child("tblPr", "tblLook")
	bits, _ := strconv.ParseUint(options.val(), 16, 16)
	if t.rows > 0 || !options.flag("firstRow") && bits&firstRowBit == 0 {
		return nil
	}
	for _, condition := range t.styles.byID[style].all() {
		if condition.attr("type") == "firstRow" {
			return condition.child("tcPr", "shd")
		}
	}
	return nil
}

// reaches reports whether the cell ends just above a row.
func (c *tableCell) reaches(row int) bool { return c != nil && c.place.Row+c.place.RowSpan == row }

// widen takes in the cell to the right, which ends before the given column.
func (c *tableCell) widen(end int, next *tableCell) {
	c.place.ColumnSpan = end - c.place.Column
	c.content = append(c.content, slices.DeleteFunc(next.content, func(i item) bool { return !i.shows() })...)
}

// extend takes in the cell below, and returns what to show there. A label in the first column belongs to each row.
func (c *tableCell) extend(below *tableCell) *tableCell {
	c.place.RowSpan++
	below.place = c.place
	isLine := func(i item) bool { return i.isLine() }
	from, to := slices.IndexFunc(c.content, isLine), slices.IndexFunc(below.content, isLine)
	if c.place.Column == 0 && from >= 0 && to >= 0 {
		below.content[to].line.Cells = slices.Clone(c.content[from].line.Cells)
		below.content[to].indent = c.content[from].indent
	}
	return below
}

// joined gives a row as many lines as its fullest cell has.
func (t *table) joined(cells []*tableCell) (items []item) {
	var lines []item
	// breaks holds the page breaks by the line that they come before. Each cell records its own, so one is believed.
	var breaks map[int]breakKind
	for _, cell := range cells {
		own := map[int]breakKind{}
		rank := 0
		for _, inner := range cell.content {
			if !inner.isLine() {
				own[rank] = cmp.Or(own[rank], inner.breaks)
				continue
			}
			if rank == len(lines) {
				lines = append(
					lines,
					item{line: layout.Line{Width: inner.line.Width, Gap: true, Lead: inner.line.Lead}},
				)
			}
			t.addTo(&lines[rank], inner, cell.place)
			rank++
		}
		if len(own) > len(breaks) {
			breaks = own
		}
	}
	for rank := range len(lines) + 1 {
		if breaks[rank] != noBreak {
			items = append(items, item{breaks: breaks[rank]})
		}
		if rank < len(lines) {
			items = append(items, lines[rank])
		}
	}
	return items
}

// indentOf measures what a line's paragraph indent, opening tabs and opening spaces come to.
func (r *reader) indentOf(line *layout.Line, typed, alignment string) float32 {
	if len(line.Cells) == 0 || slices.Contains([]string{"center", "right", "end"}, alignment) {
		return 0
	}
	typed = layout.Normalize(typed)
	opening := typed[:len(typed)-len(strings.TrimLeft(typed, " \t"))]
	// The line's place already counts tabs, and each run of spaces that stands for one.
	spaces := (len(opening) - len(strings.TrimRight(opening, " "))) % len(typedTab)
	return max(line.Left()-r.margin+float32(spaces)*charWidth, 0)
}

// addTo adds one line of a cell to a line of the row.
func (t *table) addTo(row *item, inner item, place *layout.TablePlace) {
	left, right := t.edge(place.Column)+gutter, t.edge(place.Column+place.ColumnSpan)-gutter
	// A deep indent must still leave the text inside its column.
	left += min(inner.indent, (right-left)/2)
	// A symbol in a box stays in the margin, where it speaks for the whole row.
	inside := textCells(&inner.line)
	share := (right - left) / float32(max(inside, 1))
	start := len(row.line.Text)
	if start > 0 && inner.hasText() {
		start++
	}
	for i := range inner.struck {
		inner.struck[i].Offset += start
	}
	row.add(inner.cargo)
	if t.isFrame {
		row.line.Strong, row.line.Bullet = inner.line.Strong, inner.line.Bullet
	}
	for i, c := range inner.line.Cells {
		// The cell of a nested table has its place and edges already.
		if c.Place == nil && !t.isFrame && i < inside {
			c.Left, c.Right = left+share*float32(i), left+share*float32(i+1)
		}
		c.Place = cmp.Or(c.Place, place)
		row.line.Cells = append(row.line.Cells, c)
	}
	row.line.SetCells(row.line.Cells)
	t.spend(0, len(row.line.Cells))
}
