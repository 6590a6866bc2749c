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

// Amounts finds money, percentages and bare decimals. A minus sign makes an amount
// negative, and so do parentheses when inTable is set: in prose they only repeat
// the words, as in "five dollars ($5.00)".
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
		if !startsNumber(s, i) {
			continue
		}
		digits, end, wellFormed := numberAt(s, i)
		if match, ok := denominate(lex, s, i, end, digits, inTable); ok && wellFormed {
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
		match.Denomination, match.End = suffix(lex, s, end)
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

// numberAt reads 1,234.56. A section number or a date is not well formed.
func numberAt(s string, i int) (digits string, end int, wellFormed bool) {
	const longest = 24
	_, end = digitsAt(s, i)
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
	return strings.ReplaceAll(s[i:end], ",", ""), end, points <= 1 && end-i <= longest
}

// signs is what stands before the digits of an amount.
type signs struct {
	start                  int
	dollar, bracket, minus bool
}

// signsBefore reads a dollar sign, a minus sign and an opening bracket, in any order, from the end of a text.
func signsBefore(before string, inTable bool) signs {
	var found signs
	for {
		trimmed := strings.TrimRight(before, " \t")
		switch {
		case !found.dollar && strings.HasSuffix(trimmed, "$"):
			found.dollar, before = true, trimmed[:len(trimmed)-1]
		case !found.bracket && inTable && strings.HasSuffix(strings.TrimRight(before, " "), "("):
			found.bracket, before = true, trimmed[:len(trimmed)-1]
		case !found.minus && isMinus(before):
			found.minus, before = true, before[:len(before)-1]
		default:
			found.start = len(before)
			return found
		}
	}
}

func denominate(lex *lexicon.Lexicon, s string, start, end int, digits string, inTable bool) (AmountMatch, bool) {
	signs := signsBefore(s[:start], inTable)
	m := AmountMatch{Denomination: Dollars, Start: signs.start, End: end}
	if !signs.dollar {
		m.Denomination, m.End = suffix(lex, s, end)
		inWord := start > 0 && IsLetter(s[start-1]) || strings.HasSuffix(s[:start], "¢")
		if inWord || m.Denomination == Bare && !strings.Contains(digits, ".") {
			return m, false
		}
	}
	closing := skip(s, m.End, " ")
	if signs.bracket && strings.HasPrefix(s[closing:], ")") {
		m.End = closing + 1
		signs.minus = signs.minus || bracketsMeanCredit(lex, s[:m.Start], m.Denomination)
	} else if signs.bracket {
		m.Start += strings.IndexByte(s[m.Start:], '(') + 1
	}
	if signs.minus {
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
	if !dash || rest == "" {
		return dash
	}
	if last := rest[len(rest)-1]; last != ' ' {
		return strings.IndexByte("\t$(", last) >= 0
	}
	followsNumber := IsDigit(rest[max(len(rest)-2, 0)])
	return !followsNumber && !HasLetter(LastWord(strings.TrimRight(rest, " ")))
}

var (
	moneyWord   = lexicon.Means("prices.money")
	centsWord   = lexicon.Means("prices.cents")
	percentWord = lexicon.Means("prices.percent")
)

// bracketsMeanCredit is false where the brackets only repeat the words before them, or hold a remark.
func bracketsMeanCredit(lex *lexicon.Lexicon, before string, denomination Denomination) bool {
	if denomination == Percent {
		return before == "" || strings.HasSuffix(before, "\t")
	}
	return !lex.Is(moneyWord, LastWord(strings.TrimRight(before, " ")))
}

// suffix reads the sign or word that follows a number, and returns its end.
func suffix(lex *lexicon.Lexicon, s string, end int) (Denomination, int) {
	start := skip(s, end, " \t")
	rest := s[start:]
	if rest == "" || !IsLetter(rest[0]) && !HasAnyPrefix(rest, "%", "¢") {
		return Bare, end
	}
	if length := lex.Prefix(percentWord, rest); length > 0 {
		return Percent, start + length
	}
	if length := lex.Prefix(centsWord, rest); length > 0 {
		return Cents, start + length
	}
	return Bare, end
}
