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
}

// Audit is the bill for a file of calls.
type Audit struct {
	File string `json:"calls_file"`
	*Bill
	// BadRowCount counts them all. BadRows and Mismatches hold the first thousand of each.
	BadRowCount int      `json:"bad_row_count"`
	BadRows     []Record `json:"bad_rows,omitempty"`
	Mismatches  []Record `json:"mismatches,omitempty"`
}
