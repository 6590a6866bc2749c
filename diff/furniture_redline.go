package diff

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/model"
)

// drawFurniture gives a pair of sheets the redline of all that its header and footer print.
func (c *comparison) drawFurniture(pair *SheetPair) {
	var old, revised model.Sheet
	if pair.Old != nil {
		old = *pair.Old
	}
	if pair.New != nil {
		revised = *pair.New
	}
	pair.Header = c.redlineOf(old.Header, revised.Header)
	pair.Footer = c.redlineOf(old.Footer, revised.Footer)
}

// redlineOf keeps the new lines as they break, and sets each old cell against the new one that is most like it.
// An old cell with no successor gets a line of its own.
func (c *comparison) redlineOf(oldLines, newLines []model.Position) (passages []Passage) {
	if sameWords(oldLines, newLines) {
		for _, line := range newLines {
			passages = append(passages, Passage{Kind: model.BlockRow, Spans: []Span{{Equal, line.Excerpt.Text}}})
		}
		return passages
	}
	if slices.EqualFunc(oldLines, newLines, openAlike) {
		return c.lineForLine(oldLines, newLines)
	}
	old, revised := c.cellsOf(oldLines), c.cellsOf(newLines)
	matchPhrases(slices.Concat(old...), slices.Concat(revised...))
	for line := range max(len(old), len(revised)) {
		if line < len(old) {
			gone := slices.DeleteFunc(unpartnered(old[line]), func(p *phrase) bool { return !p.differs() })
			passages = appendLine(passages, gone, Delete)
		}
		if line < len(revised) {
			passages = appendLine(passages, revised[line], Insert)
		}
	}
	return passages
}

// openAlike reports whether two lines start with the same word, or both with a figure.
func openAlike(a, b model.Position) bool {
	opening := func(line model.Position) string {
		text := line.Excerpt.Text
		end := strings.IndexFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
		if end < 0 {
			return text
		}
		return text[:end]
	}
	return opening(a) == opening(b)
}

// lineForLine compares two printings of one design, where a value belongs to its place. A sheet's number is then not
// taken for the same number in the line that cancels it.
func (c *comparison) lineForLine(oldLines, newLines []model.Position) (passages []Passage) {
	for i, line := range newLines {
		spans, edits := diffWords(c.newPhrase(oldLines[i], "", i).tokens, c.newPhrase(line, "", i).tokens)
		passage := Passage{Kind: model.BlockRow, Spans: spans}
		passage.place(edits)
		passages = append(passages, passage)
	}
	return passages
}

func sameWords(a, b []model.Position) bool {
	return slices.EqualFunc(a, b, func(a, b model.Position) bool { return a.Excerpt.Words() == b.Excerpt.Words() })
}

// cellsOf returns the cells of each line.
func (c *comparison) cellsOf(lines []model.Position) [][]*phrase {
	cells := make([][]*phrase, len(lines))
	for i, at := range lines {
		at.Excerpt.Start = 0
		for cell := range strings.SplitSeq(at.Excerpt.Text, "\t") {
			at.Excerpt.End = at.Excerpt.Start + len(cell)
			cells[i] = append(cells[i], c.newPhrase(at, "", i))
			at.Excerpt.Start = at.Excerpt.End + len("\t")
		}
	}
	return cells
}

// appendLine adds the redline of some cells, which are on the side that an Op names.
func appendLine(passages []Passage, cells []*phrase, side Op) []Passage {
	if len(cells) == 0 {
		return passages
	}
	line := Passage{Kind: model.BlockRow}
	allDiffer := !slices.ContainsFunc(cells, func(p *phrase) bool { return p.partner != nil || !p.differs() })
	tab := Span{Equal, "\t"}
	if allDiffer {
		tab.Op = side
	}
	for i, cell := range cells {
		if i > 0 {
			line.Spans = appendSpans(line.Spans, tab)
		}
		spans, edits := redlineOfCell(cell, side)
		line.Spans = appendSpans(line.Spans, spans...)
		line.place(edits)
	}
	return append(passages, line)
}

func redlineOfCell(cell *phrase, side Op) ([]Span, []edit) {
	switch {
	case !cell.differs():
		return []Span{{Equal, cell.text()}}, nil
	case side == Delete:
		return []Span{{Delete, cell.text()}}, []edit{{old: cell.tokens}}
	case cell.partner == nil:
		return []Span{{Insert, cell.text()}}, []edit{{new: cell.tokens}}
	}
	return diffWords(cell.partner.tokens, cell.tokens)
}

// appendSpans joins neighbours that are on the same side.
func appendSpans(spans []Span, more ...Span) []Span {
	for _, span := range more {
		if last := len(spans) - 1; last >= 0 && spans[last].Op == span.Op {
			spans[last].Text += span.Text
		} else {
			spans = append(spans, span)
		}
	}
	return spans
}
