package scan_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// damaged puts an undecoded character in the place of each question mark.
func damaged(s string) string { return strings.ReplaceAll(s, "?", "\uFFFD") }

func TestAnUndecodedAmountIsTakenWhole(t *testing.T) {
	for text, want := range map[string]string{
		"$7?2.00 and $4.00":  "[$7?2.00] 4.00",
		"$?.?? a month":      "[$?.??]",
		"$1,?00.":            "[$1,?00]",
		"?$6.00":             "[?$6.00]",
		"($6.0?)":            "[($6.0?)]",
		"?.5% or 2.? cents":  "[?.5%] [2.? cents]",
		"$.?5":               "[$.?5]",
		"caf? ? $6.00 ? t?1": "6.00",
	} {
		var got []string
		for _, m := range scan.Amounts(lexicon.Builtin(), damaged(text), true) {
			if m.Undecoded {
				got = append(got, "["+damaged(text)[m.Start:m.End]+"]"+string(m.Amount))
			} else {
				got = append(got, string(m.Amount))
			}
		}
		if strings.Join(got, " ") != damaged(want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestNoDamagedFigureGivesAnAmount(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		whole := rapid.StringMatching(`-?\$[1-9]\d{0,2}(,\d{3})?\.\d{2,5}`).Draw(t, "amount")
		at := rapid.IntRange(0, len(whole)-1).Draw(t, "at")
		text := damaged("a fee\t" + whole[:at] + "?" + whole[at+1:] + " applies")
		found := scan.Amounts(lexicon.Builtin(), text, rapid.Bool().Draw(t, "in a table"))
		if len(found) != 1 || !found[0].Undecoded || found[0].Amount != "" {
			t.Fatalf("%q was read as %+v", text, found)
		}
	})
}

func TestADamagedDateIsNotRead(t *testing.T) {
	for text, want := range map[string]int{
		"?2/17/2031": 0, "6/17/20?1": 0, "?7 june 2031": 0, "june 1?, 2031": 0, "2031-06-1?": 0,
		"? 6/17/2031 ?": 1, "?june 17, 2031": 1,
	} {
		if got := scan.Dates(damaged(text)); len(got) != want {
			t.Errorf("%q: got %v, want %d", text, got, want)
		}
	}
}

func TestADamagedLabelIsNotRead(t *testing.T) {
	for text, want := range map[string]scan.TermKind{
		"sheet no. 3?": scan.TermNumber, "page 3.?": scan.TermNumber, "page 3?1": scan.TermNumber,
		"page ?3": scan.TermNumber, "?2nd revised page 3": scan.TermRevision, "revision: 1?": scan.TermRevision,
	} {
		has := func(text string) bool {
			for _, term := range scan.LabelTerms(lexicon.Builtin(), text) {
				if term.Kind == want && (term.Text != "" || !term.Revision.IsZero()) {
					return true
				}
			}
			return false
		}
		if has(damaged(text)) || !has(strings.ReplaceAll(text, "?", "4")) {
			t.Errorf("%q: it should be read only when whole", text)
		}
	}
}
