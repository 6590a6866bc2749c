package template

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// part is the part of a page that a line belongs to.
type part uint8

const (
	body part = iota
	header
	footer
	stray
	partCount
)

// edges are the two parts that run along an edge of the page.
var edges = [...]part{header, footer}

func (p part) opposite() part {
	if p == header {
		return footer
	}
	return header
}

// leaf is a page while it is being divided.
type leaf struct {
	lex   *lexicon.Lexicon
	lines []*layout.Line
	parts []part
	// cues is filled as lines are looked at, since most of a page never is.
	cues []*cue.Line
	// inward lists, for each edge, the lines nearest to it, the outermost first.
	inward [partCount][]int
	// facts holds what each edge was found to state.
	facts  [partCount]cue.Facts
	design *design
	// isTitle is set on the first page.
	isTitle bool
}

func newLeaf(lex *lexicon.Lexicon, lines []*layout.Line) *leaf {
	return &leaf{lex: lex, lines: lines, parts: make([]part, len(lines)), cues: make([]*cue.Line, len(lines))}
}

// longestName spares most lines the test for an officer's signature.
const longestName = 30

func (l *leaf) cue(i int) *cue.Line {
	if l.cues[i] == nil {
		l.cues[i] = cue.Read(l.lex, l.lines[i])
		if line := l.cues[i]; line.Content && len(line.Text) <= longestName && i+1 < len(l.lines) {
			line.Content = !cue.IsSignature(l.lex, line, cue.Read(l.lex, l.lines[i+1]))
		}
	}
	return l.cues[i]
}

// nearby returns the cues of the lines within a distance of line i, and line i's place among them.
func (l *leaf) nearby(i, distance int) (lines []*cue.Line, index int) {
	from, to := max(0, i-distance), min(len(l.lines), i+distance+1)
	for j := from; j < to; j++ {
		l.cue(j)
	}
	return l.cues[from:to], i - from
}

// linesIn lists the lines of one part.
func (l *leaf) linesIn(p part) (indexes []int) {
	for i := range l.parts {
		if l.parts[i] == p {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// liftSidewaysStamps takes a stamp that runs up the margin out of the body.
func (l *leaf) liftSidewaysStamps() {
	usual := l.lines[len(l.lines)/2].Turn
	for i, line := range l.lines {
		if line.Turn != usual && l.parts[i] == body && l.cue(i).Facts.Any(cue.Stamp) {
			l.parts[i] = stray
		}
	}
}

// page returns the finished page.
func (l *leaf) page(speller *speller) Page {
	page := Page{First: l.lines[0], Fringe: l.fringe(), Body: make([]*layout.Line, 0, len(l.lines))}
	if l.design != nil {
		page.Design = l.design.id
	}
	furniture := map[part]*[]*cue.Line{header: &page.Header, footer: &page.Footer, stray: &page.Strays}
	for i, line := range l.lines {
		if l.parts[i] == body || len(line.Cells) == 0 {
			page.Body = append(page.Body, line)
			continue
		}
		lines := furniture[l.parts[i]]
		*lines = append(*lines, speller.mend(l.cue(i)))
		if len(line.Symbols) > 0 {
			page.Body = append(page.Body, symbolsOnly(line))
		}
	}
	return page
}

// symbolsOnly keeps a margin symbol that happens to stand level with a header or footer.
func symbolsOnly(line *layout.Line) *layout.Line {
	bare := *line
	bare.SetCells(nil)
	return &bare
}

func (l *leaf) fringe() (lines []*cue.Line) {
	const depth = 3
	for _, edge := range edges {
		inBody := slices.DeleteFunc(slices.Clone(l.inward[edge]), func(i int) bool { return l.parts[i] != body })
		for _, i := range inBody[:min(len(inBody), depth)] {
			lines = append(lines, l.cue(i))
		}
	}
	return lines
}
