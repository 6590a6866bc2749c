package sheets

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// markOverflows finds the pages that carry on the sheet before them with nothing to tell the two apart.
// Pages that the book counts on purpose have their Part already.
func markOverflows(pages []*reading) {
	for i := 1; i < len(pages); i++ {
		r, before := pages[i], pages[i-1]
		if before.Number == "" || before.Parts > 0 {
			continue
		}
		if r.Number == "" && r.page.First.Opening == layout.Overflowed {
			r.takeLabel(before)
		} else if !r.runsOnFrom(before) {
			continue
		}
		before.Part = max(before.Part, 1)
		r.Part, r.Overflow = before.Part+1, true
	}
}

// nameSeriesOfSheets keeps a page that only repeats its header from seeming to start a new count.
func nameSeriesOfSheets(pages []*reading) {
	repeats := make([]bool, len(pages))
	var firsts []*reading
	for i, r := range pages {
		repeats[i] = i > 0 && r.repeatsHeaderOf(pages[i-1])
		if !repeats[i] {
			firsts = append(firsts, r)
		}
	}
	nameSeries(firsts)
	for i, r := range pages {
		if repeats[i] {
			r.Series = pages[i-1].Series
		}
	}
}

func (r *reading) repeatsHeaderOf(before *reading) bool {
	isOneSchedule := r.Schedule == "" || r.Schedule == before.Schedule
	if r.Number == "" || r.Label != before.Label || !isOneSchedule {
		return false
	}
	return r.page.First.Opening == layout.Overflowed || r.inheritsLabel()
}

// runsOnFrom reports whether a page repeats the label before it only because the text went on.
func (r *reading) runsOnFrom(before *reading) bool {
	isOneLabel := r.Revision == before.Revision && r.Key().Sheet() == before.Key().Sheet()
	if !isOneLabel || r.Parts > 0 || r.isCountedAfter(before) {
		return false
	}
	if r.page.First.Opening == layout.Overflowed {
		return true
	}
	if r.Part > 1 || isSameText(r.page, before.page) {
		return false
	}
	return r.inheritsLabel() || splitsSentence(before.page.Body, r.page.Body)
}

// isCountedAfter reports whether the label has a second number that tells the page from the one before.
func (r *reading) isCountedAfter(before *reading) bool {
	return r.second.number != "" && r.second.number != before.second.number
}

// inheritsLabel reports whether the label is in a header or footer that the page shares with the one before.
func (r *reading) inheritsLabel() bool {
	for _, line := range r.page.Furniture() {
		if line.Printed.Number == r.At.Line {
			return line.Printed.Opening == layout.Linked && line.Printed.Zone != layout.ZoneBody
		}
	}
	return false
}

// splitsSentence reports whether one page ends on a word and the next goes on with one in lower case.
func splitsSentence(before, after []*layout.Line) bool {
	if len(before) == 0 || len(after) == 0 {
		return false
	}
	last, _ := utf8.DecodeLastRuneInString(before[len(before)-1].Text)
	firstWord, _, _ := strings.Cut(after[0].Text, " ")
	isPlainWord := firstWord != "" && !strings.ContainsFunc(firstWord, func(r rune) bool { return !unicode.IsLower(r) })
	return unicode.IsLower(last) && isPlainWord
}

// takeLabel joins a page to the sheet whose label was typed above it. The dates typed below may be on either page.
func (r *reading) takeLabel(before *reading) {
	own := r.Sheet
	before.Issued, before.IssuedAt = cmp.Or(before.Issued, own.Issued), firstKnown(before.IssuedAt, own.IssuedAt)
	before.Effective = cmp.Or(before.Effective, own.Effective)
	before.EffectiveAt = firstKnown(before.EffectiveAt, own.EffectiveAt)
	before.Officer, before.OfficerAt = cmp.Or(before.Officer, own.Officer), firstKnown(before.OfficerAt, own.OfficerAt)
	r.Sheet = before.Sheet
	r.Start, r.At, r.Stamps = own.Start, own.Start, own.Stamps
}
