package template

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// habits is what a whole book repeats near the edges of its pages.
type habits struct {
	pages int
	marks tally
}

// design is a group of pages with the same fixed text at their top and bottom.
type design struct {
	id     int
	leaves []*leaf
	// core is the marks of the page that founded the design.
	core []mark
	// marks counts what stands near the edges of the design's pages.
	marks tally
	// usual holds the facts that most of its pages state at each edge, and rare those that few do.
	usual, rare [partCount]cue.Facts
	// depth is the usual number of lines at each edge.
	depth [partCount]int
}

// learnDesigns groups the pages, and returns what they have in common.
func learnDesigns(leaves []*leaf) *habits {
	book := &habits{pages: len(leaves), marks: tally{}}
	near := make([][]mark, len(leaves))
	for i, l := range leaves {
		near[i] = l.marks(nearLines)
		for _, m := range near[i] {
			book.marks[m]++
		}
	}
	var designs []*design
	for i, l := range leaves {
		signature := l.marks(signatureLines)
		d := book.closest(designs, signature)
		if d == nil {
			d = &design{core: signature, marks: tally{}}
			designs = append(designs, d)
		}
		d.leaves = append(d.leaves, l)
		for _, m := range near[i] {
			d.marks[m]++
		}
	}
	designs = slices.DeleteFunc(designs, func(d *design) bool { return len(d.leaves) < 2 })
	for i, d := range designs {
		d.id = i + 1
		d.summarise()
	}
	return book
}

// Beyond the proposed header or footer, signatureLines tell a page's design, and nearLines may be running text.
const (
	signatureLines = 0
	nearLines      = 5
)

// marks lists the distinct marks of the page's header and footer, and of some lines beyond them.
func (l *leaf) marks(beyond int) (marks []mark) {
	for _, edge := range edges {
		lines := l.linesIn(edge)
		room := beyond
		if len(lines) == 0 {
			room = max(room, 1) // the grammar may not know this book's header at all
		}
		for _, i := range l.inward[edge] {
			if l.parts[i] != body || room == 0 {
				continue
			}
			if beyond > 0 || !l.cue(i).Content {
				lines = append(lines, i)
			}
			room--
		}
		for _, i := range lines[:min(len(lines), 2*edgeLines)] {
			marks = appendMarks(marks, edge, l.lines[i])
		}
	}
	return marks
}

func appendMarks(marks []mark, edge part, line *layout.Line) []mark {
	const mostMarks = 200 // bounds the work on a page that is one wide table
	for s := range shapesOf(line) {
		if m := (mark{edge, s}); len(marks) < mostMarks && !slices.Contains(marks, m) {
			marks = append(marks, m)
		}
	}
	return marks
}

// closest finds the design that a page belongs to. A mark weighs as much as it recurs, so that the
// officer's name and the schedule's title count for less than the company's name and the captions.
func (h *habits) closest(designs []*design, signature []mark) (best *design) {
	const (
		// A page that has lost its footer shares all that it has, but only a part of what the design has.
		ofSmaller, ofLarger = 0.6, 0.25
		mostCompared        = 40
	)
	own, bestShared := h.weigh(signature, signature), 0.0
	for _, d := range designs[max(0, len(designs)-mostCompared):] {
		shared, theirs := h.weigh(signature, d.core), h.weigh(d.core, d.core)
		isAlike := shared >= ofSmaller*min(own, theirs) && shared >= ofLarger*max(own, theirs)
		if likeness := shared / max(own, theirs, 1); isAlike && likeness > bestShared {
			best, bestShared = d, likeness
		}
	}
	return best
}

// weigh sums the other pages that bear each mark which two signatures share.
func (h *habits) weigh(a, b []mark) (weight float64) {
	for _, m := range a {
		if slices.Contains(b, m) {
			weight += float64(max(h.marks[m]-1, 0))
		}
	}
	return weight
}

func (d *design) summarise() {
	for _, edge := range edges {
		var depths []int
		for _, l := range d.leaves {
			l.design = d
			depths = append(depths, len(l.linesIn(edge)))
		}
		slices.Sort(depths)
		d.depth[edge] = depths[len(depths)/2]
		for fact := cue.Revision; fact <= cue.Stamp; fact <<= 1 {
			switch n := d.count(edge, fact); {
			case 2*n > len(d.leaves):
				d.usual[edge] |= fact
			case 4*n <= len(d.leaves):
				d.rare[edge] |= fact
			}
		}
	}
}

func (d *design) count(edge part, fact cue.Facts) (n int) {
	for _, l := range d.leaves {
		if l.facts[edge].Any(fact) {
			n++
		}
	}
	return n
}

// elsewhere returns the facts that the design states at the other edge and not at this one.
func (d *design) elsewhere(edge part) cue.Facts { return d.usual[edge.opposite()] & d.rare[edge] }

// fixes reports whether nearly every page of the design has a line like this near an edge.
func (d *design) fixes(edge part, line *layout.Line) bool {
	return d != nil && 4*d.marks.least(edge, line) >= 3*len(d.leaves)
}

// recurs reports whether another page has a line like this near an edge.
func (h *habits) recurs(edge part, line *layout.Line) bool { return h.marks.least(edge, line) > 1 }

// runsThrough reports whether most of the book does.
func (h *habits) runsThrough(edge part, line *layout.Line) bool {
	const fewestPages = 3
	n := h.marks.least(edge, line)
	return n >= fewestPages && 2*n >= h.pages
}
