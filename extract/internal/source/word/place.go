package word

import (
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// Word stores no positions, so they are estimated from indents, tab stops and an average character.
const (
	charWidth  = 5.2
	defaultTab = 36
	// typedTab is enough spaces to stand for a tab.
	typedTab = "     "
)

// place sets the tab-separated pieces of a line at their tab stops.
func (r *reader) place(text string, s shape) (cells []layout.Cell) {
	x, edge := s.left, r.width-r.margin
	for piece := range strings.SplitSeq(strings.ReplaceAll(layout.Normalize(text), typedTab, " \t"), "\t") {
		piece = layout.Squeeze(piece)
		width := float32(utf8.RuneCountInString(piece)) * charWidth
		if len(cells) > 0 {
			x = r.tabTo(x, width, s.stops)
		}
		// A paragraph wraps at the margin, however long it is.
		right := min(x+width, max(edge, x+charWidth))
		cells = append(cells, layout.SplitLeaders(layout.Cell{Text: piece, Left: x, Right: right})...)
		x = right
	}
	if len(cells) == 1 {
		switch s.alignment {
		case "center":
			shift(&cells[0], (edge-x)/2)
		case "right", "end":
			shift(&cells[0], edge-x)
		}
	}
	return cells
}

func shift(c *layout.Cell, by float32) {
	c.Left += by
	c.Right += by
}

// tabTo returns where a piece of the given width starts, after a tab at x.
func (r *reader) tabTo(x, width float32, stops []*element) float32 {
	var next *element
	for _, stop := range stops {
		isAhead := stop.val() != "clear" && r.margin+stop.points("pos") > x+1
		if isAhead && (next == nil || stop.points("pos") < next.points("pos")) {
			next = stop
		}
	}
	at := r.margin + next.points("pos")
	switch next.val() {
	case "":
		return r.margin + float32(int((x-r.margin)/defaultTab)+1)*defaultTab
	case "right", "end":
		return max(at-width, x)
	case "center", "decimal":
		return max(at-width/2, x)
	}
	return at
}
