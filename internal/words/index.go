package words

import (
	"cmp"
	"math"
	"slices"
)

// Index finds the sets most like a given one, counting rare words for more.
type Index struct {
	holders map[string][]int
	size    int
	// weights saves working out a logarithm for each word that few sets hold.
	weights [128]float64
}

// NewIndex indexes the sets by their place in the list.
func NewIndex(sets []Set) *Index {
	x := &Index{holders: map[string][]int{}, size: len(sets)}
	for i, set := range sets {
		for _, w := range set {
			x.holders[w] = append(x.holders[w], i)
		}
	}
	for holders := 1; holders <= min(len(sets)+1, len(x.weights)-1); holders++ {
		x.weights[holders] = x.weightAt(holders)
	}
	return x
}

// Candidates lists, in order, up to limit sets that share the rarest words of s.
// The limit keeps a search of n sets from costing n comparisons.
func (x *Index) Candidates(s Set, limit int) []int {
	lists := make([][]int, 0, len(s))
	for _, w := range s {
		if holders := x.holders[w]; len(holders) > 0 {
			lists = append(lists, holders)
		}
	}
	slices.SortStableFunc(lists, func(a, b []int) int { return cmp.Compare(len(a), len(b)) })
	var found []int
	for _, list := range lists {
		if len(found) > 0 && len(list) > limit {
			break
		}
		found = append(found, list[:min(len(list), limit)]...)
		slices.Sort(found)
		if found = slices.Compact(found); len(found) >= limit {
			break
		}
	}
	return found
}

// Weight is larger the fewer sets hold the word.
func (x *Index) Weight(word string) float64 {
	holders := max(len(x.holders[word]), 1)
	if holders < len(x.weights) {
		return x.weights[holders]
	}
	return x.weightAt(holders)
}

func (x *Index) weightAt(holders int) float64 {
	return math.Log(1 + float64(x.size+1)/float64(holders))
}

// Cover is the share of a's weight that b holds too.
func (x *Index) Cover(a, b Set) float64 {
	if len(a) == 0 {
		return 1
	}
	return x.shared(a, b) / x.total(a)
}

// Similarity is the Dice coefficient by weight.
func (x *Index) Similarity(a, b Set) float64 {
	if len(a)+len(b) == 0 {
		return 1
	}
	return 2 * x.shared(a, b) / (x.total(a) + x.total(b))
}

func (x *Index) shared(a, b Set) (sum float64) {
	eachShared(a, b, func(w string) { sum += x.Weight(w) })
	return sum
}

func (x *Index) total(s Set) (sum float64) {
	for _, w := range s {
		sum += x.Weight(w)
	}
	return sum
}
