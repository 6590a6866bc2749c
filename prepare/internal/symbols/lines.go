package symbols

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// number reads a measure, and is 0 where there is none.
func number(e *docx.Element, name string) int {
	n, _ := strconv.Atoi(docx.Attr(e, name))
	return n
}

// pieceOf returns the part of a paragraph that prints on a line, and its place among the paragraph's lines.
func pieceOf(p *docx.Element, line docx.Line) (piece docx.Span, index int) {
	pieces := docx.PrintedLines(p)
	if len(pieces) == 1 {
		return pieces[0], 0
	}
	printed, best := strings.Fields(line.Text), 0
	for i, candidate := range pieces {
		// The reader tidies quotes and dashes, so words are counted for and against.
		score := 0
		for word := range strings.FieldsSeq(candidate.Text()) {
			if slices.Contains(printed, word) {
				score++
			} else {
				score--
			}
		}
		if score > best {
			index, best = i, score
		}
	}
	return pieces[index], index
}

// host is the text that a symbol is set beside: the last on its line.
type host struct {
	paragraph *docx.Element
	// line counts the printed lines of the paragraph from 0.
	line int
}

func (m *marker) hostAt(at model.Position) (h host, found bool) {
	line := m.Book.Line(at)
	if line.Part != m.Book.Main {
		return h, false
	}
	for _, p := range line.Paragraphs {
		isFloating := docx.Enclosing(p, "txbxContent") != nil || docx.Child(p, "pPr", "framePr") != nil
		if !isOnlyStamps(docx.Text(p)) || !found && !isFloating {
			_, index := pieceOf(p, line)
			h, found = host{p, index}, true
		}
	}
	return h, found
}

// span returns the host's line as it now stands.
func (h host) span() docx.Span {
	lines := docx.PrintedLines(h.paragraph)
	return lines[min(h.line, len(lines)-1)]
}

// trimmed takes the white space from the end of the host's line, and returns the rest.
func (h host) trimmed() docx.Span {
	line := h.span()
	end := line.Start + len(strings.TrimRight(line.Text(), blanks))
	if end < line.End {
		docx.Span{Paragraph: h.paragraph, Start: end, End: line.End}.Replace("")
	}
	line.End = end
	return line
}

// runsOver reports whether the host's line ends only because its page is full.
func (h host) runsOver() bool {
	lines := docx.PrintedLines(h.paragraph)
	return h.line+1 < len(lines) && lines[h.line].End == lines[h.line+1].Start
}

// setting is a kind of text, which a book may mark in a way of its own.
type setting int

const (
	tableRow setting = iota
	tabbedRow
	prose
)

func (m *marker) settingOf(h host, at model.Position) setting {
	row, block := docx.Enclosing(h.paragraph, "tr"), m.Draft.BlockAt(at)
	switch {
	case row != nil && len(docx.Members(row, "tc")) > 1:
		return tableRow
	case block != nil && block.Kind == model.BlockRow:
		return tabbedRow
	}
	return prose
}

// amountOf finds a price in its paragraph, with the signs that are set against it.
func (m *marker) amountOf(price *model.Rate) (docx.Span, bool) {
	excerpt := price.At.Excerpt
	amount := strings.TrimLeft(excerpt.Words(), "$"+blanks) // the sign may have a cell of its own
	spans := slices.DeleteFunc(m.Book.Line(price.At).Find(amount), func(span docx.Span) bool {
		return !isWhole(docx.Text(span.Paragraph), span.Start, span.End)
	})
	if len(spans) == 0 {
		return docx.Span{}, false
	}
	earlier := countWhole(excerpt.Text[:excerpt.Start], amount)
	span := spans[min(earlier, len(spans)-1)]
	text := docx.Text(span.Paragraph)
	if before := strings.TrimRight(text[:span.Start], blanks); strings.HasSuffix(before, "$") {
		span.Start = len(before) - len("$")
	}
	span.End = len(text) - len(strings.TrimLeft(text[span.End:], "%¢*"))
	return span, true
}

// isWhole reports whether a figure is not part of a longer one, as "2.00" is of "12.00".
func isWhole(text string, start, end int) bool {
	isDigit := func(i int) bool { return i >= 0 && i < len(text) && text[i] >= '0' && text[i] <= '9' }
	return !isDigit(start-1) && !isDigit(end)
}

func countWhole(text, figure string) (n int) {
	for start := range len(text) {
		if strings.HasPrefix(text[start:], figure) && isWhole(text, start, start+len(figure)) {
			n++
		}
	}
	return n
}

// signOf returns where an amount begins, which is in the cell before if its dollar sign is there.
func signOf(amount docx.Span) docx.Span {
	cell := docx.Enclosing(amount.Paragraph, "tc")
	if cell == nil {
		return amount
	}
	p := docx.Child(sibling(cell, -1), "p")
	if p == nil {
		return amount
	}
	before, isSign := strings.CutSuffix(strings.TrimRight(docx.Text(p), blanks), "$")
	if !isSign || !isOnlyStamps(before) {
		return amount
	}
	return docx.Span{Paragraph: p, Start: len(before), End: len(before) + len("$")}
}
