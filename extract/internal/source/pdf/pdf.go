// Package pdf lays out a PDF. Our own text layer reads most pages. PDFium takes
// whatever that cannot read with certainty, and OCR takes pages that are only images.
package pdf

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// Options adjusts how a PDF is read.
type Options struct {
	Password string
	Limits   layout.Limits
	Progress func(done, total int)
}

func (o *Options) report(done, total int) {
	if o.Progress != nil {
		o.Progress(done, total)
	}
}

// Start returns the offset of the PDF header, which mail gateways and download pages may put bytes before, or -1.
func Start(data []byte) int {
	const reach = 16 << 10
	i := bytes.Index(data[:min(len(data), reach)], []byte("%PDF-"))
	if i > 0 && !bytes.Contains(data[i:], []byte("endobj")) {
		return -1
	}
	return i
}

// outcome is how far the reading of one page has got.
type outcome struct {
	page layout.Page
	// err is set while no reader has managed the page.
	err error
	// scanned is set while the page is an image with no text.
	scanned  bool
	unmapped int
}

// fewGlyphs is as much text as a filing stamp adds to a scanned page.
const fewGlyphs = 150

func isScan(glyphCount int, imageArea float64) bool {
	return glyphCount == 0 && imageArea > 0.1 || glyphCount < fewGlyphs && imageArea > 0.8
}

// Read lays out a PDF.
func Read(ctx context.Context, data []byte, options Options) (*layout.Document, error) {
	data = data[Start(data):]
	end := bytes.LastIndex(data, []byte("%%EOF"))
	// A linearized or updated file has earlier end marks, so objects after the last one also mean a cut.
	if end < 0 || bytes.Contains(data[end:], []byte(" 0 obj")) {
		return nil, errors.New("the PDF is truncated: its end is missing")
	}
	data = data[:end+len("%%EOF")]
	var pages []outcome
	doc, err := open(data, options.Password, options.Limits)
	if isLimit(err) {
		return nil, err
	}
	if err == nil {
		pages = doc.readPages(ctx, options)
	}
	if pages, err = finish(ctx, data, options, pages); err != nil {
		return nil, err
	}
	return assemble(pages)
}

func isLimit(err error) bool {
	var limit *layout.LimitError
	return errors.As(err, &limit)
}

// readPages reads every page in parallel. Each result has its own slot, so the core count cannot change them.
func (d *document) readPages(ctx context.Context, options Options) []outcome {
	pages := make([]outcome, len(d.pages))
	var next, lines atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(pages)) {
		workers.Go(func() {
			p := painter{doc: d}
			for i := int(next.Add(1)) - 1; i < len(pages) && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				options.report(i, len(pages))
				if pages[i].err = p.paint(i); pages[i].err == nil {
					pages[i].page, pages[i].scanned = p.page.Layout(), isScan(len(p.page.Glyphs), p.imageArea)
					if lines.Add(int64(len(pages[i].page.Lines))) > int64(d.limits.Lines) {
						pages[i].err = d.limits.TooManyLines()
					}
				}
				if isLimit(pages[i].err) {
					next.Store(int64(len(pages)))
				}
			}
		})
	}
	workers.Wait()
	return pages
}

func assemble(pages []outcome) (*layout.Document, error) {
	doc := &layout.Document{}
	var scans []int
	var lines, failed int
	for i, o := range pages {
		o.page.Number = i + 1
		doc.Pages, lines = append(doc.Pages, o.page), lines+len(o.page.Lines)
		problem := model.Problem{Lost: true, At: model.Position{Page: i + 1}}
		switch {
		case o.err != nil:
			problem.Message, failed = "the page could not be read: "+o.err.Error(), failed+1
		case o.scanned:
			scans = append(scans, i+1)
		case o.unmapped > 0:
			problem.Message, problem.Lost = fmt.Sprintf("%d of the page's characters could not be decoded", o.unmapped), false
		}
		if problem.Message != "" {
			doc.Problems = append(doc.Problems, problem)
		}
	}
	if len(scans) > 0 {
		doc.Problems = append(doc.Problems, model.Problem{Lost: true, At: model.Position{Page: scans[0]}, Message: fmt.Sprintf(
			"%s no text, only an image; install Tesseract to read scans (apt install tesseract-ocr, brew install tesseract, or winget install tesseract-ocr.tesseract)",
			pageList(scans))})
	}
	switch {
	case failed == len(pages):
		return nil, fmt.Errorf("the PDF is damaged: %w", pages[0].err)
	case lines == 0 && len(doc.Problems) > 0:
		return nil, errors.New(doc.Problems[len(doc.Problems)-1].Message)
	}
	return doc, nil
}

// pageList gives "page 3 has" or "pages 1-4, 9 have".
func pageList(numbers []int) string {
	if len(numbers) == 1 {
		return fmt.Sprintf("page %d has", numbers[0])
	}
	text := ""
	for i, n := range numbers {
		switch {
		case i == 0 || numbers[i-1] != n-1:
			text += fmt.Sprintf(", %d", n)
		case i == len(numbers)-1 || numbers[i+1] != n+1:
			text += fmt.Sprintf("-%d", n)
		}
	}
	return "pages" + text[1:] + " have"
}
