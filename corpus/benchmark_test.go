package corpus_test

import (
	"slices"
	"testing"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestBenchmarkTotalCountsOnlyWhenAlone(t *testing.T) {
	for rows, want := range map[string][]model.Amount{
		"Switching,0.004\nPort,6E-05\nTotal,0.00406\n": {"0.004", "0.00006"},
		"Switching,0.004\nGrand total:,\n":             {"0.004"},
		"Total,0.007\n":                                {"0.007"},
	} {
		filing, err := corpus.ParseBenchmark(t.Context(), "b.csv", []byte("element,rate\n"+rows), extract.Options{})
		if err != nil {
			t.Fatal(err)
		}
		var got []model.Amount
		for _, r := range filing.Tariff().Rates {
			got = append(got, r.Amount)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %v, want %v", rows, got, want)
		}
	}
}
