package docx

import "slices"

const (
	// cellPadding is the space on each side of a cell's text, and rowPadding that above and below it.
	cellPadding = 3 * point
	rowPadding  = point
	// leastWrapped is the narrowest that text is wrapped to, in ems. Less would put each word on a line of its own.
	leastWrapped = 11
	// tableGap is the height of the empty paragraph above a table, which keeps Word from joining it to another.
	tableGap = 6 * point
)

// blank is the part of the cell's width that holds no text.
func (c Cell) blank() twips { return twips(c.Indent)*indentStep + 2*cellPadding }

func (c Cell) fullWidth(size twips) twips { return widthOf(textOf(c.Runs), size) + c.blank() }

func (c Cell) leastWidth(size twips) twips {
	if c.Whole {
		return c.fullWidth(size)
	}
	least := widestWord(textOf(c.Runs), size)
	if c.Align == Left {
		least = max(least, leastWrapped*size)
	}
	return min(least+c.blank(), c.fullWidth(size))
}

func (r Row) columns() (n int) {
	for _, cell := range r.Cells {
		n += cell.columns()
	}
	return n
}

// widths gives each column what its cells need by some measure. A cell that spans widens its columns only if it must.
func (t Table) widths(size twips, need func(Cell, twips) twips) []twips {
	columns := 0
	for _, row := range t.Rows {
		columns = max(columns, row.columns())
	}
	widths := slices.Repeat([]twips{2 * cellPadding}, columns)
	for _, spanning := range [...]bool{false, true} {
		for _, row := range t.Rows {
			rest := widths
			for _, cell := range row.Cells {
				if spanning == (cell.columns() > 1) {
					widen(rest[:cell.columns()], need(cell, size))
				}
				rest = rest[cell.columns():]
			}
		}
	}
	return widths
}

// widen adds evenly to some widths until they come to a total.
func widen(widths []twips, total twips) {
	lack := max(total-sum(widths), 0)
	for i := range widths {
		widths[i] += lack / twips(len(widths))
	}
}

// fit returns the largest type in which the table fits between the margins, and column widths that fill them.
func (t Table) fit(f format) (size twips, widths []twips) {
	size = max(f.size-point, smallestSize)
	widths = t.widths(size, Cell.leastWidth)
	for sum(widths) > f.room() && size > smallestSize {
		size -= sizeStep
		widths = t.widths(size, Cell.leastWidth)
	}
	wanted := t.widths(size, Cell.fullWidth)
	for i := range wanted {
		wanted[i] = max(wanted[i]-widths[i], 0)
	}
	spare, allWanted := max(f.room()-sum(widths), 0), max(sum(wanted), 1)
	for i := range widths {
		widths[i] += wanted[i] * min(spare, allWanted) / allWanted
	}
	widen(widths, f.room())
	return size, widths
}

func (t Table) height(f format) twips {
	size, widths := t.fit(f)
	total := tableGap
	for _, row := range t.Rows {
		tallest, rest := twips(0), widths
		for _, cell := range row.Cells {
			room := sum(rest[:cell.columns()]) - cell.blank() + cellPadding/2
			tallest = max(tallest, heightOf(textOf(cell.Runs), size, room))
			rest = rest[cell.columns():]
		}
		total += tallest + 3*rowPadding
	}
	return total
}

func (t Table) write(w *writer, f format) {
	size, widths := t.fit(f)
	grid := widths
	hasMargin := slices.ContainsFunc(t.Rows, func(r Row) bool { return len(r.Margin) > 0 })
	if hasMargin {
		grid = append(slices.Clip(widths), besideWidth)
	}
	w.spacer(tableGap, t.change(), "")
	w.printf(`<w:tbl><w:tblPr><w:tblStyle w:val="%s"/><w:tblW w:w="%d" w:type="dxa"/>`, tableStyle, sum(grid))
	w.WriteString(`<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>`)
	for _, width := range grid {
		w.printf(`<w:gridCol w:w="%d"/>`, width)
	}
	w.WriteString(`</w:tblGrid>`)
	for _, row := range t.Rows {
		w.printf(`<w:tr><w:trPr><w:cantSplit/>%s</w:trPr>`, w.mark(row.Change))
		rest := widths
		for _, cell := range append(slices.Clip(row.Cells), make([]Cell, len(widths)-row.columns())...) {
			w.cell(cell, row, cellSetting{width: sum(rest[:cell.columns()]), size: size, ruled: len(t.Rows) > 1})
			rest = rest[cell.columns():]
		}
		if hasMargin {
			w.cell(Cell{Runs: row.Margin}, Row{Change: row.Change}, cellSetting{width: besideWidth, size: size})
		}
		w.WriteString(`</w:tr>`)
	}
	w.WriteString(`</w:tbl>`)
}

// change returns the change that all rows share, or Kept.
func (t Table) change() Change {
	if len(t.Rows) == 0 || slices.ContainsFunc(t.Rows, func(r Row) bool { return r.Change != t.Rows[0].Change }) {
		return Kept
	}
	return t.Rows[0].Change
}

type cellSetting struct {
	width, size twips
	ruled       bool
}

func (w *writer) cell(cell Cell, row Row, s cellSetting) {
	w.printf(`<w:tc><w:tcPr><w:tcW w:w="%d" w:type="dxa"/>`, s.width)
	if cell.Span > 1 {
		w.printf(`<w:gridSpan w:val="%d"/>`, cell.Span)
	}
	if s.ruled {
		w.WriteString(`<w:tcBorders><w:bottom w:val="single" w:sz="2" w:color="BBBBBB"/></w:tcBorders>`)
	}
	if cell.Whole {
		w.WriteString(`<w:noWrap/>`)
	}
	w.WriteString(`</w:tcPr>`)
	style := cellStyle
	if row.Heading {
		style = columnStyle
	}
	text := Paragraph{Runs: cell.Runs, Indent: cell.Indent, Align: cell.Align, Change: row.Change}
	w.paragraph(text, setting{style: style, size: s.size})
	w.WriteString(`</w:tc>`)
}
