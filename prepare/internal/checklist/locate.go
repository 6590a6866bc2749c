package checklist

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
)

var wordShape = lazy.Regexp(`[\pL\pN]+`)

// wordsIn is the words and numbers of a text, with their places.
type wordsIn struct {
	text   string
	words  []string
	places [][]int
}

func wordsOf(text string) wordsIn {
	w := wordsIn{text: text, places: wordShape().FindAllStringIndex(text, -1)}
	for _, at := range w.places {
		w.words = append(w.words, strings.ToLower(text[at[0]:at[1]]))
	}
	return w
}

// occurrences returns the index of the first word of each place that has some words.
func (w wordsIn) occurrences(words []string) (found []int) {
	for i := 0; i+len(words) <= len(w.words); i++ {
		if slices.Equal(w.words[i:i+len(words)], words) {
			found = append(found, i)
		}
	}
	return found
}

// locate finds a stretch of a line that was read in the text that the line is set from. The two differ in their
// spaces and punctuation, and the text may hold other lines too.
func (w wordsIn) locate(read wordsIn, stretch model.Stretch) (model.Stretch, bool) {
	first, end := read.countBefore(stretch.Start), read.countBefore(stretch.End)
	if first == end {
		return model.Stretch{}, false
	}
	var at int
	if whole := w.occurrences(read.words); len(whole) == 1 {
		at = whole[0] + first
	} else {
		here, there := w.occurrences(read.words[first:end]), read.occurrences(read.words[first:end])
		if len(here) != len(there) {
			return model.Stretch{}, false
		}
		at = here[slices.Index(there, first)]
	}
	found := model.Stretch{Start: w.places[at][0], End: w.places[at+end-first-1][1]}
	// The full stop after a word such as "Rev." belongs to it.
	after := w.text[found.End:]
	isLeader := strings.HasPrefix(after, "..")
	if w.text[found.End-1] > '9' && strings.HasPrefix(after, ".") && !isLeader {
		found.End++
	}
	return found, true
}

// countBefore counts the words that start before an offset.
func (w wordsIn) countBefore(offset int) int {
	count, _ := slices.BinarySearchFunc(w.places, offset, func(at []int, offset int) int { return at[0] - offset })
	return count
}
