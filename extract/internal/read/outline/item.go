package outline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// maxDepth stops a page of lists that never close from nesting without end.
const maxDepth = 14

// style is the look of a list's numbers: A., (a), 1) or I.
type style struct {
	alphabet  byte
	bracketed bool
	closer    byte
}

func styleOf(m scan.Marker, r scan.Reading) style {
	return style{r.Alphabet, m.Number[0] == '(', m.Closer}
}

func readings(m scan.Marker) []scan.Reading { return scan.ItemReadings(strings.Trim(m.Number, "()")) }

// placeItem puts a lettered or numbered item in the list that it fits best:
// the next of an open list, then the first of a new one, then a skip.
func (b *builder) placeItem(p *Paragraph, h heading, ahead []Paragraph) {
	if depth := b.restatedItem(p, h); depth >= 0 {
		b.repeat(p, h, depth)
		return
	}
	if b.isEcho(p, h) {
		p.Kind = model.BlockRepeat
		return
	}
	options := readings(p.marker)
	if len(options) > 1 && options[1].Ordinal == 1 && secondFollows(p, ahead) {
		options = options[1:]
	}
	for depth, n := range slices.Backward(b.stack) {
		for _, r := range options {
			if n.style == styleOf(p.marker, r) && b.doc.Section(n.id).Ordinal+1 == r.Ordinal && !b.outdented(p, depth) {
				b.addItem(p, h, r, depth, n.id)
				return
			}
		}
	}
	for _, r := range options {
		if r.Ordinal == 1 {
			b.addItem(p, h, r, b.depthForList(p, styleOf(p.marker, r)), model.NoSection)
			return
		}
	}
	for depth, n := range slices.Backward(b.stack) {
		for _, r := range options {
			if n.style == styleOf(p.marker, r) {
				b.addItem(p, h, r, depth, n.id)
				return
			}
		}
	}
	b.addItem(p, h, options[0], len(b.stack), model.NoSection)
}

// restatedItem finds the open item that a heading at the top of a page repeats.
func (b *builder) restatedItem(p *Paragraph, h heading) int {
	for depth := b.restated; depth < len(b.stack); depth++ {
		n := b.stack[depth]
		if n.marker.Level != model.LevelItem || n.marker.Number != p.marker.Number {
			continue
		}
		if title := b.doc.Section(n.id).Title; h.continued || p.pageTop && h.whole && title != "" && h.title != "" && alike(title, h.title) {
			return depth
		}
	}
	return -1
}

// isEcho spots OCR reading one short heading twice.
func (b *builder) isEcho(p *Paragraph, h heading) bool {
	if len(b.stack) == 0 {
		return false
	}
	top := b.stack[len(b.stack)-1]
	return top.marker.Number == p.marker.Number && !top.filled && h.whole && scan.WordCount(h.title) <= 2 && top.left == p.Sources[0].Left() && p.marker.Number != "1"
}

// secondFollows reports whether II comes next, which makes this I a Roman numeral.
func secondFollows(p *Paragraph, ahead []Paragraph) bool {
	for _, next := range ahead[:min(len(ahead), 12)] {
		if next.marker.Level == model.LevelItem && len(next.marker.Number) == len(p.marker.Number)+1 &&
			strings.Trim(next.marker.Number, "()") == strings.Repeat(strings.Trim(p.marker.Number, "()"), 2) {
			return true
		}
		if next.marker.Level != "" && (next.marker.Level != model.LevelItem || next.marker.Number == p.marker.Number) {
			break
		}
	}
	return false
}

// outdented reports whether an item sits at the indent of an outer list of its style, not this one's.
func (b *builder) outdented(p *Paragraph, depth int) bool {
	const slack = 12
	left := p.Sources[0].Left()
	return left < b.stack[depth].left-slack && slices.ContainsFunc(b.stack[:depth], func(n node) bool {
		return n.style == b.stack[depth].style && left <= n.left+slack
	})
}

// depthForList decides whether a list that starts afresh nests, or replaces an open list of its style.
func (b *builder) depthForList(p *Paragraph, st style) int {
	const slack = 4
	left := p.Sources[0].Left()
	for depth, n := range slices.Backward(b.stack) {
		if n.style != st {
			continue
		}
		innermost := b.stack[len(b.stack)-1]
		nests := left > n.left+slack || !innermost.filled && innermost.marker.Level == model.LevelItem
		if !nests || len(b.stack) >= maxDepth {
			return depth
		}
		break
	}
	return len(b.stack)
}

func (b *builder) addItem(p *Paragraph, h heading, r scan.Reading, depth int, previous model.SectionID) {
	b.stack = b.stack[:min(depth, maxDepth)]
	number := p.marker.Number
	// An item 1 straight under 2.1 is 2.1(1), which cannot be mistaken for section 2.1.1.
	switch outer := b.doc.SectionNumber(b.top()); {
	case outer == "":
	case r.Alphabet == '1' && number[0] != '(' && strings.Trim(outer, "0123456789.()") == "":
		number = outer + "(" + number + ")"
	default:
		number = outer + "." + number
	}
	b.open(p, h, model.Section{Number: number, Ordinal: r.Ordinal, Previous: previous}, styleOf(p.marker, r))
}
