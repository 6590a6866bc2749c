package table

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// box is a cell that the format or the ruling lines declare.
type box struct {
	// row and rows are the first row that it is in, and how many it spans.
	row, rows   int
	left, right float32
	flagged     bool
	// parts is its text, in the order of reading.
	parts []Cell
}

// A cell with more words than these is a paragraph, and an amount in it is part of a sentence.
const mostCellWords, mostLabelWords = 14, 45

// isPriced reports whether a box is the cell of a value.
func (b *box) isPriced() bool {
	return slices.ContainsFunc(b.parts, isValue) && (b.parts[0].Value != nil || b.words() <= mostCellWords)
}

func (b *box) isFigure() bool { return b.parts[0].Value != nil }

func (b *box) words() (count int) {
	for _, part := range b.parts {
		count += scan.WordCount(part.Text)
	}
	return count
}

// listsValues reports whether several lines of a box each start with a value.
func (b *box) listsValues() bool {
	count := 0
	for i, part := range b.parts {
		if part.Value != nil && (i == 0 || lineOf(b.parts[i-1]) != lineOf(part)) {
			count++
		}
	}
	return count > 1
}

// holdsColumns reports whether a box has columns of its own, as one that frames a whole page may.
func (b *box) holdsColumns() bool {
	count := 0
	for i, part := range b.parts {
		if i > 0 && part.Value != nil && !part.Joined && lineOf(b.parts[i-1]) == lineOf(part) {
			count++
		}
	}
	return count > 1 && b.words() > mostCellWords
}

// listsItems reports whether a box holds several numbered paragraphs, and nothing but their numbers.
func (b *box) listsItems() bool {
	return len(b.parts) > 1 && !slices.ContainsFunc(b.parts, func(c Cell) bool { return !c.isMarker })
}

func (b *box) isProse() bool { return isProse(textOf(b.parts)) }

func (b *box) listsLabels() bool {
	return b.parts[0].Value == nil && lineOf(b.parts[0]) != lineOf(b.parts[len(b.parts)-1])
}

func (b *box) isSentence() bool {
	text := textOf(b.parts)
	return b.words() > mostCellWords && scan.HasVerb(layout.Lower(text))
}

func (b *box) placed(part Cell) Cell {
	part.Left, part.Right = b.left, b.right
	return part
}

// cells joins the lines of a box, and cuts it only before a value or before the words that lead to one on its line.
func (b *box) cells() (cells []Cell) {
	for i, part := range b.parts {
		part = b.placed(part)
		leads := i+1 < len(b.parts) && b.parts[i+1].Value != nil && lineOf(b.parts[i+1]) == lineOf(part)
		n := len(cells)
		if n == 0 || part.Value != nil || leads && cells[n-1].Value != nil {
			part.Joined = n > 0
			cells = append(cells, part)
			continue
		}
		cells[n-1].extend(part)
		cells[n-1].indent = min(cells[n-1].indent, part.indent)
	}
	if b.isPriced() {
		return cells
	}
	return []Cell{asText(cells)}
}

// asText makes one cell of text out of several, so that an amount in a long label is no value.
func asText(cells []Cell) Cell {
	whole := cells[0]
	whole.Value = nil
	for _, c := range cells[1:] {
		whole.extend(c)
	}
	return whole
}

// isProse reports whether the text of a cell is sentences, and too long for a label.
func isProse(text string) bool {
	const mostWords = 25
	return scan.WordCount(text) > mostWords && strings.Contains(text, ".") && scan.HasVerb(layout.Lower(text))
}
