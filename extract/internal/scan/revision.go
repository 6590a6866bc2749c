package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	originalWord    = lexicon.Means("sheets.original")
	revisedWord     = lexicon.Means("sheets.revised")
	revisionCaption = lexicon.Means("sheets.revision")
)

// mostRevisionDigits keeps a year from being a revision.
const mostRevisionDigits = 3

// RevisionAt reads a revision at the start of s. A bare "Revised", as on
// serial-numbered sheets, is a revision whose number is unknown.
func RevisionAt(lex *lexicon.Lexicon, s string) (revision model.Revision, length int, ok bool) {
	if end := wordingAt(lex, originalWord, s, 0); end > 0 {
		return model.Rev(0), end, true
	}
	if end := wordingAt(lex, revisionCaption, s, 0); end > 0 {
		start := AfterNumberWord(lex, s, end)
		revision, length = RevisionValue(lex, s[start:])
		if length == 0 {
			return model.Revision{}, 0, false
		}
		return revision, start + length, true
	}
	if end := wordingAt(lex, revisedWord, s, 0); end > 0 {
		return model.Revision{}, end, true
	}
	return countedRevision(lex, s)
}

// RevisionValue reads what follows a caption such as "Revision:": 12, 12th, Twelve, Twelfth or Original.
// Length is 0 if it is none of those.
func RevisionValue(lex *lexicon.Lexicon, s string) (revision model.Revision, length int) {
	if end := wordingAt(lex, originalWord, s, 0); end > 0 {
		return model.Rev(0), end
	}
	if n, end, isOrdinal := Ordinal(s); isOrdinal {
		return model.Rev(n), end
	}
	if n, end, isCardinal := Cardinal(s); isCardinal {
		return model.Rev(n), end
	}
	n, end := digitsAt(s, 0)
	inLongerNumber := end+1 < len(s) && isDateSeparator(s[end]) && IsDigit(s[end+1])
	if end == 0 || end > mostRevisionDigits || inLongerNumber {
		return model.Revision{}, 0
	}
	return model.Rev(n), end
}

// countedRevision reads "2nd Revised", "Second Rev." and "2 Revised".
func countedRevision(lex *lexicon.Lexicon, s string) (revision model.Revision, length int, ok bool) {
	n, length, isOrdinal := Ordinal(s)
	if !isOrdinal {
		n, length = looseOrdinal(s)
	}
	if length == 0 {
		return model.Revision{}, 0, false
	}
	start := skip(s, length, " \t-")
	if end := wordingAt(lex, substitute, s, start); end > 0 && isOrdinal {
		start = skip(s, end, " .") // "Third Substitute Revised"
	}
	end := wordingAt(lex, revisedWord, s, start)
	isCaption := wordingAt(lex, revisionCaption, s, start) > 0
	switch {
	case end == 0 && isOrdinal && wordingAt(lex, sheetNoun, s, start) > 0:
		return model.Rev(n), length, true // "Superseding First Page 5"
	case end == 0, !isOrdinal && isCaption:
		return model.Revision{}, 0, false
	case isCaption:
		return model.Rev(n), skip(s, end, "."), true
	}
	// In a list, the number in the cell before "Revised" is a sheet's. In a label, a noun follows.
	isInCellBefore := !isOrdinal && IsDigit(s[length-1]) && s[start-1] != ' '
	if isInCellBefore && wordingAt(lex, sheetNoun, s, skip(s, end, " ")) == 0 {
		return model.Revision{}, 0, false
	}
	// "First Revised Original Page 4" is the first revision.
	return model.Rev(n), max(end, wordingAt(lex, originalWord, s, skip(s, end, " "))), true
}

// looseOrdinal reads digits whose raised "th" is missing, or was recognised as some other small mark.
func looseOrdinal(s string) (n, length int) {
	n, length = digitsAt(s, 0)
	if length == 0 || length > mostRevisionDigits {
		return 0, 0
	}
	for _, mark := range [...]string{"™", `"`, "'", "*", "®", "°", "ʰ"} {
		if strings.HasPrefix(s[length:], mark) {
			length += len(mark)
		}
	}
	return n, length
}
