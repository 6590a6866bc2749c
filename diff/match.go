package diff

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
	"github.com/tariffcheck/tariffcheck/internal/words"
)

// mostCandidates bounds the items that each one is scored against, which keeps a search linear.
const mostCandidates = 12

// eachGroup calls visit with the items of both lists that have one key, less those whose key comes with false.
func eachGroup[T any, K comparable](old, revised []T, keyOf func(T) (K, bool), visit func(old, revised []T)) {
	place := map[K]int{}
	var groups [][2][]T
	for side, items := range [...][]T{old, revised} {
		for _, item := range items {
			key, sought := keyOf(item)
			if !sought {
				continue
			}
			i, met := place[key]
			if !met {
				i = len(groups)
				place[key] = i
				groups = append(groups, [2][]T{})
			}
			groups[i][side] = append(groups[i][side], item)
		}
	}
	for _, group := range groups {
		visit(group[0], group[1])
	}
}

// eachSole calls pair with the items that are alone with their key in each list.
func eachSole[T any, K comparable](old, revised []T, keyOf func(T) (K, bool), pair func(old, revised T)) {
	eachGroup(old, revised, keyOf, func(a, b []T) {
		if len(a) == 1 && len(b) == 1 {
			pair(a[0], b[0])
		}
	})
}

type scoredMatch struct {
	sequence.Match
	score float64
}

// bestMatches pairs items that share rare words, in any order. A pair that scores 0 is not made.
func bestMatches(old, revised []words.Set, score func(old, revised int) float64) []sequence.Match {
	index := words.NewIndex(old)
	var scored []scoredMatch
	for j, set := range revised {
		for _, i := range index.Candidates(set, mostCandidates) {
			scored = append(scored, scoredMatch{sequence.Match{Old: i, New: j}, score(i, j)})
		}
	}
	return bestFirst(scored)
}

// bestFirst takes the pairs with the highest scores above 0, and each item once.
func bestFirst(scored []scoredMatch) (matches []sequence.Match) {
	slices.SortStableFunc(scored, func(a, b scoredMatch) int { return cmp.Compare(b.score, a.score) })
	oldTaken, newTaken := map[int]bool{}, map[int]bool{}
	for _, m := range scored {
		if m.score > 0 && !oldTaken[m.Old] && !newTaken[m.New] {
			oldTaken[m.Old], newTaken[m.New] = true, true
			matches = append(matches, m.Match)
		}
	}
	return matches
}

func setsOf[T any](items []T, setOf func(T) words.Set) []words.Set {
	sets := make([]words.Set, len(items))
	for i, item := range items {
		sets[i] = setOf(item)
	}
	return sets
}
