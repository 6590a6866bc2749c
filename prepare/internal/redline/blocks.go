package redline

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// outcome is a block or row of the redline.
type outcome struct {
	*element
	fate fate
}

// cursor is where the next deleted block goes: after the last one written, or else before the first that is there.
type cursor struct {
	container, last *element
}

func (c *cursor) put(e *element) {
	switch existing := firstMember(c.container); {
	case c.last != nil:
		docx.InsertAfter(c.last, e)
	case existing != nil:
		docx.InsertBefore(existing, e)
	default:
		c.container.AddChild(e)
	}
	c.last = e
}

func firstMember(container *element) *element {
	for child := range container.ChildElementsSeq() {
		if docx.Is(child, "p", "tbl", "altChunk", "tr", "sdt", "customXml", "sectPr") {
			return child
		}
	}
	return nil
}

// container compares two cells, headers, notes or text boxes.
func (m *marker) container(old, revised *element) {
	at := &cursor{container: revised}
	m.settleEnd(m.series(docx.Blocks(old), docx.Blocks(revised), at))
}

// series compares two runs of blocks or of rows.
func (m *marker) series(oldElements, newElements []*element, at *cursor) (outcomes []outcome) {
	old, revised := itemsOf(m.from.Book, oldElements), itemsOf(m.to.Book, newElements)
	replace := func(s sequence.Stretch) {
		for _, it := range old[s.Old:s.OldEnd] {
			outcomes = append(outcomes, m.restore(it.element, at))
		}
		for _, it := range revised[s.New:s.NewEnd] {
			m.trackBlock(it.element, inserted)
			outcomes = append(outcomes, outcome{it.element, inserted})
			at.last = it.element
		}
	}
	pair := func(match sequence.Match) {
		a, b := old[match.Old], revised[match.New]
		if a.key != b.key {
			m.edit(a.element, b.element)
		}
		m.keepBlock(a.element, b.element)
		outcomes = append(outcomes, outcome{b.element, kept})
		at.last = b.element
	}
	whole := sequence.Stretch{OldEnd: len(old), NewEnd: len(revised)}
	sequence.Walk(whole, lineUp(old, revised), replace, pair)
	return outcomes
}

// lineUp pairs the items that are the same, and between those the ones that are most alike.
func lineUp(old, revised []*item) (matches []sequence.Match) {
	keep := func(match sequence.Match) { matches = append(matches, match) }
	score := func(i, j int) float64 { return likeness(old[i], revised[j]) }
	pairLoners := func(s sequence.Stretch) {
		// One paragraph in place of one is an edit, however few words they share.
		isOneForOne := s.OldEnd-s.Old == 1 && s.NewEnd-s.New == 1
		if isOneForOne && old[s.Old].Tag != "tr" && old[s.Old].shape == revised[s.New].shape {
			keep(sequence.Match{Old: s.Old, New: s.New})
		}
	}
	pairBlanks := func(s sequence.Stretch) {
		sequence.Walk(s, sameWithin(s, old, revised), pairLoners, keep)
	}
	// Empty paragraphs are all the same, so they must not draw the text between them out of step.
	pairText := func(s sequence.Stretch) { sequence.Walk(s, sequence.Alike(s, score), pairBlanks, keep) }
	whole := sequence.Stretch{OldEnd: len(old), NewEnd: len(revised)}
	isEmpty := func(m sequence.Match) bool { return old[m.Old].key == "" }
	same := slices.DeleteFunc(sameWithin(whole, old, revised), isEmpty)
	sequence.Walk(whole, same, pairText, keep)
	return matches
}

func sameWithin(s sequence.Stretch, old, revised []*item) []sequence.Match {
	matches := sequence.Common(
		sequence.Keys(old[s.Old:s.OldEnd], (*item).exactKey),
		sequence.Keys(revised[s.New:s.NewEnd], (*item).exactKey),
	)
	for i := range matches {
		matches[i].Old += s.Old
		matches[i].New += s.New
	}
	return matches
}

// restore copies in a block or row that the new book lacks, as deleted.
func (m *marker) restore(old *element, at *cursor) outcome {
	copied := m.to.Adopt(old, m.from)
	at.put(copied)
	m.trackBlock(copied, deleted)
	m.sections.pair(docx.BreakIn(old), docx.BreakIn(copied))
	return outcome{copied, deleted}
}

// edit marks the differences within two blocks or rows of one shape.
func (m *marker) edit(old, revised *element) {
	switch revised.Tag {
	case "p":
		m.words(old, revised)
	case "tbl":
		m.series(docx.Members(old, "tr"), docx.Members(revised, "tr"), &cursor{container: revised})
	case "tr":
		cells := docx.Members(old, "tc")
		for i, cell := range docx.Members(revised, "tc") {
			m.container(cells[i], cell)
		}
	default:
		m.trackBlock(revised, inserted)
	}
}

// keepBlock notes that a block stands in both books.
func (m *marker) keepBlock(old, revised *element) {
	m.sections.pair(docx.BreakIn(old), docx.BreakIn(revised))
	if !docx.Is(revised, "p") || !docx.IsBlank(revised) {
		m.sections.shared[revised] = true
	}
	// Formats are not compared, except for a list's level, which changes the number that prints.
	if listLevel(old) != listLevel(revised) {
		m.trackFormat(revised, old)
	}
}

func listLevel(p *element) string {
	list := docx.Child(p, "pPr", "numPr")
	if list == nil || docx.Attr(docx.Child(list, "numId"), "val") == "0" {
		return ""
	}
	return "level " + docx.Attr(docx.Child(list, "ilvl"), "val")
}

// settleEnd untracks the last mark of a cell, header or section, which Word can neither add nor remove. As when a
// drafter types there, each paragraph of the change is then opened by the mark before it.
func (m *marker) settleEnd(outcomes []outcome) {
	start := len(outcomes)
	for start > 0 && docx.Is(outcomes[start-1].element, "p") {
		start--
		if outcomes[start].fate == kept {
			break
		}
	}
	tail := outcomes[start:]
	if len(tail) == 0 || tail[len(tail)-1].fate == kept {
		return
	}
	last := tail[len(tail)-1]
	for i, p := range tail[:len(tail)-1] {
		m.trackMark(p.element, tail[i+1].fate)
	}
	m.trackMark(last.element, kept)
	// On the side that lacks the last paragraph, its mark ends another, and so gives that one its format.
	for _, p := range slices.Backward(tail) {
		switch {
		case p.fate == last.fate:
			continue
		case last.fate == inserted:
			m.trackFormat(last.element, p.element)
		default:
			m.reformat(last.element, p.element)
		}
		return
	}
}
