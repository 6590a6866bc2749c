package reports

import (
	"io"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
	"github.com/tariffcheck/tariffcheck/reports/internal/xlsx"
	"github.com/tariffcheck/tariffcheck/rules"
)

// CheckWorkbook writes a worksheet each for the findings, what was not checked, what was examined, the rates,
// the sheets, and any price changes, corrections and amounts set aside.
func CheckWorkbook(w io.Writer, result *rules.Result, reviews []Review) error {
	var prices []corpus.Price
	var filings []*model.Filing
	var changes *tabular.Table
	for _, review := range reviews {
		prices = append(prices, corpus.Prices(review.Filing, "")...)
		filings = append(filings, review.Filing)
		if review.Changes == nil {
			continue
		}
		if t := priceChangesTable(review.Changes); changes == nil {
			changes = t
		} else {
			changes.Rows = append(changes.Rows, t.Rows...)
		}
	}
	tables := []*tabular.Table{findingsTable(result), notCheckedTable(result), coverageTable(result)}
	tables = append(tables, pricesTable(prices), sheetsTable(filings...))
	if changes != nil {
		tables = append(tables, changes)
	}
	if corrected := adjustmentsTable(result); len(corrected.Rows) > 0 {
		tables = append(tables, corrected)
	}
	if aside := asideTable(filings...); len(aside.Rows) > 0 {
		tables = append(tables, aside)
	}
	return xlsx.Write(w, tables...)
}

// ExtractWorkbook writes a filing's rates and sheets, then any struck text, whatever was not read with certainty,
// and the amounts set aside.
func ExtractWorkbook(w io.Writer, filing *model.Filing) error {
	tables := []*tabular.Table{pricesTable(corpus.Prices(filing, "")), sheetsTable(filing)}
	if filing.Redline() {
		tables = append(tables, struckTable(filing))
	}
	if len(filing.Problems) > 0 {
		tables = append(tables, problemsTable(filing))
	}
	if aside := asideTable(filing); len(aside.Rows) > 0 {
		tables = append(tables, aside)
	}
	return xlsx.Write(w, tables...)
}

func problemsTable(filing *model.Filing) *tabular.Table {
	t := tabular.New(wording.DoubtsTitle, "file", "page#", "line#", "lost", "message")
	for _, p := range filing.Problems {
		t.Add(filing.File, phrase.Positive(p.At.Page), phrase.Positive(p.At.Line), yes(p.Lost), p.Message)
	}
	return t
}

// PricesWorkbook writes prices from many filings.
func PricesWorkbook(w io.Writer, prices []corpus.Price) error {
	return xlsx.Write(w, pricesTable(prices))
}

// DiffWorkbook writes the price changes, then the changes to text, sheets and bills, and what limited the comparison.
func DiffWorkbook(w io.Writer, r *diff.Result) error {
	tables := []*tabular.Table{priceChangesTable(r)}
	for _, t := range []wording.TitledRows{
		{Title: "Text changes", Rows: wording.TextRows(r)},
		{Title: "Sheets", Rows: wording.SheetRows(r)},
	} {
		if t.Rows != nil {
			sheet := tabular.New(t.Title, t.Rows[0]...)
			sheet.Rows = t.Rows[1:]
			tables = append(tables, sheet)
		}
	}
	if len(r.Impact) > 0 {
		impact := tabular.New("Bill impact", "section", "name", "old#", "new#", "difference#", "percent#")
		for _, i := range r.Impact {
			impact.Add(i.Section, i.Name, string(i.Old), string(i.New), string(i.Difference), string(i.Percent))
		}
		tables = append(tables, impact)
	}
	if len(r.Caveats) > 0 {
		notes := tabular.New("Notes", "note")
		for _, caveat := range r.Caveats {
			notes.Add(caveat)
		}
		tables = append(tables, notes)
	}
	return xlsx.Write(w, tables...)
}

func sheetsTable(filings ...*model.Filing) *tabular.Table {
	t := tabular.New("Sheets", "file", "page#", "line#", "sheet", "revision#", "cancels#", "issued", "effective",
		"starred", "inferred", "series", "part", "corrected")
	for _, filing := range filings {
		for i := range filing.Documents {
			doc := &filing.Documents[i]
			starred := wording.StarredSheets(doc)
			for j := range doc.Sheets {
				s := &doc.Sheets[j]
				t.Add(filing.File, phrase.Positive(s.At.Page), phrase.Positive(s.At.Line), s.Name(),
					wording.RevisionNumber(s.Revision), wording.RevisionNumber(s.Cancels),
					wording.IssuedOf(s), wording.EffectiveOf(s),
					yes(starred[s]), yes(s.Inferred), wording.SeriesOf(s), wording.PartOf(s), correctionsOf(s))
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
