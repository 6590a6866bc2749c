package reports

import (
	"html/template"
	"io"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/html"
	"github.com/tariffcheck/tariffcheck/rules"
)

// CheckHTML writes one page that needs no other file: the verdict, the findings in their places,
// a map of the sheets, and the rates.
func CheckHTML(w io.Writer, result *rules.Result, reviews []Review) error {
	return CheckHTMLWith(w, result, reviews, nil)
}

// FindingControls returns what a reader can do about a finding, which a waiver may have accepted.
type FindingControls func(f *rules.Finding, accepted bool) (template.HTML, error)

// CheckHTMLWith is CheckHTML for a page that is served, with controls under each finding in a filing.
func CheckHTMLWith(w io.Writer, result *rules.Result, reviews []Review, controls FindingControls) error {
	shown := make([]html.Review, len(reviews))
	for i, review := range reviews {
		shown[i] = html.Review(review)
	}
	return html.Check(w, result, shown, html.Controls(controls))
}

// PagesToDraw lists the pages of a file that the HTML report would show, the most needed first.
func PagesToDraw(result *rules.Result, file string) (pages []int) {
	return html.PagesToDraw(result, file)
}

// DiffHTML writes one self-contained page: the list of changes, and the redline side by side or inline.
func DiffHTML(w io.Writer, r *diff.Result) error { return DiffHTMLWith(w, r, DiffPictures{}) }

// DiffPictures holds the pages of each filing that have been drawn.
type DiffPictures struct{ Old, New map[int]model.Picture }

// DiffHTMLWith adds a view of the filings' own pages, side by side with the changed words boxed. DiffPagesToDraw says
// which to draw. The boxes cover whole lines unless the filings were read with extract.Options.WordBoxes.
func DiffHTMLWith(w io.Writer, r *diff.Result, pictures DiffPictures) error {
	return html.Diff(w, r, html.Pictures(pictures))
}

// DiffPagesToDraw lists the pages of each filing that the HTML comparison would show, if that filing is a PDF.
func DiffPagesToDraw(r *diff.Result) (old, revised []int) { return html.DiffPagesToDraw(r) }

// HistoryHTML draws each price as a step chart, above the table of its sheet's revisions.
func HistoryHTML(w io.Writer, history *corpus.History) error { return html.History(w, history) }
