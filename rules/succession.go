package rules

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

var revisionDate = Rule{
	Name: "revision-date", Severity: Warning,
	Summary: "A revised sheet that keeps the dates of the one it cancels, or is dated before it",
	Doc: `With --previous, a revised sheet is issued after the sheet that it cancels, and takes effect after it. A sheet
that replaces another before that one takes effect may keep its effective date, and a substitute may keep both dates.`,
	Example: example(afterRevision, "March 2, 2026   Effective: April 1, 2026",
		"December 4, 2023   Effective: January 5, 2024").against(beforeRevision),
	run: func(p *pass) {
		if !p.needEarlierSheets() {
			return
		}
		revised := filter(p.labelled, p.supersedes)
		dated := p.keep(revised, func(s *model.Sheet) bool {
			_, byIssue := issuedDate.compare(s, p.comparison.Predecessor(s))
			_, byEffect := effectiveDate.compare(s, p.comparison.Predecessor(s))
			return byIssue || byEffect
		}, "could not compare a date with the previous filing's on")
		p.examined("dates compared on", len(dated), len(revised), "revised sheet")
		var found []Finding
		for _, s := range dated {
			before := p.comparison.Predecessor(s)
			if kind, fault := datingFault(s, before); fault != "" {
				found = append(found, p.finding(cmp.Or(kind.at(s), s.At), "%s %s", s.Label, fault).
					fix("Give it the dates of this filing.").
					see(p.before(cmp.Or(kind.at(before), before.At)), "the sheet that it cancels"))
			}
		}
		p.reportEach(found, len(dated), "revised sheets are dated no later than those they cancel")
	},
}

// supersedes reports whether a page opens a sheet that is meant to come after the one in the previous filing.
func (p *pass) supersedes(s *model.Sheet) bool {
	standing := p.standingOf(s)
	before := p.comparison.Predecessor(s)
	switch {
	case before == nil, standing == unrevised, standing == reissued:
		return false
	case s.Substitute, s.Part > 1, s.Overflow:
		return false
	case s.Serial:
		return standing == consecutive
	}
	return !before.Revision.IsZero() && s.Revision.Int() > before.Revision.Int() && !passesOver(s, before)
}

// passesOver reports whether a sheet cancels an earlier revision than the one in the previous filing.
func passesOver(s, before *model.Sheet) bool {
	return !s.Cancels.IsZero() && s.Cancels.Int() < before.Revision.Int()
}

// datingFault says what is wrong with a sheet's dates, given those of the one it cancels, and which date shows it.
func datingFault(s, before *model.Sheet) (dateKind, string) {
	issued, byIssue := issuedDate.compare(s, before)
	effective, byEffect := effectiveDate.compare(s, before)
	earlier := func(k dateKind) (dateKind, string) {
		return k, "is " + string(k) + " " + k.printed(s) + ", before the sheet that it cancels, " + k.printed(before)
	}
	kept := func(k dateKind) (dateKind, string) {
		return k, "keeps the " + string(k) + " date of the sheet that it cancels, " + k.printed(s)
	}
	switch {
	case issued < 0:
		return earlier(issuedDate)
	case byIssue && issued == 0 && issuedDate.hasDay(s):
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
func (k dateKind) compare(a, b *model.Sheet) (order int, known bool) {
	switch {
	case k.hasDay(a) && k.hasDay(b):
		return k.day(a).Compare(k.day(b)), true
	case k.month(a).IsZero(), k.month(b).IsZero():
		return 0, false
	}
	return k.month(a).First().Compare(k.month(b).First()), true
}

func (k dateKind) printed(s *model.Sheet) string {
	if k.hasDay(s) {
		return k.day(s).String()
	}
	return k.month(s).String()
}
