package labels

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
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
		raised := ordinalEnding.MatchString(text) && isRaised(span)
		w.plan.add(edit{Span: span, text: lead + text, raised: raised, date: date, part: p.place(at).Part})
		w.did(field.kind, old, text)
	}
}

// owes reports whether a sheet with no place for a date should have one: it had, or most of the book has.
func (w *writer) owes(p page, field dateField) bool {
	if slices.ContainsFunc(w.sheet.Pages, field.isOn) && len(p.copies) == 0 {
		return false
	}
	if w.sheet.Filed != nil {
		return field.isOn(w.sheet.Filed)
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

// dateText words a date as the one at a place is worded, or else as the nearest is.
func (h *house) dateText(s *model.Sheet, at model.Position, date model.Date) string {
	// enough dates show a book's habits, if any do.
	const enough = 24
	var examples []string
	for other := range h.examples(s) {
		for _, field := range []dateField{issued, effective} {
			day, place := field.read(other)
			if text := squeeze(words(place)); !day.IsZero() && hasFigures(text) && !slices.Contains(examples, text) {
				examples = append(examples, text)
			}
		}
		if len(examples) >= enough {
			break
		}
	}
	example := squeeze(words(at))
	if !hasFigures(example) {
		example = append(examples, inCaseOf(example, usualDate))[0]
	}
	return writeDate(date, example, slices.Values(examples))
}

// placeholder is what a drafter leaves where a date is to go.
const placeholder = `_+(?:[_/, -]*(?:20)?_+)*(?:, \d{4})?|\[[^\]]*\]|<[^>]*>|\btb[ad]\b|` +
	`\b(?:xx?|mm)[/-](?:xx?|dd)[/-](?:x+|y+|\d+)|(?:click|select|enter)\b[a-z ]* date\.?`

var (
	// blankInLine passes over the rest of a caption, such as "for service on and after".
	blankInLine = regexp.MustCompile(`(?i)^[a-z ]*?[:.]?[ \t]*(` + placeholder + `)`)
	blankAlone  = regexp.MustCompile(`(?i)^\s*(` + placeholder + `)\s*$`)
	captionEnd  = regexp.MustCompile(`(?i)^(?:[a-z ]* (?:after|on))?:?`)
)

// blankAfter finds the place for the date of a caption that has none, with the space that must lead up to it.
func blankAfter(caption docx.Span) (blank docx.Span, lead string, found bool) {
	p, text := caption.Paragraph, docx.Text(caption.Paragraph)
	rest := text[caption.End:]
	if at := blankInLine.FindStringSubmatchIndex(rest); at != nil {
		blank = docx.Span{Paragraph: p, Start: caption.End + at[2], End: caption.End + at[3]}
		if !strings.ContainsAny(text[blank.Start-1:blank.Start], " \t") {
			lead = " "
		}
		return blank, lead, true
	}
	end := caption.End + len(captionEnd.FindString(rest))
	if strings.TrimSpace(text[end:cellEnd(text, end)]) != "" {
		return blank, "", false
	}
	if blank, found = blankNear(caption); found {
		return blank, "", true
	}
	return docx.Span{Paragraph: p, Start: end, End: cellEnd(text, end)}, " ", true
}

// blankNear finds a blank under a caption, over it, or in the next cell.
func blankNear(caption docx.Span) (docx.Span, bool) {
	p := caption.Paragraph
	column := strings.Count(docx.Text(p)[:caption.Start], "\t")
	var beside *docx.Element
	if cell := docx.Enclosing(p, "tc"); cell != nil {
		beside = docx.Child(cell.NextSibling(), "p")
	}
	for _, near := range []*docx.Element{p.NextSibling(), p.PrevSibling(), beside} {
		if !docx.Is(near, "p") {
			continue
		}
		start := 0
		for i, cell := range strings.Split(docx.Text(near), "\t") {
			if i == column && blankAlone.MatchString(cell) {
				return docx.Span{Paragraph: near, Start: start, End: start + len(cell)}, true
			}
			start += len(cell) + 1
		}
	}
	return docx.Span{Paragraph: beside}, beside != nil && docx.Text(beside) == "" && docx.IsBlank(beside)
}

// supersededChange makes a page, which may be another sheet's, give the effective date of the sheet that is replaced.
func (w *writer) supersededChange(p page) change {
	at := p.Places.Superseded
	return change{at, w.house.dateText(p.Sheet, at, w.sheet.Filed.Effective)}
}

func (w *writer) setSuperseded(p page) {
	at, filed := p.Places.Superseded, w.sheet.Filed
	switch {
	case at.IsZero(), filed != nil && filed.Effective == p.Superseded:
	case filed == nil && w.remove(p, []change{keep(at)}):
		w.did(job.Cancels, squeeze(words(at)), "")
	case filed == nil:
		w.leave("Take out the date of the sheet that it replaces, since it is a new sheet.")
	default:
		c := w.supersededChange(p)
		edits, found := p.edits(c)
		if !found || filed.Effective.IsZero() {
			w.leave("Give it the effective date of the sheet that it replaces.")
			return
		}
		w.plan.add(edits...)
		w.did(job.Cancels, squeeze(words(at)), c.text)
	}
}

// addSuperseded gives a page the date of the sheet that it replaces, if the lender of its cancelling line has one.
func (w *writer) addSuperseded(p, lender page) {
	at := lender.Places.Superseded
	if at.IsZero() || !p.Places.Superseded.IsZero() {
		return
	}
	c := w.supersededChange(lender)
	isWithLabel := lender.place(at).Part == lender.place(lender.Places.Own.Number).Part
	isCaptioned := cellStart(at.Excerpt.Text, at.Excerpt.Start) < at.Excerpt.Start
	canBorrow := isWithLabel && isCaptioned && !w.sheet.Filed.Effective.IsZero()
	if canBorrow && w.borrow(p, lender, []change{c}) {
		w.did(job.Cancels, "", c.text)
		return
	}
	w.leave("Give it the effective date of the sheet that it replaces.")
}
