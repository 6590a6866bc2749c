package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// checkAgainstPrevious holds each sheet's revision against that of the sheet on file. It returns those at fault.
func checkAgainstPrevious(p *pass, sheets []*model.Sheet) (faulted map[*model.Sheet]bool) {
	if p.Comparison == nil {
		return nil
	}
	faulted = map[*model.Sheet]bool{}
	var skipping []*model.Sheet
	for _, s := range sheets {
		before := p.Comparison.Predecessor(s)
		switch {
		case before == nil, p.StandingOf(s) == engine.Reissued:
		case s.Serial:
			if p.StandingOf(s) == engine.Distant {
				skipping = append(skipping, s)
			}
		case before.Evidence(model.FieldRevision) != model.Read, before.Revision == s.Revision:
		case s.Revision.Int() < before.Revision.Int():
			faulted[s] = true
			f := p.Finding(s.At, "%s is older than the previous filing's %s", s.Label, before.Revision)
			p.Report(p.seeOnFile(f.WithFix("Number it %s.", model.Rev(before.Revision.Int()+1)), before))
		case passesOver(s, before):
			faulted[s] = true
			p.Report(passedOver(p, s, before))
		case s.Revision.Int() > before.Revision.Int()+1:
			faulted[s] = s.Cancels == before.Revision && !cancelsOtherPage(s) // its own label shows the same skip
			skipping = append(skipping, s)
		}
	}
	reportSkips(p, skipping)
	return faulted
}

func (p *pass) seeOnFile(f engine.Finding, before *model.Sheet) engine.Finding {
	return f.SeeAlso(p.PlaceBefore(before.At), "the sheet in the previous filing")
}

// passedOver is a note if the sheet on file was not yet in force, since it is then right to cancel the one that was.
func passedOver(p *pass, s, before *model.Sheet) engine.Finding {
	f := p.Finding(s.At, "%s cancels %s, but the previous filing has %s", s.Label, s.Cancels, before.Revision).
		AtMost(engine.Warning).WithFix("Cancel the %s, unless it never took effect.", before.Revision)
	order, known := effectiveDate.compare(s, before)
	if neverInForce(before) || known && order <= 0 {
		f = f.AtMost(engine.Note)
	}
	return p.seeOnFile(f, before)
}

// reportSkips reports the sheets that do not directly follow those on file.
func reportSkips(p *pass, sheets []*model.Sheet) {
	var found []engine.Finding
	for _, s := range sheets {
		found = append(found, skippedRevision(p, s, p.Comparison.Predecessor(s)))
	}
	if !p.areEditionsApart(sheets) {
		p.Report(found...)
		return
	}
	summary := words.Counted(len(found), "sheet") + " are more than one revision after the previous filing"
	p.Report(
		engine.Merge(found, summary).
			AtMost(engine.Note).
			WithFix("To audit their symbols, give the edition just before this one."),
	)
}

func skippedRevision(p *pass, s, before *model.Sheet) engine.Finding {
	const unless = "unless the previous filing is out of date, or what came between was rejected."
	f := p.Finding(s.At, "%s skips %s: the previous filing has %s",
		s.Label, words.Counted(revisionsSkipped(s, before), "revision"), before.Revision).
		WithFix("Number it %s, cancelling the %s, %s", model.Rev(before.Revision.Int()+1), before.Revision, unless)
	if s.Serial {
		f = p.Finding(s.At, "Sheet %s cancels %s, but the previous filing has %s",
			s.Number, s.CancelsNumber, before.Number).
			WithFix("Cancel %s, %s", before.Number, unless)
	}
	return p.seeOnFile(f.AtMost(engine.Warning), before)
}

func revisionsSkipped(s, before *model.Sheet) int {
	return s.Revision.Int() - before.Revision.Int() - 1
}

// areEditionsApart reports whether skips are better explained by filings between the two than by a slip: there are
// many, or one is long, or one is on a sheet that an earlier filing issued.
func (p *pass) areEditionsApart(skipping []*model.Sheet) bool {
	var latest model.Date
	for _, s := range p.Labelled {
		if latest.Before(s.Issued) {
			latest = s.Issued
		}
	}
	return len(skipping) > engine.Few || slices.ContainsFunc(skipping, func(s *model.Sheet) bool {
		isLong := !s.Serial && revisionsSkipped(s, p.Comparison.Predecessor(s)) > engine.Few
		return isLong || issuedDate.HasDay(s) && s.Issued.Before(latest)
	})
}
