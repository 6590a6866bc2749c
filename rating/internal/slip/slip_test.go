package slip

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

func TestOddOneOut(t *testing.T) {
	for prices, want := range map[string]string{
		"0.12 1.40 0.15":      "1.40 beside 0.15 is 0.14",
		"0.12 0.014 0.15":     "0.014 beside 0.12 is 0.14",
		"0.12 1.20":           "1.20 beside 0.12 is 0.12",
		"0.12 1.30":           "",
		"0.12 0.40 0.15":      "",
		"0.03 0.15 0.14 1.40": "",
		"0.12":                "",
	} {
		var family []*model.Rate
		for price := range strings.FieldsSeq(prices) {
			family = append(family, &model.Rate{Amount: model.Amount(price)})
		}
		got := ""
		if odd, sibling, meant := OddOneOut(family); meant != "" {
			got = fmt.Sprintf("%s beside %s is %s", odd.Amount, sibling.Amount, meant)
		}
		if got != want {
			t.Errorf("%s gave %q, want %q", prices, got, want)
		}
	}
}
