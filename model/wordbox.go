package model

import "strings"

// WordBox is where one word of a block or line prints. Start and End are its offsets in that text.
type WordBox struct {
	Start, End int
	Box        Box
}

// WordBoxes holds the box of each word of a document. It is nil unless the reader was asked to measure them.
type WordBoxes map[printedLine][]measuredText

type printedLine struct{ page, line int }

// measuredText is a block, or a line of a header or footer.
type measuredText struct {
	text  string
	words []WordBox
}

// Add records the words of a text that prints, wholly or in part, on the line at some position.
func (w WordBoxes) Add(at Position, text string, words []WordBox) {
	line := printedLine{at.Page, at.Line}
	w[line] = append(w[line], measuredText{text, words})
}

// Of returns the boxes of the words that a position points at, or nil if they were not measured.
// Its excerpt must be a text that was added, or the start of one, so that their offsets agree.
func (w WordBoxes) Of(at Position) (boxes []Box) {
	for _, measured := range w[printedLine{at.Page, at.Line}] {
		if !strings.HasPrefix(measured.text, at.Excerpt.Text) {
			continue
		}
		for _, word := range measured.words {
			if word.Start < at.Excerpt.End && word.End > at.Excerpt.Start {
				boxes = append(boxes, word.Box)
			}
		}
		break
	}
	return boxes
}
