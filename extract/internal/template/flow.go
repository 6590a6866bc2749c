package template

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// flow is a document with no page breaks. Its headers and footers are found from their labels and dates,
// and from the lines that repeat beside those.
type flow struct {
	lex   *lexicon.Lexicon
	lines []*cue.Line
	// facts holds the labels and dates that each line surely states. Such a line is an anchor.
	facts     []cue.Facts
	furniture []bool
	// listed marks the rows of a check sheet, which look like labels and are none.
	listed  []bool
	shapes  []shape
	repeats map[shape]int
}

// findPages divides a document that has no page breaks.
func findPages(lex *lexicon.Lexicon, lines []*layout.Line) (leaves []*leaf) {
	f := newFlow(lex, lines)
	f.listed = listRows(f.lines)
	f.findAnchors()
	f.spread()
	titles := f.markRunningTitles()
	starts := f.pageStarts()
	if len(starts) == 0 {
		starts = titles
	}
	from := 0
	for _, start := range append(starts, len(lines)) {
		if start > from {
			leaves, from = append(leaves, f.leaf(lines, from, start)), start
		}
	}
	return leaves
}

func newFlow(lex *lexicon.Lexicon, lines []*layout.Line) *flow {
	const longestRunningLine = 160
	n := len(lines)
	f := &flow{
		lex:       lex,
		facts:     make([]cue.Facts, n),
		furniture: make([]bool, n),
		shapes:    make([]shape, n),
		repeats:   map[shape]int{},
	}
	for i, line := range lines {
		f.lines = append(f.lines, cue.Read(lex, line))
		if len(line.Lower) <= longestRunningLine && !isOnlyValues(line) {
			f.shapes[i] = shapeOf(line.Lower)
			f.repeats[f.shapes[i]]++
		}
	}
	return f
}

// leaf makes a page of some lines. Furniture before its body is the header, and the rest the footer.
func (f *flow) leaf(lines []*layout.Line, from, to int) *leaf {
	l := newLeaf(f.lex, lines[from:to])
	l.cues = f.lines[from:to]
	edge := header
	for i, isFurniture := range f.furniture[from:to] {
		if isFurniture {
			l.parts[i] = edge
			l.facts[edge] |= l.cues[i].Facts
		} else if len(l.lines[i].Cells) > 0 {
			edge = footer
		}
	}
	return l
}

// near reports whether a line within some distance of line i passes a test.
func (f *flow) near(i, distance int, test func(*cue.Line) bool) bool {
	return slices.ContainsFunc(f.lines[max(0, i-distance):min(len(f.lines), i+distance+1)], test)
}

func (f *flow) findAnchors() {
	for i, line := range f.lines {
		if f.listed[i] {
			continue
		}
		if f.holdsLabel(i) {
			f.facts[i] |= cue.Number
		}
		f.markDates(i)
		isOfficer := line.Facts.Any(cue.Officer) && f.repeats[f.shapes[i]] > 1
		isStamp := line.Facts.Any(cue.Stamp) && scan.WordCount(line.Lower) > 2
		f.furniture[i] = f.furniture[i] || f.facts[i] != 0 || isOfficer || isStamp
	}
	// A caption that is a sheet's on most pages is so on the rest.
	anchored := map[shape]int{}
	for i, facts := range f.facts {
		anchored[f.shapes[i]] += count(facts.Any(cue.Dated))
	}
	for i, line := range f.lines {
		if s := f.shapes[i]; captioned(line) != 0 && s != 0 && 2*anchored[s] > f.repeats[s] {
			f.facts[i], f.furniture[i] = f.facts[i]|captioned(line), true
		}
	}
}

// listRows marks each run of lines that give a revision and cancel nothing, if it is longer than any label.
func listRows(lines []*cue.Line) []bool {
	const fewestRows = 3
	listed := make([]bool, len(lines))
	for from := 0; from < len(lines); from++ {
		to := from
		for to < len(lines) && lines[to].HasTerm(scan.TermRevision) && !lines[to].Facts.Any(cue.Cancels|cue.Dated) {
			to++
		}
		if to-from < fewestRows {
			continue
		}
		// White space parts the list from a label that stands just before or after it.
		first, last := from+count(
			lines[from+1].Gap && !lines[from+2].Gap,
		), to-count(
			lines[to-1].Gap && !lines[to-2].Gap,
		)
		for i := first; i < last; i++ {
			listed[i] = true
		}
		from = to
	}
	return listed
}

// holdsLabel reports whether a line has a sheet's own number, with a revision on it or beside it.
func (f *flow) holdsLabel(i int) bool {
	line := f.lines[i]
	if !line.Facts.Any(cue.Number|cue.PageOf) || f.isCancelled(i) {
		return false
	}
	if line.Facts.Any(cue.Revision) {
		// In "Sheet 4, 2nd Revised Page 3 of 9" on two lines, the label is the first.
		return line.Facts.Any(cue.Number) || !f.near(i, 1, func(l *cue.Line) bool { return l.Facts.Any(cue.Number) })
	}
	return line.Facts.Any(cue.Number) && f.near(i, 1, isLoneRevision)
}

// isCancelled reports whether the label on a line is that of the sheet which is replaced.
func (f *flow) isCancelled(i int) bool {
	if terms := f.lines[i].Terms; terms[0].Kind == scan.TermCancels || terms[0].Kind == scan.TermInLieu {
		return len(f.lines[i].Cells) == 1
	}
	for j := i - 1; j >= max(0, i-2) && !f.lines[j+1].Gap; j-- {
		before := f.lines[j]
		if before.Facts.Any(cue.Cancels) {
			endsInNumber := before.Terms[len(before.Terms)-1].Kind == scan.TermNumber
			return !endsInNumber && !scan.IsDigit(before.Lower[len(before.Lower)-1])
		}
		if before.Facts != cue.Revision {
			break
		}
	}
	return false
}

// isLoneRevision is false for "14  Original", which is a row of a check sheet.
func isLoneRevision(line *cue.Line) bool {
	if line.Facts&(cue.Revision|cue.Number|cue.Cancels) != cue.Revision {
		return false
	}
	before := line.Lower[:line.Terms[0].Start]
	return !scan.HasDigit(before) || scan.HasLetter(before)
}

// markDates anchors the captions of a line that are surely a sheet's, and the lines that hold their dates.
func (f *flow) markDates(i int) {
	from := max(0, i-tieDistance)
	nearby := f.lines[from:min(len(f.lines), i+tieDistance+1)]
	if headsDatedColumns(nearby, i-from) {
		return
	}
	for _, c := range f.lines[i].Captions {
		value := cue.Tie(f.lex, nearby, i-from, c)
		isColumnHead := c.Date == nil && !c.Colon && headsColumn(nearby, value)
		if c.Role.Fact() == 0 || isColumnHead || !f.isSure(i, c, value.Date != nil) {
			continue
		}
		f.facts[i] |= c.Role.Fact()
		for j := min(i, from+value.Far); j <= max(i, from+value.Far); j++ {
			f.furniture[j] = true
		}
	}
}

// isSure reports whether a caption is a sheet's. With no colon it needs the company of the other date or a label,
// or to recur as only a running line does.
func (f *flow) isSure(i int, c cue.Caption, hasDate bool) bool {
	const fewestRepeats = 3
	switch {
	case c.Colon:
		return hasDate || c.Role != cue.RoleFiled
	case c.Loose, f.headsList(f.lines[i]):
		return false
	case hasDate && c.Role == cue.RoleIssued:
		return true
	}
	isOtherDate := func(l *cue.Line) bool { return captioned(l).Any(cue.Dated &^ c.Role.Fact()) }
	isLabel := func(l *cue.Line) bool { return l.Facts.Any(cue.Number) && l.Facts.Any(cue.Revision) }
	isSigned := func(l *cue.Line) bool { return l.Facts.Any(cue.Officer | cue.Authority) }
	if f.near(i, 2, isOtherDate) {
		return true
	}
	runs := f.repeats[f.shapes[i]] >= fewestRepeats && len(f.lines[i].Cells) == 1 && f.nearsRunningLine(i)
	return hasDate && (runs || f.near(i, tieDistance, isLabel) || f.near(i, 2, isSigned))
}

// nearsRunningLine reports whether a line that is no caption recurs beside line i as often as it does.
func (f *flow) nearsRunningLine(i int) bool {
	for j := max(0, i-2); j <= min(len(f.lines)-1, i+2); j++ {
		if len(f.lines[j].Captions) == 0 && f.recurs(j, f.repeats[f.shapes[i]]) {
			return true
		}
	}
	return false
}

// captioned returns the dates that a line has captions for, whether or not it has their values.
func captioned(line *cue.Line) (facts cue.Facts) {
	for _, c := range line.Captions {
		if !c.Loose {
			facts |= c.Role.Fact()
		}
	}
	return facts
}

func (f *flow) headsList(line *cue.Line) bool {
	for start, end := range cue.Cells(line.Line) {
		if len(line.Cells) > 2 && cue.BoxOf(f.lex, line.Lower[start:end]) != cue.NoBox {
			return true
		}
	}
	return false
}

func (f *flow) recurs(i, fewest int) bool {
	return f.repeats[f.shapes[i]] >= max(3, fewest) && !f.lines[i].Heading && !f.isContent(i)
}

func (f *flow) isContent(i int) bool {
	return f.lines[i].Content && (i+1 == len(f.lines) || !cue.IsSignature(f.lex, f.lines[i], f.lines[i+1]))
}
