package outline

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// countOutlines tells apart the outlines of a book whose numbering starts again, as in each schedule.
func (b *builder) countOutlines() {
	var counted []*node
	for _, n := range b.nodes {
		if n.isNumbered() && !n.marker.Named {
			counted = append(counted, n)
		}
	}
	outline := 0
	// latest holds each noun's latest section in this outline.
	latest := map[string]*node{}
	for i, n := range counted {
		noun := b.nounOf(n)
		if last := latest[noun]; last != nil && b.restarts(last, n, counted[i+1:]) {
			outline++
			clear(latest)
		}
		latest[noun] = n
		s := b.section(n.id)
		s.Outline = outline
		previous := b.section(s.Previous)
		if previous != nil && previous.Outline != outline && !precedes(previous, s) {
			s.Previous = model.NoSection
		}
	}
}

// nounOf is empty for the sections and decimals, which are counted together.
func (b *builder) nounOf(n *node) string {
	if b.section(n.id).Number == n.marker.Number {
		return ""
	}
	return n.marker.Noun
}

// restarts reports whether a number that goes back begins a new outline, rather than being a mistake in this one.
func (b *builder) restarts(last, n *node, ahead []*node) bool {
	s := b.section(n.id)
	if precedes(b.section(last.id), s) {
		return false
	}
	if b.holder(last) != b.holder(n) {
		return true
	}
	if len(ahead) == 0 || last.marker.Number == n.marker.Number {
		return false
	}
	// After a mistake the count goes on from where it was.
	if precedes(b.section(last.id), b.section(ahead[0].id)) {
		return false
	}
	// The new outline's first sections may have no decimals, and so have been read as items.
	inEarlierSection := firstPart(n) != firstPart(last) && firstPart(ahead[0]) != firstPart(last)
	return isFirstNumber(s) || inEarlierSection
}

func firstPart(n *node) string {
	first, _, _ := strings.Cut(n.marker.Number, ".")
	return first
}

func precedes(s, t *model.Section) bool {
	if !isArabic(s.Number) && !isArabic(t.Number) {
		return s.Ordinal < t.Ordinal
	}
	return model.SheetNumber(s.Number).Compare(model.SheetNumber(t.Number)) < 0
}

func isFirstNumber(s *model.Section) bool {
	return s.Ordinal == 1 && (s.Level == model.LevelDivision || s.Number == "1.1")
}

// holder returns the schedule, page title or other division that a section is counted within.
func (b *builder) holder(n *node) model.SectionID {
	id := b.section(n.id).Parent
	for id != model.NoSection && b.node(id).isNumbered() && b.nounOf(b.node(id)) == "" {
		id = b.section(id).Parent
	}
	return id
}
