package model

// WordBox is where one word of a block or line prints. Start and End are its offsets in that text.
type WordBox struct {
	Start, End int
	Box        Box
}

// WordBoxes holds the box of each word of a document. It is nil unless the reader was asked to measure them.
type WordBoxes map[printedText][]WordBox

// printedText names a block, or a line of a header or footer, by one of the lines that it prints on.
type printedText struct {
	page, line int
	text       string
}

// Add records the words of a text that prints, wholly or in part, on the line at some position.
func (w WordBoxes) Add(line Position, text string, words []WordBox) {
	w[printedText{line.Page, line.Line, text}] = words
}

// Of returns the boxes of the words that a position points at, or nil if they were not measured.
func (w WordBoxes) Of(at Position) (boxes []Box) {
	for _, word := range w[printedText{at.Page, at.Line, at.Excerpt.Text}] {
		if word.Start < at.Excerpt.End && word.End > at.Excerpt.Start {
			boxes = append(boxes, word.Box)
		}
	}
	return boxes
}
