package table

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	// slack is how far two edges may differ and still line up, in points.
	slack = 3
	// widestLeading is the most white between two lines of one cell, as a share of their height.
	widestLeading = 0.42
	// leastInterlock is how much of their height two lines share when one is centred between two others.
	leastInterlock = 0.15
)

func height(line *layout.Line) float32 { return line.Bottom - line.Top }

// isSpaced reports whether more white parts two lines than parts the lines of a cell.
func isSpaced(above, below *layout.Line) bool {
	if !below.Geometry.HasRows() {
		return below.Gap
	}
	return below.Top-above.Bottom > widestLeading*min(height(above), height(below))
}

func parted(above, below *layout.Line) bool {
	return isSpaced(above, below) || ruleBetween(above, below)
}

// interlock reports whether two lines stand partly side by side.
func interlock(above, below *layout.Line) bool {
	return below.Geometry.HasRows() && above.Bottom-below.Top > leastInterlock*min(height(above), height(below))
}

func middle(line *layout.Line) float32 { return (line.Top + line.Bottom) / 2 }

func isLevel(rule model.Box) bool { return rule.Right-rule.Left > rule.Bottom-rule.Top }

// ruleBetween reports whether a level rule runs between two lines, under the start of the lower one.
func ruleBetween(above, below *layout.Line) bool {
	if below.Drawing == nil || len(below.Drawing.Rules) > mostRules {
		return false
	}
	return slices.ContainsFunc(below.Drawing.Rules, func(rule model.Box) bool {
		between := rule.Top > middle(above) && rule.Bottom < middle(below)
		return between && rule.Left < below.Left()+slack && rule.Right > below.Cells[0].Right-slack
	})
}
