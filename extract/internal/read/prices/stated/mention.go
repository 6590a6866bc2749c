package stated

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
)

var (
	moneyWord   = lexicon.Means("prices.money")
	magnitude   = lexicon.Means("sentences.magnitude")
	neverCredit = lexicon.Means("sentences.never-credit")
	link        = lexicon.Means("sentences.link")
)

// mention is an amount with all that only prints it again or marks it: "[I] five dollars ($5.00)".
type mention struct {
	Amount
	from, to int
	// isVast is set on millions and billions.
	isVast bool
}

func (m *mention) isMoney() bool {
	return m.Denomination == scan.Dollars || m.Denomination == scan.Cents
}

func (s *sentence) findMentions() (mentions []mention) {
	matches := scan.Amounts(s.lex, s.lower, true)
	floor := 0
	for i, match := range matches {
		ceiling := len(s.lower)
		if i+1 < len(matches) {
			ceiling = matches[i+1].Start
		}
		m := mention{from: floor + spelledStart(s.lex, s.lower[floor:match.Start], s.lower[match.Start] == '(')}
		m.AmountMatch, m.to = s.unbracket(match, s.lower[floor:match.Start]), match.End
		rest := s.lower[m.to:ceiling]
		m.isVast = strings.HasPrefix(rest, " ") && scan.StartsWith(s.lex, magnitude, rest[1:])
		m.to += markedEnd(s.lex, rest)
		mentions, floor = append(mentions, m), m.to
	}
	return mentions
}

// unbracket reads an amount without its brackets, unless they make it a credit. They do where the sentence cannot do
// without the amount, as in "a charge of ($0.02)". Elsewhere they repeat or explain the words before them.
func (s *sentence) unbracket(m scan.AmountMatch, before string) scan.AmountMatch {
	if s.lower[m.Start] != '(' || s.lower[m.End-1] != ')' {
		return m
	}
	mayBeCredit := m.Denomination != scan.Percent && !s.lex.Has(neverCredit, before)
	if mayBeCredit && endsWith(s.lex, link, trimSymbols(before)) {
		return m
	}
	inner := scan.Amounts(s.lex, s.lower[m.Start+1:m.End-1], false)
	if len(inner) != 1 {
		return m
	}
	inner[0].Start, inner[0].End = inner[0].Start+m.Start+1, inner[0].End+m.Start+1
	return inner[0]
}

const symbolLength = len("[i]")

// isSymbol reports whether a text is a change symbol in square brackets.
func isSymbol(s string) bool {
	return len(s) == symbolLength && s[0] == '[' && scan.IsLetter(s[1]) && s[2] == ']'
}

// trimSymbols takes change symbols and spaces from the end of a text.
func trimSymbols(s string) string {
	s = strings.TrimRight(s, " \t")
	for isSymbol(s[max(0, len(s)-symbolLength):]) {
		s = strings.TrimRight(s[:len(s)-symbolLength], " \t")
	}
	return s
}

var fractions = words.Of("half quarter quarters tenth tenths hundredth hundredths thousandths no/100 million billion")

// spelledStart returns where "[I] five dollars and ten cents (" begins at the end of a text.
func spelledStart(lex *lexicon.Lexicon, before string, inBrackets bool) int {
	rest := trimSymbols(before)
	start := len(rest)
	if !inBrackets && !strings.HasSuffix(rest, "(") {
		return start
	}
	rest = trimSymbols(strings.TrimSuffix(rest, "("))
	// The unit may be spelled too: "five dollars per lamp ($5/lamp)".
	if i := strings.LastIndex(rest, " per "); i >= 0 && rest[i+len(" per "):] == scan.LastWord(rest) {
		rest = rest[:i]
	}
	for {
		word := scan.LastWord(rest)
		first, _, _ := strings.Cut(word, "-")
		spells := scan.IsNumberWord(first) || fractions.Has(first) || lex.Is(moneyWord, word)
		if word == "" || !spells && word != "and" && word != "a" {
			return start
		}
		rest = trimSymbols(rest[:len(rest)-len(word)])
		if spells {
			start = len(rest)
		}
	}
}

// markedEnd returns the length of the change symbols, and of any needless "dollars", that follow an amount.
func markedEnd(lex *lexicon.Lexicon, after string) (end int) {
	for {
		rest := strings.TrimLeft(after[end:], " ")
		start := len(after) - len(rest)
		switch {
		case isSymbol(rest[:min(len(rest), symbolLength)]):
			end = start + symbolLength
		case scan.StartsWith(lex, moneyWord, rest):
			end = start + lex.Prefix(moneyWord, rest)
		default:
			return end
		}
	}
}
