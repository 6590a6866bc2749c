// Package word lays out a Word file as it prints: page by page, each with its own header and footer.
//
// The body is first laid out as a list of items, which are lines and breaks. These are cut into pages. Only then are
// the headers and footers laid out, once for each page, since their fields depend on where every page falls.
package word

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// ErrNotWord is returned for a zip archive that holds no Word document.
var ErrNotWord = errors.New("this is a zip archive or a spreadsheet, not a Word document")

// Read lays out a .docx file.
func Read(files *zip.Reader, limits layout.Limits) (*layout.Document, error) {
	doc, _, err := read(files, limits, current)
	return doc, err
}

func read(files *zip.Reader, limits layout.Limits, v version) (*layout.Document, *progress, error) {
	doc, err := openDocument(files, &allowance{limits: limits, room: limits.Unpacked})
	if err != nil {
		return nil, nil, err
	}
	r, pages := layOut(doc, v)
	printed, err := r.print(pages)
	return printed, r.progress, err
}

// layOut cuts a document's body into pages.
func layOut(doc *document, v version) (*reader, []*page) {
	r := newReader(doc, &progress{version: v})
	pages := r.paginate()
	if r.asksForPage {
		// A page number in the body is known only now.
		r = newReader(doc, &progress{version: v})
		r.pageOf = pagesByParagraph(pages)
		pages = r.paginate()
	}
	return r, pages
}

// reader lays out the parts of one document.
type reader struct {
	*document
	*progress
	setting
	numbering numbering
	// pageOf gives the page that each paragraph of the body fell on, in an earlier layout.
	pageOf map[*element]*page
}

// progress is what a document shares with those embedded in it.
type progress struct {
	// noteCount, tableCount and tracked count the notes, tables and tracked changes met so far.
	noteCount, tableCount, tracked int
	version                        version
	// crossedOut is set when a version other than the current has met text that was struck by hand.
	crossedOut bool
	// asksForPage is set when a field has kept its stored result because its page was not known.
	asksForPage bool
	// paragraphs and bytes count the work done. A header counts on each page that repeats it.
	paragraphs int
	bytes      int64
	err        error
}

// setting is what surrounds the paragraphs being laid out.
type setting struct {
	// width and margin are in points.
	width, margin float32
	// page is set in a header, footer or note.
	page *page
	// shaded is set where white text would show, and deleted inside a tracked deletion.
	shaded, deleted bool
	// embedding counts the files that this one is inside.
	embedding int
}

func newReader(doc *document, shared *progress) *reader {
	const letterWidth, usualMargin = 612, 72
	r := &reader{document: doc, progress: shared, numbering: readNumbering(doc.lists, doc.styles)}
	last := doc.body.child("sectPr")
	r.width = cmp.Or(last.child("pgSz").points("w"), letterWidth)
	r.margin = cmp.Or(last.child("pgMar").points("left"), usualMargin)
	return r
}

// within lays out the blocks under an element in another setting.
func (r *reader) within(s setting, parent *element) []item {
	outer := r.setting
	r.setting = s
	items := r.blocks(parent)
	r.setting = outer
	return items
}

// fail keeps the first error, which stops the layout.
func (r *reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

// spend counts work against the limits, since a small file can repeat one part many times.
func (r *reader) spend(paragraphs, bytes int) {
	r.paragraphs += paragraphs
	r.bytes += int64(bytes)
	switch {
	case r.paragraphs > r.limits.Lines:
		r.fail(r.limits.TooManyLines())
	case r.bytes > r.limits.Unpacked:
		r.fail(r.limits.TooMuchUnpacked())
	}
}

func (r *reader) print(pages []*page) (*layout.Document, error) {
	doc := &layout.Document{}
	for _, p := range pages {
		printed, problems := r.printPage(p)
		doc.Pages = append(doc.Pages, printed)
		doc.Problems = append(doc.Problems, problems...)
	}
	if r.err != nil {
		return nil, r.err
	}
	doc.Tracked = r.tracked > 0
	if doc.Tracked {
		message := fmt.Sprintf("the file has tracked changes (%d), which were read as accepted", r.tracked)
		doc.Problems = slices.Insert(doc.Problems, 0, model.Problem{Message: message})
	}
	return doc, nil
}
