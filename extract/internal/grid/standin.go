package grid

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	noAmount    = lexicon.Means("prices.no-amount")
	blankAmount = lexicon.Means("prices.blank-amount")
	// noteReference ends a cell that sends the reader to a note for its price.
	noteReference = scan.NewPattern(`\b(?:see )?note (?:\d|\(\d\))$`)
)

// standIns finds the words that stand in the place of an amount: ICB, N/A, "Note 2" or a star.
func standIns(lex *lexicon.Lexicon, s string, amounts []scan.AmountMatch) (found []scan.AmountMatch) {
	offset := 0
	for cell := range strings.SplitSeq(s, "\t") {
		start, end := standInOf(lex, cell, offset == 0, offset+len(cell) == len(s))
		words := scan.AmountMatch{Start: offset + start, End: offset + end}
		overlaps := func(m scan.AmountMatch) bool { return m.Start < words.End && words.Start < m.End }
		if start < end && !slices.ContainsFunc(amounts, overlaps) {
			found = append(found, words)
		}
		offset += len(cell) + 1
	}
	return found
}

// standInOf finds a stand-in that fills a cell after the label, or that ends the row.
func standInOf(lex *lexicon.Lexicon, cell string, first, last bool) (start, end int) {
	const mostStars = 4
	text := strings.TrimRight(cell, "*")
	if text == "" || text == "†" {
		if first {
			return 0, 0
		}
		return 0, min(len(cell), mostStars)
	}
	if !first && scan.IsLetter(text[0]) && lex.Is(blankAmount, text) {
		return 0, len(text)
	}
	start, found := sureStandInAt(lex, text)
	if !found || !last && (first || start > 0) {
		return 0, 0
	}
	return start, len(text)
}

// sureStandInAt finds the words that end a text, if they can only stand for a price.
func sureStandInAt(lex *lexicon.Lexicon, text string) (start int, found bool) {
	if spans := lex.All(noAmount, text); len(spans) > 0 {
		span := spans[len(spans)-1]
		start, found = span.Start, strings.TrimPrefix(text[span.End:], ".") == ""
	}
	if strings.Contains(text, "note ") {
		if m := noteReference.Index(text); m != nil {
			start, found = m[0], true
		}
	}
	return start, found && (start == 0 || strings.ContainsAny(text[start-1:start], " :"))
}

// IsSureStandIn reports whether some words can only stand for a price.
func IsSureStandIn(lex *lexicon.Lexicon, text string) bool {
	_, found := sureStandInAt(lex, text)
	return found
}
