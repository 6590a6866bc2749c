package word

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// gutter is taken off each side of a cell, so that neighbours show as columns.
const gutter = 14

// table gives each row as many lines as its fullest cell has paragraphs.
func (r *reader) table(table *element) (items []item) {
	edges := []float32{r.margin}
	for _, column := range table.child("tblGrid").all() {
		edges = append(edges, edges[len(edges)-1]+max(column.points("w"), 2*gutter+4))
	}
	edge := func(i int) float32 {
		last := len(edges) - 1
		return edges[min(i, last)] + 100*float32(max(0, i-last))
	}
	above := map[int][]layout.Cell{}
	for _, row := range members(table, "tr") {
		if row.child("trPr", "del") != nil {
			r.tracked++
			continue
		}
		var lines, before []item
		column := max(row.child("trPr", "gridBefore").number("val"), 0)
		for _, cell := range members(row, "tc") {
			span := min(max(cell.child("tcPr", "gridSpan").number("val"), 1), 64)
			content := r.blocks(cell)
			if i := slices.IndexFunc(content, func(i item) bool { return i.breaks != "" }); i >= 0 && len(before) == 0 {
				before = append(before, content[i])
			}
			content = slices.DeleteFunc(content, func(i item) bool { return i.breaks != "" || i.section != nil })
			// A label merged down over several rows belongs to each of them.
			if merge := cell.child("tcPr", "vMerge"); merge != nil && merge.val() != "restart" && len(content) > 0 && column == 0 {
				content[0].line.Cells = slices.Clone(above[column])
			} else if len(content) > 0 {
				above[column] = slices.Clone(content[0].line.Cells)
			}
			lines = addCell(lines, content, edge(column)+gutter, edge(column+span)-gutter)
			column += span
		}
		for i := range lines {
			lines[i].line.SetCells(lines[i].line.Cells)
		}
		items = append(append(items, before...), lines...)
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

// addCell adds each line of a cell to the row's line of the same rank.
func addCell(lines, content []item, left, right float32) []item {
	for i, inner := range content {
		if i == len(lines) {
			lines = append(lines, item{line: layout.Line{Width: inner.line.Width, Gap: true, Lead: inner.line.Lead}})
		}
		share := (right - left) / float32(max(len(inner.line.Cells), 1))
		for j, c := range inner.line.Cells {
			c.Left, c.Right = left+share*float32(j), left+share*float32(j+1)
			lines[i].line.Cells = append(lines[i].line.Cells, c)
		}
		lines[i].notes = append(lines[i].notes, inner.notes...)
	}
	return lines
}
