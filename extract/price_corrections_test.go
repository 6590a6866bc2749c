package extract_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

const pricedTwice = `Original Sheet No. 1

1.1 Rates

| Meter | Summer | Winter |
|---|---|---|
| Small | $4.00 | $4.00 |
| Large | $9.00 | $8.00 |

Issued: March 2, 2026    Effective: April 1, 2026
`

func readRepriced(t *testing.T, corrections ...extract.Correction) *model.Filing {
	t.Helper()
	options := extract.Options{AssumeTariff: true, Corrections: corrections}
	filing, err := extract.Read(t.Context(), "water.md", []byte(pricedTwice), options)
	if err != nil {
		t.Fatal(err)
	}
	return filing
}

func TestCorrectionsOfPrices(t *testing.T) {
	const asRead = "$4.00 $4.00 $9.00 $8.00"
	for about, c := range map[string]struct {
		correction      extract.Correction
		prices, problem string
	}{
		"an amount": {extract.Correction{Sheet: "1", Price: "9.00", Amount: "7.5", Cents: true}, "$4.00 $4.00 7.5¢ $8.00", ""},
		"no price":  {extract.Correction{Line: 8, Price: "$8.00", NoPrice: true}, "$4.00 $4.00 $9.00", ""},
		"the second": {
			extract.Correction{Line: 7, Price: "$4.00", Occurrence: 2, Amount: "5"}, "$4.00 $5 $9.00 $8.00", "",
		},
		"either":       {extract.Correction{Line: 7, Price: "$4.00", Amount: "5"}, asRead, "it fits 2 prices"},
		"another line": {extract.Correction{Line: 7, Price: "$9.00", Amount: "5"}, asRead, "no price of $9.00"},
		"a third":      {extract.Correction{Line: 7, Price: "$4.00", Occurrence: 3, Amount: "5"}, asRead, "3 times"},
	} {
		filing := readRepriced(t, c.correction)
		var prices []string
		for _, rate := range filing.Tariff().Rates {
			prices = append(prices, rate.Price())
		}
		if got := strings.Join(prices, " "); got != c.prices {
			t.Errorf("%s: the prices are %s", about, got)
		}
		made := len(filing.Tariff().Corrections) == 1 && len(filing.Problems) == 0
		told := len(filing.Problems) == 1 && strings.Contains(filing.Problems[0].Message, c.problem)
		if made != (c.problem == "") || made == told {
			t.Errorf("%s: made %v, with problems %v", about, filing.Tariff().Corrections, filing.Problems)
		}
	}
}

func TestAPriceKeepsItsNameOnceItsTwinIsCorrected(t *testing.T) {
	doc := readRepriced(t, extract.Correction{Line: 7, Price: "$4.00", Occurrence: 1, NoPrice: true}).Tariff()
	want := extract.Correction{Line: 7, Price: "$4.00", Occurrence: 2}
	if got := extract.CorrectionOf(doc, &doc.Rates[0]); got != want {
		t.Errorf("got %+v", got)
	}
	if len(doc.SetAside) != 1 || doc.SetAside[0].Reason != model.AsideCorrected {
		t.Errorf("set aside %+v", doc.SetAside)
	}
}

func TestACorrectionOfAPriceMustBeWhole(t *testing.T) {
	for says, c := range map[string]extract.Correction{
		"as it was read": {Page: 1, Amount: "5"},
		"one of amount":  {Page: 1, Price: "$4.00", Amount: "5", NoPrice: true},
		"one for each":   {Page: 1, Price: "$4.00", Amount: "5", Number: "2"},
	} {
		if err := c.Validate(); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("%+v gave %v", c, err)
		}
	}
}
