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
	symbolHeading   = lexicon.Means("margin.symbol-heading")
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
		if isNumberedMove(part) {
			part = part[:1]
		}
		isCapitals := strings.TrimFunc(part, func(r rune) bool { return r >= 'A' && r <= 'Z' }) == ""
		if !isCapitals || len(part) > 1 && !lex.Is(twoLetterSymbol, layout.Lower(part)) {
			return nil
		}
		symbols = append(symbols, model.Symbol(part))
	}
	return symbols
}

// isNumberedMove spots the "M1" that tells one move on a sheet from another. "T1" and the like name circuits.
func isNumberedMove(s string) bool {
	return len(s) == len("M1") && scan.HasAnyPrefix(s, "K", "L", "M") && scan.HasDigit(s[1:])
}

// marksPrice reports whether a symbol can only be about a price.
func marksPrice(symbol model.Symbol) bool { return symbol == "I" || symbol == "R" }

// run is one or more bracketed symbols in a row, such as "[W] [I]".
type run struct {
	start, end int
	symbols    []model.Symbol
	square     bool
}

// nextRun finds the first run at or after an offset.
func nextRun(lex *lexicon.Lexicon, s string, at int) (run, bool) {
	for ; at < len(s); at++ {
		r := run{start: at, end: at, square: s[at] == '['}
		for next := at; ; {
			length, symbols := groupAt(lex, s[next:])
			if symbols == nil {
				break
			}
			r.end, r.symbols = next+length, append(r.symbols, symbols...)
			next = len(s) - len(strings.TrimLeft(s[r.end:], " "))
		}
		if r.symbols != nil {
			return r, true
		}
	}
	return run{}, false
}

// groupAt reads the pair of brackets that s starts with, and any footnote letter against it.
func groupAt(lex *lexicon.Lexicon, s string) (length int, symbols []model.Symbol) {
	if s == "" || s[0] != '(' && s[0] != '[' {
		return 0, nil
	}
	closing := strings.IndexAny(s[:min(len(s), longestGroup)], ")]")
	if closing < 0 {
		return 0, nil
	}
	length = closing + 1
	if end := length + len("(x)"); end <= len(s) && isNoteLetter(s[length:end]) {
		length = end
	}
	return length, letters(lex, s[1:closing])
}

// isNoteLetter spots the "(x)" of "(I)(x)", which says by what leave the change is filed.
func isNoteLetter(s string) bool {
	return len(s) == len("(x)") && s[0] == '(' && scan.IsLower(s[1]) && s[2] == ')'
}

// trailing reads the bracketed symbols that end a cell, with their footnote marks, and returns the length of the rest.
func trailing(lex *lexicon.Lexicon, s string) (keep int, symbols []model.Symbol) {
	rest, cited := strings.TrimRight(s, " |"), false
	for {
		noteless := withoutNote(rest)
		open := strings.LastIndexAny(noteless, "([")
		if open < 0 {
			break
		}
		length, found := groupAt(lex, noteless[open:])
		if found == nil || open+length != len(noteless) {
			break
		}
		mayBeName := open > 0 && scan.HasDigit(noteless[open:]) // "the first meter (M1)"
		cited = cited || mayBeName || mayBeCited(rest[len(noteless):])
		symbols, rest = append(found, symbols...), strings.TrimRight(noteless[:open], " |")
	}
	if symbols == nil || cited && !isPrice(scan.LastWord(rest)) {
		return len(s), nil
	}
	if rest != "" && belongsToText(lex, rest, s[len(rest)], symbols) {
		return len(s), nil
	}
	return len(rest), symbols
}

// withoutNote takes from the end of a text a footnote letter, raised or in brackets, that follows a bracket.
func withoutNote(s string) string {
	rest := strings.TrimRightFunc(s, func(r rune) bool { return r != '*' && layout.IsNoteMark(r) })
	if start := len(s) - len("(x)"); start > 0 && isNoteLetter(s[start:]) {
		rest = s[:start]
	}
	rest = strings.TrimRight(rest, " ")
	if strings.HasSuffix(rest, ")") || strings.HasSuffix(rest, "]") {
		return rest
	}
	return s
}

// mayBeCited reports whether a note could be a level of a citation, as in "(C)(i)". Notes on symbols start at s.
func mayBeCited(note string) bool {
	note = strings.TrimSpace(note)
	return isNoteLetter(note) && (note[1] < 's' || note[1] == 'v')
}

// belongsToText reports whether bracketed letters are part of the text before them. next is the byte after that text.
func belongsToText(lex *lexicon.Lexicon, text string, next byte, symbols []model.Symbol) bool {
	if endsInAmount(text) {
		// The number of "Section 2.1(C)" ends as an amount does.
		return next == '(' && scan.HasLetter(text) && !strings.ContainsAny(text, "$¢")
	}
	cites := scan.IsLetter(text[len(text)-1]) && lex.Is(citing, layout.Lower(scan.LastWord(text)))
	return next != ' ' || cites || slices.ContainsFunc(symbols, isUnusual)
}
