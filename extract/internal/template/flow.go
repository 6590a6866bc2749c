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
	// labels and dates mark the lines that surely hold a sheet's label or dates. They are furniture, too.
	labels, dates, furniture []bool
	shapes                   []shape
	repeats                  map[shape]int
}

// findPages divides a document that has no page breaks.
func findPages(lex *lexicon.Lexicon, lines []*layout.Line) (leaves []*leaf) {
	f := newFlow(lex, lines)
	f.findAnchors()
	f.spreadForward()
	f.spreadBack()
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
		lex: lex, labels: make([]bool, n), dates: make([]bool, n), furniture: make([]bool, n),
		shapes: make([]shape, n), repeats: map[shape]int{},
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
func (f *flow) near(i, distance int, test func(j int) bool) bool {
	for j := max(0, i-distance); j <= min(len(f.lines)-1, i+distance); j++ {
		if test(j) {
			return true
		}
	}
	return false
}

func (f *flow) states(facts cue.Facts) func(int) bool {
	return func(j int) bool { return f.lines[j].Facts.Any(facts) }
}

func (f *flow) captions(fact cue.Facts) func(int) bool {
	return func(j int) bool { return captioned(f.lines[j]).Any(fact) }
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

func (f *flow) isFurniture(j int) bool { return f.furniture[j] }

func (f *flow) findAnchors() {
	for i, line := range f.lines {
		f.dates[i], f.labels[i] = f.holdsDates(i), f.holdsLabel(i)
		isOfficer := line.Facts.Any(cue.Officer) && f.repeats[f.shapes[i]] > 1
		isStamp := line.Facts.Any(cue.Stamp) && scan.WordCount(line.Lower) > 2
		f.furniture[i] = f.dates[i] || f.labels[i] || isOfficer || isStamp
	}
}

func (f *flow) holdsDates(i int) bool {
	line := f.lines[i]
	if len(line.Captions) == 0 {
		return false
	}
	if slices.ContainsFunc(line.Captions, isSureAlone) {
		return true
	}
	// A table's "Effective" column has no colon, and no issue date close by.
	isOwnCaption := len(line.Captions) == 1 || f.captions(cue.Issued)(i)
	isPaired := f.near(i, 2, f.captions(cue.Issued)) && f.near(i, 2, f.captions(cue.Effective))
	return isOwnCaption && isPaired && !f.headsList(line) || f.isRunningDate(i)
}

func isSureAlone(c cue.Caption) bool {
	hasDate := c.Date != nil
	return c.Colon && (c.Role != cue.RoleFiled || hasDate) || c.Role == cue.RoleIssued && hasDate && !c.Loose
}

// isRunningDate spots the date of a book that prints no issue date and no colon: it stands by the label, or repeats.
func (f *flow) isRunningDate(i int) bool {
	line := f.lines[i]
	isLabel := func(j int) bool { return f.lines[j].Facts.Any(cue.Number) && f.lines[j].Facts.Any(cue.Revision) }
	return line.Facts.Any(cue.Dated) && f.near(i, 3, isLabel)
}

func (f *flow) headsList(line *cue.Line) bool {
	for start, end := range cue.Cells(line.Line) {
		if len(line.Cells) > 2 && cue.BoxOf(f.lex, line.Lower[start:end]) != cue.NoBox {
			return true
		}
	}
	return false
}

func (f *flow) holdsLabel(i int) bool {
	facts := f.lines[i].Facts
	isRevision := func(j int) bool { return f.lines[j].Facts&(cue.Revision|cue.Number) == cue.Revision && !f.isListRow(j) }
	return facts.Any(cue.Number|cue.PageOf) && (facts.Any(cue.Revision) || f.near(i, 1, isRevision))
}

// isListRow spots "14  Original", where a number comes before the revision.
func (f *flow) isListRow(i int) bool {
	line := f.lines[i]
	before := line.Lower[:line.Terms[0].Start]
	return scan.HasDigit(before) && !scan.HasLetter(before)
}

// canRun reports whether a line could be a running header or footer.
func canRun(line *cue.Line) bool { return !line.Content && !line.Heading }

func (f *flow) recurs(i, fewest int) bool {
	return f.repeats[f.shapes[i]] >= max(3, fewest) && canRun(f.lines[i])
}

// sheets estimates the number of sheets.
func (f *flow) sheets() (n int) {
	for i := range f.lines {
		if f.dates[i] && f.captions(cue.Effective)(i) {
			n++
		}
	}
	return n
}

// spreadForward grows the furniture from each anchor through the lines that follow and keep it company.
func (f *flow) spreadForward() {
	sheets, follows := f.sheets(), false
	for i, line := range f.lines {
		if len(line.Cells) == 0 {
			continue
		}
		if follows && !f.furniture[i] {
			f.furniture[i] = f.namesOfficer(i) || f.continuesLabel(i) || line.SuitsFooter(f.lex) || f.recurs(i, sheets/20)
		}
		follows = f.furniture[i]
	}
}

// namesOfficer reports whether line i follows a bare "Issued by:" in a footer.
func (f *flow) namesOfficer(i int) bool {
	caption := f.lines[i-1]
	isBare := caption.Facts.Any(cue.Officer) && scan.WordCount(caption.Lower) <= 2
	return isBare && canRun(f.lines[i]) && f.near(i, 3, func(j int) bool { return len(f.lines[j].Captions) > 0 })
}

func (f *flow) continuesLabel(i int) bool {
	line := f.lines[i]
	isLabel := func(j int) bool { return f.furniture[j] && f.lines[j].Facts.Any(cue.Number|cue.PageOf) }
	return line.Facts.Any(cue.Cancels|cue.Revision|cue.PageOf) && !line.Content && f.near(i, 2, isLabel)
}

// spreadBack does the same through the lines that come before.
func (f *flow) spreadBack() {
	sheets := f.sheets()
	for i := len(f.lines) - 2; i >= 0; i-- {
		line := f.lines[i]
		if f.furniture[i] || len(line.Cells) == 0 || !f.furniture[i+1] {
			continue
		}
		opensStamp := line.SuitsFooter(f.lex) && f.near(i+1, 1, f.states(cue.Stamp))
		f.furniture[i] = f.recurs(i, sheets/2) || line.Facts.Any(cue.Officer|cue.Authority) || f.opensHeader(i) || opensStamp
	}
}

// opensHeader reports whether line i is the carrier's name or the tariff number above a label.
func (f *flow) opensHeader(i int) bool {
	const linesAboveLabel, mostWords = 5, 12
	line := f.lines[i]
	ahead := slices.Index(f.labels[i:min(len(f.labels), i+linesAboveLabel)], true)
	if ahead < 0 || slices.Contains(f.dates[i:i+ahead], true) || !canRun(line) || scan.WordCount(line.Lower) > mostWords {
		return false
	}
	isPartOfLabel := line.Facts.Any(cue.Section|cue.Revision) || len(scan.TariffNumbers(f.lex, line.Lower)) > 0
	return isPartOfLabel || i < 3 || f.near(i-2, 1, f.isFurniture)
}

// markRunningTitles finds the title that tops each page, even where no footer survives. It is a line
// that repeats, and that mostly stands among the furniture or just before a continued heading.
func (f *flow) markRunningTitles() (starts []int) {
	const fewest, fewestWords = 4, 2
	tops := map[shape]int{}
	for i, line := range f.lines {
		if !f.recurs(i, fewest) || line.Facts != 0 || line.SuitsFooter(f.lex) || scan.WordCount(line.Lower) < fewestWords {
			continue
		}
		if f.furniture[i] || i+1 < len(f.lines) && scan.Continued(f.lex, f.lines[i+1].Lower) != nil {
			tops[f.shapes[i]]++
		}
	}
	for i, s := range f.shapes {
		if 2*tops[s] > f.repeats[s] {
			f.furniture[i], starts = true, append(starts, i)
		}
	}
	return starts
}
