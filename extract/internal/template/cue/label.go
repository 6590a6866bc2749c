package cue

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// labelFacts says which parts of a label the line states.
func (l *Line) labelFacts(lex *lexicon.Lexicon) (facts Facts) {
	if l.isListRow() {
		return 0
	}
	for i, term := range l.Terms {
		switch term.Kind {
		case scan.TermNumber:
			facts |= Number
		case scan.TermPart:
			facts |= PageOf
		case scan.TermCancels, scan.TermInLieu:
			facts |= Cancels
		case scan.TermRevision:
			if l.standsApart(lex, i) {
				facts |= Revision
			}
		case scan.TermSection, scan.TermDivision:
			if l.standsApart(lex, i) && !l.endsSentence(term) {
				facts |= Section
			}
		}
	}
	return facts
}

// standsApart reports whether a term ends its cell or leads on to another term. "Original cost" and
// "Section 4 - Rates" do neither.
func (l *Line) standsApart(lex *lexicon.Lexicon, i int) bool {
	term := l.Terms[i]
	_, cellEnd := l.Cell(term.End - 1)
	if i+1 < len(l.Terms) && l.Terms[i+1].Start < cellEnd {
		return true
	}
	if term.Kind == scan.TermRevision && term.Revision.IsZero() {
		return i+1 < len(l.Terms)
	}
	rest := strings.TrimPrefix(l.Lower[term.End:cellEnd], " of")
	return !scan.HasLetter(rest) || term.Kind == scan.TermRevision && BoxOf(lex, rest) == NumberBox
}

// endsSentence spots a reference such as "under Section 2.2.", which wrapped on to a line of its own.
func (l *Line) endsSentence(term scan.LabelTerm) bool {
	start, _ := l.Cell(term.Start)
	return strings.HasPrefix(l.Lower[term.End:], ".") || start < term.Start && !opensPhrase(l.Line, start)
}

// isListRow spots "Title Page   Original" in a check sheet, where the revision comes last and has no caption.
func (l *Line) isListRow() bool {
	if len(l.Terms) < 2 || l.Terms[0].Start > 0 {
		return false
	}
	first, second := l.Terms[0], l.Terms[1]
	if first.Kind != scan.TermNumber || second.Kind != scan.TermRevision {
		return false
	}
	return l.Lower[second.Start-1] == '\t' && !scan.HasAnyPrefix(l.Lower[second.Start:], "rev")
}

// Box is a kind of box on a printed form, whose value is typed under or beside its caption.
type Box uint8

// The boxes that hold parts of a label.
const (
	NoBox Box = iota
	NumberBox
	RevisionBox
)

var (
	sheetNoun       = lexicon.Means("sheets.noun")
	revisionCaption = lexicon.Means("sheets.revision")
)

// BoxOf recognises a cell that is a caption and nothing else, such as "Sheet No." or "REVISION".
func BoxOf(lex *lexicon.Lexicon, cell string) Box {
	const longestCaption = 24
	if len(cell) > longestCaption {
		return NoBox
	}
	if end := lex.Prefix(sheetNoun, cell); end > 0 && scan.AfterNumberWord(lex, cell, end) == len(cell) {
		return NumberBox
	}
	if span, found := lex.Find(revisionCaption, cell); found && scan.AfterNumberWord(lex, cell, span.End) == len(cell) {
		return RevisionBox
	}
	return NoBox
}

// EndsInCaption reports whether a text ends in "Sheet No." or the like, with no number after it.
func EndsInCaption(lex *lexicon.Lexicon, s string) bool {
	nouns := lex.All(sheetNoun, s)
	return len(nouns) > 0 && scan.AfterNumberWord(lex, s, nouns[len(nouns)-1].End) == len(s)
}
