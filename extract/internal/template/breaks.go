package template

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// pageStarts returns the first line of each page after the first.
func (f *flow) pageStarts() (starts []int) {
	labelsOnTop, datesOnTop := f.labelsOnTop(), f.datesOnTop()
	hasFooters := !datesOnTop && slices.Contains(f.dates, true)
	start, labelled := 0, false
	for i := 0; i < len(f.lines); i++ {
		switch {
		case f.dates[i] && !datesOnTop, f.labels[i] && !labelsOnTop:
			start, labelled = f.footerEnd(i, labelsOnTop), false
			starts, i = append(starts, start), start-1
		case f.labels[i], f.dates[i]:
			if f.bodyLines(start, i) > 0 && (labelled || !hasFooters) {
				start = f.headerStart(i)
				starts = append(starts, start)
			}
			labelled = true
		}
	}
	return starts
}

// labelsOnTop is the usual way, unless the body both starts before the first label and ends before the last.
func (f *flow) labelsOnTop() bool {
	before, after := f.bodyAround(f.labels)
	return after > 0 || before == 0
}

// datesOnTop is unusual, so it needs the first date to open the document and the body to go on after the last.
func (f *flow) datesOnTop() bool {
	const mostTitleLines = 2
	before, after := f.bodyAround(f.dates)
	return before <= mostTitleLines && after > before
}

// bodyAround counts the lines of body before the first marked line and after the last.
func (f *flow) bodyAround(marked []bool) (before, after int) {
	first, last := slices.Index(marked, true), len(marked)-1
	if first < 0 {
		return 0, 0
	}
	for !marked[last] {
		last--
	}
	return f.bodyLines(0, first), f.bodyLines(last, len(marked))
}

func (f *flow) bodyLines(from, to int) (n int) {
	for i := from; i < to; i++ {
		if !f.furniture[i] && len(f.lines[i].Cells) > 0 {
			n++
		}
	}
	return n
}

// headerStart goes back from a label to the end of the page before, which is its body or its officer.
func (f *flow) headerStart(i int) int {
	for f.furniture[i-1] && !f.endsFooter(i-1) {
		i--
	}
	return i
}

func (f *flow) endsFooter(i int) bool {
	return f.lines[i].Facts.Any(cue.Officer|cue.Authority) || f.lines[i].SuitsFooter(f.lex) && !f.near(i, 1, f.states(cue.Label))
}

// footerEnd returns the line after the footer that starts at line i. Footers come scattered, so it reads
// past a stray line or two, and keeps displaced footnotes and symbols with the page that they came from.
func (f *flow) footerEnd(i int, labelsOnTop bool) int {
	const mostStrays = 2
	var seen cue.Facts
	end, strays := i+1, 0
	for j := i; j < len(f.lines) && strays <= mostStrays; j++ {
		line := f.lines[j]
		opensNextPage := f.labels[j] && labelsOnTop && j > i
		isNextFooter := f.dates[j] && captioned(line).Any(seen) && f.bodyLines(i, j) > 0
		if opensNextPage || isNextFooter {
			break
		}
		if f.dates[j] {
			seen |= captioned(line)
		}
		_, numbered := scan.MarkerAt(f.lex, line.Text, line.Lower)
		switch {
		case f.isFooterLine(j), strays == 0 && (len(line.Cells) == 0 || cue.IsNote(line.Line) && !numbered):
			end = j + 1
		case numbered:
			return end
		case !f.furniture[j]:
			strays++
		}
	}
	return end
}

func (f *flow) isFooterLine(i int) bool {
	if f.dates[i] || f.labels[i] {
		return true
	}
	return f.furniture[i] && (f.lines[i].SuitsFooter(f.lex) || f.lines[i-1].Facts.Any(cue.Officer))
}
