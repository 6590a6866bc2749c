package prices

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

const withMaximumPlan = `
Arizona Long Distance Tariff No. 1
SECTION 3 - SERVICES AND MAXIMUM RATES
3.1 Meadow Plan
Calls are billed in six (6) second increments.
Maximum rate per minute: $0.20
SECTION 4 - CURRENT RATES
4.1 Meadow Plan
Calls are billed in six (6) second increments.
Rate per minute: $0.10
Issued: March 2, 2026   Effective: April 1, 2026`

// IncrementConflict is the rule increment-conflict.
var IncrementConflict = engine.Rule{
	Name: "increment-conflict", Severity: engine.Warning,
	Summary: "Two billing increments for one service",
	Doc: `The increments stated beside a service's prices are compared with those in its description elsewhere.
A plan that overrides its section's default is no conflict.`,
	Example: engine.NewExample(withMaximumPlan, "six (6) second", "ten (10) second"),
	Run: inPass(func(p *pass) {
		p.ExaminedAll(len(p.Doc.TermsOf(model.TermInitialSeconds, model.TermIncrementSeconds)), "billing increment")
		for _, c := range p.tariff().Conflicts() {
			what := "increment"
			if c.Second.Kind == model.TermInitialSeconds {
				what = "initial period"
			}
			here, there := words.Counted(c.Second.Int(), "second"), words.Counted(c.First.Int(), "second")
			f := p.Finding(c.Second.At, "The %s is %s here, but %s in section %s, for the same service",
				what, here, there, c.First.Section)
			p.Report(f.WithFix("State the same increments in both places, or in only one.").
				SeeAlso(p.Place(c.First.At), "the other statement"))
		}
	}),
}

// PlanAboveMaximum is the rule plan-above-maximum.
var PlanAboveMaximum = engine.Rule{
	Name:     "plan-above-maximum",
	Severity: engine.Warning,
	Summary:  "A call that costs more than under the maximum plan, because of its increments",
	Doc: `A price per minute can be within its maximum while a longer increment makes short calls cost more than
the maximum plan allows. Calls of up to ten minutes are priced under both. Where increment-conflict already reports
the cause, this is a note.`,
	Example: engine.NewExample(
		strings.Replace(withMaximumPlan, "4.1 Meadow Plan\n", "4.1 Meadow Plan\n4.1.1 Residential\n", 1),
		"six (6) second",
		"sixty (60) second",
	),
	Run: inPass(func(p *pass) {
		if !p.needPrices() {
			return
		}
		var found engine.ByCause
		maximums := map[*model.Rate]*model.Rate{}
		for _, pair := range p.maximums() {
			if pair.Certain || pair.General {
				maximums[pair.Current] = pair.Limit
			}
		}
		p.Examined("sure of the maximum for", len(maximums), len(p.maximums()), "paired price")
		breaches := p.tariff().Breaches(maximums)
		if len(breaches) == 0 {
			return
		}
		conflicts := p.tariff().Conflicts()
		for _, b := range breaches {
			f := p.Finding(b.Plan.Rates()[0].At,
				"A call of %s costs $%s billed %s, but at most $%s under the maximum plan, billed %s",
				words.Counted(b.Seconds, "second"), b.Charge, b.Plan.Timing, b.Ceiling, b.Limit.Timing).
				WithFix("Bill in the maximum plan's increments, or file a maximum for these.").
				SeeAlso(p.Place(b.Limit.Rates()[0].At), "the maximum")
			isCause := func(c rating.Conflict) bool {
				return c.First == b.Limit.Timing.IncrementTerm || c.First == b.Limit.Timing.InitialTerm
			}
			if slices.ContainsFunc(conflicts, isCause) {
				f = f.AtMost(engine.Note)
			}
			found.Add(fmt.Sprintf("%p", b.Limit.Timing.IncrementTerm), f)
		}
		found.Report(p.Pass, "Increments break the maximum")
	}),
}

// ExampleArithmetic is the rule example-arithmetic.
var ExampleArithmetic = engine.Rule{
	Name: "example-arithmetic", Severity: engine.Error,
	Summary: "A worked example that the rating core does not reproduce",
	Doc: `PVU factors, billed durations and written-out equations in examples are recomputed, and so is the charge
for a call where one plan governs the example and none of its terms is in doubt.
A result may be rounded either way in its last digit.`,
	Example: engine.NewExample(`
Utah Access Tariff No. 1
2.1 VoIP Traffic
Example: the PVU-A is 20% and the PVU-B is 10%. The effective PVU is 28%.
Issued: March 2, 2026   Effective: April 1, 2026`, "28%", "30%"),
	Run: inPass(func(p *pass) {
		p.ExaminedAll(len(p.Doc.Examples), "worked example")
		var found []engine.Finding
		for i := range p.Doc.Examples {
			e := &p.Doc.Examples[i]
			right := p.tariff().Recompute(e)
			switch last := len(found) - 1; {
			case right == "":
			case last >= 0 && found[last].At.Excerpt.Text == e.At.Excerpt.Text:
				if found[last].At.Excerpt != e.At.Excerpt {
					found[last] = found[last].SeeAlso(p.Place(e.At), "also in this example")
				}
			default:
				sign := ""
				if e.Kind == model.ExampleCharge {
					sign = "$"
				}
				f := p.Finding(e.At, "The example gives %s%s, but works out to %s%s", sign, e.Stated, sign, right).
					WithFix("Correct the result to %s%s, or the figures that lead to it.", sign, right)
				if e.Kind != model.ExamplePVU {
					f = f.AtMost(engine.Warning) // units or a term stated elsewhere may explain it
				}
				found = append(found, f)
			}
		}
		p.Report(found...)
	}),
}

// CreditFormula is the rule credit-formula.
var CreditFormula = engine.Rule{
	Name: "credit-formula", Severity: engine.Warning,
	Summary: "Outage-credit prose that disagrees with its formula",
	Doc: `The share of the monthly charge, what it is counted in, the hours in a month and the shortest outage
must agree wherever one section states them.`,
	Example: engine.NewExample(`
Idaho Long Distance Tariff No. 1
2.1 Interruptions
An interruption is credited at 1/720th of the monthly charge for each hour that it lasts.
Credit = A/720 x B
A = outage time in hours
Issued: March 2, 2026   Effective: April 1, 2026`, "each hour", "each day"),
	Run: inPass(func(p *pass) {
		shares := p.Doc.TermsOf(model.TermOutageShare)
		p.ExaminedAll(len(shares), "outage credit")
		for _, share := range shares {
			if other, message := creditDisagreement(p.Doc, share); message != "" {
				f := p.Finding(share.At, "The credit is 1/%s of the monthly charge for each %s, but %s",
					share.Value, share.Text, message).WithFix("Make the sentence and the formula agree.")
				if other != nil {
					f = f.SeeAlso(p.Place(other.At), "the other statement")
				}
				p.Report(f)
			}
		}
		checkThresholds(p)
	}),
}

// checkThresholds reports the first section whose sentence and formula start the credit after different outages.
func checkThresholds(p *pass) {
	thresholds := p.Doc.TermsOf(model.TermOutageHours)
	for i := 1; i < len(thresholds); i++ {
		a, b := thresholds[i-1], thresholds[i]
		if a.SectionID != b.SectionID || a.Value == b.Value {
			continue
		}
		// More terms than one share and one formula mean several credits, each with a threshold of its own.
		if len(termsBeside(p.Doc, a, model.TermOutageShare, model.TermOutageFormula)) != 2 {
			continue
		}
		here, before := words.Counted(b.Int(), "hour"), words.Counted(a.Int(), "hour")
		p.Report(p.Finding(b.At, "Credit starts at %s here, but at %s just before", here, before).
			WithFix("State one threshold.").SeeAlso(p.Place(a.At), "the other threshold"))
		return
	}
}

// termsBeside returns the terms of some kinds in the same section as one, or in a lettered item beside it.
func termsBeside(doc *model.Document, one *model.Term, kinds ...model.TermKind) []*model.Term {
	id := one.SectionID
	if s := doc.Section(id); s != nil && s.Level == model.LevelItem {
		id = s.Parent
	}
	return slices.DeleteFunc(doc.TermsOf(kinds...), func(t *model.Term) bool { return !doc.Within(t.SectionID, id) })
}

func creditDisagreement(doc *model.Document, share *model.Term) (*model.Term, string) {
	for _, formula := range termsBeside(doc, share, model.TermOutageFormula) {
		if formula.Value != share.Value {
			return formula, "the formula divides by " + string(formula.Value)
		} else if formula.Text != "" && formula.Text != share.Text {
			return formula, "the formula counts " + formula.Text + "s"
		}
	}
	for _, month := range termsBeside(doc, share, model.TermMonthHours) {
		if share.Text == "hour" && month.Value != share.Value || share.Text == "day" && month.Int() != 24*share.Int() {
			return month, "a month has " + words.Counted(month.Int(), "hour")
		}
	}
	if share.Text == "day" && share.Int() > 31 {
		return nil, "a month has about 30 days"
	}
	return nil, ""
}

// BandCoverage is the rule band-coverage.
var BandCoverage = engine.Rule{
	Name: "band-coverage", Severity: engine.Warning,
	Summary: "Mileage, time or outage bands with a gap or an overlap",
	Doc: `Each band is compared with the one before it.
Two mileage bands may both name the mile at which they meet.`,
	Example: engine.NewExample(`
Idaho Long Distance Tariff No. 1
3.1 Toll Rates
Miles	Per minute
0 - 10	$0.10
11 - 22	$0.12
Over 22	$0.15
Issued: March 2, 2026   Effective: April 1, 2026`, "11 - 22", "13 - 22"),
	Run: inPass(func(p *pass) {
		p.ExaminedAll(len(p.Doc.Rates), "price")
		var found engine.ByCause
		for _, flaw := range p.tariff().Flaws() {
			message := "No band covers " + flaw.Range
			if flaw.Overlap {
				message = "Two bands cover " + flaw.Range
			}
			found.Add(message, p.Finding(flaw.At, "%s", message).
				WithFix("Start each band where the one before it ends.").
				SeeAlso(p.Place(flaw.Other), "the band before"))
		}
		found.Report(p.Pass, "The same bands fail to meet")
	}),
}
