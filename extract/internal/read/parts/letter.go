package parts

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	salutation     = lexicon.Means("identity.salutation")
	formAddressee  = lexicon.Means("identity.form-addressee")
	closing        = lexicon.Means("identity.closing")
	afterSignature = lexicon.Means("identity.after-signature")
	titleHint      = lexicon.Means("identity.title-hint")
	officer        = lexicon.Means("identity.officer")
)

// The most lines above a salutation, from it to the closing, and under the closing.
const (
	longestLetterhead = 30
	longestLetter     = 150
	longestSignature  = 12
)

// findLetter returns the bounds of the first letter that is a document of its own, or the end of the lines twice.
func findLetter(lex *lexicon.Lexicon, lines []*layout.Line) (start, end int) {
	for dear, line := range lines {
		if !isSalutation(lex, line.Lower) {
			continue
		}
		length := slices.IndexFunc(window(lines, dear, longestLetter), func(l *layout.Line) bool {
			return isClosing(lex, l.Lower)
		})
		if length < 0 {
			continue
		}
		start, end = pageStart(lex, lines, dear, longestLetterhead), letterEnd(lex, lines, dear+length)
		if start > 0 && isFormLetter(lex, lines, start, dear, end) {
			continue
		}
		if dear <= longestLetterhead && !slices.ContainsFunc(lines[:start], labelTest(lex)) {
			start = 0
		}
		return start, end
	}
	return len(lines), len(lines)
}

func labelTest(lex *lexicon.Lexicon) func(*layout.Line) bool {
	return func(line *layout.Line) bool { return isLabel(lex, line) }
}

func isSalutation(lex *lexicon.Lexicon, s string) bool {
	const longest = 80
	return len(s) < longest && lex.Starts(salutation, s)
}

func isClosing(lex *lexicon.Lexicon, s string) bool {
	const mostWords = 4
	return lex.Starts(closing, s) && scan.WordCount(s) <= mostWords && !strings.HasSuffix(s, ".")
}

// isFormLetter reports whether lines[start:end] is a letter that a tariff reproduces: it stands on a labelled sheet or
// under the book's running header, or it is addressed to no one.
func isFormLetter(lex *lexicon.Lexicon, lines []*layout.Line, start, dear, end int) bool {
	if slices.ContainsFunc(lines[start:dear], labelTest(lex)) {
		return true
	}
	if end == len(lines) && start <= longestLetterhead {
		return false
	}
	greeting := lines[dear].Lower
	if strings.Contains(greeting, "__") || lex.Has(formAddressee, greeting) {
		return true
	}
	return sharesHeader(lines, start, end)
}

// sharesHeader reports whether the pages before and after lines[start:end] open with the two lines that it does.
func sharesHeader(lines []*layout.Line, start, end int) bool {
	if lines[start].Page == 0 || end == len(lines) {
		return false
	}
	before := start - 1
	for before > 0 && lines[before-1].Page == lines[start-1].Page {
		before--
	}
	header := lettersOf(window(lines, start, 2))
	return header == lettersOf(window(lines, before, 2)) && header == lettersOf(window(lines, end, 2))
}

// lettersOf drops the numbers that differ from page to page.
func lettersOf(lines []*layout.Line) string {
	var letters []byte
	for _, line := range lines {
		for _, c := range []byte(line.Lower) {
			if scan.IsLetter(c) {
				letters = append(letters, c)
			}
		}
	}
	return string(letters)
}

// letterEnd returns the end of the closing's page, or without pages the end of the signature block.
func letterEnd(lex *lexicon.Lexicon, lines []*layout.Line, closed int) int {
	page := lines[closed].Page
	end := closed + 1
	for ; end < len(lines) && lines[end].Page == page; end++ {
		if page > 0 || followsSignature(lex, lines[end].Lower) {
			continue
		}
		if end-closed > longestSignature || opensTariff(lex, lines[end]) {
			break
		}
	}
	return end
}

func followsSignature(lex *lexicon.Lexicon, s string) bool {
	return scan.HasAnyPrefix(s, "/s/", "c:") || lex.Starts(afterSignature, s)
}

// opensTariff reports whether a line is too like a tariff's to be part of a signature block.
func opensTariff(lex *lexicon.Lexicon, line *layout.Line) bool {
	const longestLine = 12
	if line.Strong || scan.WordCount(line.Lower) > longestLine || isLabel(lex, line) {
		return true
	}
	_, numbered := scan.MarkerAt(lex, line.Text, line.Lower)
	_, standard := scan.RoleOf(lex, line.Lower)
	titled := lex.Has(titleHint, line.Lower) && !lex.Has(officer, line.Lower)
	return numbered || standard || titled
}
