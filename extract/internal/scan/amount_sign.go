package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	moneyWord   = lexicon.Means("prices.money")
	centsWord   = lexicon.Means("prices.cents")
	ofACent     = lexicon.Means("prices.of-a-cent")
	millsWord   = lexicon.Means("prices.mills")
	percentWord = lexicon.Means("prices.percent")
	creditWord  = lexicon.Means("prices.credit-mark")
	perWord     = lexicon.Means("prices.per")
)

// signs is what stands before the digits of an amount.
type signs struct {
	start                  int
	dollar, bracket, minus bool
}

// signsBefore reads a dollar sign, a minus sign and an opening bracket, in any order, from the end of a text.
// A bracket after the dollar sign counts even where others do not.
func signsBefore(before string, brackets bool) signs {
	var found signs
	brackets = brackets || strings.HasSuffix(before, "$(")
	for {
		trimmed := strings.TrimRight(before, " \t")
		switch {
		case !found.dollar && strings.HasSuffix(trimmed, "$"):
			found.dollar, before = true, trimmed[:len(trimmed)-1]
		case !found.bracket && brackets && strings.HasSuffix(strings.TrimRight(before, " "), "("):
			found.bracket, before = true, trimmed[:len(trimmed)-1]
		case !found.minus && isMinus(before):
			found.minus, before = true, before[:len(before)-1]
		default:
			found.start = len(before)
			return found
		}
	}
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

// sign is the mark or word after a number that says what it counts.
type sign struct {
	Denomination
	mills bool
	end   int
}

// spell writes the amount that some digits make under the sign.
func (s sign) spell(digits string, negative bool) model.Amount {
	if s.mills {
		mills := model.Amount(digits)
		digits = mills.Decimal().Shift(-1).StringFixed(int32(mills.Places() + 1))
	}
	if negative {
		digits = "-" + digits
	}
	if s.Denomination == Percent {
		digits += "%"
	}
	return model.Amount(digits)
}

// signAfter reads the sign that follows a number.
func signAfter(lex *lexicon.Lexicon, s string, end int) sign {
	start := skip(s, end, " \t")
	rest := s[start:]
	if rest == "" || !IsLetter(rest[0]) && !HasAnyPrefix(rest, "%", "¢") {
		return sign{end: end}
	}
	if length := lex.Prefix(percentWord, rest); length > 0 {
		return sign{Denomination: Percent, end: start + length}
	}
	if length := max(lex.Prefix(centsWord, rest), lex.Prefix(ofACent, rest)); length > 0 {
		return sign{Denomination: Cents, end: start + length}
	}
	// A typewriter's cent sign is known by the unit after it, as in "5.2c/kWh".
	if rest[0] == 'c' && opensUnit(lex, rest[1:]) {
		return sign{Denomination: Cents, end: start + 1}
	}
	// "12 Mill Road" is an address.
	if length := lex.Prefix(millsWord, rest); length > 0 && endsPhrase(lex, rest[length:]) {
		return sign{Denomination: Cents, mills: true, end: start + length}
	}
	return sign{end: end}
}

func opensUnit(lex *lexicon.Lexicon, s string) bool {
	if noun, slashed := strings.CutPrefix(s, "/"); slashed {
		return lettersEnd(noun, 0) > 1 // not the "c/o" of an address
	}
	return strings.HasPrefix(s, " ") && lex.Starts(perWord, s)
}

// endsPhrase reports whether no word comes next, unless it opens a unit.
func endsPhrase(lex *lexicon.Lexicon, s string) bool {
	next := skip(s, 0, " ")
	return next == len(s) || !IsLetter(s[next]) || opensUnit(lex, s)
}

// signAfterBrackets reads the sign of "(0.2140)¢" or "ten (10) cents".
func signAfterBrackets(lex *lexicon.Lexicon, s string, number figure) sign {
	enclosed := strings.HasSuffix(s[:number.start], "(") && strings.HasPrefix(s[number.end:], ")")
	if !enclosed {
		return sign{}
	}
	// A whole number in brackets is a note or an item, unless it repeats the words before it.
	if !strings.Contains(number.digits, ".") && !repeatsWords(s[:number.start-1]) {
		return sign{}
	}
	return signAfter(lex, s, number.end+1)
}

// repeatsWords reports whether a text ends in a number that is spelled out.
func repeatsWords(before string) bool {
	word := LastWord(strings.TrimRight(before, " "))
	first, _, _ := strings.Cut(word, "-")
	return IsNumberWord(first) || word == "half"
}

// afterIdleCents steps over the word in "a $0.10 cent fee", where the dollar sign is what counts.
func afterIdleCents(lex *lexicon.Lexicon, s string, end int) int {
	if !strings.HasPrefix(s[end:], " c") {
		return end
	}
	return end + lex.Prefix(centsWord, s[end:])
}

// bracketsMeanCredit is false where the brackets only repeat the words before them, or hold a remark.
func bracketsMeanCredit(lex *lexicon.Lexicon, before string, denomination Denomination) bool {
	if denomination == Percent {
		return before == "" || strings.HasSuffix(before, "\t")
	}
	return !lex.Is(moneyWord, LastWord(strings.TrimRight(before, " ")))
}

// creditMark returns the length of the "CR" that follows an amount, or of the ledger's minus sign if one may.
func creditMark(lex *lexicon.Lexicon, after string, ledger bool) int {
	if rest, dashed := strings.CutPrefix(after, "-"); dashed {
		if ledger && (rest == "" || rest[0] == '\t' || opensUnit(lex, rest)) {
			return len("-")
		}
		return 0
	}
	start := skip(after, 0, " \t")
	if start == len(after) || !IsLetter(after[start]) {
		return 0
	}
	end := lex.Prefix(creditWord, after)
	// "CR-2" names a schedule.
	if end < len(after) && (after[end] == '-' || IsDigit(after[end])) {
		return 0
	}
	return end
}
