// Package review gathers what the HTML report and the workbook show, for the commands and the local page alike.
package review

import (
	"context"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

// PictureBudget is the bytes of page pictures in one report, which keeps it small enough to mail.
const PictureBudget = 5 << 20

// Of returns a filing's review, without pictures.
func Of(filing *model.Filing, options rules.Options) reports.Review {
	r := reports.Review{Filing: filing, Ceilings: rules.Ceilings(filing, options)}
	if options.Previous != nil {
		r.Changes = diff.Compare(options.Previous, filing, diff.Options{})
	}
	return r
}

// Draw adds pictures of the pages of a PDF that have findings, and returns the bytes that they take.
// The report shows the text of a page that has no picture, so a failure here loses nothing.
func Draw(
	ctx context.Context,
	r *reports.Review,
	result *rules.Result,
	content func() ([]byte, error),
	budget int,
	options extract.Options,
) (size int) {
	pages := reports.PagesToDraw(result, r.Filing.File)
	if r.Filing.Format != model.FormatPDF || len(pages) == 0 || budget <= 0 {
		return 0
	}
	if data, err := content(); err == nil {
		r.Pictures, _ = extract.Pictures(ctx, data, pages, budget, options)
	}
	for _, picture := range r.Pictures {
		size += len(picture.PNG)
	}
	return size
}
