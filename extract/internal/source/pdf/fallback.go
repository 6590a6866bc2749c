package pdf

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/ocr"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/pdfium"
)

var errUnread = errors.New("not read")

// finish hands the unread pages to PDFium and the scans to OCR. Pages is empty
// when our reader refused the whole file. Neither is started unless it is needed.
func finish(ctx context.Context, data []byte, options Options, pages []outcome) ([]outcome, error) {
	if i := slices.IndexFunc(pages, func(o outcome) bool { return isLimit(o.err) }); i >= 0 {
		return nil, pages[i].err
	}
	needed := len(pages) == 0 || slices.ContainsFunc(pages, func(o outcome) bool { return o.err != nil || o.scanned && ocr.Available() })
	if !needed || ctx.Err() != nil {
		return pages, ctx.Err()
	}
	doc, err := pdfium.Open(data, options.Password)
	if err != nil && len(pages) == 0 {
		return nil, err
	}
	if err != nil {
		return pages, nil // each unread page keeps the error that our reader gave
	}
	defer doc.Close()
	if doc.Pages > options.Limits.Pages {
		return nil, options.Limits.TooManyPages()
	}
	if len(pages) == 0 {
		pages = slices.Repeat([]outcome{{err: errUnread}}, doc.Pages)
	}
	var recognising errgroup.Group
	recognising.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(pages) && ctx.Err() == nil; i++ {
		options.report(i, len(pages))
		o := &pages[i]
		if o.err != nil {
			*o = readWithPDFium(doc, i, o.err)
		}
		if !o.scanned || !ocr.Available() {
			continue
		}
		image, dpi, err := doc.Render(i, ocr.DPI)
		if o.scanned, o.err = false, err; err == nil {
			recognising.Go(func() error {
				page, err := ocr.Read(ctx, image, dpi)
				page.Number = i + 1
				o.page, o.err, o.unmapped = page.Layout(), err, 0
				return nil
			})
		}
	}
	return pages, cmp.Or(recognising.Wait(), ctx.Err())
}

func readWithPDFium(doc *pdfium.Document, i int, ours error) outcome {
	text, err := doc.Text(i)
	switch {
	case err != nil:
		return outcome{err: err}
	case len(text.Glyphs) == 0 && text.ImageArea == 0 && !errors.Is(ours, errUnread):
		return outcome{err: ours} // PDFium shows a damaged page as a blank one
	case text.Unmapped*4 > len(text.Glyphs):
		return outcome{scanned: true} // the fonts hide their characters, so read the page as a picture
	}
	return outcome{page: text.Layout(), scanned: isScan(len(text.Glyphs), text.ImageArea), unmapped: text.Unmapped}
}
