package diff

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	// alike is the least likeness at which two texts are one that was edited.
	alike = 0.5
	// samePlaceBonus and sameNumberBonus are what its section and its printed number add to a unit's likeness.
	samePlaceBonus, sameNumberBonus = 0.15, 0.1
	// shortKey is the length below which a text may well recur under another heading.
	shortKey = 120
)

// align links every unit, in the order of the redline.
func (c *comparison) align(old, revised []*unit) []*link {
	twinRows(old, revised, c.successors)
	links := alignInPlace(old, revised)
	findMoves(links)
	return links
}

// aligner links units that keep their order: by structure first, then by text, then by likeness.
type aligner struct {
	old, revised []*unit
	// twinKeys holds a key for each row with a twin, which only the two share.
	twinKeys map[*unit]string
	links    []*link
}

func alignInPlace(old, revised []*unit) []*link {
	a := aligner{old: old, revised: revised, twinKeys: map[*unit]string{}}
	for i, u := range old {
		if u.twin != nil {
			key := "\n" + strconv.Itoa(i)
			a.twinKeys[u], a.twinKeys[u.twin] = key, key
		}
	}
	all := sequence.Stretch{OldEnd: len(old), NewEnd: len(revised)}
	a.linkEqual(all, a.structuralKey, func(gap sequence.Stretch) { a.linkEqual(gap, a.plainKey, a.linkAlike) })
	return absorbReflow(a.links)
}

// structuralKey ties a unit to its section by title, which survives renumbering.
// The same row under two plans then differs.
func (a *aligner) structuralKey(u *unit) string {
	if u.twin != nil {
		return u.key + a.twinKeys[u]
	}
	if len(u.key) >= shortKey {
		return u.key
	}
	for s := u.doc.Section(u.first().Section); s != nil; s = u.doc.Section(s.Parent) {
		if s.Title != "" {
			return s.Title + "\n" + u.key
		}
	}
	return u.key
}

func (a *aligner) plainKey(u *unit) string {
	if u.twin != nil {
		return a.twinKeys[u]
	}
	return u.key
}

// linkEqual links the units with equal keys, and hands each stretch between them to gap.
func (a *aligner) linkEqual(s sequence.Stretch, key func(*unit) string, gap func(sequence.Stretch)) {
	matches := sequence.Common(sequence.Keys(a.old[s.Old:s.OldEnd], key), sequence.Keys(a.revised[s.New:s.NewEnd], key))
	for i := range matches {
		matches[i].Old += s.Old
		matches[i].New += s.New
	}
	sequence.Walk(s, matches, gap, a.linkPair)
}

// linkAlike pairs the units of a changed stretch, in order, so that they are as alike as can be.
func (a *aligner) linkAlike(s sequence.Stretch) {
	old, revised := slices.Clip(a.old[s.Old:s.OldEnd]), slices.Clip(a.revised[s.New:s.NewEnd])
	if onlyBreaksDiffer(old, revised) {
		a.links = append(a.links, &link{old: old, new: revised})
		return
	}
	matches := sequence.Alike(s, func(i, j int) float64 {
		if score := likeness(a.old[i], a.revised[j]); score >= alike {
			return score * score
		}
		return 0
	})
	sequence.Walk(s, matches, a.linkAlone, a.linkPair)
}

func onlyBreaksDiffer(old, revised []*unit) bool {
	hasTwins := slices.ContainsFunc(old, (*unit).hasTwin) || slices.ContainsFunc(revised, (*unit).hasTwin)
	return !hasTwins && joinedKey(old) == joinedKey(revised)
}

func (a *aligner) linkPair(m sequence.Match) {
	a.links = append(a.links, &link{old: []*unit{a.old[m.Old]}, new: []*unit{a.revised[m.New]}})
}

func (a *aligner) linkAlone(s sequence.Stretch) {
	for _, u := range a.old[s.Old:s.OldEnd] {
		a.links = append(a.links, &link{old: []*unit{u}})
	}
	for _, u := range a.revised[s.New:s.NewEnd] {
		a.links = append(a.links, &link{new: []*unit{u}})
	}
}

// likeness is higher for units that share their words, their number or their section.
func likeness(a, b *unit) float64 {
	if !canPair(a, b) {
		return 0
	}
	score := words.Similarity(a.words(), b.words())
	if a.section != b.section || a.marker != b.marker || a.first().Kind != b.first().Kind {
		return score
	}
	score += samePlaceBonus
	if a.marker == "" {
		return score
	}
	score += sameNumberBonus
	if a.first().Kind == model.BlockHeading {
		return max(score, alike) // a section can be given a wholly new title
	}
	return score
}

// canPair is false where either unit is known to be something else than the other.
func canPair(a, b *unit) bool {
	if a.twin != nil || b.twin != nil {
		return a.twin == b
	}
	return a.row == nil || b.row == nil || !a.row.pricesOtherThing(b.row)
}

// absorbReflow merges a lone unit into the pair beside it, when the other side holds its text.
func absorbReflow(links []*link) []*link {
	kept := make([]*link, 0, len(links))
	for _, l := range links {
		for len(kept) > 0 && l.holdsTextOf(kept[len(kept)-1]) {
			before := kept[len(kept)-1]
			l.old, l.new = slices.Concat(before.old, l.old), slices.Concat(before.new, l.new)
			kept = kept[:len(kept)-1]
		}
		if len(kept) == 0 || !kept[len(kept)-1].holdsTextOf(l) {
			kept = append(kept, l)
			continue
		}
		pair := kept[len(kept)-1]
		pair.old, pair.new = slices.Concat(pair.old, l.old), slices.Concat(pair.new, l.new)
	}
	return kept
}

// holdsTextOf reports whether a pair has on one side the text that a lone unit has on the other.
func (l *link) holdsTextOf(lone *link) bool {
	if !l.isPair() || lone.isPair() || lone.shown().hasTwin() {
		return false
	}
	own, other, piece := l.old, l.new, lone.old
	if len(piece) == 0 {
		own, other, piece = l.new, l.old, lone.new
	}
	if len(own) == 1 && len(other) == 1 && own[0].key == other[0].key {
		return false
	}
	text := joinedKey(piece)
	return strings.Count(joinedKey(other), text) > strings.Count(joinedKey(own), text)
}
