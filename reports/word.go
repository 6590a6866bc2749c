package reports

import (
	"cmp"
	"io"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/reports/internal/docx"
	"github.com/tariffcheck/tariffcheck/reports/internal/redline"
	"github.com/tariffcheck/tariffcheck/reports/internal/retype"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// DiffWord writes the redline as tracked changes, with a page for each sheet.
// Accepting all gives the new text, and rejecting all the old.
func DiffWord(w io.Writer, r *diff.Result) error { return DiffWordWith(w, r, WordOptions{}) }

// WordOptions adjusts a Word redline.
type WordOptions struct {
	// Author is the name on the tracked changes.
	Author string
	// ChangedOnly leaves out the sheets that do not differ.
	ChangedOnly bool
}

// DiffWordWith is DiffWord with options.
func DiffWordWith(w io.Writer, r *diff.Result, options WordOptions) error {
	doc := docx.Document{Author: cmp.Or(options.Author, "tariffcheck")}
	for _, page := range redline.Pages(r) {
		if page.Changed || !options.ChangedOnly {
			doc.Sections = append(doc.Sections, retype.Section(&page))
		}
	}
	if len(doc.Sections) == 0 {
		doc.Sections = []docx.Section{{Body: []docx.Block{docx.Paragraph{Runs: docx.Plain(wording.DiffSummary(r))}}}}
	}
	return doc.Write(w)
}
