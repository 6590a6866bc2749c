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
	// narrowType is the least share of its estimate that a text takes. A typist who set a stop meant the text to fit.
	narrowType = 0.75
	// typedTab is enough spaces to stand for a tab.
	typedTab = "     "
)

// place sets the tab-separated pieces of a line at their tab stops.
func (r *reader) place(text string, s shape) (cells []layout.Cell) {
	x, edge := s.left, r.width-r.margin
	// least is where the text so far ends if its type is small, and passed is the last stop that was used.
	least, passed := x, x
	for piece := range strings.SplitSeq(strings.ReplaceAll(layout.Normalize(text), typedTab, " \t"), "\t") {
		piece = layout.Squeeze(piece)
		width := float32(utf8.RuneCountInString(piece)) * charWidth
		if len(cells) > 0 {
			stop := r.nextStop(max(least, passed), s.stops)
			x, passed = r.tabTo(stop, x, least, width), max(passed, r.margin+stop.points("pos"))
			last := &cells[len(cells)-1]
			last.Right = max(min(last.Right, x-charWidth), last.Left)
		}
		// A paragraph wraps at the margin, however long it is.
		right := min(x+width, max(edge, x+charWidth))
		cells = append(cells, layout.SplitLeaders(layout.Cell{Text: piece, Left: x, Right: right})...)
		x, least = right, x+(right-x)*narrowType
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

// nextStop returns the first tab stop after x, or nil.
func (r *reader) nextStop(x float32, stops []*element) (next *element) {
	for _, stop := range stops {
		isAhead := stop.val() != "clear" && r.margin+stop.points("pos") > x+1
		if isAhead && (next == nil || stop.points("pos") < next.points("pos")) {
			next = stop
		}
	}
	return next
}

// tabTo returns where a piece of the given width starts at a stop, after text that ends between least and x.
func (r *reader) tabTo(stop *element, x, least, width float32) float32 {
	at := r.margin + stop.points("pos")
	switch stop.val() {
	case "":
		return r.margin + float32(int((x-r.margin)/defaultTab)+1)*defaultTab
	case "right", "end":
		return max(at-width, least)
	case "center", "decimal":
		return max(at-width/2, least)
	}
	return at
}
