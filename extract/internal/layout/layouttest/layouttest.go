// Package layouttest lays out pages for the tests of the stages, from text typed as it would print.
package layouttest

import (
	"regexp"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// A letter page in a fixed-pitch face, in points.
const (
	pageWidth, pageHeight = 612, 792
	margin                = 36
	charWidth, lineHeight = 6, 12
)

// Foot is a line that pushes the rest of its page down to the bottom margin.
const Foot = "..."

var cell = regexp.MustCompile(`\S+(?: \S+)*`)

// Placed lays out pages as a PDF would have them. Two spaces part cells, and an empty line leaves white space.
func Placed(pages ...string) (lines []*layout.Line) {
	for i, page := range pages {
		rows := strings.Split(strings.Trim(page, "\n"), "\n")
		top, gap, number := float32(margin), true, 0
		for r, row := range rows {
			switch strings.TrimSpace(row) {
			case Foot:
				top, gap = pageHeight-margin-float32(len(rows)-r)*lineHeight, true
			case "":
				gap = true
			default:
				number++
				line := lineOf(row)
				line.Page, line.Number, line.Gap = i+1, number, gap
				line.Geometry, line.Width, line.Height = layout.Placed, pageWidth, pageHeight
				line.Top, line.Bottom = top, top+lineHeight-2
				lines, gap = append(lines, line), false
			}
			top += lineHeight
		}
	}
	return lines
}

// Flowed lays out text with no pages and no measures, as Markdown has it.
func Flowed(text string) (lines []*layout.Line) {
	gap := true
	for r, row := range strings.Split(strings.Trim(text, "\n"), "\n") {
		if strings.TrimSpace(row) == "" {
			gap = true
			continue
		}
		line := lineOf(row)
		line.Number, line.Gap = r+1, gap
		lines, gap = append(lines, line), false
	}
	return lines
}

func lineOf(row string) *layout.Line {
	var cells []layout.Cell
	for _, at := range cell.FindAllStringIndex(row, -1) {
		left, right := float32(margin+at[0]*charWidth), float32(margin+at[1]*charWidth)
		cells = append(cells, layout.Cell{Text: row[at[0]:at[1]], Left: left, Right: right})
	}
	line := &layout.Line{Wraps: true}
	line.SetCells(cells)
	return line
}
