package filing

import (
	"bytes"
	"context"
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/program/libreoffice"
	"github.com/tariffcheck/tariffcheck/prepare"
)

const fitUnseen = "Whether each sheet still fits its page was not looked at"

// render adds the PDFs, and looks for sheets that overflow. The Word files are whole without it, so a failure is only
// told.
func (f *Filing) render(ctx context.Context, request Request) {
	if !request.Render {
		f.note("%s, as no PDFs were made.", fitUnseen)
		return
	}
	var words [][]byte
	for _, file := range f.Files {
		words = append(words, file.Content)
	}
	rendered, err := libreoffice.ToPDF(ctx, words)
	if err != nil {
		f.note("No PDFs were made: %v. %s.", err, fitUnseen)
		return
	}
	sheets := slices.IndexFunc(f.Files, func(file File) bool { return file.Name == sheetsFile })
	for i, pdf := range rendered {
		f.Files = append(f.Files, File{pdfName(f.Files[i].Name), pdf})
	}
	if err := f.findOverflows(ctx, request, rendered[sheets]); err != nil {
		f.note("%s: %v.", fitUnseen, err)
	}
}

// extent is the pages of one sheet, in the prepared tariff and in the one on file.
type extent struct {
	name         string
	pages, filed []int
	// takes counts its pages as rendered.
	takes   int
	changed bool
}

func changedExtents(changes *diff.Result) (extents []extent) {
	for _, pair := range changes.Pairs {
		if pair.New == nil {
			continue
		}
		if !pair.New.Overflow || len(extents) == 0 {
			extents = append(extents, extent{name: pair.New.Name()})
		}
		e := &extents[len(extents)-1]
		e.pages, e.changed = append(e.pages, pair.New.Start.Page), e.changed || pair.Changed
		if pair.Old != nil {
			e.filed = append(e.filed, pair.Old.Start.Page)
		}
	}
	return slices.DeleteFunc(extents, func(e extent) bool { return !e.changed })
}

// findOverflows renders each sheet alone if together they take more than a page each. The rendered pages could not
// say which sheet ran over, since the page that it runs on to may bear no label, or the next one.
func (f *Filing) findOverflows(ctx context.Context, request Request, sheetsPDF []byte) error {
	extents := changedExtents(f.Changes)
	total, err := pagesIn(ctx, sheetsPDF)
	if err != nil || total <= len(extents) {
		return err
	}
	var sets [][]int
	for _, e := range extents {
		sets = append(sets, e.pages)
	}
	counts, err := renderedPages(ctx, f.Tariff, sets, request.Reading.Limits)
	if err != nil {
		return err
	}
	var long []extent
	for i, e := range extents {
		e.takes = counts[i]
		if e.takes > 1 {
			long = append(long, e)
		}
	}
	before, err := pagesOnFile(ctx, request, long)
	if err != nil {
		return err
	}
	for i, e := range long {
		if e.takes <= before[i] {
			f.note(
				"Sheet %s takes %d pages in LibreOffice, but it already overflowed in the tariff on file.",
				e.name,
				e.takes,
			)
			continue
		}
		f.leave(e.name, "Shorten the sheet, or move its end to a new one: it overflows its page, and takes %d in "+
			"LibreOffice.", e.takes)
	}
	return nil
}

// pagesOnFile counts the pages that some sheets take in the tariff on file: as rendered, if that is a .docx file.
func pagesOnFile(ctx context.Context, request Request, extents []extent) ([]int, error) {
	var sets [][]int
	var read []int
	for _, e := range extents {
		sets, read = append(sets, e.filed), append(read, len(e.filed))
	}
	if isDocx := bytes.HasPrefix(request.Filed.Content, []byte("PK")); !isDocx || len(sets) == 0 {
		return read, nil
	}
	return renderedPages(ctx, request.Filed.Content, sets, request.Reading.Limits)
}

// renderedPages counts the pages that each set of a Word book's pages takes in LibreOffice.
func renderedPages(ctx context.Context, book []byte, sets [][]int, limits extract.Limits) ([]int, error) {
	files, err := prepare.Cut(book, sets, limits)
	if err != nil {
		return nil, err
	}
	rendered, err := libreoffice.ToPDF(ctx, files)
	if err != nil {
		return nil, err
	}
	counts := make([]int, len(sets))
	for i, pdf := range rendered {
		if len(sets[i]) == 0 {
			continue
		}
		counts[i], err = pagesIn(ctx, pdf)
		if err != nil {
			return nil, err
		}
	}
	return counts, nil
}

func pagesIn(ctx context.Context, pdf []byte) (int, error) {
	read, err := extract.Read(ctx, "a rendered sheet", pdf, extract.Options{AssumeTariff: true})
	if err != nil {
		return 0, err
	}
	return read.Pages, nil
}
