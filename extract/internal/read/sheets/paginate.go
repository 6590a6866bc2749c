package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// flow is a document with no page breaks. Its pages are found from the labels,
// dated footers and running titles left in the text.
type flow struct {
	lines []*clue
	// labels and dates mark the lines that surely hold a sheet's label or dates.
	labels, dates []bool
	repeats       map[string]int
}

func paginate(lines []*layout.Line) [][]*clue {
	f := flow{labels: make([]bool, len(lines)), dates: make([]bool, len(lines)), repeats: map[string]int{}}
	for _, line := range lines {
		c := newClue(line)
		f.lines = append(f.lines, c)
		f.repeats[c.repeatKey()]++
	}
	delete(f.repeats, "")
	f.findAnchors()
	f.spread()
	titles := f.markRunningTitles()
	starts := f.pageStarts()
	if len(starts) == 0 {
		starts = titles
	}
	var pages [][]*clue
	from := 0
	for _, start := range append(starts, len(lines)) {
		if start > from {
			pages, from = append(pages, f.lines[from:start]), start
		}
	}
	return pages
}

func (f *flow) near(i, reach int, test func(*clue) bool) bool {
	return slices.ContainsFunc(f.lines[max(0, i-reach):min(len(f.lines), i+reach+1)], test)
}

func (f *flow) findAnchors() {
	for i, c := range f.lines {
		// A table's "Effective" column has no colon, and no issue date close by.
		f.dates[i] = slices.ContainsFunc(c.captions, func(k caption) bool {
			return k.colon && (k.rank > 0 || k.value != nil) || k.kind == issued && k.rank > 0 && k.value != nil
		}) || (len(c.captions) == 1 || c.hasCaption(issued)) && f.near(i, 2, func(o *clue) bool { return o.hasCaption(issued) }) &&
			f.near(i, 2, func(o *clue) bool { return o.hasCaption(effective) }) && !c.isListingHead()
		f.labels[i] = c.has(scan.TermNumber, scan.TermPart) && !c.isContent() && !c.isStamp() && !c.isListingRow() &&
			(c.has(scan.TermRevision) || f.near(i, 1, (*clue).isRevisionLine))
	}
	for i, c := range f.lines {
		c.furniture = f.dates[i] || f.labels[i] || c.isOfficer() && f.repeats[c.repeatKey()] > 1 || c.isStamp() && scan.WordCount(c.Lower) > 2
	}
}

func (c *clue) isRevisionLine() bool {
	return len(c.terms) > 0 && c.terms[len(c.terms)-1].Kind == scan.TermRevision && !c.has(scan.TermNumber) &&
		c.terms[len(c.terms)-1].End >= len(c.Lower)-1 && (c.terms[0].Start == 0 || !scan.HasDigit(c.Lower[:c.terms[0].Start]))
}

// isListingRow spots "Title Page  Original" in a check sheet, where the revision comes last.
func (c *clue) isListingRow() bool {
	return len(c.terms) > 1 && c.terms[0].Kind == scan.TermNumber && c.terms[0].Start == 0 && c.terms[1].Kind == scan.TermRevision &&
		!scan.HasAnyPrefix(c.Lower[c.terms[1].Start:], "rev")
}

func (c *clue) isListingHead() bool {
	return len(c.Cells) > 2 && scan.ContainsAny(c.Lower, "revision\t", "sheet no.\t", "page\t")
}

// spread grows the furniture from each anchor through the lines that keep it company.
func (f *flow) spread() {
	sheets := 0
	for i, c := range f.lines {
		if f.dates[i] && c.hasCaption(effective) {
			sheets++
		}
	}
	repeated := func(c *clue, least int) bool { return f.repeats[c.repeatKey()] >= least && c.canRun() }
	for i := 1; i < len(f.lines); i++ {
		if c := f.lines[i]; !c.furniture && len(c.Cells) > 0 && f.followsFurniture(i) {
			afterOfficer := f.lines[i-1].isOfficer() && scan.WordCount(f.lines[i-1].Lower) <= 2 && c.canRun() && f.near(i, 3, func(o *clue) bool { return len(o.captions) > 0 })
			inHeader := c.has(scan.TermCancels, scan.TermRevision, scan.TermPart) && !c.isContent() && f.near(i, 2, func(o *clue) bool { return o.has(scan.TermNumber) && o.furniture })
			c.furniture = afterOfficer || inHeader || c.suitsFooter() || repeated(c, max(3, sheets/20))
		}
	}
	for i := len(f.lines) - 2; i >= 0; i-- {
		if c := f.lines[i]; !c.furniture && len(c.Cells) > 0 && f.lines[i+1].furniture {
			c.furniture = repeated(c, max(3, sheets/2)) || c.isOfficer() || c.isAuthority() && c.suitsFooter() || f.opensHeader(i) ||
				f.lines[i+1].isStamp() && c.suitsFooter() || i+2 < len(f.lines) && f.lines[i+2].isStamp() && c.suitsFooter()
		}
	}
}

func (f *flow) followsFurniture(i int) bool {
	for _, c := range slices.Backward(f.lines[:i]) {
		if len(c.Cells) > 0 {
			return c.furniture
		}
	}
	return false
}

// opensHeader reports whether line i is the carrier's name or the tariff number above a label.
func (f *flow) opensHeader(i int) bool {
	c := f.lines[i]
	ahead := slices.Index(f.labels[i:min(len(f.labels), i+5)], true)
	if ahead < 0 || slices.Contains(f.dates[i:i+ahead], true) {
		return false
	}
	if c.has(scan.TermSection) && scan.WordCount(c.Lower) <= 2 {
		return true
	}
	return c.canRun() && scan.WordCount(c.Lower) <= 12 && (i < 3 || c.isRevisionLine() || len(scan.TariffNumbers(lexicon.Builtin(), c.Lower)) > 0 ||
		f.near(i-2, 1, func(o *clue) bool { return o.furniture }))
}

// markRunningTitles finds the title that tops each page, even where no footer survives.
func (f *flow) markRunningTitles() (starts []int) {
	const fewest = 4
	beforeHeading, inFurniture := map[string]int{}, map[string]int{}
	for i, c := range f.lines {
		key := c.repeatKey()
		if f.repeats[key] < fewest || !scan.ContainsAny(c.Lower, "tariff", "price list", "service", "catalog", "schedule") || !c.canRun() {
			continue
		}
		if c.furniture {
			inFurniture[key]++
		} else if i+1 < len(f.lines) && scan.Continued(lexicon.Builtin(), f.lines[i+1].Lower) != nil {
			beforeHeading[key]++
		}
	}
	for i, c := range f.lines {
		if key := c.repeatKey(); f.repeats[key] >= fewest && 2*(beforeHeading[key]+inFurniture[key]) > f.repeats[key] {
			c.furniture, starts = true, append(starts, i)
		}
	}
	return starts
}

// atTop reports whether the marked lines open their pages: more body follows the
// last of them than precedes the first.
func (f *flow) atTop(marked []bool, usually bool) bool {
	first, last := slices.Index(marked, true), len(marked)-1
	if first < 0 {
		return usually
	}
	for !marked[last] {
		last--
	}
	before, after := bodyLines(f.lines[:first]), bodyLines(f.lines[last:])
	if usually {
		return after > 0 || before == 0
	}
	return before <= 2 && after > before
}

func bodyLines(lines []*clue) int {
	n := 0
	for _, c := range lines {
		if !c.furniture && len(c.Cells) > 0 {
			n++
		}
	}
	return n
}

// pageStarts returns the first line of each page after the first.
func (f *flow) pageStarts() (starts []int) {
	labelsOnTop, datesOnTop := f.atTop(f.labels, true), f.atTop(f.dates, false)
	hasFooters := !datesOnTop && slices.Contains(f.dates, true)
	start, labelled := 0, false
	for i := 0; i < len(f.lines); i++ {
		switch {
		case f.dates[i] && !datesOnTop, f.labels[i] && !labelsOnTop:
			start, labelled = f.footerEnd(i, labelsOnTop), false
			starts, i = append(starts, start), start-1
		case f.labels[i], f.dates[i]:
			if body := bodyLines(f.lines[start:i]); body > 0 && (labelled || !hasFooters) {
				for start = i; f.lines[start-1].furniture && !f.lines[start-1].isOfficer(); {
					start--
				}
				starts = append(starts, start)
			}
			labelled = true
		}
	}
	return starts
}

// footerEnd returns the line after the footer that starts at line i. Converters
// scatter footers, so it reads past a stray line or two, and keeps displaced
// footnotes and symbols with the page that they came from.
func (f *flow) footerEnd(i int, labelsOnTop bool) int {
	var seen [2]bool
	end, strays := i+1, 0
	for j := i; j < len(f.lines) && strays <= 2; j++ {
		c := f.lines[j]
		if f.labels[j] && labelsOnTop && j > i {
			break
		}
		if f.dates[j] {
			if slices.ContainsFunc(c.captions, func(k caption) bool { return seen[k.kind] && k.rank > 0 }) && bodyLines(f.lines[i:j]) > 0 {
				break
			}
			seen[issued], seen[effective] = seen[issued] || c.hasCaption(issued), seen[effective] || c.hasCaption(effective)
		}
		_, numbered := scan.MarkerAt(lexicon.Builtin(), c.Text, c.Lower)
		switch {
		case f.dates[j], f.labels[j], c.furniture && (c.suitsFooter() || f.lines[j-1].isOfficer()), strays == 0 && (len(c.Cells) == 0 || c.isNote()):
			end = j + 1
		case numbered:
			return end
		case !c.furniture:
			strays++
		}
	}
	return end
}
