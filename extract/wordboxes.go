package extract

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// wordBoxes measures the words of the body, and of the headers and footers.
func wordBoxes(body []grid.Paragraph, furniture []*layout.Line) model.WordBoxes {
	boxes := model.WordBoxes{}
	for _, line := range furniture {
		boxes.Add(line.At(), line.Text, measureWords(line.Text, line.Locate))
	}
	for i := range body {
		p := &body[i]
		words := measureWords(p.Text, p.Locate)
		for _, line := range p.Lines {
			boxes.Add(line.At, p.Text, words)
		}
	}
	return boxes
}

func measureWords(text string, locate func(start, end int) model.Position) (words []model.WordBox) {
	for start := 0; start < len(text); {
		end := len(text)
		if space := strings.IndexAny(text[start:], " \t"); space >= 0 {
			end = start + space
		}
		if box := locate(start, end).Box; end > start && !box.IsEmpty() {
			words = append(words, model.WordBox{Start: start, End: end, Box: box})
		}
		start = end + 1
	}
	return words
}
