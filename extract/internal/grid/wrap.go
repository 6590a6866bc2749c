package grid

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	// narrowestColumn keeps a page of short lines from seeming wrapped at its longest, in points.
	narrowestColumn = 340
	// shortestProseLine is the length in bytes of a line that says something of the right margin.
	shortestProseLine = 51
	// fewestWrappedWords is how many words a line holds before it can have been wrapped.
	fewestWrappedWords = 7
	// fullShare is how much of the column a wrapped line and the next word fill, given a ragged margin.
	fullShare = 0.93
	// deepestHang is how far, in characters, a paragraph's later lines are set in.
	deepestHang = 12
)

// page is the body of one page.
type page struct {
	lex    *lexicon.Lexicon
	lines  []*layout.Line
	listed map[*layout.Line]bool
	// right is the margin at which its text wraps.
	right float32
}

func newPage(lex *lexicon.Lexicon, lines []*layout.Line, listed map[*layout.Line]bool) page {
	pg := page{lex: lex, lines: lines, listed: listed, right: narrowestColumn}
	for _, line := range lines {
		if line.Wraps && len(line.Text) >= shortestProseLine && isRunningText(line) {
			pg.right = max(pg.right, line.Right())
		}
	}
	return pg
}

// paragraphEnd returns the index after the last line of the paragraph that starts at a line.
func (pg page) paragraphEnd(start int) int {
	first := pg.lines[start]
	// In a table flattened to a cell a line, 11.47 under another figure is no section number.
	inColumn := start > 0 && isFigure(pg.lines[start-1].Text) && isFigure(first.Text)
	end := start + 1
	if pg.listed[first] {
		for end < len(pg.lines) && pg.finishesEntry(pg.lines[end-1], pg.lines[end]) {
			end++
		}
		return end
	}
	if inColumn || !pg.canJoin(end) {
		return end
	}
	if marker, ok := scan.MarkerAt(pg.lex, first.Text, first.Lower); ok && marker.End == len(first.Text) {
		if !pg.completes(marker, pg.lines[end]) {
			return end
		}
		end++
	}
	for pg.canJoin(end) && pg.runsOn(pg.lines[end-1], pg.lines[end]) {
		end++
	}
	return end
}

// finishesEntry reports whether next is the wrapped end of a list's entry, such as the meaning of a symbol.
func (pg page) finishesEntry(line, next *layout.Line) bool {
	const symbolAndMeaning = 2
	isOneEntry := len(line.Cells) <= symbolAndMeaning && len(next.Cells) == 1
	takesUpSentence := !endsSentence(line) && scan.IsLower(next.Text[0]) && !next.Gap
	return line.Wraps && pg.listed[next] && isOneEntry && takesUpSentence
}

func (pg page) canJoin(i int) bool { return i < len(pg.lines) && !pg.listed[pg.lines[i]] }

// completes reports whether a line holds the words of a number that stands alone above it.
func (pg page) completes(marker scan.Marker, next *layout.Line) bool {
	const mostTitleWords = 9
	count := scan.WordCount(next.Text)
	_, numbered := scan.MarkerAt(pg.lex, next.Text, next.Lower)
	if numbered || count < 2 || !scan.HasLetter(next.Text) {
		return false
	}
	switch marker.Level {
	case model.LevelDivision:
		return next.Wraps && count <= mostTitleWords
	case model.LevelDecimal:
		return !pg.isStandardPart(next)
	}
	return true
}

// runsOn reports whether next continues the paragraph that line is in.
func (pg page) runsOn(line, next *layout.Line) bool {
	if !line.Wraps || scan.WordCount(line.Text) < fewestWrappedWords {
		return false
	}
	if next.Strong != line.Strong || !isRunningText(line) || !isRunningText(next) {
		return false
	}
	if pg.startsAfresh(line, next) {
		return false
	}
	finished, full := endsSentence(line), pg.isFull(line, next)
	lowerStart := scan.IsLower(next.Text[0]) && line.Text != line.Lower
	switch {
	case next.Gap:
		midSentence := lowerStart || scan.HasVerb(line.Lower) && !endsInPrice(next.Lower)
		return full && midSentence && !finished && !line.Strong
	case finished:
		return full && next.Left() <= line.Left()+charWidth(line)*deepestHang
	}
	return full || lowerStart
}

// startsAfresh reports whether what next says, rather than where it stands, makes it a new paragraph.
func (pg page) startsAfresh(line, next *layout.Line) bool {
	const mostTermWords = 4
	if next.Bullet || isNote(next.Lower) || pg.isStandardPart(next) {
		return true
	}
	if marker, ok := scan.MarkerAt(pg.lex, next.Text, next.Lower); ok && !pg.isWrappedNumber(line, next, marker) {
		return true
	}
	if end := RunInEnd(next.Text); end > 0 && endsSentence(line) && scan.WordCount(next.Text[:end]) <= mostTermWords {
		return true // the next entry of a list of terms
	}
	if !endsInPrice(line.Lower) {
		return false
	}
	return endsInPrice(next.Lower) || !scan.HasVerb(line.Lower) && !scan.HasVerb(next.Lower)
}

// isWrappedNumber reports whether the number that starts next belongs to the sentence on the line before.
func (pg page) isWrappedNumber(line, next *layout.Line, marker scan.Marker) bool {
	setAsHeading := endsSentence(line) || next.Gap || scan.IsCapitals(next.Text)
	if marker.Level == model.LevelDivision && !setAsHeading {
		return true
	}
	if len(next.Cells) > 1 || endsListEntry(line.Lower) {
		return false
	}
	last := scan.LastWord(line.Lower)
	cited := scan.Cites(pg.lex, last)
	if marker.Level != model.LevelDecimal {
		spelledOut := scan.IsNumberWord(last[strings.LastIndexByte(last, '-')+1:]) // thirty, then (30)
		return !next.Gap && (cited || spelledOut)
	}
	if next.Gap {
		return cited
	}
	rest := next.Text[marker.End:]
	sentenceGoesOn := rest == "" || scan.IsLower(rest[0]) || last[len(last)-1] == ','
	return cited || sentenceGoesOn && !endsSentence(line)
}

// endsListEntry reports whether a line ends in "; and" or the like.
func endsListEntry(lower string) bool {
	tail := lower[max(0, len(lower)-len("; and ")):]
	return strings.Contains(tail, "; ") || strings.HasSuffix(tail, ", and") || strings.HasSuffix(tail, ", or")
}

// isFull reports whether the first word of next would not have fitted on the line.
func (pg page) isFull(line, next *layout.Line) bool {
	const spareCharacters = 4
	needed := charWidth(line) * float32(len(scan.FirstWord(next.Text))+spareCharacters)
	return line.Right()+needed > pg.right*fullShare
}

// isStandardPart reports whether a line heads a part. The last words of a sentence can look like "Definitions".
func (pg page) isStandardPart(line *layout.Line) bool {
	role, ok := scan.RoleOf(pg.lex, line.Lower)
	if role == model.RoleDefinitions || role == model.RoleAbbreviations {
		return scan.IsCapitals(line.Text)
	}
	return ok
}

func charWidth(line *layout.Line) float32 {
	return (line.Right() - line.Left()) / float32(len(line.Text))
}

func endsSentence(line *layout.Line) bool {
	return strings.IndexByte(".:;?!", line.Text[len(line.Text)-1]) >= 0
}
