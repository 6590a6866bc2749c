package cue

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// isContent reports whether a line that states no fact of a sheet reads as the body.
func isContent(lex *lexicon.Lexicon, l *Line) bool {
	if l.Facts.Any(Number|PageOf|Revision|Dated|Officer|Authority) ||
		slices.ContainsFunc(l.Captions, Caption.awaitsDate) {
		return false
	}
	return IsNote(l.Line) || isSentence(l.Line) || hasFigures(l.Line) || isNumbered(lex, l)
}

// IsPriced reports whether the line is a price or a row of them, which no header or footer holds.
func (l *Line) IsPriced() bool { return l.Content && (hasPrice(l.Lower) || hasFigures(l.Line)) }

func hasPrice(s string) bool { return strings.Contains(s, "$") || strings.Contains(s, "¢") }

// shortestNote is longer than a lone symbol or mark.
const shortestNote = 9

// IsNote spots a footnote or a line of a legend, which belong to the body wherever they stand.
func IsNote(line *layout.Line) bool { return isFootnote(line) || explainsSymbol(line.Text) }

func isFootnote(line *layout.Line) bool {
	first, _ := utf8.DecodeRuneInString(line.Text)
	return len(line.Text) >= shortestNote && layout.IsNoteMark(first)
}

func explainsSymbol(s string) bool {
	if len(s) < shortestNote || !scan.IsLetter(s[1]) {
		return false
	}
	return s[0] == '(' && s[2] == ')' || s[0] == '[' && s[2] == ']'
}

// isPlainProse is a quick test for a full line of running text, which spares most of a body the grammar.
func isPlainProse(lex *lexicon.Lexicon, line *layout.Line) bool {
	const shortest = 70
	s := line.Lower
	if len(s) < shortest || len(line.Cells) > 1 || line.Zone != layout.ZoneBody {
		return false
	}
	if scan.HasDigit(s) || strings.Contains(s, ":") {
		return false
	}
	return isSentence(line) && !lex.Starts(authority, s) && OpensWithCaption(lex, line) == 0
}

// isSentence spots a cell of running text: it has a verb, or many words that start in lower case.
func isSentence(line *layout.Line) bool {
	const fewestWithVerb, fewestLowerCase = 5, 5
	for start, end := range Cells(line) {
		lower := line.Lower[start:end]
		if lowerCaseWords(line.Text[start:end]) >= fewestLowerCase && line.Text != line.Lower {
			return true
		}
		if scan.WordCount(lower) >= fewestWithVerb && hasVerb(lower) {
			return true
		}
	}
	return false
}

func lowerCaseWords(s string) (n int) {
	for i := 1; i < len(s); i++ {
		if s[i-1] == ' ' && s[i] >= 'a' && s[i] <= 'z' {
			n++
		}
	}
	return n
}

// hasFigures spots a row of a table whose prices carry no sign.
func hasFigures(line *layout.Line) bool {
	for _, cell := range line.Cells[1:] {
		whole, fraction, _ := strings.Cut(strings.Trim(cell.Text, "()-%"), ".")
		if len(fraction) >= 2 && strings.Trim(whole+fraction, "0123456789,") == "" {
			return true
		}
	}
	return false
}

func isNumbered(lex *lexicon.Lexicon, l *Line) bool {
	marker, numbered := scan.MarkerAt(lex, l.Text, l.Lower)
	if !numbered {
		return false
	}
	// A heading that is only "Section 4" or "Schedule 21" may as well be part of a label.
	if marker.Level == model.LevelDivision && marker.End >= len(l.Cells[0].Text) {
		return false
	}
	return marker.Level != model.LevelItem || !IsName(l.Cells[0].Text) || strings.Count(l.Cells[0].Text, ". ") < 2
}

// IsName reports whether a cell is a few capitalised words or initials.
func IsName(cell string) bool {
	const mostWords = 4
	return scan.WordCount(cell) <= mostWords && lowerCaseWords(cell) == 0 && !scan.HasDigit(cell)
}

// IsSignature tells an officer who signs as "D. Claire Example" from a lettered heading, by the title under the name.
func IsSignature(lex *lexicon.Lexicon, line, next *Line) bool {
	if len(line.Cells) == 0 || len(next.Cells) == 0 || next.Content {
		return false
	}
	return IsName(line.Cells[0].Text) && lex.Has(officerTitle, next.Lower[:len(next.Cells[0].Text)])
}

func isHeading(lex *lexicon.Lexicon, line *layout.Line) bool {
	_, standard := scan.RoleOf(lex, line.Lower)
	return standard || scan.Continued(lex, line.Lower) != nil
}

// hasVerb looks for a verb, and does not take the month of May for one.
func hasVerb(s string) bool {
	if !scan.HasVerb(s) {
		return false
	}
	from := 0
	for _, date := range scan.Dates(s) {
		if scan.HasVerb(s[from:date.Start]) {
			return true
		}
		from = date.End
	}
	rest := s[from:]
	if months := scan.Months(rest); len(months) > 0 {
		return scan.HasVerb(rest[:months[0].Start]) || scan.HasVerb(rest[months[0].End:])
	}
	return scan.HasVerb(rest[:brokenDateStart(rest)])
}
