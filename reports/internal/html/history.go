package html

import (
	"io"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

type sheetView struct {
	Title  string
	Charts []chart
	Keys   []string
	Table  wording.TitledRows
	Breaks []corpus.Break
}

// History draws each price as a step chart, above the table of its sheet's revisions.
func History(w io.Writer, history *corpus.History) error {
	var views []sheetView
	for i := range history.Sheets {
		h := &history.Sheets[i]
		revisions := wording.TitledRows{Title: "Revisions", Rows: wording.RevisionRows(h, h.Rates)}
		view := sheetView{Title: wording.SheetTitle(h), Breaks: h.Breaks, Table: revisions}
		for n, series := range h.Rates {
			view.Keys = append(view.Keys, phrase.Letter(n)+": "+series.Name)
			if c, drawn := chartOf(series); drawn {
				c.Title = view.Keys[n]
				view.Charts = append(view.Charts, c)
			}
		}
		views = append(views, view)
	}
	return writeHTML(w, "history.html", views)
}
