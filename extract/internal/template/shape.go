package template

import (
	"iter"
	"strings"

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
	const prime = 1099511628211 // FNV-1a
	s := onlyValues
	for word := range strings.FieldsSeq(lower) {
		if isValue(word) {
			continue
		}
		for i := range len(word) {
			if scan.IsLetter(word[i]) {
				s = (s ^ shape(word[i])) * prime
			}
		}
	}
	return s
}

func isValue(word string) bool {
	if scan.HasDigit(word) {
		return true
	}
	word = strings.Trim(word, ".,")
	if word == "original" || word == "revised" || scan.Month(word) > 0 || scan.Roman(word) > 0 {
		return true
	}
	_, _, isOrdinal := scan.Ordinal(word)
	return isOrdinal || scan.IsNumberWord(word)
}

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
