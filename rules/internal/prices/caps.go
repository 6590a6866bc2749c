package prices

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const accessSheet = `
Utah Switched Access Price List
Rates of a competitive access provider
4.1 Originating Local Switching, per minute:   $0.008000
4.2 Toll Free Database Query, per query:   $0.000200
Issued: March 2, 2026   Effective: April 1, 2026`

// RateAboveCap is the rule rate-above-cap.
var RateAboveCap = engine.Rule{
	Name: "rate-above-cap", Severity: engine.Error,
	Summary: "A price above a legal cap",
	Doc: `Each price is held to the cap in force on its own effective date, or on --as-of. Where the class of carrier or
customer is unknown, the loosest cap that may bind it is used. Access elements that share a cap are added up, at one
mile. A flat returned-check fee must be lawful for the smallest check that it covers. An amount that may be in cents,
or an access rate that names no direction, gives only a warning.`,
	Citation: "47 CFR 51.907, 51.909, 51.911, 69.104 and 69.152; state law on returned checks and late fees",
	Example:  engine.NewExample(accessSheet, "$0.000200", "$0.003500"),
	Run: inPass(func(p *pass) {
		p.NeedLaw()
		if !p.needPrices() {
			return
		}
		prices, judged := p.regulatedPrices(), 0
		sums := summing{prices: prices, reported: map[*model.Rate]bool{}}
		for _, price := range prices {
			settled := true
			for _, pack := range p.Packs {
				settled = checkCap(p, pack, price, &sums) && settled
			}
			if settled {
				judged++
			}
		}
		p.Examined("held to the known caps:", judged, len(prices), "regulated charge")
	}),
}

// cappedRates returns every current price, or only those in force on --as-of.
func (p *pass) cappedRates() []*model.Rate {
	if !p.Options.AsOf.IsZero() {
		return rating.InForce(p.Doc, p.Options.AsOf)
	}
	return currentRates(p.Doc)
}

func currentRates(doc *model.Document) (rates []*model.Rate) {
	for i := range doc.Rates {
		if doc.Rates[i].Bound == model.Current {
			rates = append(rates, &doc.Rates[i])
		}
	}
	return rates
}

// dayOf returns the day on which a price is judged.
func (p *pass) dayOf(r *model.Rate) model.Date {
	day := cmp.Or(p.Options.AsOf, r.Effective)
	if sheet := p.Doc.SheetAt(r.At); sheet != nil {
		day = cmp.Or(day, sheet.Effective)
	}
	return day
}

// checkCap holds a price to one pack's caps, and reports whether enough was known to settle the matter.
func checkCap(p *pass, pack *law.Pack, price *regulated, sums *summing) (settled bool) {
	c := p.caseOf(price)
	var caps []limit
	for _, e := range p.EntriesOf(pack, law.RateCap, c) {
		if l, ok := limitOn(p.Doc, price, e); ok {
			caps = append(caps, l)
		}
	}
	if slices.ContainsFunc(caps, func(l limit) bool { return len(l.entry.Binds.Customers) > 0 }) {
		c.Customers = p.customersOfRate(price.Rate)
	}
	if l, sure := bindingLimit(caps, c); sure {
		holdTo(p, price, l, c.Day)
		sums.check(p, price, l)
		if l.isExceededBy(price) {
			return true
		}
	}
	for _, l := range caps {
		exceeded := l.isExceededBy(price) || sums.over(price, l) != nil && !sums.reported[price.Rate]
		if exceeded && l.entry.Fits(c) == law.Perhaps {
			p.AskAbout(l.entry, c)
			return false
		}
	}
	return true
}

// caseOf returns what is known of a price, apart from its customers.
func (p *pass) caseOf(price *regulated) law.Case {
	c := p.Case()
	c.Day = price.day
	if c.Service == model.ServiceTelephone && price.element.Function != "" {
		c.Service = model.ServiceAccess
	}
	return c
}

// bindingLimit returns the cap that a price surely has to meet. A price for several classes of customer has to meet
// the cap of each.
func bindingLimit(caps []limit, c law.Case) (found limit, sure bool) {
	if len(c.Customers) == 0 {
		return loosestFor(caps, c, []law.Customer{law.Residential, law.Business, law.Government})
	}
	for _, customer := range c.Customers {
		l, binds := loosestFor(caps, c, []law.Customer{customer})
		if binds && (!sure || l.compare(found) < 0) {
			found, sure = l, true
		}
	}
	return found, sure
}

// loosestFor returns the loosest cap that may bind. It is sure if one binds whichever the carrier and the customer are.
func loosestFor(caps []limit, c law.Case, customers []law.Customer) (loosest limit, sure bool) {
	var possible []limit
	for _, class := range classesLike(c.Class) {
		for _, customer := range customers {
			c.Class, c.Customers = class, []law.Customer{customer}
			if !slices.ContainsFunc(caps, func(l limit) bool { return l.entry.Fits(c) == law.Yes }) {
				return limit{}, false
			}
			possible = append(possible, engine.Filter(caps, func(l limit) bool { return l.entry.Fits(c) != law.No })...)
		}
	}
	return slices.MaxFunc(possible, limit.compare), true
}

// holdTo records the cap that binds a price, and reports the price if it is above.
func holdTo(p *pass, price *regulated, l limit, day model.Date) {
	exceeded, r := l.isExceededBy(price), price.Rate
	if p.ceilings != nil {
		p.ceilings[r] = append(p.ceilings[r], Ceiling{
			Price:    l.price(),
			Citation: l.entry.Cite(),
			Exceeded: exceeded && !l.entry.IsUnconfirmed() && !r.Undenominated,
		})
	}
	if !exceeded {
		return
	}
	f := p.Finding(r.At, "%s is above the cap of %s%s for %s", r.Price(), l.price(), inForceOn(l.entry, day), r.Name).
		WithFix("%s", l.advice())
	if doubt := cmp.Or(price.assumed, l.assumed); doubt != "" {
		f.Message += " (" + doubt + ")"
		f = f.AtMost(engine.Warning)
	}
	p.Report(assumedDollars(f.Under(l.entry), r))
}

func inForceOn(e *law.Entry, day model.Date) string {
	if e.From.IsZero() {
		return ""
	}
	return " in force on " + day.String()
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
