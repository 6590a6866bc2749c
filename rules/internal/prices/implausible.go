package prices

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// RateImplausible is the rule rate-implausible.
var RateImplausible = engine.Rule{
	Name: "rate-implausible", Severity: engine.Warning,
	Summary: "A likely slipped decimal point",
	Doc: `A price is suspect when it is ten or a hundred times off its siblings, and would fit among them with
the point moved. Siblings are the same charge for other mileage bands, periods or kinds of call.
With --previous, a price is also held against its old amount.`,
	Example: engine.NewExample(`
Idaho Long Distance Tariff No. 1
3.1 Toll Rates, per minute
Plan	Day	Evening	Night
Meadow	$0.12	$0.10	$0.08
Issued: March 2, 2026   Effective: April 1, 2026`, "$0.10", "$1.00"),
	Run: inPass(func(p *pass) {
		if !p.needPrices() {
			return
		}
		p.ExaminedAll(len(p.Doc.Rates), "price")
		slips, repriced := map[*model.Rate]bool{}, 0
		for _, c := range p.Changes() {
			if c.Kind != diff.Rate || c.Difference == "" {
				continue
			}
			repriced++
			if meant := rating.SlippedFrom(c.NewRate, c.OldRate, p.Doc.Service.IsTelephone()); meant != "" {
				slips[c.NewRate] = true
				p.Report(p.Finding(c.At, "%s went from %s to %s", c.Name, c.OldRate.Price(), c.NewRate.Price()).
					WithFix("Check the decimal point: %s may be meant.", meant).
					SeeAlso(p.PlaceBefore(c.OldAt), "as it was"))
			}
		}
		if p.Doc.Service != "" && !p.Doc.Service.IsTelephone() {
			// Energy prices for peak and off-peak hours do differ tenfold.
			p.ExaminedAll(repriced, "changed price")
			return
		}
		for _, slip := range rating.Slips(p.Doc) {
			if !slips[slip.Rate] {
				p.Report(p.Finding(slip.Rate.At, "%s is %s, where a like price is %s",
					slip.Rate.Name, slip.Rate.Price(), slip.Sibling.Price()).
					WithFix("Check the decimal point: %s may be meant.", slip.Meant).
					SeeAlso(p.Place(slip.Sibling.At), "a like price"))
			}
		}
	}),
}
