package outline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	// maxDepth stops a page of lists that never close from nesting without end.
	maxDepth = 14
	// indentSlack is how far, in points, the numbers of one list stray from a line.
	indentSlack = 12
)

// style is the look of a list's numbers: A., (a), 1) or I.
type style struct {
	alphabet  byte
	bracketed bool
	closer    byte
}

func styleOf(m scan.Marker, r scan.Reading) style {
	return style{alphabet: r.Alphabet, bracketed: m.Number[0] == '(', closer: m.Closer}
}

// spell prints the number of a list's item.
func (s style) spell(ordinal int) string {
	number := scan.Reading{Alphabet: s.alphabet, Ordinal: ordinal}.String() + string(s.closer)
	if s.bracketed {
		return "(" + number
	}
	return number
}

// slot is a place for an item.
type slot struct {
	reading  scan.Reading
	depth    int
	previous model.SectionID
}

func (b *builder) placeItem(p *Paragraph, h heading, ahead []Paragraph) {
	if depth := b.restatedItem(p, h); depth >= 0 {
		b.repeat(p, h, depth)
		return
	}
	options := scan.ItemReadings(strings.Trim(p.Marker.Number, "()"))
	if len(options) > 1 && options[1].Ordinal == 1 && secondFollows(p, ahead) {
		options = options[1:]
	}
	at := b.bestSlot(p, options)
	b.stack = b.stack[:min(at.depth, maxDepth)]
	s := model.Section{Number: b.itemNumber(p.Marker.Number), Ordinal: at.reading.Ordinal, Previous: at.previous}
	b.open(p, h, s).style = styleOf(p.Marker, at.reading)
}

// bestSlot prefers the next of an open list, then the first of a new one, then a skip.
func (b *builder) bestSlot(p *Paragraph, options []scan.Reading) slot {
	isNext := func(at slot) bool {
		return b.section(at.previous).Ordinal+1 == at.reading.Ordinal && !b.outdented(p, at.depth)
	}
	open := b.openLists(p, options)
	if i := slices.IndexFunc(open, isNext); i >= 0 {
		return open[i]
	}
	for _, r := range options {
		if r.Ordinal == 1 {
			return slot{reading: r, depth: b.depthForList(p, styleOf(p.Marker, r))}
		}
	}
	if len(open) > 0 {
		return open[0]
	}
	return slot{reading: options[0], depth: len(b.stack)}
}

// openLists returns the end of each open list that the item is styled for, innermost first.
func (b *builder) openLists(p *Paragraph, options []scan.Reading) (slots []slot) {
	for depth, n := range slices.Backward(b.stack) {
		for _, r := range options {
			if n.isItem() && n.style == styleOf(p.Marker, r) {
				slots = append(slots, slot{reading: r, depth: depth, previous: n.id})
			}
		}
	}
	return slots
}

// restatedItem finds the open item that a heading at the top of a page repeats, or returns -1.
func (b *builder) restatedItem(p *Paragraph, h heading) int {
	for depth := b.restated; depth < len(b.stack); depth++ {
		n := b.stack[depth]
		if !n.isItem() || n.marker.Number != p.Marker.Number {
			continue
		}
		if h.continued || b.atPageTop && h.whole && bothAlike(b.section(n.id).Title, h.title) {
			return depth
		}
	}
	return -1
}

// secondFollows reports whether II comes next, which makes this I a Roman numeral.
func secondFollows(p *Paragraph, ahead []Paragraph) bool {
	const reach = 12
	second := strings.NewReplacer("i", "ii", "I", "II").Replace(p.Marker.Number)
	decides := func(m scan.Marker) bool {
		if m.Level == model.LevelItem {
			return m.Number == second || m.Number == p.Marker.Number
		}
		return m.Level != ""
	}
	return nextMarker(ahead, reach, decides).Number == second
}

// outdented reports whether an item sits at the indent of an outer list of its style, not this one's.
func (b *builder) outdented(p *Paragraph, depth int) bool {
	left, list := p.Sources[0].Left(), b.stack[depth]
	return left < list.left-indentSlack && slices.ContainsFunc(b.stack[:depth], func(outer *node) bool {
		return outer.style == list.style && left <= outer.left+indentSlack
	})
}

// depthForList decides whether a list that starts afresh nests, or replaces an open list of its style.
func (b *builder) depthForList(p *Paragraph, st style) int {
	const leastIndent = 4 // points
	for depth, n := range slices.Backward(b.stack) {
		if n.style != st {
			continue
		}
		underHeading := b.innermost().isItem() && !b.innermost().filled
		nests := underHeading || p.Sources[0].Left() > n.left+leastIndent
		if !nests || len(b.stack) >= maxDepth {
			return depth
		}
		break
	}
	return len(b.stack)
}

// itemNumber gives an item its whole path. An item 1 straight under 2.1 is 2.1(1), which is not section 2.1.1.
func (b *builder) itemNumber(printed string) string {
	outer := ""
	for _, n := range b.stack {
		if !n.isCaption() {
			outer = b.section(n.id).Number
		}
	}
	if outer == "" {
		return printed
	}
	underDecimal := isArabic(outer) && outer[0] != '(' && !scan.HasLetter(outer[1:]) || !scan.HasLetter(outer)
	if scan.IsDigit(printed[0]) && underDecimal {
		return outer + "(" + printed + ")"
	}
	return outer + "." + printed
}
