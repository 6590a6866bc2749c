package reports

import (
	"io"
	"strings"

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
		Notices: noticesToSend(r),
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

// Brief is the summary of the nth change, as the list shows it.
func (v diffView) Brief(n int) string { return briefSummary(&v.Changes[n]) }

// Anchor is what the nth change links to.
func (v diffView) Anchor(n int) string { return anchorOf(v.Result, &v.Changes[n]) }

// MostRowsOpen is the length of the longest table that starts open. Pages should not be pushed out of sight.
func (v diffView) MostRowsOpen() int {
	if v.Pages != nil {
		return 5
	}
	return 15
}

// noticesToSend returns the notices with the files' names in place of their paths.
func noticesToSend(r *diff.Result) []string {
	old, revised := FileNames(r)
	// One path may begin with the other, so the longer is tried first.
	paths := []string{r.OldFile, old, r.NewFile, revised}
	if len(r.NewFile) > len(r.OldFile) {
		paths = []string{r.NewFile, revised, r.OldFile, old}
	}
	notices := diffNotices(r)
	if r.OldFile == "" || r.NewFile == "" {
		return notices
	}
	names := strings.NewReplacer(paths...)
	for i, notice := range notices {
		notices[i] = names.Replace(notice)
	}
	return notices
}
