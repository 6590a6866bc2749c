package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const withLifeline = `
Tariff F.C.C. No. 1
Interstate Access Service
4.1 Lifeline
Federal Lifeline credit, per month:   $9.25
Issued: March 2, 2026   Effective: April 1, 2026`

// SetAmount is the rule set-amount.
var SetAmount = engine.Rule{
	Name: "set-amount", Severity: engine.Warning,
	Summary: "A credit or charge that is not an amount that the law sets",
	Doc: `A federal Lifeline credit must be one of the amounts in force on its effective date, alone or added to the
other federal credits of its section. A state's own credit is not checked.`,
	Citation: "47 CFR 54.403(a)",
	Example:  engine.NewExample(withLifeline, "$9.25", "$8.25"),
	Run: inPass(func(p *pass) {
		if !slices.ContainsFunc(p.Packs, setsAmounts) {
			p.Cover(engine.NoProvision)
			return
		}
		prices, examined := p.regulatedPrices(), 0
		for _, price := range prices {
			if checkSetAmount(p, price, prices) {
				examined++
			}
		}
		p.ExaminedAll(examined, "set amount")
	}),
}

func setsAmounts(pack *law.Pack) bool {
	return slices.ContainsFunc(pack.Entries, func(e law.Entry) bool { return e.Kind == law.SetAmount })
}

// checkSetAmount reports whether the law may set the price.
func checkSetAmount(p *pass, price *regulated, prices []*regulated) (isSet bool) {
	c := p.caseOf(price)
	var entries []*law.Entry
	for _, pack := range p.Packs {
		entries = append(entries, p.EntriesOf(pack, law.SetAmount, c)...)
	}
	entries = engine.Filter(entries, func(e *law.Entry) bool { return slices.Contains(price.charges, e.Charge) })
	if len(entries) == 0 {
		return false
	}
	total := totalOf(engine.Filter(prices, func(other *regulated) bool {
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
			f := p.Finding(price.At, "%s is not %s, as set for %s", price.Price(), amountsOf(e), price.Name)
			p.Report(f.WithFix("State the amount in force.").Under(e))
			return true
		case law.Perhaps:
			p.AskAbout(e, c)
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
