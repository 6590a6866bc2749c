package rules

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

var noticePeriod = Rule{
	Name: "notice-period", Severity: Warning,
	Summary: "Too few days' notice for this jurisdiction, carrier class and kind of change",
	Doc: `The sheets with the latest issue date are this filing. Notice runs from the day of filing, for which the
printed issue date only stands in; with --filed, short notice is an error. The kind of change comes from
--previous or from the margin symbols. A sheet issued under an order gets only a note.`,
	Citation: "each pack's own, such as Idaho Code 62-606(1)",
	Example: example(`
Idaho Long Distance Tariff No. 1
1st Revised Page 9
Cancels Original Page 9
Long distance, per minute:   $0.12   (I)
Issued: March 2, 2026   Effective: March 12, 2026`, "March 12", "March 9"),
	run: func(p *pass) {
		p.needLaw()
		c := p.facts()
		setsPeriod := func(pack *law.Pack) bool { return len(p.entriesOf(pack, law.NoticePeriod, c)) > 0 }
		if !slices.ContainsFunc(p.packs, setsPeriod) {
			if p.covered && p.doc.Service != "" {
				p.skip("the %s pack has no confirmed notice period for this kind of filing", p.doc.Jurisdiction.Name())
			}
			return
		}
		filed := issuedLast(p.sheetsWithNotice())
		if len(filed) == 0 {
			return
		}
		c.Changes = p.kindsOfChange(filed)
		first := slices.MinFunc(filed, func(a, b *model.Sheet) int { return a.Effective.Compare(b.Effective) })
		c.Day = cmp.Or(p.options.Filed, first.Issued)
		for _, pack := range p.packs {
			checkNotice(p, p.entriesOf(pack, law.NoticePeriod, c), c, first)
		}
	},
}

// sheetsWithNotice returns the sheets on which the days of notice can be counted. A month is not enough for that.
func (p *pass) sheetsWithNotice() []*model.Sheet {
	if !p.needSheets() {
		return nil
	}
	hasEffective := func(s *model.Sheet) bool { return !s.Effective.IsZero() }
	hasStart := func(s *model.Sheet) bool { return !s.Issued.IsZero() || !p.options.Filed.IsZero() }
	dated := p.keep(p.sheets, hasEffective, "could not read the day of taking effect on")
	dated = p.keep(dated, hasStart, "could not read the day of issue, for which --filed can stand in, on")
	p.examined("days of notice read on", len(dated), len(p.sheets), "sheet")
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
	filed := filter(sheets, func(s *model.Sheet) bool { return byFiling(s, latest) == 0 })
	return filed
}

var changeByMeaning = map[model.Meaning]law.Change{
	model.MeansIncrease:  law.Increase,
	model.MeansReduction: law.Reduction,
	model.MeansNew:       law.New,
}

// kindsOfChange reads what the filing does from the comparison, or else from its symbols.
// It returns nothing when neither tells.
func (p *pass) kindsOfChange(filed []*model.Sheet) (kinds []law.Change) {
	add := func(meaning model.Meaning) {
		if meaning != model.MeansText && meaning != model.MeansMoved && meaning != model.MeansReissued {
			kinds = append(kinds, cmp.Or(changeByMeaning[meaning], law.Terms))
		}
	}
	for _, c := range p.changes() {
		if c.RequiredSymbol != "" {
			add(c.Meaning)
		}
	}
	for i := 0; p.comparison == nil && i < len(filed); i++ {
		for _, mark := range p.marksOn(filed[i]) {
			add(p.doc.MeaningOf(mark.Symbol))
		}
	}
	return kinds
}

// noticeBounds takes the periods that may bind a case. The required one is the longest that surely does, or
// else the shortest.
func noticeBounds(entries []*law.Entry, c law.Case) (required, longest *law.Entry) {
	entries = slices.SortedStableFunc(slices.Values(entries), byDays)
	required, longest = entries[0], entries[len(entries)-1]
	for _, e := range entries {
		if e.Fits(c) == law.Yes {
			required = e
		}
	}
	if byDays(required, longest) == 0 {
		return required, required
	}
	return required, longest
}

func byDays(a, b *law.Entry) int { return cmp.Compare(*a.Days, *b.Days) }

// earliestUnder returns the first day on which a filing can take effect under a period.
func earliestUnder(period *law.Entry, filed model.Date) model.Date {
	return model.DateOf(filed.Time().AddDate(0, 0, *period.Days))
}

// checkNotice holds the filing to the period that one pack requires of it.
func checkNotice(p *pass, entries []*law.Entry, c law.Case, sheet *model.Sheet) {
	given := c.Day.DaysUntil(sheet.Effective)
	if len(entries) == 0 || given < 0 && p.options.Filed.IsZero() {
		return // date-order reports a sheet that takes effect before it is issued
	}
	required, longest := noticeBounds(entries, c)
	if given >= *required.Days {
		if given < *longest.Days {
			p.skip("%s of notice is enough only for some carriers or kinds of change; "+
				"give --previous and --carrier-class",
				plural(given, "day"))
		}
		return
	}
	f := p.finding(sheet.EffectiveAt, "The filing gives %s' notice from %s, and %d are required",
		plural(given, "day"), c.Day, *required.Days).
		fix("Make it effective on %s or later.", earliestUnder(required, c.Day))
	switch {
	case sheet.ByOrder:
		f = f.atMost(Note).fix("The sheet cites an order; confirm that the order allows this.")
	case !p.options.Filed.IsZero():
		f.Severity = Error
	}
	p.report(f.under(required))
}
