package template

import (
	"math/bits"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// edgeLines is how far from the top or bottom of a page a header or footer is looked for.
const edgeLines = 18

// seedPages cuts the lines into their pages, and has the grammar propose each page's header and footer.
func seedPages(lex *lexicon.Lexicon, lines []*layout.Line) (leaves []*leaf) {
	for len(lines) > 0 {
		n := 1
		for n < len(lines) && lines[n].Page == lines[0].Page {
			n++
		}
		l := newLeaf(lex, lines[:n])
		l.isTitle = len(leaves) == 0
		l.seed()
		leaves, lines = append(leaves, l), lines[n:]
	}
	return leaves
}

// seed tries each direction of writing, since a table may be printed sideways under an upright header, or the reverse.
func (l *leaf) seed() {
	turns := l.turns()
	best := turns[0]
	if len(turns) > 1 {
		best = slices.MaxFunc(turns, func(a, b uint8) int { return l.factsFacing(a) - l.factsFacing(b) })
	}
	l.face(best)
	l.divide(nil)
}

// factsFacing counts the kinds of fact that the edges state in one direction of writing.
func (l *leaf) factsFacing(turn uint8) int {
	l.face(turn)
	l.divide(nil)
	return bits.OnesCount(uint((l.facts[header] | l.facts[footer]) & (cue.Label | cue.Dated)))
}

// turns lists the directions of writing on the page, upright first.
func (l *leaf) turns() (turns []uint8) {
	for _, line := range l.lines {
		if !slices.Contains(turns, line.Turn) && line.Zone != layout.ZoneStamp {
			turns = append(turns, line.Turn)
		}
	}
	if len(turns) == 0 {
		return []uint8{0}
	}
	slices.Sort(turns)
	return turns
}

// face finds the lines nearest each edge, among those written in one direction.
func (l *leaf) face(turn uint8) {
	var all []int
	for i, line := range l.lines {
		if line.Turn == turn && line.Zone == layout.ZoneBody && len(line.Cells) > 0 {
			all = append(all, i)
		}
	}
	n := min(len(all), edgeLines)
	l.inward[header], l.inward[footer] = all[:n], slices.Clone(all[len(all)-n:])
	slices.Reverse(l.inward[footer])
}

// divide marks the header and footer afresh. The book is nil until its designs are known.
func (l *leaf) divide(book *habits) {
	proposed := l.facts
	clear(l.parts)
	clear(l.facts[:])
	l.markZones()
	for _, edge := range edges {
		w := walk{leaf: l, edge: edge, book: book, known: l.facts[header] | l.facts[footer]}
		if book != nil && l.design != nil {
			w.barred = l.design.elsewhere(edge) & proposed[edge.opposite()]
		}
		w.run()
	}
}

// markZones takes the header and footer that the format itself declares. Drafters also put headings there.
func (l *leaf) markZones() {
	for i, line := range l.lines {
		switch line.Zone {
		case layout.ZoneBody:
			continue
		case layout.ZoneStamp:
			l.parts[i] = stray
		case layout.ZoneFooter:
			l.parts[i] = footer
		case layout.ZoneHeader:
			if c := l.cue(i); !c.Heading && (!c.Content || c.Facts.Any(cue.Label)) {
				l.parts[i] = header
			}
		}
		if l.parts[i] != body {
			l.facts[l.parts[i]] |= l.cue(i).Facts
		}
	}
}

// settlePages divides each page again, now that the book's habits are known.
func settlePages(leaves []*leaf, book *habits) {
	for _, l := range leaves {
		l.divide(book)
		l.markHistory()
		l.markDisplacedDates()
	}
	fillHeaders(leaves)
}

// fillHeaders completes a header whose wording is unlike its design's, such as one with another company's name.
// Its lines stand where the other pages have theirs.
func fillHeaders(leaves []*leaf) {
	type form struct {
		design *design
		depth  int
	}
	counts, models := map[form]int{}, map[*design]*leaf{}
	for _, l := range leaves {
		f := form{l.design, len(l.linesIn(header))}
		counts[f]++
		if l.design != nil && f.depth > 0 && 3*counts[f] >= 2*len(l.design.leaves) {
			models[l.design] = l
		}
	}
	for _, l := range leaves {
		if usual := models[l.design]; usual != nil && len(l.linesIn(header)) == 0 {
			l.fillHeaderLike(usual)
		}
	}
}

func (l *leaf) fillHeaderLike(usual *leaf) {
	const slack = 3 // points
	theirs := usual.linesIn(header)
	if len(l.inward[header]) <= len(theirs) {
		return
	}
	own := l.inward[header][:len(theirs)]
	for rank, i := range own {
		line, other := l.cue(i), usual.lines[theirs[rank]]
		isInPlace := max(line.Top-other.Top, other.Top-line.Top) <= slack && len(line.Cells) == len(other.Cells)
		if !isInPlace || line.Content || line.Heading || l.parts[i] != body {
			return
		}
	}
	if l.lines[l.inward[header][len(own)]].Gap {
		for _, i := range own {
			l.parts[i] = header
		}
	}
}

// markHistory finds the stamps that cancel or suspend a sheet.
func (l *leaf) markHistory() {
	for i, line := range l.lines {
		if l.parts[i] == body && cue.OpensHistory(l.lex, line) && l.cue(i).Facts.Any(cue.Stamp) {
			l.parts[i] = stray
		}
	}
}
