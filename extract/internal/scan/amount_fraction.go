package scan

import (
	"strings"
	"unicode/utf8"

	"github.com/shopspring/decimal"
)

// ratio is a fraction as printed.
type ratio struct{ over, under int }

var fractionSigns = map[rune]ratio{
	'¼': {1, 4}, '½': {1, 2}, '¾': {3, 4}, '⅛': {1, 8}, '⅜': {3, 8}, '⅝': {5, 8}, '⅞': {7, 8},
}

func startsFractionSign(s string) bool {
	if s[0] < utf8.RuneSelf {
		return false
	}
	r, _ := utf8.DecodeRuneInString(s)
	_, found := fractionSigns[r]
	return found
}

// fractionAt reads "3/4", "½", "1 1/2", "1-1/2" or "1½". One with no exact decimal, such as a third, has no digits.
func fractionAt(s string, i int) (figure, bool) {
	const longestWhole = 6 // digits
	whole := 0
	part, end, found := ratioAt(s, i)
	if !found {
		whole, end = digitsAt(s, i)
		if end == i || end-i > longestWhole {
			return figure{}, false
		}
		end = len(s) - len(strings.TrimPrefix(strings.TrimPrefix(s[end:], "-"), " "))
		part, end, found = ratioAt(s, end)
	}
	if !found {
		return figure{}, false
	}
	over, under := decimal.NewFromInt(int64(part.over)), decimal.NewFromInt(int64(part.under))
	value := over.Div(under)
	if !value.Mul(under).Equal(over) {
		return figure{start: i, end: end}, true
	}
	return figure{value.Add(decimal.NewFromInt(int64(whole))).String(), i, end}, true
}

// ratioAt reads a fraction that is less than one, and returns its end.
func ratioAt(s string, i int) (part ratio, end int, found bool) {
	const longest = len("999⁄1000")
	if i < len(s) && startsFractionSign(s[i:]) {
		r, size := utf8.DecodeRuneInString(s[i:])
		return fractionSigns[r], i + size, true
	}
	part.over, end = digitsAt(s, i)
	rest, slashed := strings.CutPrefix(s[end:], "/")
	if !slashed {
		rest, slashed = strings.CutPrefix(s[end:], "⁄")
	}
	if !slashed {
		return ratio{}, 0, false
	}
	part.under, end = digitsAt(s, len(s)-len(rest))
	return part, end, part.over > 0 && part.over < part.under && end-i <= longest
}
