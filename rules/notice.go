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
		if p.needLaw(); !slices.ContainsFunc(p.packs, func(pack *law.Pack) bool { return len(p.entriesOf(pack, law.NoticePeriod, p.facts())) > 0 }) {
			if p.covered && p.doc.Service != "" {
				p.skip("the %s pack has no confirmed notice period for this kind of filing", p.doc.Jurisdiction.Name())
			}
			return
		}
		filed := p.thisFiling()
		if len(filed) == 0 {
			p.skip("no sheet shows both an issued and an effective date; --filed stands in for the first")
			return
		}
		c := p.facts()
		c.Changes = p.kindsOfChange(filed)
		first := slices.MinFunc(filed, func(a, b *model.Sheet) int { return a.Effective.Compare(b.Effective) })
		c.Day = cmp.Or(p.options.Filed, first.Issued)
		for _, pack := range p.packs {
			checkNotice(p, p.entriesOf(pack, law.NoticePeriod, c), c, first)
		}
	},
}

// thisFiling returns the dated sheets that were issued last.
func (p *pass) thisFiling() (filed []*model.Sheet) {
	for i := range p.doc.Sheets {
		s := &p.doc.Sheets[i]
		switch {
		case s.Effective.IsZero() || s.Issued.IsZero() && p.options.Filed.IsZero():
		case len(filed) == 0 || filed[0].Issued.Before(s.Issued) || s.Issued.IsZero() && filed[0].Issued.IsZero() && filed[0].Effective.Before(s.Effective):
			filed = []*model.Sheet{s}
		case s.Issued == filed[0].Issued && (!s.Issued.IsZero() || s.Effective == filed[0].Effective):
			filed = append(filed, s)
		}
	}
	return filed
}

var changeByMeaning = map[model.Meaning]law.Change{model.MeansIncrease: law.Increase, model.MeansReduction: law.Reduction, model.MeansNew: law.NewService}

// kindsOfChange reads what the filing does from the comparison, or else from its symbols. It returns nothing when neither tells.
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

// checkNotice holds the filing to the longest period that surely binds it, or else the shortest that may.
func checkNotice(p *pass, entries []*law.Entry, c law.Case, sheet *model.Sheet) {
	given := c.Day.DaysUntil(sheet.Effective)
	if len(entries) == 0 || given < 0 && p.options.Filed.IsZero() {
		return // date-order reports a sheet that takes effect before it is issued
	}
	slices.SortStableFunc(entries, func(a, b *law.Entry) int { return cmp.Compare(*a.Days, *b.Days) })
	required := entries[0]
	for _, e := range entries {
		if e.Fits(c) == law.Yes {
			required = e
		}
	}
	if given >= *required.Days {
		if longest := entries[len(entries)-1]; given < *longest.Days {
			p.skip("%s of notice is enough only for some carriers or kinds of change; give --previous and --carrier-class", plural(given, "day"))
		}
		return
	}
	f := p.finding(sheet.EffectiveAt, "The filing gives %s' notice from %s, and %d are required", plural(given, "day"), c.Day, *required.Days).
		fix("Make it effective on %s or later.", model.DateOf(c.Day.Time().AddDate(0, 0, *required.Days)))
	switch {
	case sheet.ByOrder:
		f = f.atMost(Note).fix("The sheet cites an order; confirm that the order allows this.")
	case !p.options.Filed.IsZero():
		f.Severity = Error
	}
	p.report(f.under(required))
}

const withPaymentTerms = `
Arizona Long Distance Tariff No. 1
2.1 Payment
Bills are due within twenty (20) days of the date on the bill.
2.2 Late Payment
A late fee of 1.5% is added to a bill unpaid twenty (20) days after the invoice date.
Issued: March 2, 2026   Effective: April 1, 2026`

var paymentPeriod = Rule{
	Name: "payment-period", Severity: Error,
	Summary:  "A bill that is past due sooner than the law allows",
	Doc:      `Some states give customers a least number of days to pay. The rule reads when a bill is past due, or failing that when it is due.`,
	Citation: "A.A.C. R14-2-508(C); Utah Admin. Code R746-240-6(A)(1)",
	Example:  example(withPaymentTerms, "within twenty (20)", "within ten (10)"),
	run: func(p *pass) {
		p.needLaw()
		for _, e := range p.binding(law.PaymentPeriod) {
			terms := p.doc.TermsOf(model.TermPastDueDays)
			if len(terms) == 0 {
				terms = p.doc.TermsOf(model.TermDueDays)
			}
			if len(terms) == 0 {
				p.skip("no sentence says how many days a customer has to pay")
			}
			for _, term := range terms {
				if days := int(term.Value.Decimal().IntPart()); days < *e.Days {
					p.report(p.finding(term.At, "A bill falls due after %s, and the least allowed is %d", plural(days, "day"), *e.Days).
						fix("Allow at least %d days.", *e.Days).under(e))
				}
			}
		}
	},
}

var lateFeeTiming = Rule{
	Name: "late-fee-timing", Severity: Warning,
	Summary: "A late fee that starts before the bill is due",
	Doc:     `The days after which a late fee applies are compared with the days allowed for payment in the same part of the tariff.`,
	Example: example(withPaymentTerms, "unpaid twenty (20)", "unpaid fifteen (15)"),
	run: func(p *pass) {
		dues := p.doc.TermsOf(model.TermDueDays, model.TermPastDueDays)
		for _, late := range p.doc.TermsOf(model.TermLateFeeDays) {
			var soonest *model.Term
			for _, due := range dues {
				near := p.doc.Numbered || outermost(p.doc, due.SectionID) == outermost(p.doc, late.SectionID)
				if near && (soonest == nil || due.Value.Decimal().LessThan(soonest.Value.Decimal())) {
					soonest = due
				}
			}
			if soonest != nil && late.Value.Decimal().LessThan(soonest.Value.Decimal()) {
				p.report(p.finding(late.At, "The late fee starts after %s days, but bills are not due for %s", late.Value, soonest.Value).
					fix("Start the late fee no sooner than %s days after the bill.", soonest.Value).see(p.place(soonest.At), "when bills are due"))
			}
		}
	},
}
