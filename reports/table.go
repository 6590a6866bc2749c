package reports

import (
	"encoding/csv"
	"io"
	"strings"
)

// table is rows of text, bound for a spreadsheet.
type table struct {
	name    string
	columns []string
	// numeric marks the columns that hold our own numbers rather than a filing's text.
	numeric []bool
	rows    [][]string
}

// newTable starts a table. A column name that ends in # is numeric.
func newTable(name string, columns ...string) *table {
	t := &table{name: name}
	for _, column := range columns {
		title, numeric := strings.CutSuffix(column, "#")
		t.columns, t.numeric = append(t.columns, title), append(t.numeric, numeric)
	}
	return t
}

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }

func (t *table) csv(w io.Writer) error {
	out := csv.NewWriter(w)
	if err := out.Write(t.columns); err != nil {
		return err
	}
	for _, row := range t.rows {
		if err := out.Write(t.defused(row)); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// defused puts an apostrophe before text that a spreadsheet would run as a formula.
func (t *table) defused(row []string) []string {
	for i, cell := range row {
		if t.numeric[i] {
			continue
		}
		row[i] = Inert(cell)
		if text := strings.TrimLeft(row[i], " "); text != "" && strings.IndexByte("=+-@", text[0]) >= 0 {
			row[i] = "'" + row[i]
		}
	}
	return row
}
