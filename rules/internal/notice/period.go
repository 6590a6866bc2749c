package notice

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// NoticePeriod is the rule notice-period.
var NoticePeriod = engine.Rule{
	Name: "notice-period", Severity: engine.Warning,
	Summary: "Too few days' notice for this jurisdiction, carrier class and kind of change",
	Doc: `The sheets with the latest issue date are this filing. Notice runs from the day of filing, for which the
printed issue date only stands in; with --filed, short notice is an error. The kind of change comes from
--previous or from the margin symbols. A sheet issued under an order gets only a note. Days are counted as the pack
says, and a pack may also set a longest notice, or allow short notice on a printed statement. Where the commission's
approval takes the place of notice, or an unknown fact would change the outcome, the rule is not checked.`,
	Citation: "each pack's own, such as Idaho Code 62-606(1)",
	Example: engine.NewExample(`
Idaho Long Distance Tariff No. 1
1st Revised Page 9
Cancels Original Page 9
Long distance, per minute:   $0.12   (I)
Issued: March 2, 2026   Effective: March 12, 2026`, "March 12", "March 9"),
	Run: inPass(func(p *pass) {
		p.NeedLaw()
		if c := p.Case(); len(slices.Concat(p.timetable(c, p.Packs...)...)) == 0 {
			p.explainNoPeriod(c)
			return
		}
		filed := issuedLast(p.sheetsWithNotice())
		if len(filed) == 0 {
			return
		}
		first := slices.MinFunc(filed, func(a, b *model.Sheet) int { return a.Effective.Compare(b.Effective) })
		if p.Options.Filed.IsZero() && first.Effective.Before(first.Issued) {
			return // date-order reports it
		}
		c := p.noticeCase(filed, cmp.Or(p.Options.Filed, first.Issued))
		if p.timetable(c, p.Packs...).dutiesOf(c).isFree() {
			p.explainNoPeriod(c)
		}
		for _, pack := range p.Packs {
			p.checkNotice(p.timetable(c, pack).dutiesOf(c), c.Day, first)
		}
	}),
}

func (p *pass) explainNoPeriod(c law.Case) {
	if e := p.exemptionFrom(c); e != nil {
		p.Cover(exemptUnder(e))
	} else if p.Covered && p.Doc.Service != "" {
		p.Skip("the %s pack has no confirmed notice period for this kind of filing", p.Doc.Jurisdiction.Name())
	}
}

// sheetsWithNotice returns the sheets on which the days of notice can be counted. A month is not enough for that.
func (p *pass) sheetsWithNotice() []*model.Sheet {
	if !p.NeedSheets() {
		return nil
	}
	hasEffective := func(s *model.Sheet) bool { return !s.Effective.IsZero() }
	hasStart := func(s *model.Sheet) bool { return !s.Issued.IsZero() || !p.Options.Filed.IsZero() }
	dated := p.Keep(p.Sheets, hasEffective, "could not read the day of taking effect on")
	dated = p.Keep(dated, hasStart, "could not read the day of issue, for which --filed can stand in, on")
	p.Examined("days of notice read on", len(dated), len(p.Sheets), "sheet")
	return dated
}

// issuedLast returns the sheets of the latest filing. Where no issue dates were read, the effective dates tell.
func issuedLast(sheets []*model.Sheet) []*model.Sheet {
	if len(sheets) == 0 {
		return nil
	}
	byFiling := func(a, b *model.Sheet) int {
		if a.Issued.IsZero() && b.Issued.IsZero() {
			return a.Effective.Compare(b.Effective)
		}
		return a.Issued.Compare(b.Issued)
	}
	latest := slices.MaxFunc(sheets, byFiling)
	return engine.Filter(sheets, func(s *model.Sheet) bool { return byFiling(s, latest) == 0 })
}

// checkNotice faults a filing that fails every duty that one pack may lay on it, and asks if it fails only some.
func (p *pass) checkNotice(owed duties, filed model.Date, sheet *model.Sheet) {
	fails := func(d duty) bool { return p.breaks(d.period, filed, sheet.Effective) }
	needsApproval := func(d duty) bool { return d.approval != nil }
	failed := engine.Filter(owed.possible, fails)
	switch {
	case len(failed) == len(owed.possible):
		least := slices.MinFunc(failed, func(a, b duty) int { return gapOf(a.period, filed) - gapOf(b.period, filed) })
		p.Report(p.noticeFinding(least.period, filed, sheet))
	case len(failed) > 0:
		period := failed[len(failed)-1].period
		notice := noticeUnder(period, nil)
		p.Skip("the filing gives %s, and %s may require %s; that depends on %s",
			notice.Given(filed, sheet.Effective), period.Citation, notice.Demand(), engine.AskingFor(owed.open))
	case needsApproval(owed.lightest()):
		p.Skip("%s requires the commission's approval, which no count of days shows", owed.lightest().approval.Cite())
	case needsApproval(owed.heaviest()):
		p.Skip("%s may require the commission's approval; that depends on %s",
			owed.heaviest().approval.Citation, engine.AskingFor(owed.open))
	}
}

// breaks reports whether a filing gives too little notice or too much.
func (p *pass) breaks(period *law.Entry, filed, effective model.Date) bool {
	switch {
	case period == nil:
		return false
	case effective.Before(earliestUnder(period, filed)):
		return !p.printsStatement(period.ShortNotice)
	}
	return period.MostDays != nil && period.Counting.Between(filed, effective) > *period.MostDays
}

// printsStatement looks for a statement of short notice. Struck text is not among a document's words.
func (p *pass) printsStatement(short *law.ShortNotice) bool {
	if short == nil {
		return false
	}
	says := func(text string) bool { return words.Holds(text, short.AnyOf...) }
	inBlock := func(b model.Block) bool { return says(b.Text) }
	return slices.ContainsFunc(p.Doc.Running, says) || slices.ContainsFunc(p.Doc.Blocks, inBlock)
}

func (p *pass) noticeFinding(period *law.Entry, filed model.Date, sheet *model.Sheet) engine.Finding {
	f := p.wrongNotice(period, filed, sheet)
	switch {
	case sheet.ByOrder:
		f = f.AtMost(engine.Note).WithFix("The sheet cites an order; confirm that the order allows this.")
	case !p.Options.Filed.IsZero():
		f.Severity = engine.Error
	}
	return f.Under(period)
}

func (p *pass) wrongNotice(period *law.Entry, filed model.Date, sheet *model.Sheet) engine.Finding {
	n := noticeUnder(period, nil)
	n.countFrom(filed)
	given := n.Given(filed, sheet.Effective)
	if !sheet.Effective.Before(n.Earliest) {
		return p.Finding(sheet.EffectiveAt, "The filing gives %s from %s, and at most %d are allowed",
			given, filed, n.MostDays).
			WithFix("File it later, or make it effective by %s.", n.Latest)
	}
	advice := "Make it effective on " + n.Earliest.String() + " or later"
	if n.Counting != "" {
		advice += ", which is " + n.span()
	}
	if n.ShortNotice != "" {
		advice += ". Shorter notice needs the statement of " + n.ShortNotice + ", and none was found"
	}
	required := fmt.Sprintf("%d are", n.Days)
	if n.Days == 1 {
		required = "1 is"
	}
	return p.Finding(sheet.EffectiveAt, "The filing gives %s from %s, and %s required", given, filed, required).
		WithFix("%s.", advice)
}
