// Package template learns a book's page designs from repetition, and divides each page into header, footer and body.
//
// The wording grammar in package cue first proposes a header and footer for each page. Pages that repeat the same
// text in them form a design. The design then settles every page: it takes in the lines that the grammar did not
// know, turns away look-alikes in the body, and mends the odd misspelling.
package template

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// Book is a document's pages, each divided.
type Book struct {
	Pages []Page
	// Slots are the places in the headers and footers whose text varies from page to page.
	Slots []Slot
	// Paged is false where the pages were found from the text itself. A header may then be lost without a trace.
	Paged bool
}

// Page is one page of the book.
type Page struct {
	// Design counts the book's designs from 1. It is 0 on a page that is like no other.
	Design int
	// First is the page's first line.
	First          *layout.Line
	Header, Footer []*cue.Line
	// Strays are the stamps and dates that stand amid the body.
	Strays []*cue.Line
	// Fringe is the lines of the body next to the header and footer, where a date that was missed would be.
	Fringe []*cue.Line
	// Body includes lines that hold nothing but margin symbols.
	Body []*layout.Line
}

// Learn divides the lines of one document.
func Learn(lex *lexicon.Lexicon, lines []*layout.Line) Book {
	if len(lines) == 0 {
		return Book{}
	}
	book := Book{Paged: hasPages(lines)}
	var leaves []*leaf
	if book.Paged {
		leaves = seedPages(lex, lines)
	} else {
		leaves = findPages(lex, lines)
	}
	designs := learnDesigns(leaves)
	if book.Paged {
		settlePages(leaves, designs)
	}
	speller := newSpeller(lex, leaves)
	for _, l := range leaves {
		l.liftSidewaysStamps()
		book.Pages = append(book.Pages, l.page(speller))
	}
	book.Slots = findSlots(book.Pages)
	return book
}

// hasPages is false for text with no page breaks, and for a Word file whose sheets are all typed on one endless page.
func hasPages(lines []*layout.Line) bool {
	const longestPage = 150
	first, last := lines[0], lines[len(lines)-1]
	switch {
	case first.Page == 0:
		return false
	case first.Page != last.Page, first.Geometry.HasRows(), len(lines) <= longestPage:
		return true
	}
	return slices.ContainsFunc(lines, func(l *layout.Line) bool { return l.Zone != layout.ZoneBody })
}

// Furniture returns the page's header, footer and strays.
func (p *Page) Furniture() []*cue.Line { return slices.Concat(p.Header, p.Footer, p.Strays) }

// Furniture returns the lines of every page that are not its body.
func (b *Book) Furniture() (lines []*layout.Line) {
	for i := range b.Pages {
		for _, line := range b.Pages[i].Furniture() {
			lines = append(lines, line.Printed)
		}
	}
	return lines
}

// Bodies returns the body of each page.
func (b *Book) Bodies() [][]*layout.Line {
	bodies := make([][]*layout.Line, len(b.Pages))
	for i := range b.Pages {
		bodies[i] = b.Pages[i].Body
	}
	return bodies
}
