package margin

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// withoutSigns takes from the end of a text what may follow the digits of an amount.
func withoutSigns(s string) string {
	return strings.TrimRightFunc(
		s,
		func(r rune) bool { return layout.IsNoteMark(r) || strings.ContainsRune(") %¢", r) },
	)
}

func endsInAmount(s string) bool {
	digits := withoutSigns(s)
	if digits == "" || !scan.IsDigit(digits[len(digits)-1]) {
		return false
	}
	return strings.ContainsAny(scan.LastWord(digits), ".$") || strings.Contains(s[len(digits):], "¢")
}

// startsWithFigure reports whether a text starts with a number of any kind, or with a dollar sign.
func startsWithFigure(s string) bool {
	digits := strings.TrimLeft(s, "(-.")
	return digits != "" && (scan.IsDigit(digits[0]) || digits[0] == '$')
}

// startsWithAmount tells "2.50" and "$ 7" from a count or a section's number.
func startsWithAmount(s string) bool {
	if !startsWithFigure(s) {
		return false
	}
	word := scan.FirstWord(s)
	return strings.ContainsAny(word, "$¢%") || strings.Count(strings.TrimRight(word, "."), ".") == 1
}

// isPrice reports whether a word has a currency sign, or the places that a price has and most section numbers lack.
func isPrice(word string) bool {
	const fewestPlaces = 2
	if !startsWithFigure(word) || !endsInAmount(word) {
		return false
	}
	_, places, _ := strings.Cut(withoutSigns(word), ".")
	return strings.ContainsAny(word, "$¢") || len(places) >= fewestPlaces && !strings.Contains(places, ".")
}
