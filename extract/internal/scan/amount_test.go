package scan_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

func TestDenominationsAreWholeWords(t *testing.T) {
	signs := map[scan.Denomination]string{scan.Dollars: "$", scan.Cents: "¢"}
	for text, want := range map[string]string{
		"4 cents and 5¢":        "4¢ 5¢",
		"4 per cent, 5 percent": "4% 5%",
		"4 central offices":     "",
		"4, cents":              "",
		"five dollars ($5.00)":  "5.00$",
		"call center ($5.00)":   "-5.00$",
	} {
		var got []string
		for _, m := range scan.Amounts(lexicon.Builtin(), text, true) {
			got = append(got, string(m.Amount)+signs[m.Denomination])
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
