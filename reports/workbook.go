package reports

import (
	"io"
	"strconv"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// CheckWorkbook writes a worksheet each for the findings, what was not checked, what was examined, the rates,
// the sheets, and any price changes, corrections and amounts set aside.
func CheckWorkbook(w io.Writer, result *rules.Result, reviews []Review) error {
	var prices []corpus.Price
	var filings []*model.Filing
	var changes *table
	for _, review := range reviews {
		prices, filings = append(prices, corpus.Prices(review.Filing, "")...), append(filings, review.Filing)
		if review.Changes == nil {
			continue
		}
		if t := priceChangesTable(review.Changes); changes == nil {
			changes = t
		} else {
			changes.rows = append(changes.rows, t.rows...)
		}
	}
	tables := []*table{findingsTable(result), notCheckedTable(result), coverageTable(result)}
	tables = append(tables, pricesTable(prices), sheetsTable(filings...))
	if changes != nil {
		tables = append(tables, changes)
	}
	if corrected := adjustmentsTable(result); len(corrected.rows) > 0 {
		tables = append(tables, corrected)
	}
	if aside := asideTable(filings...); len(aside.rows) > 0 {
		tables = append(tables, aside)
	}
	return writeWorkbook(w, tables...)
}

func notCheckedTable(result *rules.Result) *table {
	t := newTable("Not checked", "file", "rule", "reason", "tariff", "where", "proofread")
	for _, n := range result.NotChecked {
		t.add(n.File, string(n.Rule), n.Reason, n.Tariff, n.Where, string(n.Proofread))
	}
	return t
}

func coverageTable(result *rules.Result) *table {
	t := newTable("Examined", "file", "tariff", "rule", "examined#", "total#", "summary")
	for _, c := range result.Coverage {
		t.add(c.File, c.Tariff, string(c.Rule), strconv.Itoa(c.Examined), strconv.Itoa(c.Total), c.Summary)
	}
	return t
}

func adjustmentsTable(result *rules.Result) *table {
	t := newTable("Corrections", "correction")
	for _, line := range adjustments(result) {
		t.add(line)
	}
	return t
}

// ExtractWorkbook writes a filing's rates and sheets, then any struck text, whatever was not read with certainty,
// and the amounts set aside.
func ExtractWorkbook(w io.Writer, filing *model.Filing) error {
	tables := []*table{pricesTable(corpus.Prices(filing, "")), sheetsTable(filing)}
	if filing.Redline() {
		tables = append(tables, struckTable(filing))
	}
	if len(filing.Problems) > 0 {
		tables = append(tables, problemsTable(filing))
	}
	if aside := asideTable(filing); len(aside.rows) > 0 {
		tables = append(tables, aside)
	}
	return writeWorkbook(w, tables...)
}

func problemsTable(filing *model.Filing) *table {
	t := newTable(doubtsTitle, "file", "page#", "line#", "lost", "message")
	for _, p := range filing.Problems {
		t.add(filing.File, positive(p.At.Page), positive(p.At.Line), yes(p.Lost), p.Message)
	}
	return t
}

// PricesWorkbook writes prices from many filings.
func PricesWorkbook(w io.Writer, prices []corpus.Price) error {
	return writeWorkbook(w, pricesTable(prices))
}

// DiffWorkbook writes the price changes, then the changes to text, sheets and bills, and what limited the comparison.
func DiffWorkbook(w io.Writer, r *diff.Result) error {
	tables := []*table{priceChangesTable(r)}
	for _, t := range []titledRows{{"Text changes", textRows(r)}, {"Sheets", sheetRows(r)}} {
		if t.Rows != nil {
			sheet := newTable(t.Title, t.Rows[0]...)
			sheet.rows = t.Rows[1:]
			tables = append(tables, sheet)
		}
	}
	if len(r.Impact) > 0 {
		impact := newTable("Bill impact", "section", "name", "old#", "new#", "difference#", "percent#")
		for _, i := range r.Impact {
			impact.add(i.Section, i.Name, string(i.Old), string(i.New), string(i.Difference), string(i.Percent))
		}
		tables = append(tables, impact)
	}
	if len(r.Caveats) > 0 {
		notes := newTable("Notes", "note")
		for _, caveat := range r.Caveats {
			notes.add(caveat)
		}
		tables = append(tables, notes)
	}
	return writeWorkbook(w, tables...)
}

func sheetsTable(filings ...*model.Filing) *table {
	t := newTable("Sheets", "file", "page#", "line#", "sheet", "revision#", "cancels#", "issued", "effective",
		"starred", "inferred", "series", "part", "corrected")
	for _, filing := range filings {
		for i := range filing.Documents {
			doc := &filing.Documents[i]
			starred := starredSheets(doc)
			for j := range doc.Sheets {
				s := &doc.Sheets[j]
				t.add(filing.File, positive(s.At.Page), positive(s.At.Line), s.Name(),
					revisionNumber(s.Revision), revisionNumber(s.Cancels), issuedOf(s), effectiveOf(s),
					yes(starred[s]), yes(s.Inferred), seriesOf(s), partOf(s), correctionsOf(s))
			}
		}
	}
	return t
}

func yes(b bool) string {
	if b {
		return "yes"
	}
	return ""
}
