// Package redline sets a comparison out as pages of paragraphs and tables, for the formats that retype it.
package redline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// Page is a sheet, or a stretch of text that is on none. Old and New are its sheets, where it has them.
type Page struct {
	Old, New *model.Sheet
	// Op says whether the whole sheet was added or cancelled.
	Op             diff.Op
	Changed        bool
	Header, Footer []Line
	Body           []Block
}

// Block is a paragraph, or else the rows of a table.
type Block struct {
	Paragraph Line
	Rows      []Row
}

// Align is the side that text keeps to.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// NoPassage is the Passage of a line that does not open one of the Result's Redline.
const NoPassage = -1

// Line is a paragraph, or a line of a header or footer. Only those have tabs in their text.
type Line struct {
	// Passage is the line's place in the Result's Redline.
	Passage int
	Kind    model.BlockKind
	// Section names the section that the line is in.
	Section string
	Text    Text
	// Symbols are those in the margin beside the line.
	Symbols Text
	// Note says where moved text came from, or went.
	Note string
	// Indent counts steps from the left margin.
	Indent int
	Align  Align
}

// Changed reports whether the line or its symbols differ.
func (l Line) Changed() bool { return l.Text.Changed() || l.Symbols.Changed() }

// IsHeading reports whether the line is a heading, printed for the first time or again.
func (l Line) IsHeading() bool { return l.Kind == model.BlockHeading || l.Kind == model.BlockRepeat }

// Row is a row of a table. Its cells cover all the columns.
type Row struct {
	Line
	Cells        []Cell
	HeadsColumns bool
}

// Cell is a cell of a table, with any symbols that are printed against it.
type Cell struct {
	Text Text
	// Span is the number of columns that the cell covers.
	Span int
	// Indent counts the steps by which a row's label is set in.
	Indent int
	Align  Align
	// Figure is set on a price or other number, which must not be broken over lines.
	Figure bool
}

// Text is text with its changes.
type Text []diff.Span

// Changed reports whether any of the text is on one side only.
func (t Text) Changed() bool {
	return slices.ContainsFunc(t, func(s diff.Span) bool { return s.Op != diff.Equal })
}

// Op returns the Op that all of the text shares, or else Equal.
func (t Text) Op() diff.Op {
	if len(t) == 0 || slices.ContainsFunc(t, func(s diff.Span) bool { return s.Op != t[0].Op }) {
		return diff.Equal
	}
	return t[0].Op
}

// Old returns the text without its insertions.
func (t Text) Old() Text { return t.without(diff.Insert) }

// New returns the text without its deletions.
func (t Text) New() Text { return t.without(diff.Delete) }

func (t Text) without(op diff.Op) Text {
	return slices.DeleteFunc(slices.Clone(t), func(s diff.Span) bool { return s.Op == op })
}

// String returns the letters of both sides.
func (t Text) String() string {
	var text strings.Builder
	for _, span := range t {
		text.WriteString(span.Text)
	}
	return text.String()
}

func (t Text) plus(op diff.Op, text string) Text {
	if text == "" {
		return t
	}
	return append(t, diff.Span{Op: op, Text: text})
}

// replaced returns the text that changes one string, as a whole, to another.
func replaced(old, revised string) Text {
	if old == revised {
		return Text{}.plus(diff.Equal, old)
	}
	return Text{}.plus(diff.Delete, old).plus(diff.Insert, revised)
}

func (t Text) withoutTabs() Text {
	spaced := slices.Clone(t)
	for i := range spaced {
		spaced[i].Text = strings.ReplaceAll(spaced[i].Text, "\t", " ")
	}
	return spaced
}

// cells cuts the text at its tabs.
func (t Text) cells() []Text {
	cells := []Text{nil}
	for _, span := range t {
		for i, text := range strings.Split(span.Text, "\t") {
			if i > 0 {
				cells = append(cells, nil)
			}
			cells[len(cells)-1] = cells[len(cells)-1].plus(span.Op, text)
		}
	}
	return cells
}

// cutAfter cuts the text after some letters of one side, and the space that follows them.
func (t Text) cutAfter(letters int, otherSide diff.Op) (before, after Text) {
	for i, span := range t {
		if span.Op == otherSide {
			continue
		}
		for at, r := range span.Text {
			if isSpace(r) {
				continue
			}
			if letters == 0 {
				before = slices.Clone(t[:i]).plus(span.Op, span.Text[:at])
				return before, append(Text{}.plus(span.Op, span.Text[at:]), t[i+1:]...)
			}
			letters--
		}
	}
	return t, nil
}

func isSpace(r rune) bool { return r == ' ' || r == '\t' }

func lettersIn(text string) (n int) {
	for _, r := range text {
		if !isSpace(r) {
			n++
		}
	}
	return n
}
