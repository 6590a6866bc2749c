package reports

import (
	"io"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// CheckWorkbook writes the findings, what was not checked, the rates, the sheets and any price changes, each on a worksheet.
func CheckWorkbook(w io.Writer, result *rules.Result, reviews []Review) error {
	skipped := newTable("Not checked", "file", "rule", "reason")
	for _, n := range result.NotChecked {
		skipped.add(n.File, string(n.Rule), n.Reason)
	}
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
	tables := []*table{findingsTable(result), skipped, pricesTable(prices), sheetsTable(filings...)}
	if changes != nil {
		tables = append(tables, changes)
	}
	return writeWorkbook(w, tables...)
}

// ExtractWorkbook writes a filing's rates and sheets.
func ExtractWorkbook(w io.Writer, filing *model.Filing) error {
	return writeWorkbook(w, pricesTable(corpus.Prices(filing, "")), sheetsTable(filing))
}

// PricesWorkbook writes prices from many filings.
func PricesWorkbook(w io.Writer, prices []corpus.Price) error {
	return writeWorkbook(w, pricesTable(prices))
}

// DiffWorkbook writes the price changes, then the changes to text, sheets and bills.
func DiffWorkbook(w io.Writer, r *diff.Result) error {
	tables := []*table{priceChangesTable(r)}
	for _, t := range []titledRows{{"Text changes", textRows(r)}, {"Sheets", sheetRows(r)}} {
		if t.Rows != nil {
			tables = append(tables, newTable(t.Title, t.Rows[0]...))
			tables[len(tables)-1].rows = t.Rows[1:]
		}
	}
	if len(r.Impact) > 0 {
		impact := newTable("Bill impact", "section", "name", "old#", "new#", "difference#", "percent#")
		for _, i := range r.Impact {
			impact.add(i.Section, i.Name, string(i.Old), string(i.New), string(i.Difference), string(i.Percent))
		}
		tables = append(tables, impact)
	}
	return writeWorkbook(w, tables...)
}

func sheetsTable(filings ...*model.Filing) *table {
	t := newTable("Sheets", "file", "page#", "line#", "sheet", "revision#", "cancels#", "issued", "effective", "starred", "inferred")
	for _, filing := range filings {
		for i := range filing.Documents {
			starred := starredSheets(&filing.Documents[i])
			for _, s := range filing.Documents[i].Sheets {
				t.add(filing.File, positive(s.At.Page), positive(s.At.Line), s.Name(), revisionNumber(s.Revision), revisionNumber(s.Cancels),
					s.Issued.String(), s.Effective.String(), yes(starred[s.Name()]), yes(s.Inferred))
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
