package sheets

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// RevisionDate is the rule revision-date.
var RevisionDate = engine.Rule{
	Name: "revision-date", Severity: engine.Warning,
	Summary: "A revised sheet that keeps the dates of the one it cancels, or is dated before it",
	Doc: `With --previous, a revised sheet is issued after the sheet that it cancels, and takes effect after it. A sheet
that replaces another before that one takes effect may keep its effective date, and a substitute may keep both dates.`,
	Example: engine.NewExample(engine.AfterRevision, "March 2, 2026   Effective: April 1, 2026",
		"December 4, 2023   Effective: January 5, 2024").Against(engine.BeforeRevision),
	Run: inPass(func(p *pass) {
		if !p.NeedEarlierSheets() {
			return
		}
		revised := engine.Filter(p.Labelled, p.supersedes)
		dated := p.Keep(revised, func(s *model.Sheet) bool {
			_, byIssue := issuedDate.compare(s, p.Comparison.Predecessor(s))
			_, byEffect := effectiveDate.compare(s, p.Comparison.Predecessor(s))
			return byIssue || byEffect
		}, "could not compare a date with the previous filing's on")
		p.Examined("dates compared on", len(dated), len(revised), "revised sheet")
		var found []engine.Finding
		for _, s := range dated {
			before := p.Comparison.Predecessor(s)
			if kind, fault := datingFault(s, before); fault != "" {
				found = append(found, p.Finding(cmp.Or(kind.At(s), s.At), "%s %s", s.Label, fault).
					WithFix("Give it the dates of this filing.").
					SeeAlso(p.PlaceBefore(cmp.Or(kind.At(before), before.At)), "the sheet that it cancels"))
			}
		}
		p.ReportEach(found, len(dated), "revised sheets are dated no later than those they cancel")
	}),
}

// supersedes reports whether a page opens a sheet that is meant to come after the one in the previous filing.
func (p *pass) supersedes(s *model.Sheet) bool {
	standing := p.StandingOf(s)
	before := p.Comparison.Predecessor(s)
	switch {
	case before == nil, standing == engine.Unrevised, standing == engine.Reissued:
		return false
	case s.Substitute, s.Part > 1, s.Overflow:
		return false
	case s.Serial:
		return standing == engine.Consecutive
	}
	return !before.Revision.IsZero() && s.Revision.Int() > before.Revision.Int() && !passesOver(s, before)
}

// passesOver reports whether a sheet cancels an earlier revision than the one in the previous filing.
func passesOver(s, before *model.Sheet) bool {
	return !s.Cancels.IsZero() && s.Cancels.Int() < before.Revision.Int()
}

// datingFault says what is wrong with a sheet's dates, given those of the one it cancels, and which date shows it.
func datingFault(s, before *model.Sheet) (DateKind, string) {
	issued, byIssue := issuedDate.compare(s, before)
	effective, byEffect := effectiveDate.compare(s, before)
	earlier := func(k DateKind) (DateKind, string) {
		return k, "is " + string(k) + " " + k.printed(s) + ", before the sheet that it cancels, " + k.printed(before)
	}
	kept := func(k DateKind) (DateKind, string) {
		return k, "keeps the " + string(k) + " date of the sheet that it cancels, " + k.printed(s)
	}
	switch {
	case issued < 0:
		return earlier(issuedDate)
	case byIssue && issued == 0 && issuedDate.HasDay(s):
		return kept(issuedDate)
	case !byEffect, neverInForce(before):
	case effective < 0:
		return earlier(effectiveDate)
	case effective == 0 && issued == 0:
		// After a later issue date, the old effective date is either still to come, or date-order reports it.
		return kept(effectiveDate)
	}
	return "", ""
}

// neverInForce reports whether the commission's stamps show a sheet suspended, or cancelled before it took effect.
func neverInForce(s *model.Sheet) bool {
	var effective, cancelled model.Date
	for _, stamp := range s.Stamps {
		if stamp.Kind == model.StampEffective {
			effective = stamp.Date
		}
		if stamp.Kind == model.StampCancelled {
			cancelled = stamp.Date
		}
	}
	if cancelled.IsZero() {
		suspends := func(stamp model.Stamp) bool { return stamp.Kind == model.StampSuspended }
		return slices.ContainsFunc(s.Stamps, suspends)
	}
	return !cmp.Or(effective, s.Effective).Before(cancelled)
}

// compare orders a date of two sheets, by month if either names no day. It gives 0 and false if either is unknown.
func (k DateKind) compare(a, b *model.Sheet) (order int, known bool) {
	switch {
	case k.HasDay(a) && k.HasDay(b):
		return k.day(a).Compare(k.day(b)), true
	case k.month(a).IsZero(), k.month(b).IsZero():
		return 0, false
	}
	return k.month(a).First().Compare(k.month(b).First()), true
}

func (k DateKind) printed(s *model.Sheet) string {
	if k.HasDay(s) {
		return k.day(s).String()
	}
	return k.month(s).String()
}
