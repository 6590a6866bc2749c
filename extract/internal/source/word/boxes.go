package word

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

const emusPerPoint = 12700

// box is a text box, with its place in points as far as the drawing gives it.
type box struct {
	content   *element
	left, top float32
	// scale is the points in a unit of the group that holds it, or 0 outside a group.
	scale  float32
	filled bool
}

func isPicture(drawing *element) bool {
	return cmp.Or(drawing.find("blip"), drawing.find("imagedata"), drawing.find("chart"), drawing.find("relIds")) != nil
}

// textBoxes lays out the boxes of a drawing: symbols that stand beside its anchor, and the lines that follow it.
func (r *reader) textBoxes(drawing *element, deleted bool) (beside, below []item) {
	var anchor box
	if position := drawing.find("posOffset"); position != nil {
		offset, _ := strconv.Atoi(position.text)
		anchor.left = float32(offset / emusPerPoint)
	}
	boxes := boxesIn(drawing, anchor)
	slices.SortStableFunc(boxes, func(a, b box) int { return cmp.Compare(a.top, b.top) })
	for _, b := range boxes {
		inside := r.setting
		inside.shaded = r.shaded || b.filled
		inside.deleted = deleted
		lines := slices.DeleteFunc(r.within(inside, b.content), func(i item) bool { return !i.shows() })
		isSymbolBox := !slices.ContainsFunc(lines, func(i item) bool { return !isSymbols(i.line.Text) })
		for _, i := range lines {
			// Only the first symbol is known to be level with the anchor.
			i.inMargin, i.adrift = isSymbolBox, isSymbolBox && len(beside) > 0
			if isSymbolBox && !i.adrift {
				beside = append(beside, i)
				continue
			}
			if len(i.line.Cells) == 1 && b.left > 0 {
				shift(&i.line.Cells[0], b.left-i.line.Left())
			}
			below = append(below, i)
		}
	}
	return beside, below
}

// boxesIn finds the text boxes of a shape, however deeply they are grouped.
func boxesIn(shape *element, outer box) (boxes []box) {
	for _, e := range shape.all() {
		if e.name == "txbxContent" {
			outer.content = e
			boxes = append(boxes, outer)
		} else {
			boxes = append(boxes, boxesIn(e, outer.entering(e))...)
		}
	}
	return boxes
}

// entering returns the place and fill of a shape that stands within b. Shapes come in DrawingML and the older VML.
func (b box) entering(shape *element) box {
	style := shape.attr("style")
	corner := shape.child("spPr", "xfrm", "off")
	b.left += b.scale * (length(style, "left") + float32(corner.number("x")))
	b.top += b.scale * (length(style, "top") + float32(corner.number("y")))
	b.filled = b.filled || isFilled(shape)
	switch shape.name {
	case "wgp", "wpc":
		b.scale = 1.0 / emusPerPoint
	case "group":
		across, _, _ := strings.Cut(shape.attr("coordsize"), ",")
		units, _ := strconv.Atoi(across)
		b.scale = cmp.Or(b.scale, 1) * length(style, "width") / float32(max(units, 1))
	}
	return b
}

func isFilled(shape *element) bool {
	if colour := shape.attr("fillcolor"); colour != "" {
		name, _, _ := strings.Cut(colour, " ")
		return !isWhite(strings.TrimPrefix(name, "#"))
	}
	properties := shape.child("spPr")
	if fill := properties.child("solidFill").all(); len(fill) > 0 {
		colour := fill[0].val()
		isPaper := isWhite(colour) || colour == "bg1" || colour == "lt1"
		return !isPaper || len(fill[0].children) > 0 // a child darkens the colour
	}
	isStyled := shape.child("style", "fillRef").number("idx") > 0 && properties.child("noFill") == nil
	return isStyled || properties.child("gradFill") != nil
}

// length reads one measure of a VML style, without its unit.
func length(style, name string) float32 {
	for setting := range strings.SplitSeq(style, ";") {
		key, value, _ := strings.Cut(setting, ":")
		if strings.TrimSpace(key) == name {
			whole, _, _ := strings.Cut(strings.Trim(value, " pt"), ".")
			n, _ := strconv.Atoi(whole)
			return float32(n)
		}
	}
	return 0
}

// isSymbols reports whether text is only change symbols: "(C)", "I", "(T)(M)".
func isSymbols(text string) bool {
	letters := 0
	for _, r := range text {
		switch {
		case r >= 'A' && r <= 'Z':
			letters++
		case !strings.ContainsRune("()[]/| \t", r):
			return false
		}
	}
	return text != "" && letters <= max(1, 2*strings.Count(text, "("))
}

// marginLeft and marginRight are where a framed or boxed symbol is set, as shares of the page's width.
const marginLeft, marginRight = 0.95, 0.98

// textCells counts the cells of a line that come before its framed and boxed symbols.
func textCells(line *layout.Line) int {
	n := len(line.Cells)
	for n > 1 && line.Cells[n-1].Left == marginLeft*line.Width {
		n--
	}
	return n
}

// settleMargins puts each framed or boxed symbol in the margin of the line that follows it.
func settleMargins(items []item) []item {
	var waiting []layout.Cell
	var carried cargo
	kept := items[:0]
	for _, i := range items {
		symbol := layout.Cell{Text: i.line.Text, Left: marginLeft * i.line.Width, Right: marginRight * i.line.Width}
		switch {
		case i.adrift:
			i.line.SetCells([]layout.Cell{symbol})
		case i.inMargin:
			waiting = append(waiting, symbol)
			carried.add(i.cargo)
			continue
		case i.hasText() && len(waiting) > 0:
			i.line.SetCells(append(i.line.Cells, waiting...))
			i.add(carried)
			waiting, carried = nil, cargo{}
		}
		i.inMargin, i.adrift = false, false
		kept = append(kept, i)
	}
	for _, symbol := range waiting {
		alone := item{line: layout.Line{Width: symbol.Right}, cargo: carried}
		alone.line.SetCells([]layout.Cell{symbol})
		kept, carried = append(kept, alone), cargo{}
	}
	return kept
}
