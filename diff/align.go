package diff

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
	"github.com/tariffcheck/tariffcheck/internal/words"
)

// link ties old text to new. One side is empty for text that was added, removed or moved, and a side
// has several units where paragraphs were split or run together.
type link struct {
	old, new []*unit
	// from is set on moved text to its link at the old place, and to the reverse.
	from, to *link
}

func (l *link) isRemoval() bool  { return len(l.new) == 0 && l.to == nil }
func (l *link) isAddition() bool { return len(l.old) == 0 && l.from == nil }

// source returns the old text of a link, wherever it stood.
func (l *link) source() []*unit {
	if l.from != nil {
		return l.from.old
	}
	return l.old
}

func joinedKey(units []*unit) string {
	var key strings.Builder
	for _, u := range units {
		key.WriteString(keyFor(u.first().Text[:u.first().Body], u.ignore))
		key.WriteString(u.key)
	}
	return key.String()
}

// align links every unit, in the order of the redline: by structure first, then by likeness.
func align(old, revised []*unit) []*link {
	links := alignInPlace(old, revised)
	findMoves(links)
	return links
}

// shown returns the first unit of the new text, or of the old if it is gone.
func (l *link) shown() *unit {
	if len(l.new) > 0 {
		return l.new[0]
	}
	return l.old[0]
}

func alignInPlace(old, revised []*unit) []*link {
	var links []*link
	eachGap(old, revised, structuralKey, &links, func(a, b []*unit) {
		eachGap(a, b, func(u *unit) string { return u.key }, &links, func(a, b []*unit) { links = append(links, pairAlike(a, b)...) })
	})
	return links
}

// structuralKey ties a unit to its section by title, which survives renumbering. The same row under two plans then differs.
func structuralKey(u *unit) string {
	for s := u.doc.Section(u.first().Section); s != nil; s = u.doc.Section(s.Parent) {
		if s.Title != "" && len(u.key) < 120 {
			return s.Title + "\n" + u.key
		}
	}
	return u.key
}

// eachGap links the units with equal keys, and hands each stretch between them to gap.
func eachGap(old, revised []*unit, key func(*unit) string, links *[]*link, gap func(a, b []*unit)) {
	keys := func(units []*unit) []string {
		list := make([]string, len(units))
		for i, u := range units {
			list[i] = key(u)
		}
		return list
	}
	i, j := 0, 0
	for _, m := range append(sequence.Common(keys(old), keys(revised)), sequence.Match{Old: len(old), New: len(revised)}) {
		if m.Old > i || m.New > j {
			gap(old[i:m.Old], revised[j:m.New])
		}
		if i, j = m.Old+1, m.New+1; m.Old < len(old) {
			*links = append(*links, &link{old: old[m.Old:i:i], new: revised[m.New:j:j]})
		}
	}
}

const alike = 0.5

// likeness is higher for units that share their words, their number or their section.
func likeness(a, b *unit) float64 {
	score := words.Similarity(a.words(), b.words())
	if a.section == b.section && a.marker == b.marker && a.first().Kind == b.first().Kind {
		score += 0.15
		if a.marker != "" {
			score += 0.1
		}
	}
	return score
}

// pairAlike pairs the units of a changed stretch, in order, so that they are as alike as can be.
func pairAlike(old, revised []*unit) (links []*link) {
	if joinedKey(old) == joinedKey(revised) {
		return []*link{{old: old, new: revised}} // only the paragraph breaks differ
	}
	i, j := 0, 0
	for _, m := range append(bestPairs(old, revised), sequence.Match{Old: len(old), New: len(revised)}) {
		for ; i < m.Old; i++ {
			links = append(links, &link{old: old[i : i+1 : i+1]})
		}
		for ; j < m.New; j++ {
			links = append(links, &link{new: revised[j : j+1 : j+1]})
		}
		if i, j = i+1, j+1; m.Old < len(old) {
			links = append(links, &link{old: old[m.Old:i:i], new: revised[m.New:j:j]})
		}
	}
	return absorbReflow(links)
}

// bestPairs is a longest common subsequence by likeness.
func bestPairs(old, revised []*unit) []sequence.Match {
	return sequence.Alike(sequence.Stretch{OldEnd: len(old), NewEnd: len(revised)}, func(i, j int) float64 {
		if score := likeness(old[i], revised[j]); score >= alike {
			return score * score
		}
		return 0
	})
}

// absorbReflow merges a lone unit into the pair beside it, when the other side holds its text.
func absorbReflow(links []*link) []*link {
	absorb := func(pair, lone *link, before bool) bool {
		if len(pair.old) == 0 || len(pair.new) == 0 || len(lone.old) > 0 && len(lone.new) > 0 {
			return false
		}
		own, other, piece := &pair.old, pair.new, lone.old
		if len(piece) == 0 {
			own, other, piece = &pair.new, pair.old, lone.new
		}
		text := joinedKey(piece)
		if strings.Count(joinedKey(other), text) <= strings.Count(joinedKey(*own), text) {
			return false
		}
		if before {
			*own = slices.Concat(piece, *own)
		} else {
			*own = slices.Concat(*own, piece)
		}
		return true
	}
	var kept []*link
	for _, l := range links {
		for len(kept) > 0 && absorb(l, kept[len(kept)-1], true) {
			kept = kept[:len(kept)-1]
		}
		if len(kept) == 0 || !absorb(kept[len(kept)-1], l, false) {
			kept = append(kept, l)
		}
	}
	return kept
}

// findMoves ties added text to removed text that is the same or nearly so. A short line counts
// as moved only beside other moved text, or where it is the only one of its kind.
func findMoves(links []*link) {
	const candidates, nearlySame, telling = 12, 0.75, 6
	var removed []int
	var sets []words.Set
	for i, l := range links {
		if l.isRemoval() {
			removed, sets = append(removed, i), append(sets, l.old[0].words())
		}
	}
	index := words.NewIndex(sets)
	origin := map[int]int{}
	tie := func(to, from int) { links[to].from, links[from].to, origin[to] = links[from], links[to], from }
	for i, l := range links {
		if !l.isAddition() {
			continue
		}
		best, bestScore := -1, nearlySame
		for _, k := range index.Candidates(l.new[0].words(), candidates) {
			old := links[removed[k]]
			score := words.Similarity(sets[k], l.new[0].words())
			sameRow := score == 1 && (old.old[0].section == l.new[0].section || l.new[0].marker != "")
			if old.isRemoval() && score > bestScore && (len(sets[k]) >= telling || sameRow) {
				best, bestScore = removed[k], score
			}
		}
		if best >= 0 {
			tie(i, best)
		}
	}
	for _, step := range [...]int{1, -1} {
		for n := range links {
			i := n
			if step < 0 {
				i = len(links) - 1 - n
			}
			from, moved := origin[i-step]
			if from += step; moved && from >= 0 && from < len(links) && links[i].isAddition() && links[from].isRemoval() && likeness(links[from].old[0], links[i].new[0]) >= alike {
				tie(i, from)
			}
		}
	}
}
