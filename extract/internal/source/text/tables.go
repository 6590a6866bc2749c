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

// htmlTableEnd finds the end of the line on which a table that opens in source[start:end] closes.
func (r *reader) htmlTableEnd(start, end int) (tableEnd int, found bool) {
	line := r.source[start:end]
	if !strings.Contains(line, "<") || !tableTag.Match(line) {
		return 0, false
	}
	open := 0
	for from := start; ; {
		m := tableTag.Index(r.source[from:])
		if m == nil {
			// A browser closes a table at the end of the page, and prints what is outside its rows all the same.
			return len(r.source), true
		}
		from += m[1]
		if closes := m[3] > m[2]; closes {
			open--
		} else {
			open++
		}
		if open <= 0 {
			return lineEnd(r.source, from), true
		}
	}
}
