package reports

import (
	"io"

	"github.com/tariffcheck/tariffcheck/diff"
)

type diffView struct {
	*diff.Result
	// OldName and NewName are the files as a reader is told of them.
	OldName, NewName string

	Summary string
	Notices []string
	Tables  []titledRows
	Kinds   []diff.Kind
	Text    textView
	// Pages is nil where no page was drawn.
	Pages *spreadsView
}

// DiffHTML writes one self-contained page: the list of changes, and the redline side by side or inline.
func DiffHTML(w io.Writer, r *diff.Result) error { return DiffHTMLWith(w, r, DiffPictures{}) }

// DiffHTMLWith adds a view of the filings' own pages, side by side with the changed words boxed. DiffPagesToDraw says
// which to draw. The boxes cover whole lines unless the filings were read with extract.Options.WordBoxes.
func DiffHTMLWith(w io.Writer, r *diff.Result, pictures DiffPictures) error {
	view := diffView{
		Result:  r,
		Summary: diffSummary(r),
		Text:    textViewOf(r),
		Pages:   spreadsOf(r, pictures),
		Notices: diffNotices(r),
		Tables:  []titledRows{{"Prices", priceRows(r)}, {"Bill impact", impactRows(r)}, {"Sheets", sheetRows(r)}},
	}
	view.OldName, view.NewName = FileNames(r)
	for _, kind := range []diff.Kind{diff.Rate, diff.Text, diff.Added, diff.Removed, diff.Moved, diff.Renumbered} {
		if r.Count(func(c *diff.Change) bool { return c.Kind == kind }) > 0 {
			view.Kinds = append(view.Kinds, kind)
		}
	}
	return writeHTML(w, "diff.html", view)
}
