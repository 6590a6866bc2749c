// Package redline puts tracked changes into a Word book, so that rejecting them all gives an older one.
//
// It goes from the large to the small: sheets, then the paragraphs and tables of a sheet, then rows and cells, then
// words. What differs is marked in the new book's own XML, and what the new book lacks is copied in from the old.
package redline

import (
	"cmp"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

type element = docx.Element

// Options adjusts a redline.
type Options struct {
	Author string
	// Pages pairs the pages, counted from 1, that hold one sheet in the two books. Text is compared within them.
	Pages []sequence.Match
}

// Mark turns revised into the redline, and uses up old. It fails unless accepting and rejecting give back each book.
func Mark(old, revised *docx.Book, options Options) error {
	before, after := readingOf(old), readingOf(revised)
	m := &marker{
		tracker:  tracker{book: revised, author: options.Author},
		from:     docx.Place{Book: old, Part: old.Main},
		to:       docx.Place{Book: revised, Part: revised.Main},
		sections: newSectionLinks(),
	}
	m.body(options.Pages)
	if err := cmp.Or(old.Err(), revised.Err()); err != nil {
		return err
	}
	return cmp.Or(verify(revised, docx.Accept, after), verify(revised, docx.Reject, before))
}

// marker compares one part of the old book with one of the new.
type marker struct {
	tracker
	from, to docx.Place
	sections *sectionLinks
}

// within returns a marker for two other parts.
func (m *marker) within(old, revised *docx.Part) *marker {
	inner := *m
	inner.from.Part, inner.to.Part = old, revised
	return &inner
}
