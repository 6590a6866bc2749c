package template

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// walk goes inward from one edge of a page. The header or footer reaches to the last anchor: a line that
// states a fact of the sheet which the page has not yet stated.
type walk struct {
	*leaf
	edge part
	// book is nil while the grammar works alone.
	book *habits
	// known holds the facts that the page has stated, and barred those that its design states at the other edge.
	known, barred cue.Facts
	// depth counts the lines from the edge to the last anchor.
	depth int
	// numbers counts the anchors that name a sheet, and crossed the lines of body passed since the last anchor.
	numbers, crossed int
}

// How far a walk goes beyond its last anchor, in lines.
const (
	// A footer's dates may stand over a tall block of names, addresses and stamps.
	firstFooterReach = 12
	footerReach      = 7
	headerReach      = 5
	labelReach       = 3
	// mostCrossed allows for a citation that wraps like a sentence, or a chapter's name above the label.
	mostCrossed = 2
	// tieDistance is how many lines away a caption's value is looked for.
	tieDistance = 4
)

func (w *walk) run() {
	if w.isDeclared() && w.known&(cue.Number|cue.Effective) == cue.Number|cue.Effective {
		return
	}
	for rank, i := range w.inward[w.edge] {
		if w.parts[i] == w.edge.opposite() || rank-w.depth > w.reach() || !w.isInZone(i) {
			break
		}
		if facts, last := w.anchorAt(rank); facts != 0 {
			w.takeThrough(last, facts)
			continue
		}
		if rank >= w.depth && w.endsAt(w.cue(i)) {
			break
		}
	}
	if w.book != nil && !w.isDeclared() {
		w.takeRunningLines()
	}
}

// isDeclared reports whether the format has said what stands at this edge. Only facts are then looked for in the body.
func (w *walk) isDeclared() bool {
	if w.edge == header {
		return w.lines[0].Zone == layout.ZoneHeader
	}
	return w.lines[len(w.lines)-1].Zone == layout.ZoneFooter
}

func (w *walk) reach() int {
	switch {
	case w.edge == footer && !w.known.Any(cue.Dated):
		return firstFooterReach
	case w.edge == footer:
		return footerReach
	case w.facts[header].Any(cue.Number):
		return labelReach
	}
	return headerReach
}

// isInZone keeps a header to the top of its page. A footer may follow a short body at any height.
func (w *walk) isInZone(i int) bool {
	const lowestHeader = 0.33
	line := w.lines[i]
	return w.edge == footer || !line.Geometry.HasRows() || line.Top < lowestHeader*line.Height
}

// endsAt reports whether a line that is no anchor shows that the body has begun.
func (w *walk) endsAt(line *cue.Line) bool {
	switch {
	case line.IsPriced():
		return true
	case line.Facts.Any(cue.Number) && w.facts[w.edge].Any(cue.Number):
		return true // a list of sheets
	case line.Heading:
		return w.facts[w.edge].Any(cue.Number | cue.Dated)
	case cue.IsNote(line.Line):
		return false
	case line.Content:
		w.crossed++
	}
	return w.crossed > mostCrossed
}

// takeThrough extends the header or footer to an anchor.
func (w *walk) takeThrough(last int, facts cue.Facts) {
	lines := w.inward[w.edge]
	// A page's title may stand between its label and a lone "Page 2 of 5".
	isLonePageOf := facts == cue.PageOf && len(w.lines[lines[last]].Cells) == 1
	skipsTitle := isLonePageOf && w.edge == header && w.known.Any(cue.Number)
	for rank := w.depth; rank < last; rank++ {
		if !skipsTitle && w.isEnclosed(rank) {
			w.parts[lines[rank]] = w.edge
		}
	}
	w.parts[lines[last]] = w.edge
	w.depth, w.crossed = max(w.depth, last+1), 0
	w.known |= facts
	w.facts[w.edge] |= facts
	if facts.Any(cue.Number) {
		w.numbers++
	}
}

// isEnclosed reports whether a line between the edge and an anchor belongs with them.
func (w *walk) isEnclosed(rank int) bool {
	i := w.inward[w.edge][rank]
	line := w.cue(i)
	switch {
	case line.Facts.Any(cue.Number | cue.Dated):
		return true
	case line.Heading, cue.IsNote(line.Line):
		return false
	case line.Content:
		return w.continuesCitation(i) || w.book != nil && w.book.recurs(w.edge, line.Line)
	}
	runsOn := i > 0 && !line.Gap && line.Text[0] >= 'a'
	endsParagraph := runsOn && w.edge == footer && w.cue(i-1).Content
	return !endsParagraph || w.continuesCitation(i)
}

// continuesCitation reports whether line i is the wrapped rest of a line that cites an order.
func (w *walk) continuesCitation(i int) bool {
	const longestCitation = 4
	for j := i; j > 0 && j > i-longestCitation && w.lines[j].Wraps && !w.lines[j].Gap; j-- {
		if w.cue(j - 1).Facts.Any(cue.Authority) {
			return true
		}
	}
	return false
}

// takeRunningLines extends the header or footer through the lines that the book repeats,
// as far as white space bounds them.
func (w *walk) takeRunningLines() {
	lines := w.inward[w.edge]
	for rank := w.depth; rank < len(lines) && w.parts[lines[rank]] == body && w.isRunning(rank); rank++ {
		if !w.isBounded(rank) && !w.isRunningHead(rank) {
			continue
		}
		for ; w.depth <= rank; w.depth++ {
			w.parts[lines[w.depth]] = w.edge
		}
	}
}

func (w *walk) isRunning(rank int) bool {
	line := w.cue(w.inward[w.edge][rank])
	inMargin := isInMargin(line.Line, w.edge)
	switch {
	case line.IsPriced(), cue.IsNote(line.Line), w.repeatsFurniture(rank):
		return false
	case line.Heading:
		// At the foot, "(Continued)" heads nothing. It points to the next page.
		return w.edge == footer && scan.WordCount(line.Lower) == 1 && w.book.recurs(footer, line.Line)
	case line.Content:
		return w.edge == footer && inMargin && w.book.runsThrough(w.edge, line.Line)
	case isOnlyValues(line.Line):
		return (inMargin || rank == 0) && len(line.Cells) == 1 && w.book.recurs(w.edge, line.Line)
	case w.book.runsThrough(w.edge, line.Line):
		return true
	}
	// Within one design a schedule's title repeats too, and it belongs to the body.
	return (inMargin || len(line.Dates) > 0) && w.design.fixes(w.edge, line.Line)
}

// isRunningHead spots a short line in the margin of most of the book, which needs no white space to show what it is.
func (w *walk) isRunningHead(rank int) bool {
	line := w.at(rank).Line
	return len(line.Cells) == 1 && isInMargin(line, w.edge) && w.book.runsThrough(w.edge, line)
}

// repeatsFurniture spots a title page's own printing of the name that its header has too.
func (w *walk) repeatsFurniture(rank int) bool {
	own := shapeOf(w.at(rank).Lower)
	for outer := range rank {
		for s := range shapesOf(w.at(outer).Line) {
			if s == own {
				return true
			}
		}
	}
	return false
}

// isInMargin reports whether a line stands outside the part of a page where a body is printed.
func isInMargin(line *layout.Line, edge part) bool {
	const margin = 0.085
	if !line.Geometry.HasRows() {
		return false
	}
	if edge == header {
		return line.Top < margin*line.Height
	}
	return line.Top > (1-margin)*line.Height
}

// isBounded reports whether white space parts a line from the next one inward.
func (w *walk) isBounded(rank int) bool {
	lines := w.inward[w.edge]
	if rank+1 == len(lines) {
		return true
	}
	return w.lines[max(lines[rank], lines[rank+1])].Gap
}
