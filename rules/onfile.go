package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// checkAgainstPrevious holds each sheet's revision against that of the sheet on file. It returns those at fault.
func checkAgainstPrevious(p *pass, sheets []*model.Sheet) (faulted map[*model.Sheet]bool) {
	if p.comparison == nil {
		return nil
	}
	faulted = map[*model.Sheet]bool{}
	var skipping []*model.Sheet
	for _, s := range sheets {
		before := p.comparison.Predecessor(s)
		switch {
		case before == nil, p.standingOf(s) == reissued:
		case s.Serial:
			if p.standingOf(s) == distant {
				skipping = append(skipping, s)
			}
		case before.Evidence(model.FieldRevision) != model.Read, before.Revision == s.Revision:
		case s.Revision.Int() < before.Revision.Int():
			faulted[s] = true
			f := p.finding(s.At, "%s is older than the previous filing's %s", s.Label, before.Revision)
			p.report(p.seeOnFile(f.fix("Number it %s.", model.Rev(before.Revision.Int()+1)), before))
		case passesOver(s, before):
			faulted[s] = true
			p.report(passedOver(p, s, before))
		case s.Revision.Int() > before.Revision.Int()+1:
			faulted[s] = s.Cancels == before.Revision && !cancelsOtherPage(s) // its own label shows the same skip
			skipping = append(skipping, s)
		}
	}
	reportSkips(p, skipping)
	return faulted
}

func (p *pass) seeOnFile(f Finding, before *model.Sheet) Finding {
	return f.see(p.before(before.At), "the sheet in the previous filing")
}

// passedOver is a note if the sheet on file was not yet in force, since it is then right to cancel the one that was.
func passedOver(p *pass, s, before *model.Sheet) Finding {
	f := p.finding(s.At, "%s cancels %s, but the previous filing has %s", s.Label, s.Cancels, before.Revision).
		atMost(Warning).fix("Cancel the %s, unless it never took effect.", before.Revision)
	order, known := effectiveDate.compare(s, before)
	if neverInForce(before) || known && order <= 0 {
		f = f.atMost(Note)
	}
	return p.seeOnFile(f, before)
}

// reportSkips reports the sheets that do not directly follow those on file.
func reportSkips(p *pass, sheets []*model.Sheet) {
	var found []Finding
	for _, s := range sheets {
		found = append(found, skippedRevision(p, s, p.comparison.Predecessor(s)))
	}
	if !p.areEditionsApart(sheets) {
		p.report(found...)
		return
	}
	summary := plural(len(found), "sheet") + " are more than one revision after the previous filing"
	p.report(merge(found, summary).atMost(Note).fix("To audit their symbols, give the edition just before this one."))
}

func skippedRevision(p *pass, s, before *model.Sheet) Finding {
	const unless = "unless the previous filing is out of date, or what came between was rejected."
	f := p.finding(s.At, "%s skips %s: the previous filing has %s",
		s.Label, plural(revisionsSkipped(s, before), "revision"), before.Revision).
		fix("Number it %s, cancelling the %s, %s", model.Rev(before.Revision.Int()+1), before.Revision, unless)
	if s.Serial {
		f = p.finding(s.At, "Sheet %s cancels %s, but the previous filing has %s",
			s.Number, s.CancelsNumber, before.Number).
			fix("Cancel %s, %s", before.Number, unless)
	}
	return p.seeOnFile(f.atMost(Warning), before)
}

func revisionsSkipped(s, before *model.Sheet) int {
	return s.Revision.Int() - before.Revision.Int() - 1
}

// areEditionsApart reports whether skips are better explained by filings between the two than by a slip: there are
// many, or one is long, or one is on a sheet that an earlier filing issued.
func (p *pass) areEditionsApart(skipping []*model.Sheet) bool {
	var latest model.Date
	for _, s := range p.labelled {
		if latest.Before(s.Issued) {
			latest = s.Issued
		}
	}
	return len(skipping) > few || slices.ContainsFunc(skipping, func(s *model.Sheet) bool {
		isLong := !s.Serial && revisionsSkipped(s, p.comparison.Predecessor(s)) > few
		return isLong || issuedDate.hasDay(s) && s.Issued.Before(latest)
	})
}
