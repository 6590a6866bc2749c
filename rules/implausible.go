package rules

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

var rateImplausible = Rule{
	Name: "rate-implausible", Severity: Warning,
	Summary: "A likely slipped decimal point",
	Doc: `A price is suspect when it is ten or a hundred times off its siblings, and would fit among them with
the point moved. Siblings are the same charge for other mileage bands, periods or kinds of call.
With --previous, a price is also held against its old amount.`,
	Example: example(`
Idaho Long Distance Tariff No. 1
3.1 Toll Rates, per minute
Plan	Day	Evening	Night
Meadow	$0.12	$0.10	$0.08
Issued: March 2, 2026   Effective: April 1, 2026`, "$0.10", "$1.00"),
	run: func(p *pass) {
		if !p.needPrices() {
			return
		}
		p.examinedAll(len(p.doc.Rates), "price")
		slips, repriced := map[*model.Rate]bool{}, 0
		for _, c := range p.changes() {
			if c.Kind != diff.Rate || c.Difference == "" {
				continue
			}
			repriced++
			if meant := rating.SlippedFrom(c.NewRate, c.OldRate, p.doc.Service.IsTelephone()); meant != "" {
				slips[c.NewRate] = true
				p.report(p.finding(c.At, "%s went from %s to %s", c.Name, c.OldRate.Price(), c.NewRate.Price()).
					fix("Check the decimal point: %s may be meant.", meant).see(p.before(c.OldAt), "as it was"))
			}
		}
		if p.doc.Service != "" && !p.doc.Service.IsTelephone() {
			// Energy prices for peak and off-peak hours do differ tenfold.
			p.examinedAll(repriced, "changed price")
			return
		}
		for _, slip := range rating.Slips(p.doc) {
			if !slips[slip.Rate] {
				p.report(p.finding(slip.Rate.At, "%s is %s, where a like price is %s",
					slip.Rate.Name, slip.Rate.Price(), slip.Sibling.Price()).
					fix("Check the decimal point: %s may be meant.", slip.Meant).
					see(p.place(slip.Sibling.At), "a like price"))
			}
		}
	},
}
