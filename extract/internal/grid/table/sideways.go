package table

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// tallestHeading is in points. A longer line on its side is a stamp in the margin.
const tallestHeading = 130

// setUpright puts each line that is turned on its side where it stands among the upright ones, as a narrow line.
// Such lines head columns that are too narrow for their words.
func setUpright(lines []Line) []Line {
	turned := 0
	for _, line := range lines {
		if line.Turn != 0 {
			turned++
		}
	}
	if turned == 0 || turned == len(lines) {
		return lines
	}
	var upright, headings []Line
	for _, line := range lines {
		if line.Turn == 0 {
			upright = append(upright, line)
			continue
		}
		if len(line.Cells) > 1 {
			return lines // a whole table on its side, with upright text about it
		}
		if line.Part == Loose && line.Right()-line.Left() < tallestHeading {
			headings = append(headings, Line{Line: stoodUp(line.Line), Part: Wording, turned: line.Line})
		}
	}
	for _, heading := range headings {
		foot := heading.Bottom
		at := slices.IndexFunc(upright, func(line Line) bool { return line.Top >= foot-slack })
		if at < 0 {
			at = len(upright)
		}
		heading.Number = upright[max(at-1, 0)].Number
		upright = slices.Insert(upright, at, heading)
	}
	return upright
}

// stoodUp returns a copy of a turned line that is measured as the page is displayed.
func stoodUp(line *layout.Line) *layout.Line {
	box := line.Box(line.Left(), line.Right())
	stood := *line
	stood.Cells = []layout.Cell{{Text: line.Text, Left: box.Left, Right: box.Right}}
	stood.Top, stood.Bottom, stood.Drawing = box.Top, box.Bottom, nil
	return &stood
}
