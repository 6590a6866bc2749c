package docx

import (
	"cmp"
	"errors"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

// Book is a Word file, with the page that each of its paragraphs is on.
type Book struct {
	*Package
	Main *Part
	Body *Element
	// Pages are those of the file as it was opened. No edit renumbers them.
	Pages []Page
	// Tracked is set if the file had tracked changes.
	Tracked bool

	pageOf  map[*Element]int
	numbers map[*Element]model.WordNumber
	// lastID is the latest of the IDs that NextID gave.
	lastID int
}

// Page is one page of a book.
type Page struct {
	// Number is what a PAGE field shows.
	Number int
	// Overflow is set on a page that began because the one before was full.
	Overflow bool
	Lines    []Line
}

// Open reads a .docx file, and settles its tracked changes.
func Open(data []byte, limits extract.Limits, verdict Verdict) (*Book, error) {
	return open(data, limits, verdict, extract.WordPages)
}

// OpenPages is a quicker Open, for a book whose Lines are not needed. It reads no header until that is used.
func OpenPages(data []byte, limits extract.Limits, verdict Verdict) (*Book, error) {
	return open(data, limits, verdict, extract.WordPageBreaks)
}

type pager func([]byte, extract.Limits) ([]model.WordPage, error)

func open(data []byte, limits extract.Limits, verdict Verdict, findPages pager) (*Book, error) {
	// The reader goes first, since it holds the file to the limits.
	pages, err := findPages(data, limits)
	if err != nil {
		return nil, err
	}
	room := int64(cmp.Or(limits.UnpackedMB, extract.DefaultLimits().UnpackedMB)) << 20
	archive, err := openPackage(data, room)
	if err != nil {
		return nil, err
	}
	top := &Part{owner: archive}
	b := &Book{Package: archive, Main: top.Related("officeDocument")}
	if b.Main == nil {
		return nil, errors.New("it names no main document")
	}
	b.Body = Child(b.Main.Root(), "body")
	if !Is(b.Body, "body") {
		return nil, cmp.Or(b.err, errors.New(`its XML does not use Word's usual "w" prefix`))
	}
	b.bind(pages)
	b.Tracked = b.Settle(verdict)
	Ensure(b.Body, "sectPr")
	return b, b.err
}

// Settle accepts or rejects all tracked changes, and reports whether there were any.
func (b *Book) Settle(verdict Verdict) (found bool) {
	for _, story := range b.Stories() {
		if story.mayHaveTracking() {
			found = resolve(story.Root(), verdict) || found
		}
	}
	return found
}

// Clone returns a book that can be edited apart from this one. Its Lines still lead into this one.
func (b *Book) Clone() *Book {
	c := *b
	c.Package = b.clone()
	c.Main = c.Part(b.Main.Name)
	c.Body = Child(c.Main.Root(), "body")
	c.pageOf, c.numbers = map[*Element]int{}, map[*Element]model.WordNumber{}
	copies := paragraphsOf(c.Main)
	for i, p := range paragraphsOf(b.Main) {
		c.pageOf[copies[i]] = b.pageOf[p]
		if number, has := b.numbers[p]; has {
			c.numbers[copies[i]] = number
		}
	}
	return &c
}

// bind ties the pages that the reader found to the elements of this tree.
func (b *Book) bind(pages []model.WordPage) {
	index := paragraphIndex{}
	paragraphs := index.of(b.Main)
	b.pageOf, b.numbers = map[*Element]int{}, map[*Element]model.WordNumber{}
	for i, page := range pages {
		b.Pages = append(
			b.Pages,
			Page{Number: page.Number, Overflow: page.Overflow, Lines: b.bindLines(page.Lines, index)},
		)
		for _, found := range page.Paragraphs {
			if found.Index >= len(paragraphs) {
				b.Fail("its paragraphs could not be tied to its pages")
				return
			}
			p := paragraphs[found.Index]
			b.pageOf[p] = i + 1
			if found.Number.Text != "" {
				b.numbers[p] = found.Number
			}
		}
	}
}

// paragraphsOf lists a part's paragraphs as model.WordPage counts them.
func paragraphsOf(part *Part) (paragraphs []*Element) {
	for e := range Descendants(part.Root()) {
		if e.Tag == "p" {
			paragraphs = append(paragraphs, e)
		}
	}
	return paragraphs
}

// Stories returns the parts that hold text: the main one, the headers and footers, and the notes.
func (b *Book) Stories() []*Part {
	stories := []*Part{b.Main}
	for _, link := range b.Main.links() {
		holdsText := slices.Contains([]string{"header", "footer", "footnotes", "endnotes"}, kindOf(link))
		if part := b.Main.target(link); holdsText && part != nil {
			stories = append(stories, part)
		}
	}
	return stories
}

// PageOf returns the page, counted from 1, that a paragraph, row or table begins on. It is 0 for one that the
// reader did not see.
func (b *Book) PageOf(e *Element) int {
	for inner := range Descendants(e) {
		if page := b.pageOf[inner]; page > 0 {
			return page
		}
	}
	return 0
}

// PagesOf returns the page of each of a series of blocks or rows. One that has none is with the one before.
func (b *Book) PagesOf(series []*Element) []int {
	pages := make([]int, len(series))
	page := 1
	for i, e := range series {
		page = max(page, b.PageOf(e))
		pages[i] = page
	}
	return pages
}

// Note returns the footnote or endnote that a reference cites, with its part. Both are nil if there is none.
func (b *Book) Note(reference *Element) (*Element, *Part) {
	kind := noteKinds[reference.Tag]
	part := b.Main.Related(kind + "s")
	if part == nil {
		return nil, nil
	}
	for note := range part.Root().ChildElementsSeq() {
		if Attr(note, "id") == Attr(reference, "id") {
			return note, part
		}
	}
	return nil, nil
}

var noteKinds = map[string]string{"footnoteReference": "footnote", "endnoteReference": "endnote"}

// NoteReferences returns the places under an element that cite a note.
func NoteReferences(e *Element) []*Element { return Find(e, "footnoteReference", "endnoteReference") }
