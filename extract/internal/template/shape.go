package template

import (
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// shape stands for the fixed text of a cell: its words, less the numbers, dates and revisions that vary from
// page to page. "2nd Revised Sheet No. 14" and "Original Sheet No. 15A" have one shape.
type shape uint64

// onlyValues is the shape of a cell with no fixed text.
const onlyValues shape = 14695981039346656037

func shapeOf(lower string) shape {
	s := onlyValues
	for start := 0; start < len(lower); {
		with, end, hasDigit := s.plusWord(lower, start)
		if !hasDigit && !isValueWord(lower[start:end]) {
			s = with
		}
		start = end + 1
	}
	return s
}

// plusWord adds the letters of the word at an offset, by FNV-1a.
func (s shape) plusWord(lower string, start int) (with shape, end int, hasDigit bool) {
	const prime = 1099511628211
	for end = start; end < len(lower) && lower[end] > ' '; end++ {
		if c := lower[end]; scan.IsLetter(c) {
			s = (s ^ shape(c)) * prime
		} else if scan.IsDigit(c) {
			hasDigit = true
		}
	}
	return s, end, hasDigit
}

// isValueWord spots a revision, a month, or a number in words, with any points and commas after it.
func isValueWord(word string) bool {
	// Only these letters start one, and most words are ruled out by that alone.
	if word == "" || strings.IndexByte("adefhijmnorstvx", word[0]) < 0 {
		return false
	}
	for word[len(word)-1] == '.' || word[len(word)-1] == ',' {
		word = word[:len(word)-1]
	}
	first, _, _ := strings.Cut(word, "-")
	return valueWords()[first] || scan.Roman(word) > 0
}

var valueWords = sync.OnceValue(func() map[string]bool {
	const others = `one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
		seventeen eighteen nineteen may jan feb mar apr jun jul aug sep sept oct nov dec`
	words := map[string]bool{}
	for _, word := range slices.Concat(calendarAndCount, strings.Fields(others)) {
		words[word] = true
	}
	return words
})

func shapesOf(line *layout.Line) iter.Seq[shape] {
	return func(yield func(shape) bool) {
		for start, end := range cue.Cells(line) {
			if !yield(shapeOf(line.Lower[start:end])) {
				return
			}
		}
	}
}

func isOnlyValues(line *layout.Line) bool { return shapeOf(line.Lower) == onlyValues }

// mark is a shape at one edge of the page. It ignores left and right, which odd and even pages swap.
type mark struct {
	edge  part
	shape shape
}

// tally counts the pages that bear each mark.
type tally map[mark]int

// least returns the count of the rarest cell of a line.
func (t tally) least(edge part, line *layout.Line) int {
	fewest := -1
	for s := range shapesOf(line) {
		if n := t[mark{edge, s}]; fewest < 0 || n < fewest {
			fewest = n
		}
	}
	return fewest
}
