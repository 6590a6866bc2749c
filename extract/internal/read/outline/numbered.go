package outline

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// headsDecimals tells "2. General Regulations", which 2.1 follows, from the second item of a list.
func (b *builder) headsDecimals(p *Paragraph, h heading, ahead []Paragraph) bool {
	const reach = 8
	number := p.Marker.Number
	if p.Marker.Closer != '.' || !scan.IsDigit(number[0]) {
		return false
	}
	if h.title != "" && b.isNextSection(p) {
		return true
	}
	if !h.whole {
		return false
	}
	if id := b.numbered[number]; id != model.NoSection {
		s := b.section(id)
		sameTitle := s.Level == model.LevelDivision && h.title != "" && alike(s.Title, h.title)
		if sameTitle && (h.continued || b.atPageTop) {
			return true
		}
		if b.depthOf(id) >= 0 {
			return false
		}
	}
	next := nextMarker(ahead, reach, func(m scan.Marker) bool { return m.Level != "" })
	if next.Level != model.LevelDecimal {
		return false
	}
	return next.Number == number+".1" || len(b.stack) == 0 && isWithin(next.Number, number)
}

// isNextSection reports whether "4." follows on from the open "3.", and from no list of items within it.
func (b *builder) isNextSection(p *Paragraph) bool {
	isBefore := func(n *node) bool { return n.marker.Closer == '.' && successor(n.marker.Number) == p.Marker.Number }
	inList := slices.ContainsFunc(b.stack, func(n *node) bool { return n.isItem() && isBefore(n) })
	return !inList && slices.ContainsFunc(b.stack, func(n *node) bool { return n.isNumbered() && isBefore(n) })
}

// nextMarker returns the first marker of some kind among the next few paragraphs.
func nextMarker(ahead []Paragraph, reach int, wanted func(scan.Marker) bool) scan.Marker {
	for i := range min(len(ahead), reach) {
		if wanted(ahead[i].Marker) {
			return ahead[i].Marker
		}
	}
	return scan.Marker{}
}

// placeNumbered handles "SECTION 2" and "2.1.1", whose numbers say where they belong.
func (b *builder) placeNumbered(p *Paragraph, h heading, ahead []Paragraph) {
	number := sectionNumber(p.Marker)
	if depth := b.misnumbered(p, h, ahead); depth >= 0 {
		h.wrongNumber = number
		b.repeat(p, h, depth)
		return
	}
	if id := b.numbered[number]; id != model.NoSection && b.isRepeat(id, h) {
		if b.depthOf(id) < 0 {
			b.reopen(id)
		}
		b.repeat(p, h, b.depthOf(id))
		return
	}
	if p.Marker.Level == model.LevelDivision {
		b.closeForDivision(p.Marker)
	} else {
		b.closeForDecimal(number)
	}
	among := series{b.parent(), p.Marker.Noun}
	previous := b.latest[among]
	count := b.countOf(p.Marker.Number, previous)
	n := b.open(p, h, model.Section{Number: number, Ordinal: count.Ordinal, Previous: previous, Named: p.Marker.Named})
	n.style.alphabet = count.Alphabet
	b.numbered[number], b.latest[among] = n.id, n.id
}

// isRepeat reports whether a heading with a section's number is that section's, printed again.
func (b *builder) isRepeat(id model.SectionID, h heading) bool {
	if h.continued {
		return true
	}
	title := b.section(id).Title
	sameTitle := alike(title, h.title) && (h.title != "" || title == "")
	return h.whole && sameTitle && b.depthOf(id) >= 0
}

// misnumbered finds the open section that a continued heading goes on with under another number, or returns -1.
// The title shows it, or else the next decimal number does.
func (b *builder) misnumbered(p *Paragraph, h heading, ahead []Paragraph) int {
	const reach = 40
	number := sectionNumber(p.Marker)
	if !h.continued || p.Marker.Named {
		return -1
	}
	if own := b.section(b.numbered[number]); own != nil && alike(own.Title, h.title) {
		return -1
	}
	depth := slices.IndexFunc(b.stack, func(n *node) bool {
		sameKind := n.marker.Level == p.Marker.Level && n.marker.Noun == p.Marker.Noun
		return sameKind && differInOnePart(n.marker.Number, p.Marker.Number)
	})
	if depth < 0 {
		return -1
	}
	open := b.section(b.stack[depth].id)
	next := nextMarker(ahead, reach, func(m scan.Marker) bool { return m.Level == model.LevelDecimal }).Number
	sameTitle := h.title != "" && words.Key(h.title) == words.Key(open.Title)
	countGoesOn := isWithin(next, number) || next == successor(number) && next != successor(open.Number)
	if sameTitle && !countGoesOn || alike(open.Title, h.title) && isWithin(next, open.Number) {
		return depth
	}
	return -1
}

// sectionNumber is "2" for Section 2, but "Schedule 89" where the noun is needed to tell it apart.
func sectionNumber(m scan.Marker) string {
	if m.Noun == "" || m.Noun == scan.SectionNoun {
		return m.Number
	}
	return strings.ToUpper(m.Noun[:1]) + m.Noun[1:] + " " + m.Number
}

// countOf reads the last part of a number. A letter counts in the alphabet of the section before it.
func (b *builder) countOf(number string, previous model.SectionID) scan.Reading {
	if _, count := splitCount(number); count > 0 {
		return scan.Reading{Alphabet: '1', Ordinal: count}
	}
	options := scan.ItemReadings(number)
	if len(options) == 0 {
		return scan.Reading{}
	}
	if previous != model.NoSection && options[0].Alphabet == b.node(previous).style.alphabet {
		return options[0]
	}
	return options[len(options)-1]
}

// closeForDivision keeps a Part or Schedule open around the Sections inside it.
func (b *builder) closeForDivision(m scan.Marker) {
	root := b.outermost()
	inOtherDivision := root != nil && root.marker.Level == model.LevelDivision && root.marker.Noun != m.Noun
	followsSibling := len(b.stack) > 1 && b.stack[1].marker.Noun == m.Noun
	if m.Noun == scan.SectionNoun && inOtherDivision && (m.Number == "1" || followsSibling) {
		b.stack = b.stack[:1]
		return
	}
	b.closeAll()
}

// closeForDecimal leaves open only the sections that a number lies within.
func (b *builder) closeForDecimal(number string) {
	for depth, n := range slices.Backward(b.stack) {
		inDecimal := n.marker.Level == model.LevelDecimal && isWithin(number, n.marker.Number)
		inDivision := n.marker.Level == model.LevelDivision && belongsTo(number, n.marker)
		if inDecimal || inDivision {
			b.stack = b.stack[:depth+1]
			return
		}
	}
	b.closeAll()
}

// belongsTo keeps a misnumbered 3.5 inside Section 2, but lets 3.1 start a section whose heading was lost.
func belongsTo(number string, division scan.Marker) bool {
	if division.Noun != scan.SectionNoun || !isArabic(division.Number) {
		return true
	}
	first, rest, _ := strings.Cut(number, ".")
	startsSection := rest == "1" || isWithin(rest, "1")
	return first == division.Number || !startsSection
}

// isArabic reports whether a number is like 2 or A2, and so can start a decimal one.
func isArabic(number string) bool {
	return scan.IsDigit(number[0]) || len(number) > 1 && scan.IsDigit(number[1])
}

func isWithin(number, outer string) bool {
	return len(number) > len(outer) && number[len(outer)] == '.' && strings.HasPrefix(number, outer)
}

// splitCount parts 2.13 into "2." and 13. The count is 0 where the number ends in a letter.
func splitCount(number string) (stem string, count int) {
	stem = strings.TrimRight(number, "0123456789")
	count, _ = strconv.Atoi(number[len(stem):])
	return stem, count
}

func successor(number string) string {
	stem, count := splitCount(number)
	return stem + strconv.Itoa(count+1)
}

func differInOnePart(a, b string) bool {
	as, bs := strings.Split(a, "."), strings.Split(b, ".")
	if len(as) != len(bs) {
		return false
	}
	differ := 0
	for i := range as {
		if as[i] != bs[i] {
			differ++
		}
	}
	return differ == 1
}
