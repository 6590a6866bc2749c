package lexicon

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

const (
	mostSuggested = 3
	// leastLikeness is the share of letter pairs that a name must have in common with a mistake to be offered for it.
	leastLikeness = 0.4
)

// CheckName says so if no meaning has a name, and offers the nearest that do.
func CheckName(name string) error {
	if slotOf(name) >= 0 {
		return nil
	}
	message := fmt.Sprintf("the lexicon has no meaning %q", name)
	if near := nearest(name, Meanings()); len(near) > 0 {
		message += " (nearest: " + strings.Join(near, ", ") + ")"
	}
	return fmt.Errorf("%s; 'tariffcheck lexicon' lists them all", message)
}

// nearest returns the names that are most like a mistaken one, the likeliest first.
func nearest(mistake string, among []Meaning) (names []string) {
	scores := map[string]float64{}
	for _, m := range among {
		// People leave out the topic, or give nothing else.
		topic, key, _ := strings.Cut(m.name, ".")
		scores[m.name] = max(likeness(mistake, m.name), likeness(mistake, key), likeness(mistake, topic)/2)
		if scores[m.name] >= leastLikeness {
			names = append(names, m.name)
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(scores[b], scores[a]) })
	return names[:min(len(names), mostSuggested)]
}

// likeness is the Dice coefficient of two names' letter pairs, from 0 to 1.
func likeness(a, b string) float64 {
	inA, inB := letterPairs(a), letterPairs(b)
	shared := 0
	for pair := range inA {
		if inB[pair] {
			shared++
		}
	}
	return 2 * float64(shared) / float64(len(inA)+len(inB))
}

func letterPairs(name string) map[string]bool {
	padded := " " + strings.Join(split(name), " ") + " "
	pairs := map[string]bool{}
	for i := range len(padded) - 1 {
		pairs[padded[i:i+2]] = true
	}
	return pairs
}
