// Package tabular holds the rows of a spreadsheet, and writes them as CSV.
package tabular

import (
	"encoding/csv"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
)

// Table is rows of text, bound for a spreadsheet.
type Table struct {
	Name    string
	Columns []string
	// Numeric marks the columns that hold our own numbers rather than a filing's text.
	Numeric []bool
	Rows    [][]string
}

// New starts a table. A column name that ends in # is numeric.
func New(name string, columns ...string) *Table {
	t := &Table{Name: name}
	for _, column := range columns {
		title, numeric := strings.CutSuffix(column, "#")
		t.Columns = append(t.Columns, title)
		t.Numeric = append(t.Numeric, numeric)
	}
	return t
}

// Add appends a row, which has a cell for each column.
func (t *Table) Add(cells ...string) { t.Rows = append(t.Rows, cells) }

// WriteCSV writes the headings and the rows.
func (t *Table) WriteCSV(w io.Writer) error {
	out := csv.NewWriter(w)
	if err := out.Write(t.Columns); err != nil {
		return err
	}
	for _, row := range t.Rows {
		if err := out.Write(t.Defused(row)); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// Defused puts an apostrophe before text that a spreadsheet would run as a formula.
func (t *Table) Defused(row []string) []string {
	for i, cell := range row {
		if t.Numeric[i] {
			continue
		}
		row[i] = phrase.Inert(cell)
		if text := strings.TrimLeft(row[i], " "); text != "" && strings.IndexByte("=+-@", text[0]) >= 0 {
			row[i] = "'" + row[i]
		}
	}
	return row
}
