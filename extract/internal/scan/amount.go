package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

// Denomination is what marks a number as an amount.
type Denomination uint8

// A Bare number has a decimal point and no sign of what it counts.
const (
	Bare Denomination = iota
	Dollars
	Cents
	Percent
)

// AmountMatch is a number that may be a price.
type AmountMatch struct {
	Amount       model.Amount
	Denomination Denomination
	Start, End   int
}

// Amounts finds money, percentages and bare decimals. A minus sign makes an amount
// negative, and so do parentheses when inTable is set: in prose they only repeat
// the words, as in "five dollars ($5.00)".
func Amounts(_ *lexicon.Lexicon, s string, inTable bool) []AmountMatch {
	var found []AmountMatch
	for i := 0; i < len(s); i++ {
		if !IsDigit(s[i]) && (s[i] != '.' || i+1 == len(s) || !IsDigit(s[i+1]) || i > 0 && (IsAlnum(s[i-1]) || s[i-1] == '.')) {
			continue
		}
		digits, end, wellFormed := numberAt(s, i)
		if match, ok := denominate(s, i, end, digits, inTable); ok && wellFormed {
			found, end = append(found, match), match.End
		}
		i = end - 1
	}
	return found
}

// numberAt reads 1,234.56. A section number or a date is not well formed.
func numberAt(s string, i int) (digits string, end int, wellFormed bool) {
	_, end = digitsAt(s, i)
	for end > i && end < len(s) && s[end] == ',' {
		_, next := digitsAt(s, end+1)
		if next-end != 4 {
			break
		}
		end = next
	}
	points := 0
	for end+1 < len(s) && s[end] == '.' && IsDigit(s[end+1]) {
		_, end = digitsAt(s, end+1)
		points++
	}
	return strings.ReplaceAll(s[i:end], ",", ""), end, points <= 1 && end-i <= 24
}

func denominate(s string, start, end int, digits string, inTable bool) (AmountMatch, bool) {
	m := AmountMatch{Start: start, End: end}
	var open, minus bool
	for before := s[:start]; ; m.Start = len(before) {
		trimmed := strings.TrimRight(before, " \t")
		switch {
		case m.Denomination == Bare && strings.HasSuffix(trimmed, "$"):
			m.Denomination, before = Dollars, trimmed[:len(trimmed)-1]
			continue
		case !open && inTable && strings.HasSuffix(strings.TrimRight(before, " "), "("):
			open, before = true, trimmed[:len(trimmed)-1]
			continue
		case !minus && isMinus(before):
			minus, before = true, before[:len(before)-1]
			continue
		}
		break
	}
	if m.Denomination == Bare {
		if start > 0 && (IsLetter(s[start-1]) || strings.HasSuffix(s[:start], "¢")) {
			return m, false
		}
		m.Denomination, m.End = suffix(s, end)
	}
	if m.Denomination == Bare && !strings.Contains(digits, ".") {
		return m, false
	}
	if closing := skip(s, m.End, " "); open && closing < len(s) && s[closing] == ')' {
		m.End = closing + 1
		minus = minus || !repeatsWords(s[:m.Start]) && (m.Denomination != Percent || standsAlone(s[:m.Start]))
	} else if open {
		m.Start += strings.IndexByte(s[m.Start:], '(') + 1
	}
	if minus {
		digits = "-" + digits
	}
	if m.Denomination == Percent {
		digits += "%"
	}
	m.Amount = model.Amount(digits)
	return m, true
}

// isMinus tells a minus sign from the dash of a range or of "Label -$5".
func isMinus(before string) bool {
	rest, dash := strings.CutSuffix(before, "-")
	return dash && (rest == "" || strings.IndexByte("\t$(", rest[len(rest)-1]) >= 0 ||
		rest[len(rest)-1] == ' ' && !HasLetter(LastWord(strings.TrimRight(rest, " "))) && !IsDigit(rest[max(len(rest)-2, 0)]))
}

func repeatsWords(before string) bool {
	return HasAnyPrefix(LastWord(strings.TrimRight(before, " ")), "dollar", "cent")
}

func standsAlone(before string) bool { return before == "" || strings.HasSuffix(before, "\t") }

func suffix(s string, end int) (Denomination, int) {
	start := skip(s, end, " \t")
	word := s[start:lettersEnd(s, start)]
	switch {
	case strings.HasPrefix(s[start:], "%"):
		return Percent, start + 1
	case strings.HasPrefix(s[start:], "¢"):
		return Cents, start + len("¢")
	case word == "percent":
		return Percent, start + len(word)
	case word == "cents" || word == "cent":
		return Cents, start + len(word)
	}
	return Bare, end
}
