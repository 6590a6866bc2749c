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

func TestAmountShapes(t *testing.T) {
	signs := map[scan.Denomination]string{scan.Dollars: "$", scan.Cents: "¢"}
	for _, c := range []struct {
		text    string
		inTable bool
		// want gives each amount and the text that it covers.
		want string
	}{
		{"(0.3170)¢", true, "-0.3170¢ <(0.3170)¢>"},
		{"a rate of (0.3170)¢ applies", false, "-0.3170¢ <(0.3170)¢>"},
		{"a rate of $(0.31) applies", false, "-0.31$ <$(0.31)>"},
		{"one-hundred (100) cents", false, "100¢ <(100) cents>"},
		{"(1) cents per barrel", true, ""},
		{"$2.25 cr", false, "-2.25$ <$2.25 cr>"},
		{"0.4¢cr\t($1.00) cr", true, "-0.4¢ <0.4¢cr> -1.00$ <($1.00) cr>"},
		{"$2.25 cr-2, $3 crew", true, "2.25$ <$2.25> 3$ <$3>"},
		{"2.25-\t3.50-", true, "-2.25 <2.25-> -3.50 <3.50->"},
		{"2.25-3.50", true, "2.25 <2.25> 3.50 <3.50>"},
		{"from $2.25-", false, "2.25$ <$2.25>"},
		{"3/8¢ or 2 1/2 cents", false, "0.375¢ <3/8¢> 2.5¢ <2 1/2 cents>"},
		{"½¢, 2¼¢, 1- 1/2%", false, "0.5¢ <½¢> 2.25¢ <2¼¢> 1.5% <1- 1/2%>"},
		{"1/10 of a cent", false, "0.1¢ <1/10 of a cent>"},
		{"2/3¢ and 33 1/3%", false, ""},
		{"a 3/4 inch or ½ inch meter on 1/2/2026", false, ""},
		{"2.5 mills per kwh, 4 mills", false, "0.25¢ <2.5 mills> 0.4¢ <4 mills>"},
		{"12 mill road, 4 c/o", false, ""},
		{"6.1c/kwh or 7 c per kwh", false, "6.1¢ <6.1c> 7¢ <7 c>"},
		{"$ 7, a $0.10 cent fee, $4.20per kw", false, "7$ <$ 7> 0.10$ <$0.10 cent> 4.20$ <$4.20>"},
		{"$4.20(1)\t$4.30 1/\t4.40²\t(2)", true, "4.20$ <$4.20> 4.30$ <$4.30> 4.40 <4.40>"},
	} {
		var got []string
		for _, m := range scan.Amounts(lexicon.Builtin(), c.text, c.inTable) {
			got = append(got, string(m.Amount)+signs[m.Denomination]+" <"+c.text[m.Start:m.End]+">")
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}
