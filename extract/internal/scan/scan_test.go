package scan

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

func TestDatesRoundTrip(t *testing.T) {
	layouts := []string{"January 2, 2006", "Jan. 2 2006", "January, 2, 2006", "2 January 2006", "2-Jan-06", "1/2/06", "01/02/2006", "1-2-2006", "2006-01-02"}
	rapid.Check(t, func(t *rapid.T) {
		day := time.Date(1970, 1, rapid.IntRange(1, 30000).Draw(t, "day"), 0, 0, 0, 0, time.UTC)
		text := "effective " + strings.ToLower(day.Format(rapid.SampledFrom(layouts).Draw(t, "layout"))) + ", or later"
		if got := Dates(text); len(got) != 1 || got[0].Date != model.DateOf(day) {
			t.Fatalf("%q: got %v", text, got)
		}
	})
}

func TestNotDates(t *testing.T) {
	for _, text := range []string{"call 877-555-0100", "section 2.10.12", "case 17-e-0238", "1/720th", "may 5 lines be added", "rule 12-2-1104"} {
		if got := Dates(text); got != nil {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func TestAmountsKeepTheirDigits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		digits := rapid.StringMatching(`([1-9]\d{0,2}(,\d{3}){0,2}|0)\.\d{2,8}`).Draw(t, "digits")
		form := rapid.SampledFrom([][2]string{{"$%s", "%s"}, {"$ %s*", "%s"}, {"($%s)", "-%s"}, {"$(%s)", "-%s"}, {"-%s", "-%s"}, {"%s¢", "%s"}, {"%s%%", "%s%%"}}).Draw(t, "form")
		got := Amounts(lexicon.Builtin(), "line\t"+fmt.Sprintf(form[0], digits), true)
		if want := fmt.Sprintf(form[1], strings.ReplaceAll(digits, ",", "")); len(got) != 1 || string(got[0].Amount) != want {
			t.Fatalf("got %v, want %s", got, want)
		}
	})
}

func TestRevisionsRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := model.Rev(rapid.IntRange(0, 999).Draw(t, "n"))
		if got, _, _ := RevisionAt(lexicon.Builtin(), strings.ToLower(want.String())); got != want {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestSpelledNumbers(t *testing.T) {
	for text, want := range map[string]int{"seven hundred and twenty": 720, "twenty-four hours": 24, "one thousand five hundred": 1500, "two three": 2} {
		if got, _, ok := Cardinal(text); !ok || got != want {
			t.Errorf("%q: got %d, want %d", text, got, want)
		}
	}
	for text, want := range map[string]int{"two hundred thirty-first": 231, "one hundredth": 100, "3d": 3, "22 nd": 22} {
		if got, _, ok := Ordinal(text); !ok || got != want {
			t.Errorf("%q: got %d, want %d", text, got, want)
		}
	}
}
