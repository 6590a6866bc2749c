package scan

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

// inOrder returns a function that requires each match to lie in the text, after the one before.
func inOrder(t *testing.T, s string) func(start, end int) {
	previous := 0
	return func(start, end int) {
		if start < previous || end <= start || end > len(s) {
			t.Fatalf("a match from %d to %d, after %d", start, end, previous)
		}
		previous = end
	}
}

func FuzzLabels(f *testing.F) {
	f.Add("Section 4 Twenty-First Revised Sheet No. 44A.1 Cancels Sub. 2nd Revised Page 2 of 5")
	f.Add("2.1.1 (a) Rates (Cont'd.)\tLeaf: 349 Revision: 12 Superseding Revision: 0 Tariff F.C.C. No. 3")
	f.Fuzz(func(t *testing.T, text string) {
		s := layout.Lower(text)
		require := inOrder(t, s)
		for _, term := range LabelTerms(lexicon.Builtin(), s) {
			require(term.Start, term.End)
		}
		if marker, ok := MarkerAt(lexicon.Builtin(), text, s); ok && marker.End > len(s) {
			t.Errorf("the marker ends at %d", marker.End)
		}
		if at := Continued(lexicon.Builtin(), s); at != nil {
			inOrder(t, s)(at[0], at[1])
		}
	})
}

func FuzzAmounts(f *testing.F) {
	f.Add("$1,234.50 (0.00208) -$.04 3.28¢ 1.5% 5 cents $ 7 2.1.1 $(5.00) 2 percent", true)
	f.Add("(0.2140)¢ $1.50 cr 3/4¢ 1 1/2 cents 2½% 4 mills 5.2c/kwh 1.50-\t2.50-", true)
	f.Add("$3\uFFFD4.00 \uFFFD$2.00 ($1.\uFFFD) 5\uFFFD% caf\uFFFD", true)
	f.Fuzz(checkAmounts)
}

func TestAmountsLieInTheirText(t *testing.T) {
	tokens := strings.Split("$|(|)|-| |\t|1|25|.|.5|,000|/|½|¢|%|cr|c/kwh|cents|mills|ten|\uFFFD", "|")
	rapid.Check(t, func(r *rapid.T) {
		parts := rapid.SliceOfN(rapid.SampledFrom(tokens), 0, 60).Draw(r, "parts")
		checkAmounts(t, strings.Join(parts, ""), rapid.Bool().Draw(r, "inTable"))
	})
}

func checkAmounts(t *testing.T, s string, inTable bool) {
	require := inOrder(t, s)
	for _, m := range Amounts(lexicon.Builtin(), s, inTable) {
		require(m.Start, m.End)
		if m.Undecoded {
			if m.Amount != "" || !HasUndecoded(s[m.Start:m.End]) {
				t.Errorf("%q was read as undecoded, with the amount %q", s[m.Start:m.End], m.Amount)
			}
			continue
		}
		printed := strings.NewReplacer(",", "", " ", "").Replace(s[m.Start:m.End])
		digits := strings.Trim(string(m.Amount), "-%")
		converted := strings.ContainsAny(printed, "/⁄¼½¾⅛⅜⅝⅞") || strings.Contains(printed, "mill")
		if !HasDigit(digits) || !converted && !strings.Contains(printed, digits) {
			t.Errorf("%q was read as %q", s[m.Start:m.End], m.Amount)
		}
	}
}

func FuzzDates(f *testing.F) {
	f.Add("june 17, 2019; jun. 17th 2019, 17 june 2019, 17-jun-19, 6/17/19, 2-30-2019 and 2019-06-17")
	f.Fuzz(func(t *testing.T, s string) {
		require := inOrder(t, s)
		for _, m := range Dates(s) {
			require(m.Start, m.End)
			if again, err := model.ParseDate(m.Date.String()); !m.Date.IsZero() && (err != nil || again != m.Date) {
				t.Errorf("%q was read as %v", s[m.Start:m.End], m.Date)
			}
		}
	})
}
