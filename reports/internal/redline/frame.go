package redline

import (
	"math"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// frame is the width that the text of a page takes. Lines are aligned within it.
type frame model.Edges

// These are shares of a frame's width.
const (
	// nearEdge is the distance within which text counts as flush with an edge, or as centred.
	nearEdge = 0.06
	// leastInset is how far from the left edge centred text starts. Less is an indent.
	leastInset = 0.16
)

const (
	// stepsAcross is about how many steps of indent a frame is wide.
	stepsAcross = 26
	// mostIndent keeps room for the text of a deep outline.
	mostIndent = 6
)

func frameOf(d *draft) frame {
	f := frame{Left: math.MaxFloat32}
	take := func(e model.Edges) {
		if e.Right > e.Left {
			f = frame{Left: min(f.Left, e.Left), Right: max(f.Right, e.Right)}
		}
	}
	for _, line := range slices.Concat(d.printed().Header, d.printed().Footer) {
		take(model.Edges{Left: line.Box.Left, Right: line.Box.Right})
	}
	for _, p := range d.pieces {
		if shown := p.shown(); shown.Measured {
			take(edgesOf(shown.Cells))
		}
	}
	return f
}

func edgesOf(cells []model.Edges) model.Edges {
	if len(cells) == 0 {
		return model.Edges{}
	}
	return model.Edges{Left: cells[0].Left, Right: cells[len(cells)-1].Right}
}

// insets returns the shares of the frame that lie to the left and right of some text.
func (f frame) insets(e model.Edges) (left, right float32) {
	if f.Right <= f.Left || e.Right <= e.Left {
		return 0, 0
	}
	width := f.Right - f.Left
	return (e.Left - f.Left) / width, (f.Right - e.Right) / width
}

func (f frame) align(e model.Edges) Align {
	left, right := f.insets(e)
	switch {
	case left < leastInset:
		return Left
	case max(left-right, right-left) < 2*nearEdge:
		return Centre
	case left > 0.5:
		return Right
	}
	return Left
}

// lines sets out a header or footer. Printed holds its lines on the side that is shown.
func (f frame) lines(texts []Text, printed []model.Position) (lines []Line) {
	boxes := map[string]model.Box{}
	for _, at := range printed {
		boxes[lettersKey(at.Excerpt.Text)] = at.Box
	}
	for _, text := range texts {
		line := Line{Passage: NoPassage, Text: text}
		shown := line.Text
		if shown.Op() != diff.Delete {
			shown = shown.New()
		}
		box := boxes[lettersKey(shown.String())]
		extent := model.Edges{Left: box.Left, Right: box.Right}
		left, right := f.insets(extent)
		hasTabs := strings.Contains(line.Text.String(), "\t")
		switch {
		case !hasTabs:
			line.Align = f.align(extent)
		case left > leastInset:
			line.Text, line.Align = line.Text.withoutTabs(), f.align(extent)
		case right > 0.5:
			line.Text = line.Text.withoutTabs()
		}
		if line.Align == Left && left > leastInset {
			line.Indent = int(left * stepsAcross)
		}
		lines = append(lines, line)
	}
	return lines
}

func lettersKey(text string) string { return strings.Join(strings.Fields(text), "") }

// paragraph sets a piece as running text, indented by its depth in the outline.
func (f frame) paragraph(p piece) Line {
	line, shown := p.Line, p.shown()
	line.Text = line.Text.withoutTabs()
	line.Symbols = p.symbols("", func(int) bool { return true })
	isNumberedText := shown.Body > 0 && !line.IsHeading()
	if shown.Measured && !isNumberedText && (line.IsHeading() || len(shown.Lines) == 1) {
		line.Align = f.align(edgesOf(shown.Cells))
	}
	if line.Align != Left || line.Kind == model.BlockFootnote {
		return line
	}
	line.Indent = min(shown.depth, mostIndent)
	if line.IsHeading() || isNumberedText {
		line.Indent = max(line.Indent-1, 0)
	}
	return line
}

// labelIndent gives a label one or two steps for being set in by some distance, so that groups of rows show.
func (f frame) labelIndent(distance float32) int {
	const oneStep, twoSteps = 0.01, 0.1
	width := f.Right - f.Left
	switch {
	case width <= 0 || distance < oneStep*width:
		return 0
	case distance < twoSteps*width:
		return 1
	}
	return 2
}
