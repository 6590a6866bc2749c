package sheets

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// DateKind is one of a sheet's two dates.
type DateKind model.Field

const (
	issuedDate    = DateKind(model.FieldIssued)
	effectiveDate = DateKind(model.FieldEffective)
)

func (k DateKind) day(s *model.Sheet) model.Date {
	if k == issuedDate {
		return s.Issued
	}
	return s.Effective
}

// HasDay reports whether this date of a sheet was read to the day.
func (k DateKind) HasDay(s *model.Sheet) bool { return !k.day(s).IsZero() }

// month is known whether or not the sheet names a day.
func (k DateKind) month(s *model.Sheet) model.Month {
	if k == issuedDate {
		return cmp.Or(s.IssuedMonth, model.MonthOf(s.Issued))
	}
	return cmp.Or(s.EffectiveMonth, model.MonthOf(s.Effective))
}

// At is the place of the date or of its caption. It is zero where neither was found.
func (k DateKind) At(s *model.Sheet) model.Position {
	if k == issuedDate {
		return s.IssuedAt
	}
	return s.EffectiveAt
}

func (k DateKind) evidence(s *model.Sheet) model.Evidence { return s.Evidence(model.Field(k)) }

// hasPlace reports whether a sheet shows any sign of the date, if only its caption.
func (k DateKind) hasPlace(s *model.Sheet) bool {
	return k.evidence(s) != model.NotFound || !k.At(s).IsZero()
}

func (k DateKind) unread() string { return "could not read an " + string(k) + " date on" }

// DateMissing is the rule date-missing.
var DateMissing = engine.Rule{
	Name: "date-missing", Severity: engine.Error,
	Summary: "No date where one is due",
	Doc: `A sheet leaves a date's caption blank, or lacks a date that the pages like it carry. A month with no day is a
date. Some states print no issue date at all, and that is accepted; a run of pages that omit a date by habit gets
one note. A date that the pack leaves to the commission may be blank.`,
	Citation: "47 CFR 61.52(a), for FCC tariffs",
	Example:  engine.NewExample(engine.ThreeSheets, " April 1, 2026", ""),
	Core:     engine.SheetDates,
	Run: inPass(func(p *pass) {
		if !p.NeedSheets() {
			return
		}
		kinds := []DateKind{issuedDate, effectiveDate}
		if !slices.ContainsFunc(p.Sheets, issuedDate.hasPlace) {
			kinds = []DateKind{effectiveDate}
		}
		passedOver := map[*model.Sheet]bool{}
		for _, kind := range kinds {
			blank, unread := p.undated(kind)
			if len(blank) > 0 && !p.mayLeaveBlank(kind) {
				reportUndated(p, kind, blank)
			}
			p.SkipSheets(unread, kind.unread())
			for _, s := range unread {
				passedOver[s] = true
			}
		}
		p.Examined("dates or their empty places seen on", len(p.Sheets)-len(passedOver), len(p.Sheets), "sheet")
	}),
}

// undated divides the sheets without a date into those that surely lack it, and those where it may have been missed.
func (p *pass) undated(kind DateKind) (blank, unread []*model.Sheet) {
	// A sheet that runs to several pages need be dated on only one.
	dated := map[model.SheetKey]bool{}
	for _, s := range p.Labelled {
		if s.Part > 0 && kind.evidence(s) == model.Read {
			dated[s.Key().Sheet()] = true
		}
	}
	for _, s := range p.Sheets {
		datedElsewhere := s.Part > 0 && dated[s.Key().Sheet()] && kind.At(s).IsZero()
		switch evidence := kind.evidence(s); {
		case evidence == model.Read, datedElsewhere:
		case slices.Contains(p.Doc.ImpossibleDates, kind.At(s)): // date-invalid reports it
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
func (p *pass) owesDate(kind DateKind, s *model.Sheet) bool {
	if s.At.OCR {
		return false
	}
	if kind.At(s).IsZero() {
		return s.Evidence(model.FieldNumber) == model.Read
	}
	return s.Number != "" || len(p.Labelled) == 0
}

func reportUndated(p *pass, kind DateKind, blank []*model.Sheet) {
	omitted, captioned := engine.Divide(blank, func(s *model.Sheet) bool { return kind.At(s).IsZero() })
	var slips, habits []engine.Finding
	for _, s := range captioned {
		slips = append(slips, p.Finding(kind.At(s), "The %s date is blank", kind).WithFix("Fill in the date."))
	}
	habitual := p.undatedRuns(kind)
	for _, s := range omitted {
		f := p.Finding(s.At, "Sheet %s has no %s date, though the sheets like it do", s.Name(), kind).
			WithFix("Add the date.")
		if habitual[s] || engine.Widespread(len(omitted), len(p.Sheets)) {
			habits = append(habits, f)
		} else {
			slips = append(slips, f)
		}
	}
	p.ReportEach(slips, len(p.Sheets), "sheets have no "+string(kind)+" date")
	if len(habits) > 0 {
		summary := words.Counted(len(habits), "sheet") + " omit the " + string(kind) + " date, perhaps by habit"
		p.Report(engine.Merge(habits, summary).AtMost(engine.Note))
	}
}

// undatedRuns returns the sheets that stand in a run of several without the date.
func (p *pass) undatedRuns(kind DateKind) map[*model.Sheet]bool {
	lacks := func(s *model.Sheet) bool { return kind.evidence(s) != model.Read }
	inRun := map[*model.Sheet]bool{}
	bothLack := func(before, s *model.Sheet) bool { return lacks(before) && lacks(s) }
	for _, run := range engine.RunsOf(p.Sheets, bothLack) {
		for _, s := range run {
			inRun[s] = len(run) >= engine.Few
		}
	}
	return inRun
}

// DateInvalid is the rule date-invalid.
var DateInvalid = engine.Rule{
	Name: "date-invalid", Severity: engine.Error,
	Summary: "An impossible date",
	Doc:     `A date anywhere in the filing, such as February 30, that the calendar does not have.`,
	Example: engine.NewExample(engine.OneSheet, "April 1", "April 31"),
	Run: inPass(func(p *pass) {
		p.ExaminedAll(len(p.Doc.Blocks), "paragraph")
		var groups engine.ByCause
		for _, at := range p.Doc.ImpossibleDates {
			printed := at.Excerpt.Words()
			groups.Add(printed, p.Finding(at, "There is no such day as %s", printed).WithFix("Correct the date."))
		}
		groups.Report(p.Pass, "An impossible date appears")
	}),
}

// DateOrder is the rule date-order.
var DateOrder = engine.Rule{
	Name: "date-order", Severity: engine.Warning,
	Summary: "Effective before issued",
	Doc: `A sheet that takes effect before it is issued is routine under a commission order, and otherwise a slip.
A document gets one finding at most, and only a note when many of its sheets are dated that way.`,
	Example: engine.NewExample(engine.OneSheet, "April 1, 2026", "April 1, 2025"),
	Run: inPass(func(p *pass) {
		if !p.NeedSheets() {
			return
		}
		dated := p.Keep(p.Sheets, engine.WasRead(model.FieldEffective), effectiveDate.unread())
		dated = p.Keep(dated, engine.WasRead(model.FieldIssued), issuedDate.unread())
		p.Examined("both dates read on", len(dated), len(p.Sheets), "sheet")
		var found []engine.Finding
		for _, s := range dated {
			if message := earlyEffect(s); message != "" {
				found = append(found, p.Finding(cmp.Or(s.EffectiveAt, s.At), "%s", message).
					WithFix("Correct the date, unless a commission order allows it."))
			}
		}
		if len(found) == 0 {
			return
		}
		f := engine.Merge(found, words.Counted(len(found), "sheet")+" take effect before they are issued")
		if engine.Widespread(len(found), len(dated)) {
			f = f.AtMost(engine.Note)
		}
		p.Report(f)
	}),
}

// earlyEffect describes a sheet that takes effect before it is issued. Without both days, only the months can tell.
func earlyEffect(s *model.Sheet) string {
	issued, effective := issuedDate.month(s), effectiveDate.month(s)
	bothDays := issuedDate.HasDay(s) && effectiveDate.HasDay(s)
	switch {
	case bothDays && s.Effective.Before(s.Issued):
		early := words.Counted(s.Effective.DaysUntil(s.Issued), "day")
		return fmt.Sprintf("Effective %s, %s before the issue date %s", s.Effective, early, s.Issued)
	case effective.First().Before(issued.First()):
		return fmt.Sprintf("Effective in %s, before its issue in %s", effective, issued)
	}
	return ""
}

// mayLeaveBlank reports whether a date is the commission's to fill in. Where it may be, it says what would settle that.
func (p *pass) mayLeaveBlank(kind DateKind) (may bool) {
	c := p.Case()
	for _, e := range p.MayBind(law.LeftBlank) {
		if !slices.Contains(e.Dates, law.SheetDate(kind)) {
			continue
		}
		may = true
		if !engine.SurelyBinds(e, c) {
			p.AskAbout(e, c)
		}
	}
	return may
}
