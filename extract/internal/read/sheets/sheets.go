// Package sheets reads each page's label, dates, officer and stamps from its header and footer.
package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/template"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/model"
)

// reading is one page's sheet, with what the rest of the book may still settle.
type reading struct {
	model.Sheet
	page *template.Page
	// second is a number in the label besides the sheet's own, and pageOf the 2 of "Page 2 of 5".
	second, pageOf place
	// saysRevised is set by "Revised" with no ordinal.
	saysRevised bool
	// countsRevisions is set by "Revision 2", as against "2nd Revised".
	countsRevisions bool
	// others holds the further labels of a page that stands for several.
	others []model.Sheet
	// used holds the dates that were given a role.
	used []*cue.Date
	// impossible holds the dates that name a day which the calendar lacks.
	impossible []model.Position
	// emptyCaptions holds the dates whose caption has nothing after it.
	emptyCaptions cue.Facts
}

// place is a sheet number and where it stands.
type place struct {
	number model.SheetNumber
	// at covers the revision before the number too, and phrase only the number and its noun.
	at, phrase model.Position
}

// give makes the number a sheet's own.
func (p place) give(sheet *model.Sheet) {
	sheet.Number, sheet.At, sheet.Places.Own.Number = p.number, p.at, p.phrase
}

// Read returns a sheet for each page, or none if the book shows neither labels nor dates.
// It also returns the places of the sheets' own dates that are impossible.
func Read(lex *lexicon.Lexicon, book template.Book) (sheets []model.Sheet, impossible []model.Position) {
	pages := make([]*reading, len(book.Pages))
	for i := range book.Pages {
		pages[i] = readPage(lex, &book.Pages[i], book.Paged)
	}
	numberByPageOf(pages)
	numberFromSlots(lex, pages, book.Slots)
	if !slices.ContainsFunc(pages, (*reading).showsAnything) {
		return nil, nil
	}
	markSerials(pages)
	nameSeriesOfSheets(pages)
	countParts(pages)
	markOverflows(pages)
	markBlanks(lex, pages, book.Paged)

	for _, r := range pages {
		sheets = append(sheets, r.finish()...)
		impossible = append(impossible, r.impossible...)
	}
	return sheets, impossible
}

func readPage(lex *lexicon.Lexicon, page *template.Page, paged bool) *reading {
	r := &reading{page: page}
	r.Start, r.Design = page.First.At(), page.Design
	r.Header, r.Footer = printed(page.Header), printed(page.Footer)
	r.Standing = standingOf(lex, page)
	r.Places.Citations = citationsOf(lex, page)
	r.readDates(lex)
	r.readStamps(lex)
	r.readNames(lex)
	r.readLabel(lex, !paged)
	return r
}

func printed(lines []*cue.Line) []model.Position {
	places := make([]model.Position, len(lines))
	for i, line := range lines {
		places[i] = line.Printed.At()
	}
	return places
}

func (r *reading) showsAnything() bool {
	return r.Number != "" || !r.IssuedAt.IsZero() || !r.EffectiveAt.IsZero()
}

// finish returns the page's sheets.
func (r *reading) finish() []model.Sheet {
	if r.Number == "" {
		r.Label, r.Division, r.Series = model.Label{}, "", ""
		r.At = firstKnown(r.IssuedAt, r.EffectiveAt, r.Start)
	}
	sheets := []model.Sheet{r.Sheet}
	for _, other := range r.others {
		sheet := r.Sheet
		sheet.Number, sheet.Revision, sheet.At = other.Number, other.Revision, other.At
		sheet.Cancels, sheet.CancelsNumber, sheet.SaysCancels = other.Cancels, other.CancelsNumber, other.SaysCancels
		sheets = append(sheets, sheet)
	}
	return sheets
}

func firstKnown(positions ...model.Position) model.Position {
	return positions[max(0, slices.IndexFunc(positions, func(p model.Position) bool { return !p.IsZero() }))]
}
