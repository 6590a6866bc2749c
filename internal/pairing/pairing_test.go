package pairing_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/pairing"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestRivalsAreWholeWords(t *testing.T) {
	for _, c := range []struct {
		a, b string
		want bool
	}{
		{"residence line", "business line", true},
		{"residence line", "residential line", false},
		{"daytime call", "day call", false},
		{"holiday call", "night call", false},
	} {
		if got := pairing.AreRivals(words.Of(c.a), words.Of(c.b)); got != c.want {
			t.Errorf("%s and %s: got %v", c.a, c.b, got)
		}
	}
}

func TestEachPriceFindsItsOwnMaximum(t *testing.T) {
	doc := &model.Document{Numbered: true}
	add := func(label string, bound model.Bound, amount model.Amount) {
		doc.Rates = append(doc.Rates, model.Rate{
			Name: "Meadow Plan / " + label, Headings: []string{"Meadow Plan"}, Label: label,
			Bound: bound, Amount: amount, At: model.Position{Line: len(doc.Rates) + 1},
		})
	}
	add("Business line", model.Maximum, "40")
	add("Residence line", model.Maximum, "20")
	add("Residence line", model.Current, "15")
	add("Voice mail", model.Current, "5")
	pairs := pairing.Find(doc, model.Maximum)
	if len(pairs) != 1 || pairs[0].Current.Amount != "15" || pairs[0].Limit.Amount != "20" {
		t.Errorf("got %+v", pairs)
	}
}
