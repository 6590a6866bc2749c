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
	// Undecoded is set, and Amount is empty, when a character in the number or against it could not be decoded.
	Undecoded bool
}

// Amounts finds money, percentages and bare decimals. A minus sign or "CR" makes an amount
// negative, and so do parentheses when inTable is set: in prose they only repeat
// the words, as in "five dollars ($5.00)". Fractions come as exact decimals, and mills as cents.
func Amounts(lex *lexicon.Lexicon, s string, inTable bool) []AmountMatch {
	var found []AmountMatch
	damaged, lastEnd := HasUndecoded(s), 0
	for i := 0; i < len(s); i++ {
		if damaged {
			if match, end := undecodedAt(lex, s[lastEnd:], i-lastEnd, inTable); end > 0 {
				i = lastEnd + end - 1
				if match.Undecoded {
					match.Start, match.End = lastEnd+match.Start, lastEnd+match.End
					found, lastEnd = append(found, match), match.End
				}
				continue
			}
		}
		if !startsNumber(s, i) && !startsFractionSign(s[i:]) {
			continue
		}
		number := figureAt(lex, s, i)
		end := number.end
		if match, ok := denominate(lex, s, number, inTable); ok {
			match.Start = max(match.Start, lastEnd)
			found, end, lastEnd = append(found, match), match.End, match.End
		}
		i = end - 1
	}
	return found
}

// undecodedAt reads a figure at i that has an undecoded character in it, or before its sign, where a minus could be.
// End is 0 if there is none. The match is zero for what can be no amount, such as a letter of a word.
func undecodedAt(lex *lexicon.Lexicon, s string, i int, inTable bool) (match AmountMatch, end int) {
	if !startsNumber(s, i) && !HasAnyPrefix(s[i:], undecoded, "."+undecoded) {
		return AmountMatch{}, 0
	}
	end = figureEnd(s, i)
	figure, signs := s[i:end], signsBefore(s[:i], inTable)
	unsigned := s[:signs.start]
	// TrimRight would take any invalid byte for the mark.
	for strings.HasSuffix(unsigned, undecoded) {
		unsigned = strings.TrimSuffix(unsigned, undecoded)
	}
	if !HasUndecoded(figure) && len(unsigned) == signs.start {
		return AmountMatch{}, 0
	}
	match = AmountMatch{Denomination: Dollars, Start: len(unsigned), End: end, Undecoded: true}
	if !signs.dollar {
		sign := signAfter(lex, s, end)
		match.Denomination, match.End = sign.Denomination, sign.end
		inWord := i > 0 && IsLetter(s[i-1])
		if inWord || match.Denomination == Bare && !HasDigit(figure) {
			return AmountMatch{}, end
		}
	}
	if signs.bracket && strings.HasPrefix(s[match.End:], ")") {
		match.End++
	}
	return match, match.End
}

// startsNumber reports whether a digit stands at i, or the point of ".05".
func startsNumber(s string, i int) bool {
	if s[i] != '.' {
		return IsDigit(s[i])
	}
	endsSomething := i > 0 && (IsAlnum(s[i-1]) || s[i-1] == '.')
	return !endsSomething && i+1 < len(s) && IsDigit(s[i+1])
}

// figure is a number in a text. It has no digits if it can be no amount, as a section number cannot.
type figure struct {
	digits     string
	start, end int
}

// figureAt reads the number at i. A fraction counts only before a sign, since "1/2" is also a date or a pipe's size.
func figureAt(lex *lexicon.Lexicon, s string, i int) figure {
	fraction, found := fractionAt(s, i)
	if found && signAfter(lex, s, fraction.end).Denomination != Bare {
		return fraction
	}
	if !startsNumber(s, i) {
		return figure{start: i, end: i + 1}
	}
	return decimalAt(s, i)
}

// decimalAt reads 1,234.56.
func decimalAt(s string, i int) figure {
	const longest = 24
	_, end := digitsAt(s, i)
	for end > i && end < len(s) && s[end] == ',' {
		_, next := digitsAt(s, end+1)
		if next-end != len(",000") {
			break
		}
		end = next
	}
	points := 0
	for end+1 < len(s) && s[end] == '.' && IsDigit(s[end+1]) {
		_, end = digitsAt(s, end+1)
		points++
	}
	if points > 1 || end-i > longest {
		return figure{start: i, end: end}
	}
	return figure{strings.ReplaceAll(s[i:end], ",", ""), i, end}
}

// denominate reads the signs on both sides of a number, and reports whether they make it an amount.
func denominate(lex *lexicon.Lexicon, s string, number figure, inTable bool) (AmountMatch, bool) {
	if number.digits == "" {
		return AmountMatch{}, false
	}
	after := signAfter(lex, s, number.end)
	outside := signAfterBrackets(lex, s, number)
	before := signsBefore(s[:number.start], inTable || outside.Denomination != Bare)
	switch {
	case before.dollar:
		after = sign{Denomination: Dollars, end: afterIdleCents(lex, s, number.end)}
	case outside.Denomination != Bare:
		after = outside
	case endsWord(s[:number.start]), after.Denomination == Bare && !strings.Contains(number.digits, "."):
		return AmountMatch{}, false
	}

	m := AmountMatch{Denomination: after.Denomination, Start: before.start, End: after.end}
	negative := before.minus
	closing := skip(s, m.End, " ")
	switch {
	case after == outside:
		negative = negative || !repeatsWords(s[:m.Start])
	case before.bracket && strings.HasPrefix(s[closing:], ")"):
		m.End = closing + 1
		negative = negative || bracketsMeanCredit(lex, s[:m.Start], m.Denomination)
	case before.bracket:
		m.Start += strings.IndexByte(s[m.Start:], '(') + 1
	}
	if length := creditMark(lex, s[m.End:], inTable && strings.Contains(number.digits, ".")); length > 0 {
		m.End, negative = m.End+length, true
	}
	m.Amount = after.spell(number.digits, negative)
	return m, true
}

// endsWord reports whether a number after some text would be part of a word or of another amount.
func endsWord(before string) bool {
	return before != "" && IsLetter(before[len(before)-1]) || strings.HasSuffix(before, "¢")
}
