package symbols

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// sibling returns the cell some steps to the right of another, or nil.
func sibling(cell *docx.Element, steps int) *docx.Element {
	cells := docx.Members(docx.Enclosing(cell, "tr"), "tc")
	i := slices.Index(cells, cell) + steps
	if i < 0 || i >= len(cells) {
		return nil
	}
	return cells[i]
}

func spanOf(cell *docx.Element) int {
	return max(number(docx.Child(cell, "tcPr", "gridSpan"), "val"), 1)
}

// columnOf returns the column of the table's grid that a cell starts in.
func columnOf(cell *docx.Element) int {
	row := docx.Enclosing(cell, "tr")
	column := number(docx.Child(row, "trPr", "gridBefore"), "val")
	for _, other := range docx.Members(row, "tc") {
		if other == cell {
			break
		}
		column += spanOf(other)
	}
	return column
}

func textOfCell(cell *docx.Element) string {
	var text strings.Builder
	for _, p := range docx.Find(cell, "p") {
		text.WriteString(docx.Text(p))
	}
	return strings.TrimSpace(text.String())
}

// column is what a column of a table held before any edit.
type column struct{ hasSymbols, hasText bool }

// columnAt surveys the column of a cell, apart from its heading.
func (g *pages) columnAt(cell *docx.Element) column {
	table := docx.Enclosing(cell, "tbl")
	if g.columns[table] == nil {
		g.columns[table] = surveyColumns(table)
	}
	return g.columns[table][columnOf(cell)]
}

func surveyColumns(table *docx.Element) map[int]column {
	columns := map[int]column{}
	for i, row := range docx.Members(table, "tr") {
		isHeading := i == 0 || docx.IsOn(docx.Child(row, "trPr", "tblHeader"))
		for _, cell := range docx.Members(row, "tc") {
			at, text := columnOf(cell), textOfCell(cell)
			found := columns[at]
			switch {
			case text == "":
			case isOnlyStamps(text):
				found.hasSymbols = true
			case !isHeading:
				found.hasText = true
			}
			columns[at] = found
		}
	}
	return columns
}

// columnHabit returns the book's way with a column of symbols, or nil.
func (all habits) columnHabit() *habit {
	for _, h := range all {
		if h.form == inColumn {
			return h
		}
	}
	return nil
}

// symbolCell returns the cell for the symbols of a paragraph's row, or nil. For a price it may be one of its own.
func (m *marker) symbolCell(p *docx.Element, forPrice bool) *docx.Element {
	own, h := docx.Enclosing(p, "tc"), m.habits.columnHabit()
	hasOtherHabit := slices.ContainsFunc(m.habits, func(h *habit) bool { return h.setting == tableRow })
	if own == nil || h == nil && hasOtherHabit {
		return nil
	}
	cells := docx.Members(docx.Enclosing(own, "tr"), "tc")
	choices := []*docx.Element{cells[len(cells)-1]}
	if forPrice && h != nil && h.betweenPrices {
		step := +1
		if h.brackets == square {
			step = -1
		}
		choices = slices.Insert(choices, 0, sibling(own, step))
	}
	for _, cell := range choices {
		if cell != nil && cell != own && m.takesSymbols(cell) {
			return cell
		}
	}
	return nil
}

// takesSymbols reports whether a cell is in a column that has symbols, or that is empty and too narrow for prices.
func (m *marker) takesSymbols(cell *docx.Element) bool {
	const widest = inch * 3 / 2
	merge := docx.Child(cell, "tcPr", "vMerge")
	isCovered := merge != nil && docx.Attr(merge, "val") != "restart"
	found := m.pages.columnAt(cell)
	if isCovered || found.hasText || !isOnlyStamps(textOfCell(cell)) {
		return false
	}
	first := columnOf(cell)
	table := docx.Enclosing(cell, "tbl")
	isNarrow := gridWidth(table, first+spanOf(cell))-gridWidth(table, first) <= widest
	return found.hasSymbols || isNarrow || m.habits.columnHabit() != nil && !hasHeading(cell)
}

// hasHeading reports whether the first row of a table has words above a cell.
func hasHeading(cell *docx.Element) bool {
	top := docx.Members(docx.Enclosing(cell, "tbl"), "tr")[0]
	return slices.ContainsFunc(docx.Members(top, "tc"), func(other *docx.Element) bool {
		return columnOf(other) == columnOf(cell) && textOfCell(other) != ""
	})
}

// gridWidth returns the width of a table's first columns.
func gridWidth(table *docx.Element, columns int) (width int) {
	if grid := docx.Child(table, "tblGrid"); grid != nil {
		all := docx.Members(grid, "gridCol")
		for _, column := range all[:min(columns, len(all))] {
			width += number(column, "w")
		}
	}
	return width
}

// putInColumn sets symbols in their row's cell for them, as far down it as the host is down its own.
func (m *marker) putInColumn(p *placement) bool {
	beside := p.host.paragraph
	if p.price != nil {
		amount, _ := m.amountOf(p.price)
		beside = amount.Paragraph
	}
	if beside == nil {
		return false
	}
	cell := m.symbolCell(beside, p.price != nil)
	if cell == nil || len(docx.Members(cell, "p")) == 0 {
		return false
	}
	h := m.habits.columnHabit()
	if h == nil {
		h = m.habits.fallback(p.host)
	}
	target := paragraphAt(cell, linesAbove(beside)+p.host.line)
	if docx.Child(target, "pPr") == nil && docx.Child(h.holder, "pPr") != nil {
		docx.Add(target, docx.Child(paragraphLike(h.holder), "pPr"))
	}
	target.AddChild(docx.NewRun(h.look, h.brackets.spell(p.symbols)))
	return true
}

// linesAbove counts the lines of a cell that come before one of its paragraphs.
func linesAbove(p *docx.Element) (lines int) {
	for _, other := range docx.Members(docx.Enclosing(p, "tc"), "p") {
		if other == p {
			break
		}
		lines += len(docx.PrintedLines(other))
	}
	return lines
}

// paragraphAt returns a cell's paragraph by its index, and adds any that are missing.
func paragraphAt(cell *docx.Element, index int) *docx.Element {
	paragraphs := docx.Members(cell, "p")
	for len(paragraphs) <= index {
		last := paragraphs[len(paragraphs)-1]
		fresh := paragraphLike(last)
		docx.InsertAfter(last, fresh)
		paragraphs = append(paragraphs, fresh)
	}
	return paragraphs[index]
}
