package identity

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// standingNames returns the names that line i sets out as its own, and not those of a sentence or of another party.
func standingNames(lex *lexicon.Lexicon, lines []*layout.Line, i int) []name {
	if i > 0 && (lex.Ends(otherParty, lines[i-1].Lower) || runsOn(lex, lines[i-1], lines[i])) {
		return nil
	}
	text, lower := lines[i].Text, lines[i].Lower
	if i+1 < len(lines) && runsOn(lex, lines[i], lines[i+1]) {
		text = lines[i].Cells[0].Text + " " + lines[i+1].Cells[0].Text
		lower = layout.Lower(text)
	}
	return slices.DeleteFunc(namesIn(lex, text, lower), func(n name) bool { return opensSentence(lex, lower[n.end:]) })
}

// opensSentence reports whether the words after a name make it part of a sentence.
func opensSentence(lex *lexicon.Lexicon, after string) bool {
	const mostWords = 6
	end, _ := phraseEnd(after, 0)
	after = after[:end]
	if lex.Starts(otherParty, after) {
		return false
	}
	return strings.HasPrefix(after, "'s") || scan.HasVerb(after) || scan.WordCount(after) > mostWords
}

// runsOn reports whether a name that opens one line is finished on the next.
func runsOn(lex *lexicon.Lexicon, line, next *layout.Line) bool {
	head, whole := wholeRun(lex, line)
	if !whole || line.Page != next.Page {
		return false
	}
	tail, whole := wholeRun(lex, next)
	if !whole || scan.HasDigit(tail) {
		return false
	}
	joined := line.Cells[0].Text + " " + next.Cells[0].Text
	n, found := nameAt(lex, joined, layout.Lower(joined), 0)
	reachesTail := found && n.formal && n.end > len(head)+1
	headIsTitle := lex.Only(commonWords, head) && !lex.Has(publicBody, head)
	if !reachesTail || headIsTitle {
		return false
	}
	if lex.Ends(nameJoiner, head) || lex.Starts(nameJoiner, tail) && !strings.HasPrefix(tail, "the ") {
		return true
	}
	if companyLength(lex, head) > 0 {
		return lex.Only(companySuffix, tail)
	}
	if isPublicBody(lex, head) {
		return strings.Contains(head, " of the ") && strings.Contains(tail, " of ")
	}
	// The second line is no name without the first.
	return lex.Only(commonWords, tail)
}

// wholeRun returns a line's first cell in lower case, and whether all its words could belong to a name.
func wholeRun(lex *lexicon.Lexicon, line *layout.Line) (lower string, whole bool) {
	text := line.Cells[0].Text
	lower = line.Lower[:len(text)]
	end := runEnd(lex, text, lower, 0)
	return lower, end > 0 && lex.Only(nameJoiner, lower[end:])
}
