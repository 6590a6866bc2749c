package diff

import "github.com/tariffcheck/tariffcheck/internal/words"

const (
	// nearlySame is the likeness above which text in another place is the same text.
	nearlySame = 0.75
	// tellingWords is the fewest words by which a text is known wherever it stands.
	tellingWords = 6
)

// mover ties added text to removed text. It knows links by their place in the list.
type mover struct {
	links []*link
	// origin leads from moved text to its old place.
	origin map[int]int
}

// findMoves ties added text to removed text that is the same or nearly so. A short line counts
// as moved only beside other moved text, or where it is the only one of its kind.
func findMoves(links []*link) {
	m := mover{links: links, origin: map[int]int{}}
	m.tieTwins()
	m.tieAlike()
	for i := range links {
		m.tieBeside(i, 1)
	}
	for i := len(links) - 1; i >= 0; i-- {
		m.tieBeside(i, -1)
	}
}

func (m *mover) tie(to, from int) {
	m.links[to].from, m.links[from].to = m.links[from], m.links[to]
	m.origin[to] = from
}

func (m *mover) tieTwins() {
	removedAt := map[*unit]int{}
	for i, l := range m.links {
		if l.isRemoval() {
			removedAt[l.old[0]] = i
		}
	}
	for i, l := range m.links {
		if !l.isAddition() {
			continue
		}
		if from, removed := removedAt[l.new[0].twin]; removed {
			m.tie(i, from)
		}
	}
}

func (m *mover) tieAlike() {
	var removed []int
	var sets []words.Set
	for i, l := range m.links {
		if l.isRemoval() {
			removed = append(removed, i)
			sets = append(sets, l.old[0].words())
		}
	}
	index := words.NewIndex(sets)
	for i, l := range m.links {
		if !l.isAddition() {
			continue
		}
		best, bestScore := -1, nearlySame
		for _, k := range index.Candidates(l.new[0].words(), mostCandidates) {
			old := m.links[removed[k]]
			if score := moveLikeness(old.old[0], l.new[0]); old.isRemoval() && score > bestScore {
				best, bestScore = removed[k], score
			}
		}
		if best >= 0 {
			m.tie(i, best)
		}
	}
}

// moveLikeness is 0 for a text too short to be known in a new place.
func moveLikeness(old, revised *unit) float64 {
	score := words.Similarity(old.words(), revised.words())
	sameLine := score == 1 && (old.section == revised.section || revised.marker != "")
	telling := sameLine || len(old.words()) >= tellingWords
	if !telling || old.key != revised.key && !canPair(old, revised) {
		return 0
	}
	return score
}

// tieBeside ties a link if the one a step before it was moved, and the text a step after that one's origin is like it.
func (m *mover) tieBeside(i, step int) {
	neighbour, moved := m.origin[i-step]
	from := neighbour + step
	if !moved || from < 0 || from >= len(m.links) {
		return
	}
	old, revised := m.links[from], m.links[i]
	if old.isRemoval() && revised.isAddition() && likeness(old.old[0], revised.new[0]) >= alike {
		m.tie(i, from)
	}
}
