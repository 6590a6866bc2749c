package prose

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	inDigits = scan.NewPattern(`^\(\$? ?(\d[\d,]*(?:\.\d+)?|\.\d+) ?(%|¢)?\)`)
	// localNumber follows an area code.
	localNumber = scan.NewPattern(`^ ?\d{3}[-. ]\d{4}`)
)

// readNumerals finds each "ten (10)", "five dollars ($5.00)" and "one-half of one percent (0.5%)".
func readNumerals(p *outline.Paragraph) (found []model.Numeral) {
	const longestDigits = 24
	s := p.Lower
	for i := p.Body; i+2 < len(s); i++ {
		if s[i] != '(' || !scan.IsDigit(s[i+1]) && s[i+1] != '$' && s[i+1] != '.' {
			continue
		}
		number, ok := spelledBefore(s[:i])
		if !ok {
			continue
		}
		m := inDigits.Find(s[i:min(len(s), i+longestDigits)])
		if m == nil {
			continue
		}
		end := i + len(m[0])
		digits := model.Amount(strings.ReplaceAll(m[1], ",", ""))
		value := number.valueFor(m[0], digits.Decimal(), s[end:])
		if !value.Equal(digits.Decimal()) && isNoGloss(s, number, string(digits), end) {
			continue
		}
		at := p.Locate(number.start, end)
		found = append(found, model.Numeral{Words: model.Amount(value.String()), Digits: digits, At: at})
	}
	return found
}

// valueFor returns what the digits in a bracket should be. Where the words can be put in digits in more than one
// way, as "five percent" can as 5 and 0.05, that is the way which agrees.
func (n spelledNumber) valueFor(bracket string, digits decimal.Decimal, after string) decimal.Decimal {
	hundredths := n.value.Shift(-2)
	inDollars := strings.Contains(bracket, "$")
	signed := inDollars || strings.ContainsAny(bracket, "%¢")
	unit := n.unit
	if unit == noUnit {
		unit = unitOf(strings.Trim(scan.FirstWord(strings.TrimLeft(after, " ")), ".,;"))
	}
	ways := []decimal.Decimal{n.value}
	switch {
	case unit == cents && inDollars:
		ways = []decimal.Decimal{hundredths}
	case unit == dollars && strings.Contains(bracket, "¢"):
		ways = []decimal.Decimal{n.value.Shift(2)}
	case unit == cents, unit == percent && !signed:
		ways = append(ways, hundredths)
	}
	if !n.whole.IsZero() {
		ways = append(ways, n.whole)
	}
	return ways[max(0, slices.IndexFunc(ways, digits.Equal))]
}

// isNoGloss reports whether digits that differ from the words before them were never meant to repeat them.
func isNoGloss(s string, n spelledNumber, digits string, end int) bool {
	if localNumber.Match(s[end:]) || isCutShort(s, n, digits) {
		return true
	}
	// In "(1) this one (2) that one", the digits number a list.
	count, _ := strconv.Atoi(digits)
	isPronoun := n.unit == noUnit && n.value.Equal(decimal.NewFromInt(1))
	return isPronoun && strings.Contains(s[:n.start], "("+strconv.Itoa(count-1)+") ")
}

// isCutShort spots words that are only the end of the number: its start is garbled, or on another page.
func isCutShort(s string, n spelledNumber, digits string) bool {
	whole, _, _ := strings.Cut(digits, ".")
	value, before := n.value.String(), s[:n.start]
	isTail := len(whole) > len(value) && strings.HasSuffix(whole, value)
	if !isTail && !scan.HasAnyPrefix(s[n.start:], "hundred", "thousand") {
		return false
	}
	return before == "" || before == "and " || strings.HasSuffix(strings.TrimRight(before, " "), "-")
}
