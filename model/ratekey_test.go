package model_test

import (
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

func TestRateKeysTellOnlyWordsApart(t *testing.T) {
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"Non-Recurring Charge", "NONRECURRING  charge:", true},
		{"Meter test¹", "Meter test*", true},
		{"Meter test⁽ᵃ⁾ⁿ", "Meter test †", true},
		{"First 1,000 kWh", "First 1000 kWh", true},
		{"Zone 1", "Zone¹", false},
		{"1-15 miles", "11-5 miles", false},
		{"Plan 4.9", "Plan 49", false},
		{"Zones 1,2", "Zones 12", false},
		{"< 50 kW", "> 50 kW", false},
		{"Alder to Birch", "Birch to Alder", false},
	} {
		a, b := model.Rate{RowPath: []string{c.a}}, model.Rate{RowPath: []string{c.b}}
		if same := a.Key() == b.Key(); same != c.same {
			t.Errorf("%q has the key %q, and %q has %q", c.a, a.Key(), c.b, b.Key())
		}
	}
}

func TestARateKeyDoesNotDependOnWhereItsPathWasCut(t *testing.T) {
	word := rapid.SampledFrom([]string{"Zone", "1", "25", "4.9", "2,500", "per-line", "Peak²", "/", "No.", "<"})
	rapid.Check(t, func(t *rapid.T) {
		list := rapid.SliceOf(word).Draw(t, "words")
		row := rapid.IntRange(0, len(list)).Draw(t, "row")
		column := rapid.IntRange(row, len(list)).Draw(t, "column")
		cut := model.Rate{Caption: list[:row], RowPath: list[row:column], ColumnPath: list[column:]}
		whole := model.Rate{RowPath: []string{strings.ToUpper(strings.Join(list, " "))}}
		if cut.Key() != whole.Key() {
			t.Errorf("got %q and %q", cut.Key(), whole.Key())
		}
	})
}

func TestARateWithoutPathsTakesThemFromItsName(t *testing.T) {
	const name = "Toll / Fern Plan / Day"
	toll, day := []string{"Toll"}, []string{"Day"}
	whole := model.RatePath{Caption: toll, Row: []string{"Fern Plan"}, Column: day}
	for _, c := range []struct {
		rate model.Rate
		want model.RatePath
	}{
		{model.Rate{Name: name, Headings: toll, Label: "Fern Plan", Column: "Day"}, whole},
		{model.Rate{Name: name, Label: "Fern Plan", Column: "Day"}, whole},
		{model.Rate{Name: name}, model.RatePath{Caption: []string{"Toll", "Fern Plan"}, Row: day}},
		{model.Rate{}, model.RatePath{}},
	} {
		if got := c.rate.Path(); !reflect.DeepEqual(got, c.want) {
			t.Errorf("%+v: got %q, want %q", c.rate, got, c.want)
		}
	}
}
