package prices_test

import (
	"slices"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// feature is a rate in the one table of a book's first page.
func feature(line int, label string, bound model.Bound, amount model.Amount) model.Rate {
	return model.Rate{
		Name: "Features / " + label, Caption: []string{"Features"}, RowPath: []string{label},
		Bound: bound, Amount: amount, At: model.Position{Page: 1, Line: line},
	}
}

func undenominated(r model.Rate) model.Rate {
	r.Undenominated = true
	return r
}

func pricing(rates ...model.Rate) *ruletest.Book {
	return ruletest.BookOf("1 2 3").With(func(b *ruletest.Book) { b.Rates = rates })
}

func settingAside(reason model.AsideReason, pages ...int) func(*ruletest.Book) {
	return func(b *ruletest.Book) {
		for _, page := range pages {
			aside := model.SetAside{Amount: "4", Printed: "$4", Reason: reason, At: model.Position{Page: page, Line: 9}}
			b.SetAside = append(b.SetAside, aside)
		}
	}
}

func TestAnUndenominatedPriceIsNoErrorUnderAMaximum(t *testing.T) {
	maximum := feature(1, "Redial", model.Maximum, "0.50")
	price := func(amount model.Amount) model.Rate { return feature(1, "Redial", model.Current, amount) }
	ruletest.RequireAnswers(t, "rate-above-maximum", rules.Options{}, []ruletest.Answer{
		{
			"in dollars", pricing(maximum, price("40")),
			ruletest.Says("error, page 1: $40 is above the maximum of $0.50 for Features / Redial"),
		},
		{
			"within if in cents", pricing(maximum, undenominated(price("40"))),
			ruletest.Says("could not tell dollars from cents for 1 limited price"),
		},
		{
			"above either way", pricing(maximum, undenominated(price("60"))),
			ruletest.Says("warning, page 1: $60 is above the maximum of $0.50 for Features / Redial (taken as dollars)"),
		},
		{"within either way", pricing(maximum, undenominated(price("0.40"))), nil},
	})
}

func TestAnUndenominatedPriceIsNoErrorUnderACap(t *testing.T) {
	query := feature(1, "Toll free query", model.Current, "0.0150")
	query.Kind, query.Unit = model.PerCall, model.PerQuery
	day, _ := model.NewDate(2026, 4, 1)
	options := rules.Options{
		Jurisdiction: "US", Service: model.ServiceAccess, CarrierClass: model.Competitive, AsOf: day,
	}
	for want, rate := range map[rules.Severity]model.Rate{rules.Error: query, rules.Warning: undenominated(query)} {
		found := ruletest.Only(rules.Check(pricing(rate).Filing(), options), "rate-above-cap")
		if len(found) != 1 || found[0].Severity != want {
			t.Errorf("want one %s, got %+v", want, found)
		}
	}
}

func TestOneMaximumObligesNoOtherPrice(t *testing.T) {
	banded := func(line int, label string) []model.Rate {
		return []model.Rate{feature(line, label, model.Maximum, "9"), feature(line, label, model.Current, "3")}
	}
	bare := feature(7, "Speed dial", model.Current, "2")
	ruletest.RequireAnswers(t, "maximum-missing", rules.Options{}, []ruletest.Answer{
		{
			"most have one", pricing(append(slices.Concat(banded(1, "Redial"), banded(2, "Hold")), bare)...),
			ruletest.Says("warning, page 1: No maximum was found for Features / Speed dial, $2"),
		},
		{"one has", pricing(append(banded(1, "Redial"), bare)...), nil},
		{"one governs many", pricing(
			feature(1, "Redial", model.Maximum, "9"), feature(2, "Redial", model.Current, "3"),
			feature(3, "Redial", model.Current, "3"), bare,
		), nil},
	})
}

func TestPriceRulesAreNotCheckedWhenNoAmountBecameAPrice(t *testing.T) {
	unknown := settingAside(model.AsideNotUnderstood, 2)
	for _, rule := range []rules.Name{
		"rate-above-maximum", "rate-below-minimum", "maximum-missing", "rate-implausible", "plan-above-maximum",
	} {
		ruletest.RequireAnswers(t, rule, rules.Options{}, []ruletest.Answer{
			{
				"only set aside", pricing().With(unknown),
				ruletest.Says("the tariff prints amounts, but none was read as a price; the extract command lists them"),
			},
			{"no amounts", pricing(), nil},
			{"only struck", pricing().With(settingAside(model.AsideStruck, 2)), nil},
			{"one price", pricing(feature(1, "Redial", model.Current, "3")).With(unknown), nil},
		})
	}
}

func TestDoubtfulAmountsAreToldOnceAndFailNothing(t *testing.T) {
	b := pricing(undenominated(feature(1, "Redial", model.Current, "3"))).
		With(settingAside(model.AsideNotUnderstood, 3, 2, 3)).With(settingAside(model.AsideExample, 1))
	result := rules.Check(b.Filing(), rules.Options{})
	var got []string
	for _, p := range result.Problems {
		got = append(got, p.At.String()+": "+p.Message)
	}
	want := ruletest.Says(
		"page 2: 3 amounts on pages 2, 3 could not be understood, and went unchecked; the extract command lists each",
		"page 1: 1 amount on page 1 may be in dollars or in cents; dollars were assumed",
	)
	if !slices.Equal(got, want) || result.Incomplete() {
		t.Errorf("got %q, incomplete %v", got, result.Incomplete())
	}
}

func TestABetterNameKeepsFingerprintsAndWaivers(t *testing.T) {
	check := func(label string, waivers ...*rules.Waiver) []rules.Finding {
		b := pricing(feature(1, label, model.Maximum, "5"), feature(1, label, model.Current, "7"))
		return ruletest.Only(rules.Check(b.Filing(), rules.Options{Waivers: waivers}), "rate-above-maximum")
	}
	const before, after = "Redial", "Per line / Redial / Monthly"
	if was, is := check(before)[0].Fingerprint, check(after)[0].Fingerprint; was != is {
		t.Errorf("the fingerprint went from %s to %s", was, is)
	}
	waiver := &rules.Waiver{Rule: "rate-above-maximum", Text: "for Features / Redial", Reason: "Approved"}
	for label, waived := range map[string]bool{before: true, after: true, "Per line / Fast redial": false} {
		if got := len(check(label, waiver)) == 0; got != waived {
			t.Errorf("%s: waived %v", label, got)
		}
	}
}

func TestCeilingsInSeparateSections(t *testing.T) {
	book := func(maximums, prices string) string {
		return "SECTION 3 - MAXIMUM RATES\n" + maximums + "\nSECTION 5 - CURRENT PRICE LIST\n" + prices + ruletest.Footer
	}
	const maximums = "3.1 Gold Plan\nInterLATA, per minute: $0.30\nIntraLATA, per minute: $0.10\n3.2 Gold Plan II\nInterLATA, per minute: $0.15"
	ruletest.RunOutcomes(t, rules.Options{}, []ruletest.Outcome{
		{"own row", "rate-above-maximum", book(maximums, "5.1 Gold Plan\nInterLATA, per minute: $0.20\nIntraLATA, per minute: $0.10"), ""},
		{"own plan", "rate-above-maximum", book(maximums, "5.2 Gold Plan II\nInterLATA, per minute: $0.20"), "error"},
		{"another service", "rate-above-maximum", book(maximums, "5.3 Conference Bridge\nBridge time, per minute: $0.90"), ""},
		{"maximum lost", "rate-above-maximum", book("3.1 Gold Plan\nFax Line\tMaximum", "5.1 Gold Plan\nFax Line, per minute: $0.90"), "skipped"},
		{"no maximums at all", "maximum-missing", "5.1 Gold Plan\nInterLATA, per minute: $0.20" + ruletest.Footer, ""},
	})
}
