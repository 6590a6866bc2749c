package notice

import (
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// ChangedTooSoon is the rule changed-too-soon.
var ChangedTooSoon = engine.Rule{
	Name: "changed-too-soon", Severity: engine.Warning,
	Summary: "A sheet is changed before the one that it replaces has been in effect long enough",
	Doc: `Needs --previous. A dominant carrier's matter must be in effect for 30 days before it is changed.
Only a sheet's date is known, and the matter that changes may be older, so this is a warning.
Corrections are exempt, and a sheet issued under an order or special permission gets only a note.`,
	Citation: "47 CFR 61.59",
	Example: engine.NewExample(`
Long Distance Tariff No. 1
1st Revised Page 9
Cancels Original Page 9
Long distance, per minute:   $0.12   (I)
Issued: March 2, 2026   Effective: April 12, 2026`, "April 12", "March 20").Against(`
Long Distance Tariff No. 1
Original Page 9
Long distance, per minute:   $0.10
Issued: February 2, 2026   Effective: March 1, 2026`).Under(`
version: 1
name: House rules
entries:
  - kind: least-in-effect
    citation: Pricing guide, part 2
    days: 30`),
	Run: inPass(func(p *pass) {
		p.Cover(engine.NoProvision)
		if p.Comparison == nil {
			return
		}
		altered := p.sheetsAltered()
		for _, pack := range p.Packs {
			for _, e := range p.EntriesOf(pack, law.LeastInEffect, p.Case()) {
				p.ExaminedAll(len(altered), "changed sheet")
				for _, sheet := range altered {
					p.checkTimeInEffect(e, sheet)
				}
			}
		}
	}),
}

// sheetsAltered returns the sheets on which the filing does more than add or correct.
func (p *pass) sheetsAltered() []*model.Sheet {
	altered := map[*model.Sheet]bool{}
	for _, a := range p.alterations(nil) {
		if a.kind != law.New && a.kind != law.Correction {
			altered[p.Doc.SheetAt(a.at)] = true
		}
	}
	return engine.Filter(p.Sheets, func(s *model.Sheet) bool { return altered[s] })
}

func (p *pass) checkTimeInEffect(e *law.Entry, sheet *model.Sheet) {
	old := p.Comparison.Predecessor(sheet)
	if old == nil {
		return
	}
	if old.Effective.IsZero() || sheet.Effective.IsZero() {
		p.Skip("could not read the effective dates of a changed sheet and the one that it replaces")
		return
	}
	days := old.Effective.DaysUntil(sheet.Effective)
	if days <= 0 || days >= *e.Days {
		return // revision-date reports a date that did not advance
	}
	if c := p.Case(); e.Fits(c) != law.Yes {
		p.AskAbout(e, c)
		return
	}
	f := p.Finding(sheet.EffectiveAt, "The sheet changes one that will have been in effect for %s, and %d are required",
		words.Counted(days, "day"), *e.Days).
		WithFix("Make it effective on %s or later, unless the changed matter is older.",
			earliestUnder(e, old.Effective))
	if sheet.ByOrder {
		f = f.AtMost(engine.Note).WithFix("The sheet cites an order; confirm that the order allows this.")
	}
	p.Report(f.Under(e))
}
