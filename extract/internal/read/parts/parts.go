// Package parts divides a file into the letters and tariffs that it holds.
package parts

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// Part is the lines of one document within a file.
type Part struct {
	Lines  []*layout.Line
	Letter bool
}

// Split divides a file at each letter and at each new title page. Every line is in one part, in order.
func Split(lex *lexicon.Lexicon, lines []*layout.Line) (parts []Part) {
	for len(lines) > 0 {
		start, end := findLetter(lex, lines)
		parts = append(parts, splitTariffs(lex, lines[:start])...)
		if end > start {
			parts = append(parts, Part{Lines: lines[start:end], Letter: true})
		}
		lines = lines[end:]
	}
	return parts
}

var (
	pageFoot      = lexicon.Means("identity.page-foot")
	companySuffix = lexicon.Means("identity.company-suffix")
	endsFooter    = scan.NewPattern(`\d{5}$|^per `)
)

// pageStart goes back from line i to the top of its page. Without pages, it goes
// back through at most reach lines, until one that could end the page before.
func pageStart(lex *lexicon.Lexicon, lines []*layout.Line, i, reach int) int {
	page := lines[i].Page
	start := i
	for start > 0 && lines[start-1].Page == page {
		if page == 0 && (i-start >= reach || closesPage(lex, lines[start-1].Lower)) {
			break
		}
		start--
	}
	return start
}

// closesPage reports whether a line is a paragraph or part of a footer, and so no part of the next page's head.
func closesPage(lex *lexicon.Lexicon, s string) bool {
	const longestHeading = 30
	if scan.WordCount(s) > longestHeading {
		return true
	}
	states := scan.States(lex, s)
	if len(states) > 0 && states[len(states)-1].Address {
		return true
	}
	if lex.Ends(companySuffix, s) {
		return false
	}
	return lex.Has(pageFoot, s) || endsFooter.Match(s) || s != "" && s[len(s)-1] == '.'
}

// isLabel reports whether a line gives a sheet's revision and number.
func isLabel(lex *lexicon.Lexicon, line *layout.Line) bool {
	terms := scan.LabelTerms(lex, line.Lower)
	has := func(kind scan.TermKind) bool {
		return slices.ContainsFunc(terms, func(t scan.LabelTerm) bool { return t.Kind == kind })
	}
	return has(scan.TermRevision) && has(scan.TermNumber)
}

// window returns up to n lines from line i on.
func window(lines []*layout.Line, i, n int) []*layout.Line { return lines[i:min(len(lines), i+n)] }
