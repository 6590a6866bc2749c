package labels

import (
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
	"github.com/tariffcheck/tariffcheck/prepare/internal/wording"
)

// dateField is one of the two dates of a sheet.
type dateField struct {
	kind job.EditKind
	// read returns the date that a sheet has, and its place. Where that is blank, the place is the caption's.
	read func(*model.Sheet) (model.Date, model.Position)
}

var (
	issued    = dateField{job.Issued, func(s *model.Sheet) (model.Date, model.Position) { return s.Issued, s.IssuedAt }}
	effective = dateField{
		job.Effective, func(s *model.Sheet) (model.Date, model.Position) { return s.Effective, s.EffectiveAt },
	}
)

func (f dateField) isOn(s *model.Sheet) bool {
	_, at := f.read(s)
	return !at.IsZero()
}

// date gives a page the dates of the filing, and that of the sheet which it replaces if it has a place for one.
func (w *writer) date(p page) {
	w.setDate(p, issued, w.job.Issued)
	w.setDate(p, effective, w.job.Effective)
	w.setSuperseded(p)
}

func (w *writer) setDate(p page, field dateField, date model.Date) {
	now, at := field.read(p.Sheet)
	if date.IsZero() || now == date && !at.IsZero() {
		return
	}
	if at.IsZero() && !w.owes(p, field) {
		return
	}
	if rest, isWrapped := p.restOfDate(at, now); isWrapped {
		if !w.setWrappedDate(p, field, date, rest) {
			w.leave(fmt.Sprintf("Give it the %s date %s.", field.kind, date))
		}
		return
	}
	text, old := w.house.dateText(p.Sheet, at, date), ""
	span, found := p.find(at)
	lead := ""
	if hasFigures(words(at)) {
		old = squeeze(words(at))
	} else if found {
		span, lead, found = blankAfter(span)
	}
	if !found {
		w.leave(fmt.Sprintf("Give it the %s date %s.", field.kind, text))
		return
	}
	if old != text {
		raised := ordinalEnding().MatchString(text) && isRaised(span)
		w.plan.add(edit{Span: span, text: lead + text, raised: raised, date: date, part: p.place(at).Part})
		w.did(field.kind, old, text)
	}
}

// restOfDate finds the end of a date that goes on in the next line.
func (p page) restOfDate(at model.Position, date model.Date) (rest model.Position, isWrapped bool) {
	if _, isWhole := wording.Date(date, words(at)); isWhole || date.IsZero() {
		return rest, false
	}
	rest = model.Position{Page: at.Page, Line: at.Line + 1}
	text := p.book.Line(rest).Text
	found := dateEnding().FindStringSubmatchIndex(text)
	if found == nil {
		return rest, false
	}
	rest.Excerpt = model.Excerpt{Text: text, Start: found[2], End: found[3]}
	return rest, true
}

var dateEnding = lazy.Regexp(`(?:^|\t)((?:\w+[.,]? )?\d{4})\b`)

// setWrappedDate writes a date over two lines, with as many words on the first as it had.
func (w *writer) setWrappedDate(p page, field dateField, date model.Date, rest model.Position) bool {
	_, at := field.read(p.Sheet)
	old := squeeze(words(at) + " " + words(rest))
	text, ok := wording.Date(date, old)
	if !ok {
		return false
	}
	pieces, n := strings.Fields(text), len(strings.Fields(words(at)))
	edits, found := p.edits(change{at, strings.Join(pieces[:n], " ")}, change{rest, strings.Join(pieces[n:], " ")})
	if found {
		w.plan.add(edits...)
		w.did(field.kind, old, text)
	}
	return found
}

// owes reports whether a sheet with no place for a date should have one: it had, or most of the book has.
func (w *writer) owes(p page, field dateField) bool {
	if slices.ContainsFunc(w.sheet.Pages, field.isOn) && len(p.copies) == 0 {
		return false
	}
	if w.sheet.Filed != nil && field.isOn(w.sheet.Filed) {
		return true
	}
	dated := 0
	for i := range w.house.draft {
		if field.isOn(&w.house.draft[i]) {
			dated++
		}
	}
	return 2*dated > len(w.house.draft)
}

func hasFigures(text string) bool { return strings.ContainsAny(text, "0123456789") }

const usualDate = "January 2, 2006"

// dateText words a date as the one at a place is worded, or else as the nearest is. Where that leaves the form open,
// another date of the same shape settles it.
func (h *house) dateText(s *model.Sheet, at model.Position, date model.Date) string {
	sample := squeeze(words(at))
	if monthAlone().MatchString(sample) {
		return wording.CaseLike(date.Time().Format("January 2006"), sample)
	}
	for other := range h.datesNear(s) {
		if !hasFigures(sample) {
			sample = other
		}
		if !ambiguousDate().MatchString(sample) {
			break
		}
		if !ambiguousDate().MatchString(other) && shapeOf(other) == shapeOf(sample) {
			sample = wording.CaseLike(other, sample)
		}
	}
	text, ok := wording.Date(date, sample)
	if !ok {
		text, _ = wording.Date(date, wording.CaseLike(usualDate, sample))
	}
	return text
}

// monthAlone matches the date of a sheet that takes effect with a billing month.
var monthAlone = lazy.Regexp(`(?i)^[a-z]+[., ]+\d{4}$`)

// ambiguousDate matches a date with no room for a leading zero, or a month that many never shorten.
var ambiguousDate = lazy.Regexp(`(?i)^[1-9]\d\D[1-9]\d\D|\b(march|april|may|june|july)\b`)

var figures, letters = regexp.MustCompile(`\d+`), regexp.MustCompile(`(?i)[a-z]+\.?`)

// shapeOf gives "a 0, 0" for both "May 1, 2026" and "Sept. 30, 2025".
func shapeOf(date string) string {
	return figures.ReplaceAllString(letters.ReplaceAllString(date, "a"), "0")
}

// datesNear yields the dates of the sheets to learn from, as they are printed.
func (h *house) datesNear(s *model.Sheet) iter.Seq[string] {
	return func(yield func(string) bool) {
		seen := map[string]bool{}
		for other := range h.examples(s) {
			for _, field := range []dateField{issued, effective} {
				day, at := field.read(other)
				if day.IsZero() || seen[words(at)] || !hasFigures(words(at)) {
					continue
				}
				seen[words(at)] = true
				if !yield(squeeze(words(at))) {
					return
				}
			}
		}
	}
}
