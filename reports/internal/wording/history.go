package wording

import (
	"cmp"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
)

// SheetTitle names a sheet with its tariff.
func SheetTitle(h *corpus.SheetHistory) string {
	return phrase.JoinKnown(", ", h.Tariff, phrase.Labelled("sheet", h.Sheet))
}

// RevisionRows sets a sheet's revisions against its prices, which are lettered to keep the table narrow.
func RevisionRows(h *corpus.SheetHistory, series []corpus.Series) [][]string {
	rows := [][]string{{"Revision", "From", "Until"}}
	for i := range series {
		rows[0] = append(rows[0], phrase.Letter(i))
	}
	rows[0] = append(rows[0], "File", "Note")
	for _, r := range h.Revisions {
		row := []string{cmp.Or(RevisionNumber(r.Revision), r.Name()), r.From.String(), r.Until.String()}
		for _, one := range series {
			price := ""
			for _, step := range one.Steps {
				if step.Revision == r {
					price = step.Rate.Price()
				}
			}
			row = append(row, price)
		}
		rows = append(rows, append(row, r.File, r.Note))
	}
	return rows
}
