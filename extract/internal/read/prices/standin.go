package prices

import (
	"cmp"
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

// addStandIns adds the words that stand in the place of an amount: ICB, N/A, "Note 2" or a star.
func (r *row) addStandIns(lex *lexicon.Lexicon) {
	offset := r.Body
	for cell := range strings.SplitSeq(r.Lower[r.Body:], "\t") {
		start, end := standInOf(lex, cell, offset == r.Body, offset+len(cell) == len(r.Lower))
		if start < end {
			match := scan.AmountMatch{Start: offset + start, End: offset + end}
			r.values = append(r.values, value{AmountMatch: match, text: r.Text[match.Start:match.End]})
		}
		offset += len(cell) + 1
	}
	slices.SortFunc(r.values, func(a, b value) int { return cmp.Compare(a.Start, b.Start) })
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

func isSureStandIn(lex *lexicon.Lexicon, text string) bool {
	_, found := sureStandInAt(lex, text)
	return found
}
