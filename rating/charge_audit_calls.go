package rating

import "github.com/tariffcheck/tariffcheck/model"

// Record is one row of a file of calls, and what became of it.
type Record struct {
	Line int `json:"line"`
	// Problem says why the row was not rated.
	Problem string       `json:"problem,omitempty"`
	Plan    string       `json:"plan,omitempty"`
	Start   string       `json:"start,omitempty"`
	Seconds Seconds      `json:"seconds,omitempty"`
	Billed  model.Amount `json:"billed,omitempty"`
	Charge
	Account string `json:"account,omitempty"`
	// Row is the row as the file has it.
	Row *Row `json:"-"`
}

// Row is some cells of a file of calls, under the file's own headings.
type Row struct {
	Headings, Cells []string
}

// Column says what a column of a file of calls was used for.
type Column struct {
	// Use is the name that --columns has for it.
	Use     string `json:"use"`
	Heading string `json:"heading"`
	// Number counts from 1.
	Number int `json:"number"`
	// Unit is that of a length, or the clock of a time.
	Unit string `json:"unit,omitempty"`
}

// Audit is the bill for a file of calls.
type Audit struct {
	File string `json:"calls_file"`
	// Layout names the switch whose file this is, where it has no header.
	Layout  string   `json:"layout,omitempty"`
	Columns []Column `json:"columns,omitempty"`
	// TotalRows counts the rows that were left out because they sum up others.
	TotalRows int `json:"total_rows,omitempty"`
	*Bill
	// BadRowCount counts them all. BadRows and Mismatches hold the first thousand of each.
	BadRowCount int      `json:"bad_row_count"`
	BadRows     []Record `json:"bad_rows,omitempty"`
	Mismatches  []Record `json:"mismatches,omitempty"`
}
