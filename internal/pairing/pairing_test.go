package pairing_test

import (
	"fmt"
	"slices"
	"strings"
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

// row is a rate on a line, with its path as "caption | row | column".
func row(line int, bound model.Bound, amount model.Amount, path string, changes ...func(*model.Rate)) model.Rate {
	parts := append(strings.Split(path, " | "), "")
	r := model.Rate{Bound: bound, Amount: amount, At: model.Position{Line: line}}
	r.Caption, r.RowPath, r.ColumnPath = parts[:1], parts[1:2], parts[2:3]
	for _, change := range changes {
		change(&r)
	}
	return r
}

func per(unit model.Unit) func(*model.Rate) { return func(r *model.Rate) { r.Unit = unit } }

func elsewhere(r *model.Rate)     { r.SectionID = 1 }
func inProse(r *model.Rate)       { r.InProse = true }
func undenominated(r *model.Rate) { r.Undenominated = true }

func TestOnlyALimitOnTheSameThingIsPaired(t *testing.T) {
	const current, maximum, minimum = model.Current, model.Maximum, model.Minimum
	for want, books := range map[string]map[string][]model.Rate{
		"7 by 5": {
			"one row": {row(1, maximum, "5", "Toll | Fern | Ceiling"), row(1, current, "7", "Toll | Fern | Rate")},
			"cut otherwise": {
				row(1, maximum, "5", "Fern Plan | MAXIMUM RATES Zone 1", elsewhere),
				row(9, current, "7", "Fern | Plan | Zone 1²"),
			},
			"its own of two columns": {
				row(1, maximum, "5", "Toll | Fern | Zone 1 Max."), row(1, maximum, "6", "Toll | Fern | Zone 2 Max."),
				row(1, current, "7", "Toll | Fern | Zone 1 Current"),
			},
			"a band on demand": {
				row(1, maximum, "5", "Power | Demand | Maximum"), row(1, current, "7", "Power | Demand | Current"),
			},
			"a floor": {row(1, minimum, "5", "Toll | Minimum rate"), row(2, current, "7", "Toll | Rate")},
		},
		"7 by 5, uncertain": {
			"undenominated": {
				row(1, maximum, "5", "Toll | Fern | Maximum"), row(1, current, "7", "Toll | Fern", undenominated),
			},
			"one price under another heading": {
				row(1, maximum, "5", "Toll | Fern | Maximum"), row(1, current, "7", "Toll | Fern | Promotional"),
			},
		},
		"2 by 3; 7 by 5, uncertain": {
			"alike, in a book with a section of limits": {
				row(1, maximum, "3", "Moss | Toll", elsewhere), row(2, maximum, "5", "Fern | Toll", elsewhere),
				row(8, current, "2", "Moss | Toll"), row(9, current, "7", "Fern | Business toll"),
			},
		},
		"": {
			"alike, but a stray": {
				row(2, maximum, "5", "Fern | Toll", elsewhere), row(9, current, "7", "Fern | Business toll"),
			},
			"the next row": {row(1, current, "7", "Power | On peak"), row(2, maximum, "5", "Power | Maximum")},
			"one column of several": {
				row(1, current, "7", "Power | Primary | Peak"), row(1, current, "6", "Power | Primary | Shoulder"),
				row(1, maximum, "5", "Power | Primary | Maximum"),
			},
			"a column about something else": {
				row(1, current, "7", "Poles | Each | Fee"), row(1, maximum, "5", "Poles | Each | Maximum refund"),
			},
			"maximum demand": {row(1, current, "7", "Power | Demand"), row(2, maximum, "5", "Power | Maximum demand")},
			"a minimum bill": {row(1, current, "7", "Water | Charge"), row(2, minimum, "9", "Water | Minimum charge")},
			"another unit": {
				row(1, current, "7", "Toll | Fern", per("month")), row(1, maximum, "5", "Toll | Fern", per("call")),
			},
			"the other way": {
				row(1, maximum, "5", "Crude | Alder to Birch"), row(2, current, "7", "Crude | Birch to Alder"),
			},
			"one sentence": {
				row(1, current, "7", "Visits | A trip costs", inProse),
				row(1, maximum, "5", "Visits | with a maximum of", inProse),
			},
		},
	} {
		for name, rates := range books {
			doc := &model.Document{Numbered: true, Rates: rates}
			var got []string
			for _, pair := range slices.Concat(pairing.Find(doc, maximum), pairing.Find(doc, minimum)) {
				got = append(got, fmt.Sprintf("%s by %s", pair.Current.Amount, pair.Limit.Amount))
				if !pair.Certain {
					got[len(got)-1] += ", uncertain"
				}
			}
			if got := strings.Join(got, "; "); got != want {
				t.Errorf("%s: got %q, want %q", name, got, want)
			}
		}
	}
}
