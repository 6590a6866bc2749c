package coverage

import (
	"slices"
	"testing"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
)

// daily is a period that holds every day, between two hours.
func daily(name model.PeriodName, from, to int) model.Term {
	days := []time.Weekday{0, 1, 2, 3, 4, 5, 6}
	period := &model.Period{Name: name, Days: days, From: from * 60, To: to * 60}
	return model.Term{Kind: model.TermRatePeriod, Period: period}
}

func bands(section model.SectionID, limits ...int) (rates []model.Rate) {
	for pair := range slices.Chunk(limits, 2) {
		rates = append(rates, model.Rate{SectionID: section, Band: &model.Band{From: pair[0], To: pair[1]}})
	}
	return rates
}

func outage(from, to int) model.Term {
	return model.Term{Kind: model.TermOutageBand, Outage: &model.OutageBand{From: from, To: to}}
}

func TestFlaws(t *testing.T) {
	day, night := daily("Day", 8, 17), daily("Night", 23, 8)
	for name, c := range map[string]struct {
		rates []model.Rate
		terms []model.Term
		want  []Flaw
	}{
		"bands that meet":       {rates: bands(1, 0, 10, 11, 20, 20, 0)},
		"bands of two sections": {rates: append(bands(1, 0, 10), bands(2, 14, 20)...)},
		"missing miles":         {rates: bands(1, 0, 10, 14, 20), want: []Flaw{{Range: "11 to 13 miles"}}},
		"repeated miles":        {rates: bands(1, 0, 10, 8, 20), want: []Flaw{{Overlap: true, Range: "8 to 10 miles"}}},
		"a full week":           {terms: []model.Term{day, daily("Evening", 17, 23), night}},
		"two periods only":      {terms: []model.Term{day, night}},
		"a missing hour": {
			terms: []model.Term{day, daily("Evening", 18, 23), night},
			want:  []Flaw{{Range: "Sunday from 5:00 PM to 6:00 PM"}},
		},
		"missing outages": {
			terms: []model.Term{outage(0, 120), outage(240, 0)},
			want:  []Flaw{{Range: "outages of 2 to 4 hours"}},
		},
	} {
		if got := Flaws(&model.Document{Rates: c.rates, Terms: c.terms}); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}
