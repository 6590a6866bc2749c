package prices_test

import (
	"slices"
	"testing"

	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func TestExamplesOfACallsCharge(t *testing.T) {
	const plan = `Idaho Long Distance Tariff No. 1
Original Page 1
2.1 Rate Periods
The Day period is 7:00 a.m. to 6:00 p.m., Monday through Friday.
The Evening period is all other times.
3.1 Ibis Plan
Calls are billed in one minute increments.
Miles	Per minute
0 - 15	$0.20
Over 15	$0.30
Evening calls receive a 30% discount.
`
	const wrong = "For example, a 4-minute evening call of 25 miles costs $0.94."
	for example, want := range map[string][]string{
		wrong: {"The example gives $0.94, but works out to $0.84"},
		"For example, a 4-minute evening call of 25 miles costs $0.84.":         nil,
		"For example, a 4-minute evening call costs $0.94.":                     nil,
		"For example, a 4-minute call of 25 miles costs $0.94.":                 nil,
		"For example, a 4-minute collect evening call of 25 miles costs $0.94.": nil,
		wrong + "\nA surcharge of 12% applies.":                                 nil,
	} {
		var got []string
		for _, f := range rules.Check(ruletest.Read(t, plan+example+ruletest.Footer), rules.Options{}).Findings {
			if f.Rule == "example-arithmetic" && f.At.Line == 12 {
				got = append(got, f.Message)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s\ngave %q, want %q", example, got, want)
		}
	}
}
