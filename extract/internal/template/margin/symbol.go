package margin

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// usualLetters are believed without brackets, or at the end of running text.
const usualLetters = "CDEIKLMNOPRSTXZ"

// longestGroup is the length of the longest run of letters, such as "(C,T,M)", that one pair of brackets holds.
const longestGroup = 9

var (
	twoLetterSymbol = lexicon.Means("margin.two-letter-symbol")
	citing          = lexicon.Means("margin.citing")
)

func isSeparator(r rune) bool { return r == '/' || r == ',' || r == ' ' }

func isUnusual(symbol model.Symbol) bool {
	return len(symbol) == 1 && !strings.Contains(usualLetters, string(symbol))
}

// bare reads a cell such as "I" or "T/N".
func bare(s string) (symbols []model.Symbol) {
	if len(s) >= longestGroup {
		return nil
	}
	for letter := range strings.FieldsFuncSeq(s, isSeparator) {
		if len(letter) != 1 || isUnusual(model.Symbol(letter)) {
			return nil
		}
		symbols = append(symbols, model.Symbol(letter))
	}
	return slices.Compact(symbols)
}

// letters reads what stands between a pair of brackets.
func letters(lex *lexicon.Lexicon, inner string) (symbols []model.Symbol) {
	if inner == "N/A" {
		return nil
	}
	for part := range strings.FieldsFuncSeq(inner, isSeparator) {
		isCapitals := strings.TrimFunc(part, func(r rune) bool { return r >= 'A' && r <= 'Z' }) == ""
		if !isCapitals || len(part) > 1 && !lex.Is(twoLetterSymbol, layout.Lower(part)) {
			return nil
		}
		symbols = append(symbols, model.Symbol(part))
	}
	return symbols
}

// leading reads the "[I]" of "[I] 203.87".
func leading(lex *lexicon.Lexicon, s string) (rest string, symbols []model.Symbol) {
	if len(s) <= len("[I]") || s[0] != '[' || s[2] != ']' {
		return s, nil
	}
	rest = strings.TrimLeft(s[len("[I]"):], " ")
	if rest == "" || !scan.IsDigit(rest[0]) && rest[0] != '$' {
		return s, nil
	}
	return rest, letters(lex, s[1:2])
}

// trailing reads the bracketed symbols that end a cell, and returns the length of the rest.
func trailing(lex *lexicon.Lexicon, s string) (keep int, symbols []model.Symbol) {
	rest := strings.TrimRight(s, " |")
	for strings.HasSuffix(rest, ")") || strings.HasSuffix(rest, "]") {
		open := strings.LastIndexAny(rest, "([")
		if open < 0 || len(rest)-open > longestGroup {
			break
		}
		found := letters(lex, rest[open+1:len(rest)-1])
		if found == nil {
			break
		}
		symbols, rest = append(found, symbols...), strings.TrimRight(rest[:open], " |")
	}
	if symbols == nil || rest != "" && belongsToText(lex, rest, s[len(rest)], symbols) {
		return len(s), nil
	}
	return len(rest), symbols
}

// belongsToText reports whether bracketed letters are part of the text before them. next is the byte after that text.
func belongsToText(lex *lexicon.Lexicon, text string, next byte, symbols []model.Symbol) bool {
	if endsInAmount(text) {
		// The number of "Section 2.1(C)" ends as an amount does.
		return next == '(' && scan.HasLetter(text) && !strings.Contains(text, "$")
	}
	cites := scan.IsLetter(text[len(text)-1]) && lex.Is(citing, layout.Lower(scan.LastWord(text)))
	return next != ' ' || cites || slices.ContainsFunc(symbols, isUnusual)
}

func endsInAmount(s string) bool {
	s = strings.TrimRightFunc(s, func(r rune) bool { return layout.IsNoteMark(r) || strings.ContainsRune(") %¢", r) })
	return s != "" && scan.IsDigit(s[len(s)-1]) && strings.ContainsAny(scan.LastWord(s), ".$")
}
