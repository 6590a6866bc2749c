package layout

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// At returns the position of the whole line.
func (l *Line) At() model.Position { return l.Locate(0, len(l.Text)) }

// Locate returns the position of Text[start:end].
func (l *Line) Locate(start, end int) model.Position {
	at := model.Position{Page: l.Page, Line: l.Number, OCR: l.OCR}
	at.Excerpt = model.Excerpt{Text: l.Text, Start: start, End: end}
	switch {
	case !l.Geometry.HasRows():
	case start == 0 && end == len(l.Text):
		at.Box = l.Box(l.Left(), l.Right())
	default:
		at.Box = l.Box(l.xAt(start, leftEdge), l.xAt(end, rightEdge))
	}
	return at
}

// Box returns the part of the line between two edges, on the page as displayed.
func (l *Line) Box(left, right float32) model.Box {
	top, bottom, width, height := l.Top, l.Bottom, l.Width, l.Height
	for range l.Turn {
		left, top, right, bottom = height-bottom, left, height-top, right
		width, height = height, width
	}
	return model.Box{Left: tenth(left), Top: tenth(top), Right: tenth(right), Bottom: tenth(bottom)}
}

func tenth(x float32) float32 { return float32(int(x*10+0.5)) / 10 }

// Span returns Text[start:end] as a cell. Its edges are those of its words, or else estimated within the cells it cuts.
func (l *Line) Span(start, end int) Cell {
	return Cell{Text: l.Text[start:end], Left: l.xAt(start, leftEdge), Right: l.xAt(end, rightEdge)}
}

// CellAt returns the index of the cell that holds an offset, and that cell's own offset.
func (l *Line) CellAt(offset int) (index, start int) {
	before := l.Text[:min(max(offset, 0), len(l.Text))]
	return min(strings.Count(before, "\t"), max(len(l.Cells)-1, 0)), strings.LastIndexByte(before, '\t') + 1
}

// edge says which side of some text an offset is, and so which word it belongs to where two meet.
type edge bool

const leftEdge, rightEdge edge = false, true

func (l *Line) xAt(offset int, side edge) float32 {
	if len(l.Cells) == 0 {
		return 0
	}
	i, start := l.CellAt(offset)
	return l.Cells[i].xAt(offset-start, side)
}

func (c *Cell) xAt(offset int, side edge) float32 {
	if n := len(c.Words); n > 0 && offset == len(c.Text) && strings.HasSuffix(c.Text, c.Words[n-1].Text) {
		return c.Words[n-1].Right
	}
	if i, start, found := c.wordAt(offset, side); found {
		return c.Words[i].xAt(max(offset-start, 0))
	}
	return c.estimate(offset)
}

func (c *Cell) estimate(offset int) float32 {
	return c.Left + (c.Right-c.Left)*float32(offset)/float32(max(len(c.Text), 1))
}

// wordAt returns the word that holds or follows an offset, and where it starts.
// It finds none where the text has been changed and the words have not.
func (c *Cell) wordAt(offset int, side edge) (index, start int, found bool) {
	// mostWords is more than a printed line holds, and keeps the search short.
	const mostWords = 1000
	if len(c.Words) > mostWords {
		return 0, 0, false
	}
	for i := range c.Words {
		for start < len(c.Text) && c.Text[start] == ' ' {
			start++
		}
		if !strings.HasPrefix(c.Text[start:], c.Words[i].Text) {
			break
		}
		end := start + len(c.Words[i].Text)
		if offset < end || offset == end && side == rightEdge {
			return i, start, true
		}
		start = end
	}
	return 0, 0, false
}

// Slice returns the cell with only Text[start:end], and the words and edges to match.
func (c Cell) Slice(start, end int) Cell {
	part := c
	part.Text, part.Words = c.Text[start:end], c.wordsIn(start, end)
	left, right := c.estimate(start), c.estimate(end)
	if n := len(part.Words); n > 0 {
		left, right = part.Words[0].Left, part.Words[n-1].Right
	}
	if start > 0 {
		part.Left = left
	}
	if end < len(c.Text) {
		part.Right = right
	}
	return part
}

// wordsIn returns the words of Text[start:end]. They are the cell's own, unless one has to be cut.
func (c *Cell) wordsIn(start, end int) []Word {
	first, firstStart, found := c.wordAt(start, leftEdge)
	if !found || firstStart >= end {
		return nil
	}
	last, cutsLast, lastLength := len(c.Words)-1, false, 0
	if end < len(c.Text) {
		end = len(strings.TrimRight(c.Text[:end], " "))
		i, lastStart, found := c.wordAt(end, rightEdge)
		if !found {
			return nil
		}
		last, lastLength = i, end-lastStart
		cutsLast = lastLength < len(c.Words[i].Text)
	}
	words := slices.Clip(c.Words[first : last+1])
	cutsFirst := start > firstStart
	if cutsFirst || cutsLast {
		words = slices.Clone(words)
	}
	if cutsLast {
		words[last-first] = words[last-first].Slice(0, lastLength)
	}
	if cutsFirst {
		words[0] = words[0].Slice(start-firstStart, len(words[0].Text))
	}
	return words
}

// Slice returns the word with only Text[start:end], its edges in proportion.
func (w Word) Slice(start, end int) Word {
	return Word{Text: w.Text[start:end], Left: w.xAt(start), Right: w.xAt(end), Style: w.Style}
}

func (w Word) xAt(offset int) float32 {
	if offset >= len(w.Text) {
		return w.Right
	}
	return w.Left + (w.Right-w.Left)*float32(offset)/float32(len(w.Text))
}
