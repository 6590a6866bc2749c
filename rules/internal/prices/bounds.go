package prices

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/pairing"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const withBands = `
Original Page 20
4.1 Calling Features, per month
                  Minimum   Maximum   Current
Call Waiting      $1.00     $6.00     $4.50
Caller ID         $2.00     $9.00     $7.25
Call Forwarding   $1.00     $5.00     $3.00
Issued: March 2, 2026   Effective: April 1, 2026`

// RateAboveMaximum is the rule rate-above-maximum.
var RateAboveMaximum = engine.Rule{
	Name: "rate-above-maximum", Severity: engine.Error,
	Summary: "A current price above the tariff's own maximum",
	Doc: `Each current price is paired with the maximum that governs it: the one in its row, or one with the same
headings, label and unit. In a tariff that keeps its maximums in a section apart, one that is only worded alike gives
a warning. So does a pair that is not stated to be both in dollars or both in cents.`,
	Citation: "A.A.C. R14-2-1104(A)(3) and R14-2-1110, in Arizona",
	Example:  engine.NewExample(withBands, "$7.25", "$9.25"),
	Run: inPass(func(p *pass) {
		reportOutside(p, p.maximums(), "above", "Lower the price, or apply to raise the maximum.")
	}),
}

// RateBelowMinimum is the rule rate-below-minimum.
var RateBelowMinimum = engine.Rule{
	Name: "rate-below-minimum", Severity: engine.Error,
	Summary: "A current price below the tariff's own minimum",
	Doc: `Each current price is paired with the floor that governs it.
A minimum monthly charge is a price, not a floor.`,
	Example: engine.NewExample(withBands, "$7.25", "$1.25"),
	Run: inPass(func(p *pass) {
		minimums := pairing.Find(p.Doc, model.Minimum)
		reportOutside(p, minimums, "below", "Raise the price, or apply to lower the minimum.")
	}),
}

// reportOutside reports each price that is beyond its limit.
func reportOutside(p *pass, pairs []pairing.Pair, side, fix string) {
	if !p.needPrices() {
		return
	}
	lost, unsettled := 0, 0
	for _, pair := range pairs {
		current, limit := pair.Current, pair.Limit
		switch outside, settled := isOutside(pair); {
		case limit.Unreadable:
			lost++
		case !settled:
			unsettled++
		case outside:
			f := p.Finding(current.At, "%s is %s the %s of %s for %s",
				current.Price(), side, limit.Bound, limit.Price(), current.Name).
				WithFix("%s", fix).SeeAlso(p.Place(limit.At), "the "+string(limit.Bound))
			if !pair.Certain {
				f = f.AtMost(engine.Warning)
			}
			p.Report(assumedDollars(f, current, limit))
		}
	}
	p.Examined("limit read for", len(pairs)-lost-unsettled, len(pairs), "limited price")
	if lost > 0 {
		p.Skip("could not read the limit on %s", words.Counted(lost, "price"))
	}
	if unsettled > 0 {
		p.Skip("could not tell dollars from cents for %s", words.Counted(unsettled, "limited price"))
	}
}

// isOutside reports whether a price is beyond its limit. That is not settled if it is so only while an undenominated
// amount is taken as dollars.
func isOutside(pair pairing.Pair) (outside, settled bool) {
	current, limit := *pair.Current, *pair.Limit
	if limit.Amount == "" || !isBeyond(&current, &limit) {
		return false, true
	}
	current.Cents = current.Cents || current.Undenominated
	limit.Cents = limit.Cents || limit.Undenominated
	outside = isBeyond(&current, &limit)
	return outside, outside
}

func isBeyond(current, limit *model.Rate) bool {
	if limit.Bound == model.Minimum {
		return current.Value().LessThan(limit.Value())
	}
	return current.Value().GreaterThan(limit.Value())
}

// MaximumMissing is the rule maximum-missing.
var MaximumMissing = engine.Rule{
	Name: "maximum-missing", Severity: engine.Warning,
	Summary: "A current price with no maximum, where one is required",
	Doc: `Where most prices in a part of the tariff have a maximum, the rest need one too. One maximum alone
obliges no other price. Late fees and other charges stated among the rules are not held to this. Where a pack
requires maximums, a whole tariff with none gets one finding.`,
	Citation: "A.A.C. R14-2-1104(A)(3), in Arizona",
	Example:  engine.NewExample(withBands, "$5.00", "     "),
	Run: inPass(func(p *pass) {
		switch {
		case !p.needPrices():
		case slices.ContainsFunc(p.Doc.Rates, func(r model.Rate) bool { return r.Bound == model.Maximum }):
			reportUnlimited(p)
		default:
			requireMaximums(p)
		}
	}),
}

// pricedPart is prices that stand or fall together: a division of a tariff with one outline, or what one section has
// on one page of a book of schedules.
type pricedPart struct {
	section model.SectionID
	page    int
}

func pricedPartOf(doc *model.Document, r *model.Rate) pricedPart {
	if doc.Numbered {
		return pricedPart{section: outermost(doc, r.SectionID)}
	}
	return pricedPart{r.SectionID, r.At.Page}
}

// reportUnlimited reports the prices that lack a maximum in a part where most have one.
func reportUnlimited(p *pass) {
	paired, governing := map[*model.Rate]bool{}, map[*model.Rate]bool{}
	// Each maximum counts once, however many prices it governs.
	with, without := map[pricedPart]int{}, map[pricedPart]int{}
	for _, pair := range p.maximums() {
		paired[pair.Current] = true
		if !governing[pair.Limit] {
			governing[pair.Limit] = true
			with[pricedPartOf(p.Doc, pair.Current)]++
		}
	}
	// A price beside a maximum that it was not paired with may have been misread.
	besideMaximum := map[[2]int]bool{}
	for i := range p.Doc.Rates {
		if r := &p.Doc.Rates[i]; r.Bound == model.Maximum && !governing[r] {
			besideMaximum[[2]int{r.At.Page, r.At.Line}] = true
		}
	}
	held := engine.Filter(currentRates(p.Doc), owesMaximum)
	bare := engine.Filter(held, func(r *model.Rate) bool { return !paired[r] })
	for _, r := range bare {
		without[pricedPartOf(p.Doc, r)]++
	}
	p.ExaminedAll(len(held), "current price")
	for _, r := range bare {
		part := pricedPartOf(p.Doc, r)
		if with[part] > without[part] && !r.Value().IsZero() && !besideMaximum[[2]int{r.At.Page, r.At.Line}] {
			p.Report(p.Finding(r.At, "No maximum was found for %s, %s", r.Name, r.Price()).
				WithFix("State its maximum, under the same name."))
		}
	}
}

func owesMaximum(r *model.Rate) bool {
	amongRules := r.Kind == model.OtherCharge && r.InProse
	return r.Amount != "" && !amongRules
}

func outermost(doc *model.Document, id model.SectionID) model.SectionID {
	for s := doc.Section(id); s != nil && s.Parent != model.NoSection; s = doc.Section(id) {
		id = s.Parent
	}
	return id
}

func requireMaximums(p *pass) {
	i := slices.IndexFunc(p.Doc.Rates, func(r model.Rate) bool { return r.Amount != "" && r.Purpose == "" })
	if i < 0 {
		p.ExaminedAll(0, "current price")
		return
	}
	for _, e := range p.Binding(law.MaximumRates) {
		if !p.NeedWhole() {
			return
		}
		p.ExaminedAll(len(p.Doc.Rates), "price")
		p.Report(p.Finding(p.Doc.Rates[i].At, "No maximum rate was found in the tariff").
			WithFix("State a maximum for each service.").Under(e))
	}
}
