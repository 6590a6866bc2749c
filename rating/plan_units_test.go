package rating_test

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/rating"
)

func TestACompositeCountsEachElementByItsUnit(t *testing.T) {
	const rates = "4.1 Switched Access Rates\n4.1.1 Originating\nLocal Switching, per minute\t$0.01\nTandem Transport, "
	for element, want := range map[string]string{
		"per minute\t$0.03":                "0.04, 0 unpriced",
		"per 100 minutes\t$0.03":           "0.0103, 0 unpriced",
		"per 1,000 minutes\t3¢":            "0.01003, 0 unpriced",
		"per 100 minutes per mile\t$0.03":  "0.013, 0 unpriced",
		"per 7 minutes\t$0.03":             "0.01, 1 unpriced",
		"each additional 6 seconds\t$0.03": "0.01, 1 unpriced",
	} {
		doc := filing(t, "Utah Access Tariff No. 1", rates+element).Tariff()
		c, err := rating.CompositeOf(doc, rating.Route{Direction: rating.Originating, Miles: 10})
		if got := fmt.Sprintf("%s, %d unpriced", c.PerMinute, len(c.Unpriced)); err != nil || got != want {
			t.Errorf("%q gave %s and %v, want %s", element, got, err, want)
		}
	}
}

func TestTheCatalogGivesMonthlyChargesInDollars(t *testing.T) {
	for printed, want := range map[string]string{"95¢": "0.95", "$4.50": "4.50"} {
		tariff := open(t, "4.1 Heron Plan\nPer minute\t$0.07\nMonthly charge\t"+printed, rating.Overrides{})
		if plans := tariff.Catalog(0).Plans; len(plans) != 1 || string(plans[0].Monthly) != want {
			t.Errorf("%s gave %+v, want one plan at %s", printed, plans, want)
		}
	}
}
