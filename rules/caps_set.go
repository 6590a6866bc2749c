package rules

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const withLifeline = `
Tariff F.C.C. No. 1
Interstate Access Service
4.1 Lifeline
Federal Lifeline credit, per month:   $9.25
Issued: March 2, 2026   Effective: April 1, 2026`

var setAmount = Rule{
	Name: "set-amount", Severity: Warning,
	Summary: "A credit or charge that is not an amount that the law sets",
	Doc: `A federal Lifeline credit must be one of the amounts in force on its effective date, alone or added to the
other federal credits of its section. A state's own credit is not checked.`,
	Citation: "47 CFR 54.403(a)",
	Example:  example(withLifeline, "$9.25", "$8.25"),
	run: func(p *pass) {
		if !slices.ContainsFunc(p.packs, setsAmounts) {
			p.cover(noProvision)
			return
		}
		prices, examined := p.regulatedPrices(), 0
		for _, price := range prices {
			if checkSetAmount(p, price, prices) {
				examined++
			}
		}
		p.examinedAll(examined, "set amount")
	},
}

func setsAmounts(pack *law.Pack) bool {
	return slices.ContainsFunc(pack.Entries, func(e law.Entry) bool { return e.Kind == law.SetAmount })
}

// checkSetAmount reports whether the law may set the price.
func checkSetAmount(p *pass, price *regulated, prices []*regulated) (isSet bool) {
	c := p.caseOf(price)
	var entries []*law.Entry
	for _, pack := range p.packs {
		entries = append(entries, p.entriesOf(pack, law.SetAmount, c)...)
	}
	entries = filter(entries, func(e *law.Entry) bool { return slices.Contains(price.charges, e.Charge) })
	if len(entries) == 0 {
		return false
	}
	total := totalOf(filter(prices, func(other *regulated) bool {
		return other.SectionID == price.SectionID && slices.Equal(other.charges, price.charges)
	}))
	matches := func(a model.Amount) bool { return a.Decimal().Equal(price.value) || a.Decimal().Equal(total) }
	allows := func(e *law.Entry) bool { return slices.ContainsFunc(e.Amounts, matches) }
	if price.value.IsZero() || slices.ContainsFunc(entries, allows) {
		return true
	}
	c.Customers = p.customersOfRate(price.Rate)
	for _, e := range entries {
		switch e.Fits(c) {
		case law.Yes:
			f := p.finding(price.At, "%s is not %s, as set for %s", price.Price(), amountsOf(e), price.Name)
			p.report(f.fix("State the amount in force.").under(e))
			return true
		case law.Perhaps:
			p.askAbout(e, c)
			return true
		case law.No:
		}
	}
	return false
}

func amountsOf(e *law.Entry) string {
	prices := make([]string, len(e.Amounts))
	for i, amount := range e.Amounts {
		prices[i] = (&model.Rate{Amount: amount}).Price()
	}
	return strings.Join(prices, " or ")
}
