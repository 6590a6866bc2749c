package cue

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	officerCaption = lexicon.Means("sheets.officer")
	officerTitle   = lexicon.Means("sheets.officer-title")
	authority      = lexicon.Means("sheets.authority")
	address        = lexicon.Means("sheets.address")
)

// longestFooterLine is a full line of small type.
const longestFooterLine = 200

func signatureFacts(lex *lexicon.Lexicon, line *layout.Line) (facts Facts) {
	if len(line.Lower) > longestFooterLine {
		return 0
	}
	if _, found := OfficerCaption(lex, line); found {
		facts |= Officer
	}
	if citesAuthority(lex, line) {
		facts |= Authority
	}
	return facts
}

func citesAuthority(lex *lexicon.Lexicon, line *layout.Line) bool {
	s := line.Lower
	end := lex.Prefix(authority, s)
	if end == 0 || !opensPhrase(line, 0) || hasVerb(s[end:scan.CellEnd(s, end)]) {
		return false
	}
	// One word such as "Resolution" may open a heading. A citation has a number, or is a box left empty.
	isBox := scan.WordCount(line.Cells[0].Text) == 1 || strings.HasPrefix(s[end:], ":")
	return scan.WordCount(s[:end]) > 1 || scan.HasDigit(s) || isBox
}

// opensPhrase reports whether a word is no part of a sentence that wrapped on to its line.
func opensPhrase(line *layout.Line, offset int) bool {
	c := line.Text[offset]
	return c < 'a' || c > 'z' || line.Text == line.Lower && strings.Contains(line.Text, ":")
}

// OfficerCaption finds "Issued by", and returns the offset after it.
func OfficerCaption(lex *lexicon.Lexicon, line *layout.Line) (end int, found bool) {
	s := line.Lower
	for _, span := range lex.All(officerCaption, s) {
		_, cellStart := line.CellAt(span.Start)
		lead := strings.TrimRight(s[cellStart:span.Start], " .,")
		if lead != "" && !scan.IsDigit(lead[len(lead)-1]) || lex.Starts(authority, s[span.Start:]) {
			continue
		}
		rest := s[span.End:scan.CellEnd(s, span.End)]
		// "By" alone opens too many phrases to do without its colon.
		isPlain := scan.WordCount(s[span.Start:span.End]) > 1 && opensPhrase(line, span.Start) && !hasVerb(rest)
		if strings.HasPrefix(strings.TrimLeft(rest, " "), ":") || isPlain {
			return span.End, true
		}
	}
	return 0, false
}

// OfficerTitle finds a title such as "Vice President".
func OfficerTitle(lex *lexicon.Lexicon, s string) (lexicon.Span, bool) {
	return lex.Find(officerTitle, s)
}

// SuitsFooter reports whether a line is of a kind that keeps company with a footer: a name, a title or an address.
func (l *Line) SuitsFooter(lex *lexicon.Lexicon) bool {
	const fragment = 3
	s := l.Lower
	switch {
	case len(s) > longestFooterLine || l.Content:
		return false
	case len(s) <= fragment, l.Facts.Any(Officer | Authority | Stamp):
		return true
	}
	return lex.Has(officerTitle, s) || isAddress(lex, s) || l.IsOnlyDate(lex)
}

func isAddress(lex *lexicon.Lexicon, s string) bool {
	const zipDigits, mostWords = 5, 5
	zip, _, _ := strings.Cut(scan.LastWord(s), "-")
	if len(zip) == zipDigits && strings.Trim(zip, "0123456789") == "" {
		return true
	}
	// A word such as "Drive" needs a house number before it.
	span, found := lex.Find(address, s)
	isPhrase := span.Start == 0 || scan.WordCount(s[span.Start:span.End]) > 1
	if found && (isPhrase || scan.IsDigit(s[0])) {
		return true
	}
	_, state, _ := strings.Cut(s, ", ")
	_, isState := model.ParseJurisdiction(state)
	return isState && scan.WordCount(s) <= mostWords
}
