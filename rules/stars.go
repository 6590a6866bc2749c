package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

var checkSheetAsterisk = Rule{
	Name: "check-sheet-asterisk", Severity: Warning,
	Summary: "Stars that disagree with the sheets of this filing",
	Doc: `A star marks each sheet in this filing. Those are the sheets issued on the same day as the check sheet or,
with --previous, those that are new or revised. A check sheet that uses no stars at all is left alone.`,
	Citation: "47 CFR 61.54(c)(3)(i), for FCC tariffs",
	Example:  example(withCheckSheet, "1st Revised*", "1st Revised "),
	run: func(p *pass) {
		l, ok := p.needListing()
		if !ok {
			return
		}
		if !slices.ContainsFunc(l.entries, func(e *model.CheckEntry) bool { return e.Starred }) {
			p.cover("no stars were found on the check sheet")
			return
		}
		// An inferred label will do here, since the dates that are compared were read.
		numbered := p.keep(p.sheets, func(s *model.Sheet) bool { return s.Number != "" }, p.whyUnlabelled())
		sheets := filter(numbered, func(s *model.Sheet) bool {
			e := l.entryOf[s]
			return e != nil && !l.doubtful[s] && e.Revision == s.Revision
		})
		judge := starByPrevious
		if p.comparison == nil || len(p.labelled) == 0 || !hasLabels(p.options.Previous) {
			judge = starByDate
			sheets = p.keep(sheets, func(s *model.Sheet) bool {
				list := p.doc.SheetAt(l.entryOf[s].At)
				return list != nil && issuedDate.hasDay(list) && issuedDate.hasDay(s)
			}, "could not compare the check sheet's issue date with that on")
		}
		p.examined("star judged for", len(sheets), len(p.sheets), "sheet")
		var found []Finding
		for _, s := range sheets {
			if s.Part <= 1 {
				found = append(found, judge(p, s, l.entryOf[s])...)
			}
		}
		p.reportEach(found, len(sheets), "sheets are wrongly starred")
	},
}

// starByDate wants a star on just the sheets that were issued with the check sheet.
func starByDate(p *pass, s *model.Sheet, e *model.CheckEntry) []Finding {
	var f Finding
	switch listed := p.doc.SheetAt(e.At).Issued; {
	case s.Issued == listed && !e.Starred && !e.FromRange:
		f = p.finding(e.At, "Sheet %s was issued with this check sheet, on %s, but has no star", s.Name(), s.Issued).
			fix("Star it.")
	case s.Issued != listed && e.Starred:
		f = p.finding(e.At, "Sheet %s is starred, but was issued on %s and this check sheet on %s",
			s.Name(), s.Issued, listed).
			fix("Remove the star, or correct the sheet's dates.")
	default:
		return nil
	}
	return []Finding{f.see(p.place(s.IssuedAt), "the sheet's issue date")}
}

// starByPrevious wants a star on just the sheets that are new or revised since the previous filing.
func starByPrevious(p *pass, s *model.Sheet, e *model.CheckEntry) []Finding {
	// An unrevised check sheet still has the last filing's stars.
	listIsNew := p.standingOf(p.doc.SheetAt(e.At)) != unrevised
	switch standing := p.standingOf(s); {
	case s.Inferred:
	case standing == unrevised && e.Starred && listIsNew:
		f := p.finding(e.At, "Sheet %s is starred, but is the same revision as in the previous filing", s.Name())
		return []Finding{f.fix("Remove the star.")}
	case (standing == consecutive || standing == inserted) && !e.Starred:
		f := p.finding(e.At, "Sheet %s is new or revised since the previous filing, but has no star", s.Name())
		return []Finding{f.fix("Star it.").see(p.place(s.At), "the sheet")}
	}
	return nil
}
