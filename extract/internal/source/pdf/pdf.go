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

	"golang.org/x/sync/errgroup"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// Options adjusts how a PDF is read.
type Options struct {
	Password string
	Limits   layout.Limits
	Progress func(done, total int)
	// Original reads a redline as it was before the changes that it shows.
	Original bool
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
	// scan is set while the page waits for OCR.
	scan *scan
	// problems have no position yet.
	problems []model.Problem
}

func (o *outcome) note(message string) {
	o.problems = append(o.problems, model.Problem{Message: message})
}

func (o *outcome) lose(message string) {
	o.problems = append(o.problems, model.Problem{Message: message, Lost: true})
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
	pages, err := readOwn(ctx, data, options)
	if err != nil {
		return nil, err
	}
	pages, err = finish(ctx, data, options, pages)
	if err != nil {
		return nil, err
	}
	return assemble(pages)
}

// readOwn reads a file with our own reader. It returns no pages for one that is left to PDFium, and fails only on
// a limit.
func readOwn(ctx context.Context, data []byte, options Options) ([]outcome, error) {
	doc, err := open(data, options.Password, options.Limits)
	if limit := limitBehind(err, options.Limits); limit != nil {
		return nil, limit
	}
	if err != nil {
		return nil, checkStreams(data, options.Limits)
	}
	pages := doc.readPages(ctx, options)
	return pages, doc.checkUnpacked()
}

// readPages reads every page in parallel. Each result has its own slot, so the core count cannot change them.
func (d *document) readPages(ctx context.Context, options Options) []outcome {
	pages := make([]outcome, len(d.pages))
	var next, lines atomic.Int64
	var workers sync.WaitGroup
	// OCR starts as soon as a scan is met, and runs beside the reading of the other pages.
	var recognising errgroup.Group
	recognising.SetLimit(runtime.GOMAXPROCS(0))
	for range min(runtime.GOMAXPROCS(0), len(pages)) {
		workers.Go(func() {
			p := painter{doc: d}
			for ctx.Err() == nil {
				i := int(next.Add(1)) - 1
				if i >= len(pages) {
					return
				}
				options.report(i, len(pages))
				pages[i] = d.readPage(&p, i, options.Original)
				if lines.Add(int64(len(pages[i].page.Lines))) > int64(d.limits.Lines) {
					pages[i].err = d.limits.TooManyLines()
				}
				if limit := limitBehind(pages[i].err, d.limits); limit != nil {
					pages[i].err = limit
					next.Store(int64(len(pages)))
				}
				if pages[i].isPlainScan() {
					recognising.Go(func() error {
						d.recogniseDirectly(ctx, &pages[i])
						return nil
					})
				}
			}
		})
	}
	workers.Wait()
	_ = recognising.Wait() // each page keeps its own failure
	return pages
}

func (d *document) readPage(p *painter, i int, original bool) (o outcome) {
	defer recovered(&o.err)
	if d.sealedStrings && hasTypedStrings(d.pages[i].page) {
		return outcome{err: errors.New("a form field or note is encrypted")}
	}
	if err := p.paint(i); err != nil {
		return outcome{err: err}
	}
	p.page.Original = original
	inColour := func() bool { return hasColourImage(d.pages[i]) }
	return judge(&p.page, marks{shown: p.marked, imageArea: p.imageArea, inColour: inColour, sole: p.soleImage()})
}

func assemble(pages []outcome) (*layout.Document, error) {
	doc := &layout.Document{}
	var scans []int
	var lines, failed int
	for i, o := range pages {
		o.page.Number = i + 1
		doc.Pages = append(doc.Pages, o.page)
		lines += len(o.page.Lines)
		switch {
		case o.err != nil:
			o.lose("the page could not be read: " + o.err.Error())
			failed++
		case o.scan != nil && o.scan.likely:
			scans = append(scans, i+1)
		case o.scan != nil:
			o.note(unreadPicture)
		}
		for _, problem := range o.problems {
			problem.At.Page = i + 1
			doc.Problems = append(doc.Problems, problem)
		}
	}
	if len(scans) > 0 {
		doc.Problems = append(doc.Problems, unreadScans(scans, pages[scans[0]-1].scan.obstacle))
	}
	switch {
	case failed == len(pages):
		return nil, fmt.Errorf("the PDF is damaged: %w", pages[0].err)
	case lines == 0 && len(doc.Problems) > 0:
		return nil, errors.New(doc.Problems[len(doc.Problems)-1].Message)
	}
	return doc, nil
}

// unreadScans reports all the pages that OCR could not be run on, since they have one cause.
func unreadScans(numbers []int, cause error) model.Problem {
	return model.Problem{
		Message: fmt.Sprintf("%s no text, only an image; %v", pageList(numbers), cause),
		Lost:    true,
		At:      model.Position{Page: numbers[0]},
	}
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
