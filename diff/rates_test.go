package diff_test

import (
	"slices"
	"testing"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// priced makes a filing of one row, which holds some rates.
func priced(rates ...model.Rate) *model.Filing {
	at := model.Position{Line: 1}
	row := model.Block{Text: "Meter test", At: at, Lines: []model.BlockLine{{At: at}}}
	for i := range rates {
		rates[i].At, rates[i].Bound = at, model.Current
		row.Text += " " + rates[i].Price()
	}
	doc := model.Document{Kind: model.KindTariff, Blocks: []model.Block{row}, Rates: rates}
	return &model.Filing{Documents: []model.Document{doc}}
}

func TestPricesArePairedByKeyAndComparedAsPrinted(t *testing.T) {
	cut := func(amount model.Amount, row string, column ...string) model.Rate {
		return model.Rate{Amount: amount, RowPath: []string{row}, ColumnPath: column}
	}
	inCents := model.Rate{Amount: "41.5", Cents: true, Name: "Meter test"}
	bare := func(amount model.Amount) model.Rate {
		return model.Rate{Amount: amount, Undenominated: true, Name: "Meter test"}
	}
	for name, c := range map[string]struct {
		old, revised *model.Filing
		want         []string
	}{
		"cut and ordered otherwise": {
			priced(cut("10", "Meter test", "On", "site"), cut("20", "Meter test", "In", "shop")),
			priced(cut("20", "METER TEST¹ in shop"), cut("12", "Meter test on site")),
			[]string{"rate  (I) 10>12"},
		},
		"cents no longer stated":              {priced(inCents), priced(bare("41.5")), nil},
		"lowered, and cents no longer stated": {priced(inCents), priced(bare("40")), []string{"rate  (R) 41.5>40"}},
	} {
		result := diff.Compare(c.old, c.revised, diff.Options{})
		result.Changes = slices.DeleteFunc(result.Changes, func(c diff.Change) bool { return !c.IsPrice() })
		if got := describe(result); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
