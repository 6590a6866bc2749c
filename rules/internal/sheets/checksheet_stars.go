package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// CheckSheetAsterisk is the rule check-sheet-asterisk.
var CheckSheetAsterisk = engine.Rule{
	Name: "check-sheet-asterisk", Severity: engine.Warning,
	Summary: "Stars that disagree with the sheets of this filing",
	Doc: `A star marks each sheet in this filing. Those are the sheets issued on the same day as the check sheet or,
with --previous, those that are new or revised. A check sheet that uses no stars at all is left alone.`,
	Citation: "47 CFR 61.54(c)(3)(i), for FCC tariffs",
	Example:  engine.NewExample(withCheckSheet, "1st Revised*", "1st Revised "),
	Run: inPass(func(p *pass) {
		l, ok := p.needListing()
		if !ok {
			return
		}
		if !slices.ContainsFunc(l.entries, func(e *model.CheckEntry) bool { return e.Starred }) {
			p.Cover("no stars were found on the check sheet")
			return
		}
		// An inferred label will do here, since the dates that are compared were read.
		numbered := p.Keep(p.Sheets, func(s *model.Sheet) bool { return s.Number != "" }, p.WhyUnlabelled())
		sheets := engine.Filter(numbered, func(s *model.Sheet) bool {
			e := l.entryOf[s]
			return e != nil && !l.doubtful[s] && e.Revision == s.Revision
		})
		judge := starByPrevious
		if p.Comparison == nil || len(p.Labelled) == 0 || !engine.HasLabels(p.Options.Previous) {
			judge = starByDate
			sheets = p.Keep(sheets, func(s *model.Sheet) bool {
				list := p.Doc.SheetAt(l.entryOf[s].At)
				return list != nil && issuedDate.HasDay(list) && issuedDate.HasDay(s)
			}, "could not compare the check sheet's issue date with that on")
		}
		p.Examined("star judged for", len(sheets), len(p.Sheets), "sheet")
		var found []engine.Finding
		for _, s := range sheets {
			if s.Part <= 1 {
				found = append(found, judge(p, s, l.entryOf[s])...)
			}
		}
		p.ReportEach(found, len(sheets), "sheets are wrongly starred")
	}),
}

// starByDate wants a star on just the sheets that were issued with the check sheet.
func starByDate(p *pass, s *model.Sheet, e *model.CheckEntry) []engine.Finding {
	var f engine.Finding
	switch listed := p.Doc.SheetAt(e.At).Issued; {
	case s.Issued == listed && !e.Starred && !e.FromRange:
		f = p.Finding(e.At, "Sheet %s was issued with this check sheet, on %s, but has no star", s.Name(), s.Issued).
			WithFix("Star it.")
	case s.Issued != listed && e.Starred:
		f = p.Finding(e.At, "Sheet %s is starred, but was issued on %s and this check sheet on %s",
			s.Name(), s.Issued, listed).
			WithFix("Remove the star, or correct the sheet's dates.")
	default:
		return nil
	}
	return []engine.Finding{f.SeeAlso(p.Place(s.IssuedAt), "the sheet's issue date")}
}

// starByPrevious wants a star on just the sheets that are new or revised since the previous filing.
func starByPrevious(p *pass, s *model.Sheet, e *model.CheckEntry) []engine.Finding {
	// An unrevised check sheet still has the last filing's stars.
	listIsNew := p.StandingOf(p.Doc.SheetAt(e.At)) != engine.Unrevised
	switch standing := p.StandingOf(s); {
	case s.Inferred:
	case standing == engine.Unrevised && e.Starred && listIsNew:
		f := p.Finding(e.At, "Sheet %s is starred, but is the same revision as in the previous filing", s.Name())
		return []engine.Finding{f.WithFix("Remove the star.")}
	case (standing == engine.Consecutive || standing == engine.Inserted) && !e.Starred:
		f := p.Finding(e.At, "Sheet %s is new or revised since the previous filing, but has no star", s.Name())
		return []engine.Finding{f.WithFix("Star it.").SeeAlso(p.Place(s.At), "the sheet")}
	}
	return nil
}
