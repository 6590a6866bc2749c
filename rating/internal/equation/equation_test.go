package equation

import "testing"

func TestEvaluate(t *testing.T) {
	for expression, want := range map[string]string{
		"2 + 3 * 4":             "14",
		"(2 + 3) * 4":           "20",
		"9 - 4 - 2":             "3",
		"12 / 4 / 2":            "1.5",
		"30% + 20% * (1 - 30%)": "0.44",
	} {
		if got, ok := Evaluate(expression); !ok || got.String() != want {
			t.Errorf("%s = %s (%t), want %s", expression, got, ok, want)
		}
	}
}

func TestWhatIsNoSumIsRefused(t *testing.T) {
	for _, expression := range []string{"", "1 +", "(1 + 2", "1 + 2)", "3 / 0", "1.2.3", "2 miles"} {
		if got, ok := Evaluate(expression); ok {
			t.Errorf("%q gave %s", expression, got)
		}
	}
}
