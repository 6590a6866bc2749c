package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

var continuedMarks = lexicon.Means("outline.continued")

// Continued returns the offsets of "(Cont'd.)" in any spelling, with the punctuation around it, or nil.
func Continued(lex *lexicon.Lexicon, lower string) []int {
	const longestHeading = 300
	if len(lower) > longestHeading {
		return nil
	}
	for _, word := range lex.All(continuedMarks, lower) {
		start, end, bracketed := withBrackets(lower, word)
		end = skip(lower, end, ".")
		if end < len(lower) && IsDigit(lower[end]) {
			end++ // a footnote mark
		}
		contracted := strings.Contains(lower[word.Start:word.End], "'")
		endsHeading := end == len(lower) && !HasVerb(lower)
		if bracketed || contracted || endsHeading {
			return []int{len(strings.TrimRight(lower[:start], " \t,-")), end}
		}
	}
	return nil
}

// withBrackets widens a span to the brackets around it, if it has any.
func withBrackets(s string, word lexicon.Span) (start, end int, bracketed bool) {
	opener := len(strings.TrimRight(s[:word.Start], " ")) - 1
	closer := skip(s, word.End, ". ")
	opened := opener >= 0 && (s[opener] == '(' || s[opener] == '[')
	if opened && HasAnyPrefix(s[closer:], ")", "]") {
		return opener, closer + 1, true
	}
	return word.Start, word.End, false
}
