package redline

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// leaves is a body cut where the drafter began a new page. Text flows freely within a leaf, and never out of it.
type leaves struct {
	blocks [][]*element
	// ofPage gives the leaf that each page is in.
	ofPage map[int]int
}

func leavesOf(book *docx.Book) leaves {
	l := leaves{ofPage: map[int]int{}}
	blocks := docx.Blocks(book.Body)
	before := 0
	for i, page := range book.PagesOf(blocks) {
		flowsOn := page == before || page == before+1 && book.Pages[page-1].Overflow
		if i == 0 || !flowsOn {
			l.blocks = append(l.blocks, nil)
		}
		last := len(l.blocks) - 1
		l.blocks[last] = append(l.blocks[last], blocks[i])
		l.ofPage[page], before = last, page
	}
	return l
}

func (l leaves) between(start, end int) []*element { return slices.Concat(l.blocks[start:end]...) }

// pairLeaves returns the most leaves that hold the same sheet and stand in the same order.
func pairLeaves(old, revised leaves, pages []sequence.Match) []sequence.Match {
	var matches []sequence.Match
	taken := map[int]bool{}
	for _, pair := range pages {
		i, hasOld := old.ofPage[pair.Old]
		j, hasNew := revised.ofPage[pair.New]
		if hasOld && hasNew && !taken[i] {
			matches = append(matches, sequence.Match{Old: i, New: j})
			taken[i] = true
		}
	}
	slices.SortFunc(matches, func(a, b sequence.Match) int { return a.Old - b.Old })
	return sequence.Rising(matches)
}

// body compares the two books, sheet by sheet, and then their headers and footers.
func (m *marker) body(pages []sequence.Match) {
	old, revised := leavesOf(m.from.Book), leavesOf(m.to.Book)
	matches := pairLeaves(old, revised, pages)

	// The end of the book is compared as one stretch, since its last mark can be neither added nor removed.
	var end sequence.Match
	if n := len(matches); n > 0 {
		end, matches = matches[n-1], matches[:n-1]
		oldEnd, newEnd := old.between(end.Old, len(old.blocks)), revised.between(end.New, len(revised.blocks))
		endsDiffer := end.Old < len(old.blocks)-1 || end.New < len(revised.blocks)-1
		if endsDiffer && slices.ContainsFunc(slices.Concat(oldEnd, newEnd), endsSection) {
			matches = append(matches, end)
			end = sequence.Match{Old: old.closeLastSection(m.from.Book), New: revised.closeLastSection(m.to.Book)}
		}
	}
	m.sections.begin(m.from.Book, m.to.Book)
	at := &cursor{container: m.to.Book.Body}
	unpaired := func(s sequence.Stretch) {
		m.series(old.between(s.Old, s.OldEnd), revised.between(s.New, s.NewEnd), at)
	}
	paired := func(match sequence.Match) { m.leaf(old.blocks[match.Old], revised.blocks[match.New], at) }
	sequence.Walk(sequence.Stretch{OldEnd: end.Old, NewEnd: end.New}, matches, unpaired, paired)
	m.settleEnd(m.series(old.between(end.Old, len(old.blocks)), revised.between(end.New, len(revised.blocks)), at))
	m.furniture()
}

func endsSection(block *element) bool { return docx.BreakIn(block) != nil }

// closeLastSection ends the last sheet with a section break like any other's, which can then be tracked. What follows
// is one empty paragraph on the same page. It returns the leaf that this makes.
func (l *leaves) closeLastSection(book *docx.Book) int {
	final := docx.Child(book.Body, "sectPr")
	last := &l.blocks[len(l.blocks)-1]
	holder := (*last)[len(*last)-1]
	if !docx.Is(holder, "p") || endsSection(holder) {
		holder = docx.New("p")
		docx.InsertBefore(final, holder)
		*last = append(*last, holder)
	}
	docx.Add(docx.Ensure(holder, "pPr"), final.Copy())
	docx.Set(docx.Ensure(final, "type"), "val", "continuous")
	docx.Remove(docx.Child(final, "pgNumType"))
	closing := docx.New("p")
	docx.InsertBefore(final, closing)
	l.blocks = append(l.blocks, []*element{closing})
	return len(l.blocks) - 1
}

// leaf compares two printings of one sheet. A section break that ends both stays at the end, whichever paragraph is
// now the last.
func (m *marker) leaf(old, revised []*element, at *cursor) {
	oldBreak, newBreak := docx.BreakIn(old[len(old)-1]), docx.BreakIn(revised[len(revised)-1])
	if oldBreak == nil || newBreak == nil {
		m.series(old, revised, at)
		return
	}
	docx.Remove(oldBreak)
	docx.Remove(newBreak)
	m.settleEnd(m.series(old, revised, at))
	if !docx.Is(at.last, "p") {
		at.put(docx.New("p"))
	}
	docx.Add(docx.Ensure(at.last, "pPr"), newBreak)
	m.sections.pair(oldBreak, newBreak)
}
