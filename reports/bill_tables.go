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
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
	"github.com/tariffcheck/tariffcheck/reports/internal/xlsx"
)

// callsTable starts a table of calls: our columns, and then the file's own, which are all text.
func callsTable(own *rating.Row) *tabular.Table {
	t := tabular.New("Calls",
		"line#", "start", "seconds#", "plan", "billed_seconds#", "charge#", "billed#", "difference#", "problem")
	if own == nil {
		return t
	}
	for i, heading := range own.Headings {
		heading = cmp.Or(heading, fmt.Sprint("column ", i+1))
		for slices.ContainsFunc(t.Columns, func(taken string) bool { return strings.EqualFold(taken, heading) }) {
			heading = "file_" + heading
		}
		t.Columns = append(t.Columns, heading)
		t.Numeric = append(t.Numeric, false)
	}
	return t
}

// callCells returns a record's row in a table of calls.
func callCells(t *tabular.Table, r *rating.Record) []string {
	cells := append(make([]string, 0, len(t.Columns)),
		strconv.Itoa(r.Line), r.Start, strconv.Itoa(int(r.Seconds)), r.Plan, strconv.Itoa(r.BilledSeconds),
		string(r.Amount), string(r.Billed), string(r.Difference), r.Problem)
	own := cells[len(cells):len(t.Columns)]
	if r.Row != nil {
		copy(own, r.Row.Cells)
	}
	return cells[:len(t.Columns)]
}

// CallsCSV returns a function that writes each record as it is rated, and one that ends the file.
func CallsCSV(w io.Writer) (each func(*rating.Record) error, flush func() error) {
	out := csv.NewWriter(w)
	var t *tabular.Table
	begin := func(own *rating.Row) {
		if t == nil {
			t = callsTable(own)
			allText := &tabular.Table{Numeric: make([]bool, len(t.Columns))}
			_ = out.Write(allText.Defused(slices.Clone(t.Columns))) // flush reports any error
		}
	}
	each = func(r *rating.Record) error {
		begin(r.Row)
		return out.Write(t.Defused(callCells(t, r)))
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
		if len(calls.Rows) == 0 {
			calls = callsTable(r.Row)
		}
		calls.Add(callCells(calls, r)...)
		return nil
	}
	return each, func(w io.Writer, r *rating.Audit) error {
		notes := tabular.New("Notes", "note")
		notes.Add(billTotal(r))
		for _, note := range BillNotes(r) {
			notes.Add(note)
		}
		return xlsx.Write(w, calls, billsTable(r.Bill), accountsTable(r.Bill), notes)
	}
}

func billsTable(bill *rating.Bill) *tabular.Table {
	t := tabular.New("Bills", "account", "month", "item", "amount#", "sheet", "section")
	for _, month := range bill.Months {
		for _, line := range month.Lines {
			t.Add(month.Account, month.Month, line.Text, string(line.Amount), line.Sheet, line.Section)
		}
	}
	return t
}

func accountsTable(bill *rating.Bill) *tabular.Table {
	t := tabular.New("Totals", "account", "calls#", "total#")
	for _, a := range bill.Accounts {
		t.Add(accountName(a.Account), strconv.Itoa(a.Calls), string(a.Total))
	}
	t.Add("All accounts", strconv.Itoa(bill.Calls), string(bill.Total))
	return t
}
