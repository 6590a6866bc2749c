package rules

import (
	"cmp"
	"slices"
	"strings"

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
unknown, the loosest cap that may bind it is used.`,
	Citation: "47 CFR 51.907, 51.909 and 51.911; state returned-check statutes",
	Example:  example(accessSheet, "$0.000200", "$0.003500"),
	run: func(p *pass) {
		p.needLaw()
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
func (p *pass) cappedRates() (rates []*model.Rate) {
	if !p.options.AsOf.IsZero() {
		return rating.InForce(p.doc, p.options.AsOf)
	}
	for i := range p.doc.Rates {
		if p.doc.Rates[i].Bound == model.Current {
			rates = append(rates, &p.doc.Rates[i])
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
	sure := loosest.Fits(c) == law.Yes || !c.Day.IsZero() && !slices.ContainsFunc(classesLike(c.Class), func(class model.CarrierClass) bool {
		other := c
		other.Class = class
		return len(applies(other)) == 0
	})
	limit := model.Rate{Amount: loosest.Max}
	if sure && p.ceilings != nil {
		p.ceilings[r] = append(p.ceilings[r], Ceiling{limit.Price(), Finding{}.under(loosest).Citation, exceeds(loosest) && !loosest.Unconfirmed})
	}
	switch {
	case sure && exceeds(loosest):
		on := ""
		if !loosest.From.IsZero() {
			on = " in force on " + c.Day.String()
		}
		p.report(p.finding(r.At, "%s is above the cap of %s%s for %s", r.Price(), limit.Price(), on, r.Name).
			fix("Lower it to %s or less.", limit.Price()).under(loosest))
	case !slices.ContainsFunc(entries, exceeds):
	case c.Day.IsZero():
		p.skip("could not read the effective date of some capped prices; give one with --as-of")
		return false
	default:
		p.skip("the cap on %s depends on the kind of carrier; give --carrier-class", inWords(charge))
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

var rateAboveBenchmark = Rule{
	Name: "rate-above-benchmark", Severity: Warning,
	Summary: "A competitive carrier's access rate above the incumbent's",
	Doc: `The per-minute elements of each direction are added up, through the tandem at 10 miles, and compared with the
same sum from --benchmark: the incumbent's tariff, or a CSV of its rates. Query charges are compared too.`,
	Citation: "47 CFR 61.26(b), (c) and 51.911(c), (e)",
	Example:  example(accessSheet, "$0.008000", "$0.028000").against(accessSheet),
	run: func(p *pass) {
		for _, e := range p.binding(law.Benchmark) {
			if p.options.Benchmark == nil {
				p.skip("access rates are capped by the incumbent's; give those with --benchmark")
				return
			}
			compared := 0
			for _, route := range benchmarkRoutes {
				if checkBenchmark(p, e, route) {
					compared++
				}
			}
			p.examined("compared", compared, len(benchmarkRoutes), "route")
			if compared == 0 {
				p.skip("no access rate could be compared with the benchmark")
			}
		}
	},
}

const benchmarkMiles = 10

var benchmarkRoutes = []rating.Route{
	{Direction: rating.Originating},
	{Direction: rating.Originating, TollFree: true},
	{Direction: rating.Terminating},
}

// checkBenchmark reports whether the route could be compared.
func checkBenchmark(p *pass, e *law.Entry, route rating.Route) (compared bool) {
	route.Miles, route.Day = benchmarkMiles, p.options.AsOf
	theirDoc := p.options.Benchmark.Tariff()
	territories := rating.Territories(p.doc)
	if len(territories) <= 1 {
		territories = []string{""}
	}
	for _, route.Territory = range territories {
		theirRoute := route
		theirRoute.Territory = firstWord(route.Territory)
		if named := strings.ToLower(theirDoc.Issuer + " " + strings.Join(rating.Territories(theirDoc), " ")); !sharesName(named, route.Territory) {
			p.skip("the benchmark does not name the territory %s", route.Territory)
			continue
		}
		ours, ourErr := rating.CompositeOf(p.doc, route)
		theirs, theirErr := rating.CompositeOf(theirDoc, theirRoute)
		if ourErr != nil || theirErr != nil || len(ours.Components) == 0 || len(theirs.Unpriced) > 0 {
			continue
		}
		compared = true
		theirPlace := func(r *model.Rate) Place { return placeIn(p.options.Benchmark.File, theirDoc, r.At) }
		at := ours.Components[0].Rate.At
		reported := slices.ContainsFunc(p.result.Findings, func(f Finding) bool { return f.Rule == p.rule.Name && f.At == at })
		if ours.PerMinute.GreaterThan(theirs.PerMinute) && !reported {
			p.report(p.finding(at, "The %s rate adds up to $%s a minute, above the incumbent's $%s", strings.TrimSpace(route.Territory+" "+string(route.Direction)), ours.PerMinute, theirs.PerMinute).
				fix("Lower the elements until their sum is no more than the incumbent's.").see(theirPlace(theirs.Components[0].Rate), "the incumbent's rate").under(e))
		}
		if ours.Query != nil && theirs.Query != nil && ours.Query.Value().GreaterThan(theirs.Query.Value()) {
			p.report(p.finding(ours.Query.At, "The query charge of %s is above the incumbent's %s", ours.Query.Price(), theirs.Query.Price()).
				fix("Lower it to the incumbent's.").see(theirPlace(theirs.Query), "the incumbent's charge").under(e))
		}
	}
	return compared
}

func firstWord(s string) string {
	word, _, _ := strings.Cut(s, " ")
	return word
}

// sharesName allows "CenturyLink (fka Qwest)" to match either name.
func sharesName(names, territory string) bool {
	return territory == "" || slices.ContainsFunc(strings.FieldsFunc(strings.ToLower(territory), func(r rune) bool { return r < 'a' || r > 'z' }),
		func(word string) bool { return len(word) > 3 && strings.Contains(names, word) })
}
