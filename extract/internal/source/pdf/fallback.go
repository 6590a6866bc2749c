package pdf

import (
	"cmp"
	"context"
	"errors"
	"image"
	"image/draw"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/ocr"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/pdfium"
)

var errUnread = errors.New("not read")

func (o outcome) needsOCR() bool { return o.scan != nil && !o.scan.tried && ocr.Available() }

func (o outcome) isPlainScan() bool { return o.err == nil && o.needsOCR() && o.scan.sole != nil }

func (o outcome) needsPDFium() bool { return o.err != nil || o.needsOCR() }

// finish hands the unread pages to PDFium and the scans to OCR. Pages is empty
// when our reader refused the whole file. Neither is started unless it is needed.
func finish(ctx context.Context, data []byte, options Options, pages []outcome) ([]outcome, error) {
	if i := slices.IndexFunc(pages, func(o outcome) bool { return layout.IsLimit(o.err) }); i >= 0 {
		return nil, pages[i].err
	}
	needed := len(pages) == 0 || slices.ContainsFunc(pages, outcome.needsPDFium)
	if !needed || ctx.Err() != nil {
		return pages, ctx.Err()
	}
	doc, err := pdfium.Open(data, options.Password)
	if err != nil && len(pages) == 0 {
		return nil, err
	}
	if err != nil {
		for _, o := range pages {
			if o.scan != nil {
				o.scan.obstacle = err
			}
		}
		return pages, nil // each unread page keeps the error that our reader gave
	}
	defer doc.Close()
	if doc.Pages > options.Limits.Pages {
		return nil, options.Limits.TooManyPages()
	}
	if len(pages) == 0 {
		pages = slices.Repeat([]outcome{{err: errUnread}}, doc.Pages)
	}
	return pages, readRest(ctx, doc, options, pages)
}

// readRest draws one page at a time, as PDFium must, while Tesseract reads several.
func readRest(ctx context.Context, doc *pdfium.Document, options Options, pages []outcome) error {
	var recognising errgroup.Group
	recognising.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(pages) && ctx.Err() == nil; i++ {
		options.report(i, len(pages))
		o := &pages[i]
		if o.err != nil {
			*o = readWithPDFium(doc, i, o.err, options.Original)
		}
		if !o.needsOCR() {
			continue
		}
		picture, dpi, err := doc.Render(i, ocr.DPI)
		if err != nil {
			*o = outcome{err: err}
			continue
		}
		recognising.Go(func() error {
			o.recognise(ctx, picture, dpi)
			return nil
		})
	}
	return cmp.Or(recognising.Wait(), ctx.Err())
}

func readWithPDFium(doc *pdfium.Document, i int, ours error, original bool) outcome {
	text, err := doc.Text(i)
	if err != nil {
		return outcome{err: err}
	}
	if text.Empty && !errors.Is(ours, errUnread) {
		return outcome{err: ours} // PDFium shows a damaged page as a blank one
	}
	text.Original = original
	unknown := func() bool { return false }
	o := judge(&text.Page, marks{shown: text.Marked, imageArea: text.ImageArea, inColour: unknown})
	if text.AnnotationsUnread {
		o.lose("the page's form fields and notes could not be read")
	}
	if text.Layered {
		o.note("the page has layers, and text of a hidden one may have been read where it lies under other ink")
	}
	return o
}

// recogniseDirectly reads a page that is one plain image. It leaves any other as it is, for PDFium to draw.
func (d *document) recogniseDirectly(ctx context.Context, o *outcome) {
	if picture, err := d.render(o.scan.sole, o.scan.text.Width, o.scan.text.Height); err == nil {
		o.recognise(ctx, picture, ocr.DPI)
	}
}

// recognise adds what OCR finds in the picture of a page.
func (o *outcome) recognise(ctx context.Context, picture *image.Gray, dpi int) {
	page := o.scan.text
	erase(picture, dpi, page.Glyphs)
	setting := ocr.Scanned
	if len(page.Glyphs) >= stampGlyphs {
		setting = ocr.Framed
	}
	result, err := ocr.Read(ctx, picture, dpi, setting)
	if err != nil {
		o.scan.obstacle, o.scan.tried = err, true
		return
	}
	o.scan = nil
	if result.Verdict == ocr.Noise && setting == ocr.Framed {
		result.Verdict = ocr.Picture // a sheet with its own header and footer frames a figure
	}
	switch result.Verdict {
	case ocr.Blank:
	case ocr.Picture:
		o.note("OCR found no writing in the page's picture, so it is taken for a map or a logo")
	case ocr.Illegible, ocr.Noise:
		o.lose("the page is a scan that OCR cannot make out; scan it again at 300 dpi, or use the original file")
	case ocr.Legible:
		page.Glyphs, page.OCR = append(page.Glyphs, result.Glyphs...), true
		o.page = page.Layout()
	}
	if len(result.Doubtful) > 0 {
		o.note("OCR is unsure of these amounts, so compare them with the page: " + strings.Join(result.Doubtful, " "))
	}
}

// erase whitens the real text, so that OCR does not read it a second time.
// Slanted text stays, since a watermark's box would take the scan's words with it.
func erase(picture *image.Gray, dpi int, text []glyphs.Glyph) {
	const ascent, descent, overhang = 0.9, 0.25, 0.05 // in ems
	scale := float32(dpi) / 72
	for _, g := range text {
		if g.Turn == glyphs.Skewed || !isInk(g) {
			continue
		}
		left, right := -overhang*g.Size, g.Width+overhang*g.Size
		top, bottom := -ascent*g.Size, descent*g.Size
		for range g.Turn {
			left, top, right, bottom = -bottom, left, -top, right
		}
		from := image.Pt(int((g.X+left)*scale), int((g.Y+top)*scale))
		to := image.Pt(int((g.X+right)*scale)+1, int((g.Y+bottom)*scale)+1)
		draw.Draw(picture, image.Rectangle{Min: from, Max: to}, image.White, image.Point{}, draw.Src)
	}
}
