// Package sequence lines up two lists: paragraphs, words or pages.
package sequence

import (
	"sort"

	"github.com/sergi/go-diff/diffmatchpatch"
)

// Match pairs an index of the old list with one of the new.
type Match struct{ Old, New int }

// Stretch is the items from Old up to OldEnd of one list, and from New up to NewEnd of the other.
type Stretch struct{ Old, OldEnd, New, NewEnd int }

func (s Stretch) size() int { return (s.OldEnd - s.Old) * (s.NewEnd - s.New) }

const (
	// smallStretch is cheaper to compare exactly than to anchor, and largestExact is the most that is compared exactly.
	smallStretch, largestExact = 10_000, 4_000_000
	// mostRunes keeps the items' codes below the surrogates, which are no runes.
	mostRunes = 0xd000
	deepest   = 24
)

// Common returns, in order, the items that two lists share. It anchors on items that occur
// once in each, which keeps the cost near linear, and leaves only the gaps to an exact diff.
func Common(old, revised []string) []Match {
	l := lists{old: old, revised: revised}
	l.compare(Stretch{OldEnd: len(old), NewEnd: len(revised)}, 0)
	return l.matches
}

// Keys gives the key of each item.
func Keys[T any](items []T, key func(T) string) []string {
	keys := make([]string, len(items))
	for i, item := range items {
		keys[i] = key(item)
	}
	return keys
}

type lists struct {
	old, revised []string
	matches      []Match
}

func (l *lists) compare(s Stretch, depth int) {
	for s.size() > 0 && l.old[s.Old] == l.revised[s.New] {
		l.matches = append(l.matches, Match{s.Old, s.New})
		s.Old++
		s.New++
	}
	tail := 0
	for s.size() > 0 && l.old[s.OldEnd-1] == l.revised[s.NewEnd-1] {
		s.OldEnd--
		s.NewEnd--
		tail++
	}
	l.compareMiddle(s, depth)
	for i := range tail {
		l.matches = append(l.matches, Match{s.OldEnd + i, s.NewEnd + i})
	}
}

func (l *lists) compareMiddle(s Stretch, depth int) {
	var anchors []Match
	if s.size() > smallStretch && depth < deepest {
		anchors = Rising(l.unique(s))
	}
	if len(anchors) == 0 {
		l.compareExactly(s)
		return
	}
	for _, anchor := range anchors {
		l.compare(Stretch{s.Old, anchor.Old, s.New, anchor.New}, depth+1)
		l.matches = append(l.matches, anchor)
		s.Old, s.New = anchor.Old+1, anchor.New+1
	}
	l.compare(s, depth+1)
}

// unique matches the items that occur exactly once on each side, in their old order.
func (l *lists) unique(s Stretch) (matches []Match) {
	type seen struct{ inOld, inNew, at int }
	counts := make(map[string]seen, s.OldEnd-s.Old)
	for _, item := range l.old[s.Old:s.OldEnd] {
		counts[item] = seen{inOld: counts[item].inOld + 1}
	}
	for j := s.New; j < s.NewEnd; j++ {
		if c, ok := counts[l.revised[j]]; ok {
			counts[l.revised[j]] = seen{c.inOld, c.inNew + 1, j}
		}
	}
	for i := s.Old; i < s.OldEnd; i++ {
		if c := counts[l.old[i]]; c.inOld == 1 && c.inNew == 1 {
			matches = append(matches, Match{i, c.at})
		}
	}
	return matches
}

// Rising takes matches in their old order, and returns the most that are in their new order too.
func Rising(matches []Match) []Match {
	var ends []int
	previous := make([]int, len(matches))
	for i, m := range matches {
		n := sort.Search(len(ends), func(k int) bool { return matches[ends[k]].New >= m.New })
		if n == len(ends) {
			ends = append(ends, 0)
		}
		ends[n] = i
		if n > 0 {
			previous[i] = ends[n-1]
		}
	}
	run := make([]Match, len(ends))
	for n := len(ends) - 1; n >= 0; n-- {
		run[n] = matches[ends[n]]
		if n > 0 {
			ends[n-1] = previous[ends[n]]
		}
	}
	return run
}

func (l *lists) compareExactly(s Stretch) {
	items := s.OldEnd - s.Old + s.NewEnd - s.New
	if s.size() == 0 || s.size() > largestExact || items >= mostRunes {
		return
	}
	codes := map[string]rune{}
	encode := func(items []string) []rune {
		runes := make([]rune, len(items))
		for i, item := range items {
			if codes[item] == 0 {
				codes[item] = rune(len(codes) + 1)
			}
			runes[i] = codes[item]
		}
		return runes
	}
	differ := diffmatchpatch.New()
	differ.DiffTimeout = 0 // or the result would vary with load
	at := Match{s.Old, s.New}
	for _, d := range differ.DiffMainRunes(encode(l.old[s.Old:s.OldEnd]), encode(l.revised[s.New:s.NewEnd]), false) {
		for range d.Text {
			if d.Type == diffmatchpatch.DiffEqual {
				l.matches = append(l.matches, at)
			}
			if d.Type != diffmatchpatch.DiffInsert {
				at.Old++
			}
			if d.Type != diffmatchpatch.DiffDelete {
				at.New++
			}
		}
	}
}
