package html

import (
	"io"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/reports/internal/marks"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

type diffView struct {
	*diff.Result
	// OldName and NewName are the files as a reader is told of them.
	OldName, NewName string

	Summary string
	Notices []string
	Tables  []wording.TitledRows
	Kinds   []diff.Kind
	Text    textView
	// Pages is nil where no page was drawn.
	Pages *spreadsView
}

// Diff writes the comparison of two filings, with a view of the pages that have been drawn.
func Diff(w io.Writer, r *diff.Result, pictures Pictures) error {
	view := diffView{
		Result:  r,
		Summary: wording.DiffSummary(r),
		Text:    textViewOf(r),
		Pages:   spreadsOf(r, pictures),
		Notices: wording.NoticesToSend(r),
		Tables:  wording.DiffTables(r),
	}
	view.OldName, view.NewName = wording.FileNames(r)
	for _, kind := range []diff.Kind{diff.Rate, diff.Text, diff.Added, diff.Removed, diff.Moved, diff.Renumbered} {
		if r.Count(func(c *diff.Change) bool { return c.Kind == kind }) > 0 {
			view.Kinds = append(view.Kinds, kind)
		}
	}
	return writeHTML(w, "diff.html", view)
}

// Brief is the summary of the nth change, as the list shows it.
func (v diffView) Brief(n int) string { return marks.BriefSummary(&v.Changes[n]) }

// Anchor is what the nth change links to.
func (v diffView) Anchor(n int) string { return marks.AnchorOf(v.Result, &v.Changes[n]) }

// MostRowsOpen is the length of the longest table that starts open. Pages should not be pushed out of sight.
func (v diffView) MostRowsOpen() int {
	if v.Pages != nil {
		return 5
	}
	return 15
}
