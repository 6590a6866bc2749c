package template

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// leans holds which side of a page break the lines of a document belong on.
type leans struct {
	*flow
	// byShape and byFact are learnt from the document's two ends, where there is only a header or only a footer.
	byShape map[shape]int
	byFact  map[cue.Facts]int
}

// The sides of a page break.
const (
	toFooter = -1
	toHeader = 1
)

func (f *flow) learnLeans(first, last joint) leans {
	l := leans{flow: f, byShape: map[shape]int{}, byFact: map[cue.Facts]int{}}
	learn := func(j joint, side int) {
		shapes, facts := map[shape]bool{}, cue.Facts(0)
		for i := j.from; i < j.to; i++ {
			shapes[f.shapes[i]], facts = true, facts|f.facts[i]
		}
		for s := range shapes {
			l.byShape[s] += side
		}
		for _, fact := range [...]cue.Facts{cue.Number, cue.Issued, cue.Effective} {
			switch {
			case facts.Any(fact):
				l.byFact[fact] += side
			case j.from == 0 && facts != 0, side == toFooter:
				l.byFact[fact] -= side // what one side lacks is on the other, unless the first page is a bare cover
			}
		}
	}
	if first.from == 0 {
		learn(first, toHeader)
	}
	if head, found := f.lastHeader(); found {
		learn(head, toHeader)
	} else if last.to == len(f.lines) {
		learn(last, toFooter)
	}
	return l
}

// lastHeader finds the last label and the furniture after it, if they are a header: a body follows, and no more dates.
func (f *flow) lastHeader() (joint, bool) {
	from := len(f.lines) - 1
	for from >= 0 && !f.facts[from].Any(cue.Number) {
		from--
	}
	if from < 0 {
		return joint{}, false
	}
	to := f.jointEnd(from)
	hasBody := slices.ContainsFunc(f.lines[to:], func(l *cue.Line) bool { return l.Content })
	return joint{from, to}, hasBody && f.isSilent(joint{to, len(f.lines)})
}

// of returns a line's lean: negative toward the footer, and positive toward the header.
func (l leans) of(i int) int {
	const learnt, usual = 4, 2
	line := l.lines[i]
	if side := l.byShape[l.shapes[i]]; side != 0 && l.shapes[i] != 0 {
		return learnt * side
	}
	if side := l.byFact[l.facts[i]&-l.facts[i]]; side != 0 {
		return learnt * cmp.Compare(side, 0)
	}
	switch {
	case l.facts[i].Any(cue.Number):
		return usual * toHeader
	case line.Facts.Any(cue.Officer | cue.Authority):
		return learnt * toFooter // hardly any book puts these at the top
	case l.facts[i] != 0, !l.furniture[i]:
		return usual * toFooter
	case line.Facts.Any(cue.Label):
		return 0
	case line.SuitsFooter(l.lex), l.lines[max(i-1, 0)].SuitsFooter(l.lex) && !line.Gap:
		return toFooter
	}
	return toHeader
}

// cost weighs the lines that a cut puts on the wrong side. A page seldom breaks inside a paragraph or a label.
func (l leans) cost(j joint, at int) (cost int) {
	const insideParagraph, insideLabel = 6, 30
	for i := j.from; i < j.to; i++ {
		if lean := l.of(i); i < at {
			cost += max(lean, 0)
		} else {
			cost += max(-lean, 0)
		}
	}
	if at > j.from && at < j.to && !l.lines[at].Gap {
		cost += insideParagraph
	}
	if l.strandsCancels(j.from, at) || l.strandsCancels(at, j.to) {
		cost += insideLabel
	}
	return cost
}

// strandsCancels reports whether some lines say what a sheet cancels and lack that sheet's label.
func (f *flow) strandsCancels(from, to int) bool {
	cancels := slices.ContainsFunc(f.lines[from:to], func(l *cue.Line) bool { return l.Facts.Any(cue.Cancels) })
	return cancels && f.statedIn(from, to).labels == 0
}
