package reports_test

import (
	"bytes"
	"testing"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
)

func withDoubtfulAmounts() *model.Filing {
	doc := tariffFrom(1, "1")
	doc.Rates = []model.Rate{{Amount: "41.5", Undenominated: true, Name: "Gathering", Bound: model.Current, At: doc.At}}
	at := model.Position{Page: 2, Line: 4, Excerpt: model.Excerpt{Text: "See <b> $80 above", Start: 8, End: 11}}
	doc.SetAside = []model.SetAside{{Amount: "80", Printed: "$80", Reason: model.AsideNotUnderstood, At: at}}
	return filingOf(doc)
}

func TestExtractShowsWhatWasSetAsideOrUndenominated(t *testing.T) {
	filing := withDoubtfulAmounts()
	requireSays(t, "text", extractText(t, filing),
		"41.5 ($ or ¢?)", "Amounts set aside (1)", "page 2 $80 not understood See <b> $80 above")
	var csv bytes.Buffer
	if err := reports.PricesCSV(&csv, corpus.Prices(filing, "")); err != nil {
		t.Fatal(err)
	}
	requireSays(t, "csv", csv.String(), ",sheet_effective,undenominated", ",2026-03-02,yes")
}

func TestCheckTellsOfDoubtfulAmounts(t *testing.T) {
	written := checkReports(t, withDoubtfulAmounts())
	for format, report := range written {
		requireSays(t, format, report,
			"1 amount on page 2 could not be understood", "1 amount on page 1 may be in dollars or in cents")
	}
	requireSays(t, "html", written["html"], "41.5 ($ or ¢?)", "Amounts set aside", "See &lt;b&gt; $80 above")
}
