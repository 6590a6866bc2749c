package template

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// spread grows the furniture from each anchor through the lines that keep it company.
func (f *flow) spread() {
	sheets := f.sheets()
	f.spreadForward(sheets / 20)
	// Text before a footer is likelier the body's, so it must recur more.
	f.spreadBack(sheets / 2)
	f.spreadForward(sheets / 20)
	f.fillPlaces(1)
	f.fillPlaces(-1)
}

// fillPlaces takes in the odd line where the other pages have furniture, such as another company's name.
// A place is one step from a running line.
func (f *flow) fillPlaces(step int) {
	const fewest, mostWords = 4, 8
	filled := map[shape]int{}
	for i := max(0, -step); i < len(f.lines) && i+step < len(f.lines); i++ {
		filled[f.shapes[i]] += count(f.furniture[i] && f.furniture[i+step])
	}
	was := slices.Clone(f.furniture)
	for i := max(0, -step); i < len(f.lines) && i+step < len(f.lines); i++ {
		s, line := f.shapes[i], f.lines[i+step]
		isPlace := was[i] && s != 0 && filled[s] >= fewest && 5*filled[s] >= 4*f.repeats[s]
		isName := len(line.Cells) == 1 && scan.WordCount(line.Lower) <= mostWords && !line.Strong
		isBody := line.Content || line.Heading
		if isPlace && isName && !isBody && f.isFree(i+step) {
			f.furniture[i+step] = true
		}
	}
}

// isFree reports whether a line may yet become furniture.
func (f *flow) isFree(i int) bool {
	return !f.furniture[i] && !f.listed[i] && len(f.lines[i].Cells) > 0
}

func (f *flow) spreadForward(fewestRepeats int) {
	follows := false
	for i, line := range f.lines {
		if len(line.Cells) == 0 {
			continue
		}
		if follows && f.isFree(i) {
			f.furniture[i] = f.followsOn(i) || f.recurs(i, fewestRepeats)
		}
		follows = f.furniture[i]
	}
}

func (f *flow) spreadBack(fewestRepeats int) {
	for i := len(f.lines) - 2; i >= 0; i-- {
		if f.isFree(i) && f.furniture[i+1] {
			f.furniture[i] = f.leadsUp(i) || f.recurs(i, fewestRepeats)
		}
	}
}

// sheets estimates the number of sheets.
func (f *flow) sheets() int {
	count := map[cue.Facts]int{}
	for _, facts := range f.facts {
		count[facts&cue.Number]++
		count[facts&cue.Issued]++
	}
	return max(count[cue.Number], count[cue.Issued])
}

// followsOn reports whether line i goes on with the header or footer before it.
func (f *flow) followsOn(i int) bool {
	line := f.lines[i]
	switch {
	case f.namesOfficer(i), f.isPartOfFurniture(i), line.SuitsFooter(f.lex):
		return true
	case f.continuesCitation(i):
		return scan.HasDigit(line.Lower) && !line.IsPriced()
	}
	return false
}

// namesOfficer spots a name under a bare "Issued by", or over a title.
func (f *flow) namesOfficer(i int) bool {
	line, before := f.lines[i], f.lines[i-1]
	if before.Facts.Any(cue.Officer) && scan.WordCount(before.Lower) <= 2 {
		return !line.Heading && !f.isContent(i)
	}
	return i+1 < len(f.lines) && cue.IsSignature(f.lex, line, f.lines[i+1])
}

// continues reports whether line i runs on from a line that states some facts.
func (f *flow) continues(i int, facts cue.Facts) bool {
	return i > 0 && !f.lines[i].Gap && f.lines[i-1].Facts.Any(facts)
}

func (f *flow) continuesCitation(i int) bool {
	return f.lines[i].Wraps && f.continues(i, cue.Authority)
}

// isPartOfFurniture reports whether a line is a piece of a label, or another date, such as an expiry.
func (f *flow) isPartOfFurniture(i int) bool {
	line := f.lines[i]
	switch {
	case line.Content, line.Heading, len(line.Cells) > 2:
		return false
	case line.Facts.Any(cue.Cancels | cue.PageOf), line.IsCaptionedDate(f.lex):
		return true
	case line.Facts.Any(cue.Revision) && !line.Facts.Any(cue.Number):
		return isLoneRevision(line) &&
			f.near(i, 1, func(l *cue.Line) bool { return l.Facts.Any(cue.Number | cue.Cancels) })
	case line.Facts.Any(cue.Number):
		return !line.Gap
	case line.Facts == cue.Section:
		// As a heading it would have white space on both sides.
		return !line.Gap || i+1 < len(f.lines) && !f.lines[i+1].Gap
	}
	isWrappedNumber := scan.WordCount(line.Lower) <= 2 && scan.HasDigit(line.Lower)
	return isWrappedNumber && len(line.Cells) == 1 && f.continues(i, cue.Label)
}

// leadsUp reports whether line i opens the header or footer after it.
func (f *flow) leadsUp(i int) bool {
	line := f.lines[i]
	isStamp := func(l *cue.Line) bool { return l.Facts.Any(cue.Stamp) }
	opensStamp := line.SuitsFooter(f.lex) && f.near(i+1, 1, isStamp)
	opensFooter := line.Facts.Any(cue.Officer|cue.Authority) || f.continuesCitation(i) || opensStamp
	return opensFooter || f.isPartOfFurniture(i) || f.opensHeader(i)
}

// opensHeader reports whether line i is the carrier's name or the tariff number above a label.
func (f *flow) opensHeader(i int) bool {
	const mostWords, linesAfterFooter = 12, 3
	line := f.lines[i]
	if line.Content || line.Heading || scan.WordCount(line.Lower) > mostWords || !f.isAboveLabel(i) {
		return false
	}
	isPartOfLabel := line.Facts.Any(cue.Section) || len(scan.TariffNumbers(f.lex, line.Lower)) > 0
	return isPartOfLabel || i < linesAfterFooter || slices.Contains(f.furniture[i-linesAfterFooter:i], true)
}

// isAboveLabel reports whether the next anchor is close, and is a label.
func (f *flow) isAboveLabel(i int) bool {
	const reach = 5
	for _, facts := range f.facts[i:min(len(f.facts), i+reach)] {
		if facts != 0 {
			return facts.Any(cue.Number)
		}
	}
	return false
}

// markRunningTitles finds the title that tops each page, even where no footer survives. It is a line
// that repeats, and that mostly stands among the furniture or just before a continued heading.
func (f *flow) markRunningTitles() (starts []int) {
	const fewest, fewestWords = 4, 2
	tops := map[shape]int{}
	for i, line := range f.lines {
		isTitle := line.Facts == 0 && scan.WordCount(line.Lower) >= fewestWords
		if !isTitle || !f.recurs(i, fewest) || line.SuitsFooter(f.lex) {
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
