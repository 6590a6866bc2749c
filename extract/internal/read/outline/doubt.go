package outline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// A number out of step is either the tariff's fault or the reader's. It is taken for the tariff's only where it is
// alone in a list that was otherwise read in order, and nothing on the page explains it.

// farthestSibling is how many paragraphs are searched between two sections of one list.
const farthestSibling = 300

// evidence weighs the sections once they are all placed.
type evidence struct {
	*builder
	paragraphs []Paragraph
	unplaced   Numbers
}

// weigh marks the sections that follow a lost number, and those that are doubtful.
func (b *builder) weigh(paragraphs []Paragraph, unplaced Numbers) {
	e := evidence{b, paragraphs, unplaced}
	for _, list := range b.lists() {
		e.weighList(list)
	}
	e.weighSecondUses()
	e.weighContinued()
}

// lists returns the sections that follow one another, list by list.
func (b *builder) lists() (lists [][]*node) {
	listOf := make([]int, len(b.nodes)+1)
	for _, n := range b.nodes {
		s := b.section(n.id)
		switch {
		case n.isCaption() || s.Named:
		case s.Previous == model.NoSection:
			listOf[n.id] = len(lists)
			lists = append(lists, []*node{n})
		default:
			listOf[n.id] = listOf[s.Previous]
			lists[listOf[n.id]] = append(lists[listOf[n.id]], n)
		}
	}
	return lists
}

func (e evidence) weighList(list []*node) {
	var faults []int
	for i, n := range list {
		if e.isInStep(list, i) {
			continue
		}
		s := e.section(n.id)
		s.OutOfStep = true
		s.AfterLostNumber = e.followsLostNumber(n)
		if !s.AfterLostNumber {
			faults = append(faults, i)
		}
	}
	irregular := isIrregular(list, len(faults))
	for _, i := range faults {
		e.section(list[i].id).Doubtful = irregular || e.isOddPlace(list, i)
	}
}

// isInStep reports whether a list's member is the next in the count, or takes the count up again after one mistake.
func (e evidence) isInStep(list []*node, i int) bool {
	s := e.section(list[i].id)
	if i == 0 {
		return s.Ordinal <= 1 || s.Level == model.LevelDivision
	}
	previous := e.section(s.Previous)
	if list[i].marker.Level == model.LevelDecimal {
		stem, _ := splitCount(s.Number)
		if previousStem, _ := splitCount(previous.Number); stem != previousStem {
			return true // they are of different lists, whose parents have no heading
		}
	}
	uncounted := s.Ordinal == 0 || previous.Ordinal == 0
	return uncounted || s.Ordinal == previous.Ordinal+1 || e.resumes(list, i)
}

// resumes reports whether a member is explained by the mistake before it: one wrong number, or two that changed places.
func (e evidence) resumes(list []*node, i int) bool {
	// since returns how far the member has counted on from the one some places before it.
	since := func(places int) int {
		if places > i {
			return e.section(list[i].id).Ordinal + places - i - 1
		}
		return e.section(list[i].id).Ordinal - e.section(list[i-places].id).Ordinal
	}
	secondOfSwap := since(1) == -1 && since(2) == 1
	afterSwap := since(1) == 2 && since(2) == 1
	return since(2) == 2 || secondOfSwap || afterSwap
}

// isIrregular reports whether a list has so many faults that it is a selection, or was misread.
func isIrregular(list []*node, faults int) bool {
	const faultsOneIn = 4
	if list[0].marker.Level == model.LevelDecimal || list[0].marker.Noun == scan.SectionNoun {
		return faults > max(2, len(list)/faultsOneIn)
	}
	return faults > 1
}

// isOddPlace reports whether a member that is out of step may not belong to its list at all.
func (e evidence) isOddPlace(list []*node, i int) bool {
	n := list[i]
	if i == 0 {
		return n.isItem()
	}
	previous := list[i-1]
	step := e.section(n.id).Ordinal - e.section(previous.id).Ordinal
	smallStep := step == 0 || step == 2
	if n.style != previous.style || step == 0 && e.goesOnOverleaf(previous, n) {
		return true
	}
	isSlip := smallStep || i+1 < len(list) && e.resumes(list, i+1)
	switch {
	case n.isItem():
		return !isSlip || skipsLookAlike(n, e.section(n.id).Ordinal) || e.areApart(previous, n)
	case n.marker.Level == model.LevelDivision:
		return !isSlip || !e.isHeading(n) || !e.isHeading(previous)
	}
	const longestSkip = 5
	return !isSlip && (step > longestSkip || !e.areAligned(previous, n))
}

// goesOnOverleaf reports whether a page's first paragraph repeats a number only because its text goes on there.
func (e evidence) goesOnOverleaf(previous, n *node) bool {
	const openingLength = 30
	first, again := &e.paragraphs[previous.paragraph], &e.paragraphs[n.paragraph]
	if !again.StartsPage && e.paragraphs[n.paragraph-1].Kind != model.BlockRepeat {
		return false
	}
	text := again.Text[again.Body:]
	opening := text[:min(len(text), openingLength)]
	return text == "" || scan.IsLower(text[0]) || strings.HasPrefix(first.Text[first.Body:], opening)
}

// skipsLookAlike reports whether the letter before this one is I or O, which many lists leave out on purpose.
func skipsLookAlike(n *node, ordinal int) bool {
	if n.style.alphabet != 'A' && n.style.alphabet != 'a' || ordinal < 2 {
		return false
	}
	skipped := scan.Reading{Alphabet: 'a', Ordinal: ordinal - 1}.String()
	return skipped == "i" || skipped == "l" || skipped == "o"
}

func (e evidence) isHeading(n *node) bool {
	return e.paragraphs[n.paragraph].Kind == model.BlockHeading
}

func (e evidence) areAligned(a, b *node) bool {
	measured := e.paragraphs[b.paragraph].Sources[0].Geometry.HasColumns()
	return !measured || max(a.left-b.left, b.left-a.left) <= indentSlack
}

// areApart reports whether two items may be of different lists, or be the marks of notes to a table.
func (e evidence) areApart(previous, n *node) bool {
	if !e.areAligned(previous, n) || n.paragraph-previous.paragraph > farthestSibling {
		return true
	}
	if p := &e.paragraphs[n.paragraph]; n.continued || !scan.HasLetter(p.Text[p.Body:]) {
		return true
	}
	between := e.nodes[previous.id : n.id-1]
	return slices.ContainsFunc(between, func(other *node) bool {
		return other.isCaption() && other.left <= n.left || e.section(other.id).Doubtful
	})
}
