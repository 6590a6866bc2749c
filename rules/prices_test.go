package rules_test

import (
	"slices"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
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

func pricing(rates ...model.Rate) *book {
	return bookOf("1 2 3").with(func(b *book) { b.Rates = rates })
}

func settingAside(reason model.AsideReason, pages ...int) func(*book) {
	return func(b *book) {
		for _, page := range pages {
			aside := model.SetAside{Amount: "4", Printed: "$4", Reason: reason, At: model.Position{Page: page, Line: 9}}
			b.SetAside = append(b.SetAside, aside)
		}
	}
}

func TestAnUndenominatedPriceIsNoErrorUnderAMaximum(t *testing.T) {
	maximum := feature(1, "Redial", model.Maximum, "0.50")
	price := func(amount model.Amount) model.Rate { return feature(1, "Redial", model.Current, amount) }
	requireAnswers(t, "rate-above-maximum", rules.Options{}, []answer{
		{
			"in dollars", pricing(maximum, price("40")),
			says("error, page 1: $40 is above the maximum of $0.50 for Features / Redial"),
		},
		{
			"within if in cents", pricing(maximum, undenominated(price("40"))),
			says("could not tell dollars from cents for 1 limited price"),
		},
		{
			"above either way", pricing(maximum, undenominated(price("60"))),
			says("warning, page 1: $60 is above the maximum of $0.50 for Features / Redial (taken as dollars)"),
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
		found := only(rules.Check(pricing(rate).filing(), options), "rate-above-cap")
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
	requireAnswers(t, "maximum-missing", rules.Options{}, []answer{
		{
			"most have one", pricing(append(slices.Concat(banded(1, "Redial"), banded(2, "Hold")), bare)...),
			says("warning, page 1: No maximum was found for Features / Speed dial, $2"),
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
		requireAnswers(t, rule, rules.Options{}, []answer{
			{
				"only set aside", pricing().with(unknown),
				says("the tariff prints amounts, but none was read as a price; the extract command lists them"),
			},
			{"no amounts", pricing(), nil},
			{"only struck", pricing().with(settingAside(model.AsideStruck, 2)), nil},
			{"one price", pricing(feature(1, "Redial", model.Current, "3")).with(unknown), nil},
		})
	}
}

func TestDoubtfulAmountsAreToldOnceAndFailNothing(t *testing.T) {
	b := pricing(undenominated(feature(1, "Redial", model.Current, "3"))).
		with(settingAside(model.AsideNotUnderstood, 3, 2, 3)).with(settingAside(model.AsideExample, 1))
	result := rules.Check(b.filing(), rules.Options{})
	var got []string
	for _, p := range result.Problems {
		got = append(got, p.At.String()+": "+p.Message)
	}
	want := says(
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
		return only(rules.Check(b.filing(), rules.Options{Waivers: waivers}), "rate-above-maximum")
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
