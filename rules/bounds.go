package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/pairing"
	"github.com/tariffcheck/tariffcheck/model"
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

var rateAboveMaximum = Rule{
	Name: "rate-above-maximum", Severity: Error,
	Summary: "A current price above the tariff's own maximum",
	Doc: `Each current price is paired with the maximum that governs it, in the same row or in another section.
Where the two are worded very differently, the finding is a warning.`,
	Citation: "A.A.C. R14-2-1104(A)(3) and R14-2-1110, in Arizona",
	Example:  example(withBands, "$7.25", "$9.25"),
	run: func(p *pass) {
		reportOutside(p, p.maximums(), 1, "above", "Lower the price, or apply to raise the maximum.")
	},
}

var rateBelowMinimum = Rule{
	Name: "rate-below-minimum", Severity: Error,
	Summary: "A current price below the tariff's own minimum",
	Doc: `Each current price is paired with the floor that governs it.
A minimum monthly charge is a price, not a floor.`,
	Example: example(withBands, "$7.25", "$1.25"),
	run: func(p *pass) {
		minimums := pairing.Find(p.doc, model.Minimum)
		reportOutside(p, minimums, -1, "below", "Raise the price, or apply to lower the minimum.")
	},
}

// reportOutside reports each price that compares with its limit as beyond does.
func reportOutside(p *pass, pairs []pairing.Pair, beyond int, side, fix string) {
	lost := 0
	for _, pair := range pairs {
		current, limit := pair.Current, pair.Limit
		if limit.Unreadable {
			lost++
		}
		if limit.Amount == "" || current.Value().Cmp(limit.Value()) != beyond {
			continue
		}
		f := p.finding(current.At, "%s is %s the %s of %s for %s",
			current.Price(), side, limit.Bound, limit.Price(), current.Name).
			fix("%s", fix).see(p.place(limit.At), "the "+string(limit.Bound))
		if !pair.Certain {
			f = f.atMost(Warning)
		}
		p.report(f)
	}
	p.examined("limit read for", len(pairs)-lost, len(pairs), "limited price")
	if lost > 0 {
		p.skip("could not read the limit on %s", plural(lost, "price"))
	}
}

var maximumMissing = Rule{
	Name: "maximum-missing", Severity: Warning,
	Summary: "A current price with no maximum, where one is required",
	Doc: `Where most prices in a part of the tariff have a maximum, the rest need one too. Late fees and other
charges stated among the rules are not held to this. Where a pack requires maximums, a whole tariff
with none gets one finding.`,
	Citation: "A.A.C. R14-2-1104(A)(3), in Arizona",
	Example:  example(withBands, "$5.00", "     "),
	run: func(p *pass) {
		if !slices.ContainsFunc(p.doc.Rates, func(r model.Rate) bool { return r.Bound == model.Maximum }) {
			requireMaximums(p)
			return
		}
		paired := map[*model.Rate]bool{}
		for _, pair := range p.maximums() {
			paired[pair.Current] = true
		}
		// In a book of schedules, only the prices of one table stand or fall together.
		partOf := func(r *model.Rate) model.SectionID {
			if p.doc.Numbered {
				return outermost(p.doc, r.SectionID)
			}
			return r.SectionID
		}
		type tally struct{ with, without int }
		byPart := map[model.SectionID]*tally{}
		var bare []*model.Rate
		current := 0
		for i := range p.doc.Rates {
			r := &p.doc.Rates[i]
			if r.Bound != model.Current || r.Amount == "" || r.Kind == model.OtherCharge && r.InProse {
				continue
			}
			current++
			part := partOf(r)
			if byPart[part] == nil {
				byPart[part] = &tally{}
			}
			if paired[r] {
				byPart[part].with++
				continue
			}
			byPart[part].without++
			if !r.Value().IsZero() {
				bare = append(bare, r)
			}
		}
		p.examinedAll(current, "current price")
		for _, r := range bare {
			if t := byPart[partOf(r)]; t.with > t.without {
				p.report(p.finding(r.At, "No maximum was found for %s, %s", r.Name, r.Price()).
					fix("State its maximum, under the same name."))
			}
		}
	},
}

func outermost(doc *model.Document, id model.SectionID) model.SectionID {
	for s := doc.Section(id); s != nil && s.Parent != model.NoSection; s = doc.Section(id) {
		id = s.Parent
	}
	return id
}

func requireMaximums(p *pass) {
	i := slices.IndexFunc(p.doc.Rates, func(r model.Rate) bool { return r.Amount != "" && r.Purpose == "" })
	if i < 0 {
		p.examinedAll(0, "current price")
		return
	}
	for _, e := range p.binding(law.MaximumRates) {
		if !p.needWhole() {
			return
		}
		p.examinedAll(len(p.doc.Rates), "price")
		p.report(p.finding(p.doc.Rates[i].At, "No maximum rate was found in the tariff").
			fix("State a maximum for each service.").under(e))
	}
}
