package reports

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/rating"
)

// callsTable starts a table of calls: our columns, and then the file's own, which are all text.
func callsTable(own *rating.Row) *table {
	t := newTable("Calls",
		"line#", "start", "seconds#", "plan", "billed_seconds#", "charge#", "billed#", "difference#", "problem")
	if own == nil {
		return t
	}
	for i, heading := range own.Headings {
		heading = cmp.Or(heading, fmt.Sprint("column ", i+1))
		for slices.ContainsFunc(t.columns, func(taken string) bool { return strings.EqualFold(taken, heading) }) {
			heading = "file_" + heading
		}
		t.columns, t.numeric = append(t.columns, heading), append(t.numeric, false)
	}
	return t
}

// callCells returns a record's row in a table of calls.
func (t *table) callCells(r *rating.Record) []string {
	cells := append(make([]string, 0, len(t.columns)),
		strconv.Itoa(r.Line), r.Start, strconv.Itoa(int(r.Seconds)), r.Plan, strconv.Itoa(r.BilledSeconds),
		string(r.Amount), string(r.Billed), string(r.Difference), r.Problem)
	own := cells[len(cells):len(t.columns)]
	if r.Row != nil {
		copy(own, r.Row.Cells)
	}
	return cells[:len(t.columns)]
}

// CallsCSV returns a function that writes each record as it is rated, and one that ends the file.
func CallsCSV(w io.Writer) (each func(*rating.Record) error, flush func() error) {
	out := csv.NewWriter(w)
	var t *table
	begin := func(own *rating.Row) {
		if t == nil {
			t = callsTable(own)
			allText := &table{numeric: make([]bool, len(t.columns))}
			_ = out.Write(allText.defused(slices.Clone(t.columns))) // flush reports any error
		}
	}
	each = func(r *rating.Record) error {
		begin(r.Row)
		return out.Write(t.defused(t.callCells(r)))
	}
	return each, func() error {
		begin(nil)
		out.Flush()
		return out.Error()
	}
}

// CallsWorkbook returns a function that takes each record as it is rated, and one that writes them with their bill.
func CallsWorkbook() (each func(*rating.Record) error, write func(io.Writer, *rating.Audit) error) {
	calls := callsTable(nil)
	each = func(r *rating.Record) error {
		if len(calls.rows) == 0 {
			calls = callsTable(r.Row)
		}
		calls.add(calls.callCells(r)...)
		return nil
	}
	return each, func(w io.Writer, r *rating.Audit) error {
		notes := newTable("Notes", "note")
		notes.add(billTotal(r))
		for _, note := range BillNotes(r) {
			notes.add(note)
		}
		return writeWorkbook(w, calls, billsTable(r.Bill), accountsTable(r.Bill), notes)
	}
}

func billsTable(bill *rating.Bill) *table {
	t := newTable("Bills", "account", "month", "item", "amount#", "sheet", "section")
	for _, month := range bill.Months {
		for _, line := range month.Lines {
			t.add(month.Account, month.Month, line.Text, string(line.Amount), line.Sheet, line.Section)
		}
	}
	return t
}

func accountsTable(bill *rating.Bill) *table {
	t := newTable("Totals", "account", "calls#", "total#")
	for _, a := range bill.Accounts {
		t.add(accountName(a.Account), strconv.Itoa(a.Calls), string(a.Total))
	}
	t.add("All accounts", strconv.Itoa(bill.Calls), string(bill.Total))
	return t
}
