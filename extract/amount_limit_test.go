package extract_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
)

func TestAmountsAreLimited(t *testing.T) {
	options := extract.Options{Limits: extract.Limits{Lines: 20}, AssumeTariff: true}
	for _, amount := range []string{"$4.15 ", "$4 ", "4.15 ", "4¢ "} {
		atLimit := "Monthly charge. " + strings.Repeat(amount, 10)
		if _, err := extract.Read(t.Context(), "rates.txt", []byte(atLimit), options); err != nil {
			t.Errorf("ten of %q: %v", amount, err)
		}
		const refusal = "more than 10 amounts, which is half of the limit on lines; raise the limit with --max-lines"
		expectRefusal(t, []byte(atLimit+"\n"+amount), options, refusal)
	}
}
