package rules

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const accessSheet = `
Utah Switched Access Price List
Rates of a competitive access provider
4.1 Originating Local Switching, per minute:   $0.008000
4.2 Toll Free Database Query, per query:   $0.000200
Issued: March 2, 2026   Effective: April 1, 2026`

var rateAboveCap = Rule{
	Name: "rate-above-cap", Severity: Error,
	Summary: "A price above a legal cap",
	Doc: `Each price is held to the cap in force on its own effective date, or on --as-of. Where the carrier's class is
unknown, the loosest cap that may bind it is used. An amount that may be in cents gives only a warning.`,
	Citation: "47 CFR 51.907, 51.909 and 51.911; state returned-check statutes",
	Example:  example(accessSheet, "$0.000200", "$0.003500"),
	run: func(p *pass) {
		p.needLaw()
		if !p.needPrices() {
			return
		}
		capped, judged := 0, 0
		for _, r := range p.cappedRates() {
			charge := chargeOf(p.doc, r)
			if charge == "" {
				continue
			}
			settled := true
			for _, pack := range p.packs {
				settled = checkCap(p, pack, r, charge) && settled
			}
			capped++
			if settled {
				judged++
			}
		}
		p.examined("held to the known caps:", judged, capped, "regulated charge")
	},
}

// cappedRates returns every current price, or only those in force on --as-of.
func (p *pass) cappedRates() []*model.Rate {
	if !p.options.AsOf.IsZero() {
		return rating.InForce(p.doc, p.options.AsOf)
	}
	return currentRates(p.doc)
}

func currentRates(doc *model.Document) (rates []*model.Rate) {
	for i := range doc.Rates {
		if doc.Rates[i].Bound == model.Current {
			rates = append(rates, &doc.Rates[i])
		}
	}
	return rates
}

func chargeOf(doc *model.Document, r *model.Rate) law.Charge {
	switch {
	case r.Amount == "":
		return ""
	case r.Purpose == model.ForReturnedCheck:
		return law.ReturnedCheck
	case r.Purpose == model.ForLatePayment:
		return law.LateFee
	case !doc.Service.IsTelephone():
		return ""
	}
	switch e := rating.ElementOf(r); {
	case e.Function == rating.Query:
		return law.DatabaseQuery
	case e.Function == rating.EndOffice && e.Direction == rating.Terminating:
		return law.TerminatingEndOffice
	case e.Function == rating.EndOffice && e.Traffic == rating.TollFree:
		return law.TollFreeEndOffice
	case e.Function == rating.Tandem && e.Traffic == rating.TollFree:
		return law.TollFreeTandem
	}
	return ""
}

// dayOf returns the day on which a price is judged.
func (p *pass) dayOf(r *model.Rate) model.Date {
	day := cmp.Or(p.options.AsOf, r.Effective)
	if sheet := p.doc.SheetAt(r.At); sheet != nil {
		day = cmp.Or(day, sheet.Effective)
	}
	return day
}

// checkCap holds a price to one pack's caps, and reports whether enough was known to settle the matter.
func checkCap(p *pass, pack *law.Pack, r *model.Rate, charge law.Charge) bool {
	c := p.facts()
	c.Day = p.dayOf(r)
	applies := func(c law.Case) []*law.Entry {
		return slices.DeleteFunc(p.entriesOf(pack, law.RateCap, c), func(e *law.Entry) bool {
			return e.Charge != charge || e.Max.IsPercent() != r.Amount.IsPercent()
		})
	}
	entries := applies(c)
	exceeds := func(e *law.Entry) bool { return r.Value().GreaterThan(e.Max.Decimal()) }
	if len(entries) == 0 {
		return true
	}
	loosest := slices.MaxFunc(entries, func(a, b *law.Entry) int { return a.Max.Decimal().Cmp(b.Max.Decimal()) })
	// A carrier of unknown class is surely bound only if every class is.
	escapes := func(class model.CarrierClass) bool {
		other := c
		other.Class = class
		return len(applies(other)) == 0
	}
	sure := loosest.Fits(c) == law.Yes || !c.Day.IsZero() && !slices.ContainsFunc(classesLike(c.Class), escapes)
	limit := model.Rate{Amount: loosest.Max}
	if sure && p.ceilings != nil {
		p.ceilings[r] = append(p.ceilings[r], Ceiling{
			Price:    limit.Price(),
			Citation: loosest.Cite(),
			Exceeded: exceeds(loosest) && !loosest.IsUnconfirmed() && !r.Undenominated,
		})
	}
	switch {
	case sure && exceeds(loosest):
		on := ""
		if !loosest.From.IsZero() {
			on = " in force on " + c.Day.String()
		}
		p.report(p.finding(r.At, "%s is above the cap of %s%s for %s", r.Price(), limit.Price(), on, r.Name).
			fix("Lower it to %s or less.", limit.Price()).under(loosest).assumedDollars(r))
	case !slices.ContainsFunc(entries, exceeds):
	case c.Day.IsZero():
		p.skip("could not read the effective date of some capped prices; give one with %s", setting.AsOf)
		return false
	default:
		p.skip("the cap on %s depends on the kind of carrier; give %s", inWords(charge), setting.CarrierClass)
		return false
	}
	return true
}

func classesLike(class model.CarrierClass) []model.CarrierClass {
	switch class {
	case "":
		return []model.CarrierClass{model.Competitive, model.PriceCap, model.RateOfReturn}
	case model.Incumbent:
		return []model.CarrierClass{model.PriceCap, model.RateOfReturn}
	}
	return []model.CarrierClass{class}
}
