package reports

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

const asideTitle = "Amounts set aside"

// asideRows lists the amounts that are no prices, for a reader.
func asideRows(docs ...model.Document) [][]string {
	rows := [][]string{{"At", "Amount", "Reason", "Text"}}
	for i := range docs {
		for _, aside := range docs[i].SetAside {
			reason := strings.ReplaceAll(string(aside.Reason), "-", " ")
			rows = append(rows, []string{aside.At.String(), aside.Printed, reason, wordsAround(aside.At)})
		}
	}
	return unlessBare(rows)
}

// wordsAround gives enough of an amount's line to find it and to judge it.
func wordsAround(at model.Position) string {
	const reach = 30
	before, words, after := clip(at.Excerpt, reach)
	return before + words + after
}

func (s *screen) setAside(doc *model.Document) {
	if len(doc.SetAside) > 0 {
		s.heading(asideTitle, len(doc.SetAside))
		s.table("  ", asideRows(*doc))
	}
}

func asideTable(filings ...*model.Filing) *table {
	t := newTable(asideTitle, "file", "page#", "line#", "amount#", "printed", "reason", "text")
	for _, filing := range filings {
		for i := range filing.Documents {
			for _, aside := range filing.Documents[i].SetAside {
				t.add(filing.File, positive(aside.At.Page), positive(aside.At.Line),
					string(aside.Amount), aside.Printed, string(aside.Reason), wordsAround(aside.At))
			}
		}
	}
	return t
}
