package text

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/flow"
)

// pipeTable is the run of rows being read. Its number is 0 between tables.
type pipeTable struct{ number, rows int }

// readPipeRow reads a line if it belongs to a pipe table, and otherwise ends the table.
func (r *reader) readPipeRow(offset int, raw string, end int) bool {
	row := strings.TrimSpace(raw)
	if !strings.Contains(row, "|") {
		r.table = pipeTable{}
		return false
	}
	if flow.IsDelimiterRow(row) {
		return true
	}
	next := min(end+1, len(r.source))
	heading := r.table.number == 0 && flow.IsDelimiterRow(r.source[next:lineEnd(r.source, next)])
	// Without pipes at its ends, only a delimiter row makes a table.
	inTable := flow.IsPipeRow(row) || heading || r.table.number > 0
	if !inTable {
		return false
	}
	if r.table.number == 0 {
		r.table.number = r.pages.NextTable()
	}
	if !flow.IsRule(row) {
		r.addPipeRow(offset, row, heading)
	}
	r.table.rows++
	return true
}

func (r *reader) addPipeRow(offset int, row string, heading bool) {
	for i, part := range r.mended(row) {
		var cells []layout.Cell
		for column, text := range flow.SplitPipes(part) {
			place := &layout.TablePlace{
				Table: r.table.number, Row: r.table.rows, Column: column, RowSpan: 1, ColumnSpan: 1, Heading: heading,
			}
			cells = append(cells, flow.TableCells(stripInline(text), place)...)
		}
		line := r.newLine(offset, part)
		line.Gap = line.Gap || i > 0
		r.pages.Add(offset, line, cells)
	}
}

var tableTag = scan.NewPattern(`(?i)<(/?)table\b[^<>]*>`)

// pairTableTags maps the start of each table that is closed to the end of its closing tag.
func pairTableTags(source string) map[int]int {
	ends := map[int]int{}
	var open []int
	for start, m := range tags(source, tableTag) {
		switch closes := m[3] > m[2]; {
		case !closes:
			open = append(open, start)
		case len(open) > 0:
			last := len(open) - 1
			ends[open[last]], open = start+m[1], open[:last]
		}
	}
	return ends
}

// htmlTableEnd finds the end of the line on which the tables that open in source[start:end] close.
// One that is never closed ends with its paragraph.
func (r *reader) htmlTableEnd(start, end int) (tableEnd int, found bool) {
	for offset, m := range tags(r.source[start:end], tableTag) {
		if closes := m[3] > m[2]; closes {
			continue
		}
		closed, isClosed := r.tableEnds[start+offset]
		if !isClosed {
			return lineEnd(r.source, paragraphEnd(r.source, start)-1), true
		}
		tableEnd, found = max(tableEnd, closed), true
	}
	if !found {
		return 0, false
	}
	return lineEnd(r.source, tableEnd), true
}
