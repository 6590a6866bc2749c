package diff

import (
	"sort"

	"github.com/sergi/go-diff/diffmatchpatch"
)

// match pairs an index of the old sequence with one of the new.
type match struct{ old, new int }

// common returns, in order, the items that two sequences share. It anchors on items that occur
// once in each, which keeps the cost near linear, and leaves only the gaps to an exact diff.
func common(a, b []string) []match {
	s := sequences{a: a, b: b}
	s.between(0, len(a), 0, len(b), 0)
	return s.matches
}

type sequences struct {
	a, b    []string
	matches []match
}

func (s *sequences) between(a0, a1, b0, b1, depth int) {
	const small, exactLimit, deepest = 10_000, 4_000_000, 24
	for ; a0 < a1 && b0 < b1 && s.a[a0] == s.b[b0]; a0, b0 = a0+1, b0+1 {
		s.matches = append(s.matches, match{a0, b0})
	}
	tail := 0
	for ; a0 < a1 && b0 < b1 && s.a[a1-1] == s.b[b1-1]; a1, b1 = a1-1, b1-1 {
		tail++
	}
	var anchors []match
	size := (a1 - a0) * (b1 - b0)
	if size > small && depth < deepest {
		anchors = s.anchors(a0, a1, b0, b1)
	}
	for _, anchor := range anchors {
		s.between(a0, anchor.old, b0, anchor.new, depth+1)
		s.matches, a0, b0 = append(s.matches, anchor), anchor.old+1, anchor.new+1
	}
	if len(anchors) > 0 {
		s.between(a0, a1, b0, b1, depth+1)
	} else if size > 0 && size <= exactLimit && a1-a0+b1-b0 < 0xd000 {
		s.exact(a0, a1, b0, b1)
	}
	for i := range tail {
		s.matches = append(s.matches, match{a1 + i, b1 + i})
	}
}

// anchors returns the longest rising run of the items that occur exactly once on each side.
func (s *sequences) anchors(a0, a1, b0, b1 int) []match {
	type seen struct{ inOld, inNew, at int }
	counts := make(map[string]seen, a1-a0)
	for _, item := range s.a[a0:a1] {
		counts[item] = seen{inOld: counts[item].inOld + 1}
	}
	for j := b0; j < b1; j++ {
		if c, ok := counts[s.b[j]]; ok {
			counts[s.b[j]] = seen{c.inOld, c.inNew + 1, j}
		}
	}
	var unique []match
	for i := a0; i < a1; i++ {
		if c := counts[s.a[i]]; c.inOld == 1 && c.inNew == 1 {
			unique = append(unique, match{i, c.at})
		}
	}
	var ends []int
	previous := make([]int, len(unique))
	for i, m := range unique {
		n := sort.Search(len(ends), func(k int) bool { return unique[ends[k]].new > m.new })
		if n == len(ends) {
			ends = append(ends, 0)
		}
		if ends[n] = i; n > 0 {
			previous[i] = ends[n-1]
		}
	}
	run := make([]match, len(ends))
	for n := len(ends) - 1; n >= 0; n-- {
		if run[n] = unique[ends[n]]; n > 0 {
			ends[n-1] = previous[ends[n]]
		}
	}
	return run
}

func (s *sequences) exact(a0, a1, b0, b1 int) {
	ids := map[string]rune{}
	encode := func(items []string) []rune {
		runes := make([]rune, len(items))
		for i, item := range items {
			if ids[item] == 0 {
				ids[item] = rune(len(ids) + 1)
			}
			runes[i] = ids[item]
		}
		return runes
	}
	differ := diffmatchpatch.New()
	differ.DiffTimeout = 0 // or the result would vary with load
	for _, d := range differ.DiffMainRunes(encode(s.a[a0:a1]), encode(s.b[b0:b1]), false) {
		for range d.Text {
			if d.Type == diffmatchpatch.DiffEqual {
				s.matches = append(s.matches, match{a0, b0})
			}
			if d.Type != diffmatchpatch.DiffInsert {
				a0++
			}
			if d.Type != diffmatchpatch.DiffDelete {
				b0++
			}
		}
	}
}
