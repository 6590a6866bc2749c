package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

const oneSheet = `
Original Page 7
Bills are sent by mail.
Issued: March 2, 2026   Effective: April 1, 2026`

func (p *pass) needDates() bool {
	if slices.ContainsFunc(p.doc.Sheets, func(s model.Sheet) bool { return !s.IssuedAt.IsZero() || !s.EffectiveAt.IsZero() }) {
		return true
	}
	p.skip("no sheet shows an issued or effective date; check the PDF or Word original")
	return false
}

var dateMissing = Rule{
	Name: "date-missing", Severity: Error,
	Summary: "No date where one is due",
	Doc: `A sheet lacks an issued or effective date that the other sheets carry, or leaves its caption blank.
Some states print no issue date at all, and that is accepted.`,
	Citation: "47 CFR 61.52(a), for FCC tariffs",
	Example:  example(threeSheets, " April 1, 2026", ""),
	run: func(p *pass) {
		if p.needDates() {
			reportUndated(p, "issued", func(s *model.Sheet) (model.Date, model.Position) { return s.Issued, s.IssuedAt })
			reportUndated(p, "effective", func(s *model.Sheet) (model.Date, model.Position) { return s.Effective, s.EffectiveAt })
		}
	},
}

func reportUndated(p *pass, which string, dateOf func(*model.Sheet) (model.Date, model.Position)) {
	captioned := 0
	for i := range p.doc.Sheets {
		if _, at := dateOf(&p.doc.Sheets[i]); !at.IsZero() {
			captioned++
		}
	}
	var found []Finding
	for i := range p.doc.Sheets {
		s := &p.doc.Sheets[i]
		date, at := dateOf(s)
		impossible := slices.ContainsFunc(p.doc.ImpossibleDates, func(bad model.Position) bool { return bad == at })
		switch {
		case !date.IsZero() || impossible:
		case s.At.OCR:
			p.skip("OCR found no date on some pages")
		case s.LooseDate:
			p.skip("some pages have a date that could not be tied to its caption")
		case !at.IsZero() && (s.Number != "" || len(p.labelled) == 0): // a blank on an unlabelled page is a form to fill in
			found = append(found, p.finding(at, "The %s date is blank, or is not a date", which).fix("Fill in the date."))
		case captioned*2 < len(p.doc.Sheets):
		case s.Number != "" && !s.Inferred:
			found = append(found, p.finding(s.At, "Sheet %s has no %s date, though other sheets do", s.Name(), which).fix("Add the date."))
		case !s.IssuedAt.IsZero() || !s.EffectiveAt.IsZero():
			p.skip("some pages have lost their header and part of their footer")
		}
	}
	p.reportEach(found, len(p.doc.Sheets), "sheets have no "+which+" date")
}

var dateInvalid = Rule{
	Name: "date-invalid", Severity: Error,
	Summary: "An impossible date",
	Doc:     `A date anywhere in the filing, such as February 30, that the calendar does not have.`,
	Example: example(oneSheet, "April 1", "April 31"),
	run: func(p *pass) {
		var groups grouped
		for _, at := range p.doc.ImpossibleDates {
			groups.add(at.Excerpt.Words(), p.finding(at, "There is no such day as %s", at.Excerpt.Words()).fix("Correct the date."))
		}
		groups.report(p, "An impossible date appears")
	},
}

var dateOrder = Rule{
	Name: "date-order", Severity: Warning,
	Summary: "Effective before issued",
	Doc: `A sheet that takes effect before it is issued is routine under a commission order, and otherwise a slip.
A document gets one finding at most, and only a note when most of its sheets are dated that way.`,
	Example: example(oneSheet, "April 1, 2026", "April 1, 2025"),
	run: func(p *pass) {
		if !p.needDates() {
			return
		}
		var found []Finding
		dated := 0
		for i := range p.doc.Sheets {
			s := &p.doc.Sheets[i]
			if s.Issued.IsZero() || s.Effective.IsZero() {
				continue
			}
			if dated++; s.Effective.Before(s.Issued) {
				found = append(found, p.finding(s.EffectiveAt, "Effective %s, %s before the issue date %s", s.Effective, plural(s.Effective.DaysUntil(s.Issued), "day"), s.Issued).
					fix("Correct the date, unless a commission order allows it."))
			}
		}
		switch {
		case dated == 0:
			p.skip("no sheet shows both an issued and an effective date")
		case len(found) > 3 && len(found)*2 > dated:
			p.report(merge(found, plural(len(found), "sheet")+" take effect before they are issued").atMost(Note))
		case len(found) > 0:
			p.report(merge(found, plural(len(found), "sheet")+" take effect before they are issued"))
		}
	},
}
