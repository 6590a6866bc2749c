package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

const oneSheet = `
Original Page 7
Bills are sent by mail.
Issued: March 2, 2026   Effective: April 1, 2026`

// dateKind is one of a sheet's two dates.
type dateKind model.Field

const (
	issuedDate    = dateKind(model.FieldIssued)
	effectiveDate = dateKind(model.FieldEffective)
)

func (k dateKind) day(s *model.Sheet) model.Date {
	if k == issuedDate {
		return s.Issued
	}
	return s.Effective
}

func (k dateKind) hasDay(s *model.Sheet) bool { return !k.day(s).IsZero() }

// month is known whether or not the sheet names a day.
func (k dateKind) month(s *model.Sheet) model.Month {
	if k == issuedDate {
		return cmp.Or(s.IssuedMonth, model.MonthOf(s.Issued))
	}
	return cmp.Or(s.EffectiveMonth, model.MonthOf(s.Effective))
}

// at is the place of the date or of its caption. It is zero where neither was found.
func (k dateKind) at(s *model.Sheet) model.Position {
	if k == issuedDate {
		return s.IssuedAt
	}
	return s.EffectiveAt
}

func (k dateKind) evidence(s *model.Sheet) model.Evidence { return s.Evidence(model.Field(k)) }

// hasPlace reports whether a sheet shows any sign of the date, if only its caption.
func (k dateKind) hasPlace(s *model.Sheet) bool {
	return k.evidence(s) != model.NotFound || !k.at(s).IsZero()
}

func (k dateKind) unread() string { return "could not read an " + string(k) + " date on" }

var dateMissing = Rule{
	Name: "date-missing", Severity: Error,
	Summary: "No date where one is due",
	Doc: `A sheet leaves a date's caption blank, or lacks a date that the pages like it carry. A month with no day is a
date. Some states print no issue date at all, and that is accepted; a run of pages that omit a date by habit gets
one note. A date that the pack leaves to the commission may be blank.`,
	Citation: "47 CFR 61.52(a), for FCC tariffs",
	Example:  example(threeSheets, " April 1, 2026", ""),
	core:     SheetDates,
	run: func(p *pass) {
		if !p.needSheets() {
			return
		}
		kinds := []dateKind{issuedDate, effectiveDate}
		if !slices.ContainsFunc(p.sheets, issuedDate.hasPlace) {
			kinds = []dateKind{effectiveDate}
		}
		passedOver := map[*model.Sheet]bool{}
		for _, kind := range kinds {
			blank, unread := p.undated(kind)
			if len(blank) > 0 && !p.mayLeaveBlank(kind) {
				reportUndated(p, kind, blank)
			}
			p.skipSheets(unread, kind.unread())
			for _, s := range unread {
				passedOver[s] = true
			}
		}
		p.examined("dates or their empty places seen on", len(p.sheets)-len(passedOver), len(p.sheets), "sheet")
	},
}

// undated divides the sheets without a date into those that surely lack it, and those where it may have been missed.
func (p *pass) undated(kind dateKind) (blank, unread []*model.Sheet) {
	// A sheet that runs to several pages need be dated on only one.
	dated := map[model.SheetKey]bool{}
	for _, s := range p.labelled {
		if s.Part > 0 && kind.evidence(s) == model.Read {
			dated[s.Key().Sheet()] = true
		}
	}
	for _, s := range p.sheets {
		datedElsewhere := s.Part > 0 && dated[s.Key().Sheet()] && kind.at(s).IsZero()
		switch evidence := kind.evidence(s); {
		case evidence == model.Read, datedElsewhere:
		case slices.Contains(p.doc.ImpossibleDates, kind.at(s)): // date-invalid reports it
		case evidence == model.Blank && p.owesDate(kind, s):
			blank = append(blank, s)
		default:
			unread = append(unread, s)
		}
	}
	return blank, unread
}

// owesDate reports whether a blank is a fault. OCR drops words, and among labelled pages an unlabelled one may be
// a form to fill in.
func (p *pass) owesDate(kind dateKind, s *model.Sheet) bool {
	if s.At.OCR {
		return false
	}
	if kind.at(s).IsZero() {
		return s.Evidence(model.FieldNumber) == model.Read
	}
	return s.Number != "" || len(p.labelled) == 0
}

func reportUndated(p *pass, kind dateKind, blank []*model.Sheet) {
	omitted, captioned := divide(blank, func(s *model.Sheet) bool { return kind.at(s).IsZero() })
	var slips, habits []Finding
	for _, s := range captioned {
		slips = append(slips, p.finding(kind.at(s), "The %s date is blank", kind).fix("Fill in the date."))
	}
	habitual := p.undatedRuns(kind)
	for _, s := range omitted {
		f := p.finding(s.At, "Sheet %s has no %s date, though the sheets like it do", s.Name(), kind).
			fix("Add the date.")
		if habitual[s] || widespread(len(omitted), len(p.sheets)) {
			habits = append(habits, f)
		} else {
			slips = append(slips, f)
		}
	}
	p.reportEach(slips, len(p.sheets), "sheets have no "+string(kind)+" date")
	if len(habits) > 0 {
		summary := plural(len(habits), "sheet") + " omit the " + string(kind) + " date, perhaps by habit"
		p.report(merge(habits, summary).atMost(Note))
	}
}

// undatedRuns returns the sheets that stand in a run of several without the date.
func (p *pass) undatedRuns(kind dateKind) map[*model.Sheet]bool {
	lacks := func(s *model.Sheet) bool { return kind.evidence(s) != model.Read }
	inRun := map[*model.Sheet]bool{}
	for _, run := range runsOf(p.sheets, func(before, s *model.Sheet) bool { return lacks(before) && lacks(s) }) {
		for _, s := range run {
			inRun[s] = len(run) >= few
		}
	}
	return inRun
}

var dateInvalid = Rule{
	Name: "date-invalid", Severity: Error,
	Summary: "An impossible date",
	Doc:     `A date anywhere in the filing, such as February 30, that the calendar does not have.`,
	Example: example(oneSheet, "April 1", "April 31"),
	run: func(p *pass) {
		p.examinedAll(len(p.doc.Blocks), "paragraph")
		var groups grouped
		for _, at := range p.doc.ImpossibleDates {
			printed := at.Excerpt.Words()
			groups.add(printed, p.finding(at, "There is no such day as %s", printed).fix("Correct the date."))
		}
		groups.report(p, "An impossible date appears")
	},
}

var dateOrder = Rule{
	Name: "date-order", Severity: Warning,
	Summary: "Effective before issued",
	Doc: `A sheet that takes effect before it is issued is routine under a commission order, and otherwise a slip.
A document gets one finding at most, and only a note when many of its sheets are dated that way.`,
	Example: example(oneSheet, "April 1, 2026", "April 1, 2025"),
	run: func(p *pass) {
		if !p.needSheets() {
			return
		}
		dated := p.keep(p.sheets, wasRead(model.FieldEffective), effectiveDate.unread())
		dated = p.keep(dated, wasRead(model.FieldIssued), issuedDate.unread())
		p.examined("both dates read on", len(dated), len(p.sheets), "sheet")
		var found []Finding
		for _, s := range dated {
			if message := earlyEffect(s); message != "" {
				found = append(found, p.finding(cmp.Or(s.EffectiveAt, s.At), "%s", message).
					fix("Correct the date, unless a commission order allows it."))
			}
		}
		if len(found) == 0 {
			return
		}
		f := merge(found, plural(len(found), "sheet")+" take effect before they are issued")
		if widespread(len(found), len(dated)) {
			f = f.atMost(Note)
		}
		p.report(f)
	},
}

// earlyEffect describes a sheet that takes effect before it is issued. Without both days, only the months can tell.
func earlyEffect(s *model.Sheet) string {
	issued, effective := issuedDate.month(s), effectiveDate.month(s)
	bothDays := issuedDate.hasDay(s) && effectiveDate.hasDay(s)
	switch {
	case bothDays && s.Effective.Before(s.Issued):
		early := plural(s.Effective.DaysUntil(s.Issued), "day")
		return fmt.Sprintf("Effective %s, %s before the issue date %s", s.Effective, early, s.Issued)
	case effective.First().Before(issued.First()):
		return fmt.Sprintf("Effective in %s, before its issue in %s", effective, issued)
	}
	return ""
}
