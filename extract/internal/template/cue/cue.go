// Package cue is the wording grammar of headers and footers: what one line says by its words alone.
// It seeds the learning of a book's page designs, and it is all that a single sheet has.
package cue

import (
	"iter"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Facts is a set of the kinds of thing that headers and footers state.
type Facts uint16

// The kinds of fact.
const (
	Revision Facts = 1 << iota
	Number
	PageOf
	Section
	Cancels
	Issued
	Effective
	Officer
	// Authority is the order or letter behind a sheet, or a pointer to the next sheet.
	Authority
	// Stamp is what a commission added.
	Stamp

	Label = Revision | Number | PageOf | Section | Cancels
	Dated = Issued | Effective
)

// Any reports whether the set holds any of some facts.
func (f Facts) Any(others Facts) bool { return f&others != 0 }

// Line is a line with what its words suggest.
type Line struct {
	*layout.Line
	// Printed is the line as it stands on the page. Line differs from it only where a misspelling was mended.
	Printed  *layout.Line
	Terms    []scan.LabelTerm
	Captions []Caption
	Dates    []Date
	Facts    Facts
	// Content is set on a line that reads as the body: a sentence, a price or a numbered paragraph.
	Content bool
	// Heading is set on the heading of a standard part, and on any that says that it continues.
	Heading bool
}

// Read applies the grammar to a line.
func Read(lex *lexicon.Lexicon, line *layout.Line) *Line {
	l := &Line{Line: line, Printed: line}
	if len(line.Cells) == 0 {
		return l
	}
	if isPlainProse(lex, line) {
		l.Content = true
		return l
	}
	l.Dates = datesIn(lex, line.Lower)
	if isStamp(lex, l) {
		l.Facts = Stamp
		if lex.Is(filedCaption, line.Lower) {
			l.Captions = captionsIn(lex, l) // it may instead be printed under a date, which Tie can tell
		}
		return l
	}
	if hasPrice(line.Lower) || isFootnote(line) {
		l.Content = true
		return l
	}
	l.Terms = scan.LabelTerms(lex, line.Lower)
	l.Captions = captionsIn(lex, l)
	l.Facts = l.labelFacts(lex) | l.dateFacts() | signatureFacts(lex, line)
	l.Content = isContent(lex, l)
	l.Heading = !l.Facts.Any(Number|PageOf|Dated) && isHeading(lex, line)
	return l
}

// Locate returns the position of Lower[start:end] on the page.
func (l *Line) Locate(start, end int) model.Position {
	if l.Printed == l.Line {
		return l.Line.Locate(start, end)
	}
	// Mending moved the offsets, but not the cells.
	index, _ := l.CellAt(start)
	start = 0
	for _, cell := range l.Printed.Cells[:index] {
		start += len(cell.Text) + 1
	}
	return l.Printed.Locate(start, scan.CellEnd(l.Printed.Text, start))
}

// HasTerm reports whether the line has a label term of a kind.
func (l *Line) HasTerm(kind scan.TermKind) bool {
	return slices.ContainsFunc(l.Terms, func(t scan.LabelTerm) bool { return t.Kind == kind })
}

// Cell returns the bounds of the cell that holds an offset.
func (l *Line) Cell(offset int) (start, end int) {
	_, start = l.CellAt(offset)
	return start, scan.CellEnd(l.Lower, start)
}

// Cells yields the bounds of each cell in Text and Lower.
func Cells(line *layout.Line) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		start := 0
		for _, cell := range line.Cells {
			if !yield(start, start+len(cell.Text)) {
				return
			}
			start += len(cell.Text) + 1
		}
	}
}
