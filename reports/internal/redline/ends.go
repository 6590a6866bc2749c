package redline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

func textsOf(passages []diff.Passage) []Text {
	texts := make([]Text, len(passages))
	for i := range passages {
		texts[i] = passages[i].Spans
	}
	return texts
}

// unpairedEnds draws the header and footer of a page that the comparison did not pair, against those of the old page
// that its text was on.
func (d *draft) unpairedEnds() (old *model.Sheet, header, footer []Text) {
	var before, after ends
	if i := slices.IndexFunc(d.pieces, func(p piece) bool { return len(p.new) > 0 }); i >= 0 {
		after = d.pieces[i].new[0].ends()
	}
	isKept := func(p piece) bool { return len(p.old) > 0 && len(p.new) > 0 }
	if i := slices.IndexFunc(d.pieces, isKept); i >= 0 {
		old, before = d.pieces[i].old[0].sheet, d.pieces[i].old[0].ends()
	}
	return old, changedLines(before.header, after.header), changedLines(before.footer, after.footer)
}

// ends are the lines above and below the body.
type ends struct{ header, footer []string }

// ends returns the lines of the block's sheet, or in a book with no sheets those that stand on its pages.
func (s *source) ends() ends {
	switch {
	case s.sheet != nil:
		return ends{linesOf(s.sheet.Header), linesOf(s.sheet.Footer)}
	case s.doc != nil && len(s.doc.Sheets) == 0:
		return ends{linesOf(s.doc.Standing.Header), linesOf(s.doc.Standing.Footer)}
	}
	return ends{}
}

func linesOf(places []model.Position) (lines []string) {
	for _, at := range places {
		if !slices.Contains(lines, at.Excerpt.Text) {
			lines = append(lines, at.Excerpt.Text)
		}
	}
	return lines
}

// changedLines compares two short lists of lines in order.
func changedLines(old, revised []string) (lines []Text) {
	for len(old) > 0 || len(revised) > 0 {
		switch {
		case len(old) > len(revised) && !slices.Contains(revised, old[0]):
			lines, old = append(lines, replaced(old[0], "")), old[1:]
		case len(old) == 0 || len(revised) > len(old) && !slices.Contains(old, revised[0]):
			lines, revised = append(lines, replaced("", revised[0])), revised[1:]
		default:
			lines = append(lines, changedWords(old[0], revised[0]))
			old, revised = old[1:], revised[1:]
		}
	}
	return lines
}

// changedWords compares two lines word for word if they have as many words, as when a date changes, or else whole.
func changedWords(old, revised string) (text Text) {
	before, after := strings.SplitAfter(old, " "), strings.SplitAfter(revised, " ")
	if old == revised || len(before) != len(after) {
		return replaced(old, revised)
	}
	for i := range before {
		text = append(text, replaced(before[i], after[i])...)
	}
	return text
}

// inferredLabel names a sheet whose label is known only from the check sheet. Brackets show that it is not quoted.
func inferredLabel(old, revised *model.Sheet) []Line {
	label := func(s *model.Sheet) string {
		if s == nil || !s.Inferred {
			return ""
		}
		return "[" + Label(s) + "]"
	}
	text := replaced(label(old), label(revised))
	if len(text) == 0 {
		return nil
	}
	return []Line{{Passage: NoPassage, Text: text, Align: Right}}
}

// Label names a sheet with its revision, or returns nothing if it has no name.
func Label(s *model.Sheet) string {
	if s == nil || s.Name() == "" {
		return ""
	}
	if revision := s.Revision.String(); revision != "" {
		return "Sheet " + s.Name() + ", " + revision
	}
	return "Sheet " + s.Name()
}
