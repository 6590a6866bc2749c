package sheets

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/model"
)

func (r *reading) isDated() bool {
	return r.Evidence(model.FieldIssued) == model.Read || r.Evidence(model.FieldEffective) == model.Read
}

// numberByPageOf makes "Page 2 of 5" the number of a loose-leaf page that has no other. In a tariff that is
// dated once, on its title page, it is only a page count.
func numberByPageOf(pages []*reading) {
	counted, dated := 0, 0
	otherwiseNumbered := map[int]int{}
	for _, r := range pages {
		if r.Number != "" {
			otherwiseNumbered[r.Design]++
		} else if r.pageOf.number != "" {
			counted++
			dated += count(r.isDated())
		}
	}
	isLooseLeaf := 2*dated > counted && counted > 1
	for _, r := range pages {
		// Among pages with sheet numbers, one with only its "Page 2 of 5" has lost its number.
		hasLostNumber := r.Design > 0 && otherwiseNumbered[r.Design] > counted
		isSheet := !r.Revision.IsZero() || isLooseLeaf && !hasLostNumber
		if r.Number == "" && r.pageOf.number != "" && isSheet {
			r.pageOf.give(&r.Sheet)
			r.Part, r.Parts = 0, 0
		}
	}
}

func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// numberFromSlots numbers the pages of a design whose label has no noun that the lexicon knows.
// The number is in the slot whose values count up.
func numberFromSlots(lex *lexicon.Lexicon, pages []*reading, slots []template.Slot) {
	numbered, size := map[int]int{}, map[int]int{}
	for _, r := range pages {
		size[r.Design]++
		numbered[r.Design] += count(r.Number != "")
	}
	for _, slot := range slots {
		isMostly := 2*len(slot.Entries) > size[slot.Design]
		if 2*numbered[slot.Design] > size[slot.Design] || !isMostly || !isOnLooseLeaves(pages, slot) {
			continue
		}
		numbers := slotNumbers(lex, slot)
		if !countsUp(numbers) {
			continue
		}
		for i, entry := range slot.Entries {
			if r := pages[entry.Page]; r.Number == "" && numbers[i] != "" {
				at := entry.Line.Locate(entry.Start, entry.End)
				place{numbers[i], at, at}.give(&r.Sheet)
			}
		}
		numbered[slot.Design] = size[slot.Design]
	}
}

// isOnLooseLeaves reports whether most pages of a slot have a date or revision of their own.
func isOnLooseLeaves(pages []*reading, slot template.Slot) bool {
	n := 0
	for _, entry := range slot.Entries {
		n += count(pages[entry.Page].isDated() || !pages[entry.Page].Revision.IsZero())
	}
	return 2*n > len(slot.Entries)
}

// slotNumbers returns the sheet number that ends each entry, or nothing where it is a date or a citation's number.
func slotNumbers(lex *lexicon.Lexicon, slot template.Slot) []model.SheetNumber {
	numbers := make([]model.SheetNumber, len(slot.Entries))
	for i, entry := range slot.Entries {
		cell := entry.Lower()
		isDate := len(scan.Dates(cell)) > 0 || len(scan.Months(cell)) > 0
		isName := lex.Has(scheduleNoun, cell) || lex.Starts(authority, cell) || len(scan.TariffNumbers(lex, cell)) > 0
		if isDate || isName || endsInTerm(entry) {
			continue
		}
		if number, ok := scan.SheetNumber(scan.LastWord(strings.Trim(cell, "- "))); ok {
			numbers[i] = number
		}
	}
	return numbers
}

// endsInTerm reports whether the grammar has already given an entry's number a meaning, such as a revision's.
func endsInTerm(entry template.Entry) bool {
	return isInTerm(entry.Line.Terms, entry.End-1) || entry.Line.Facts.Any(cue.Cancels) && entry.Start == 0
}

// countsUp reports whether numbers mostly rise, and by small steps.
func countsUp(numbers []model.SheetNumber) bool {
	const longestStep = 2
	rises := 0
	for i := 1; i < len(numbers); i++ {
		before, number := numbers[i-1], numbers[i]
		rises += count(before != "" && number.Compare(before) > 0 && leading(number)-leading(before) <= longestStep)
	}
	return rises > 0 && 2*rises >= len(numbers)
}

// leading returns the first run of digits in a number: 4 for 4.1 and for R-4.
func leading(number model.SheetNumber) int {
	for _, part := range number.Parts() {
		if n, err := strconv.Atoi(part); err == nil {
			return n
		}
	}
	return 0
}

// markSerials finds sheets that are numbered in the order of filing. Such a sheet is "Revised" with no
// ordinal and cancels another number, or has a long number beside its small place in the schedule.
func markSerials(pages []*reading) {
	const lowestSerial = 1000
	signs, numbered := map[int]int{}, map[int]int{}
	for _, r := range pages {
		if r.Number == "" {
			continue
		}
		cancelsAnother := r.CancelsNumber != "" && r.CancelsNumber != r.Number
		isLongWithPlace := leading(r.Number) >= lowestSerial && (r.second.number != "" || r.Parts > 0)
		r.Serial = r.Revision.Int() < 1 && (r.saysRevised && cancelsAnother || isLongWithPlace)
		numbered[r.Design]++
		signs[r.Design] += count(r.Serial)
	}
	for _, r := range pages {
		// An original sheet shows no sign of its own.
		if r.Design > 0 && r.Number != "" {
			r.Serial = 3*signs[r.Design] >= numbered[r.Design]
		}
		if r.Serial {
			r.InSchedule = r.second.number
		}
	}
}

// countParts numbers the pages of a sheet that runs over several with no "Page 2 of 5". They have a second number
// that counts, or the book makes a habit of it. A page printed twice is no such run.
func countParts(pages []*reading) {
	const fewestRuns, rarest = 3, 10
	continues := make([]bool, len(pages))
	runs := 0
	for i := 1; i < len(pages); i++ {
		r, before := pages[i], pages[i-1]
		hasOneLabel := r.Number != "" && r.Key() == before.Key() && r.Parts == 0
		continues[i] = hasOneLabel && !isSameText(r.page, before.page)
		runs += count(continues[i] && r.Revision == before.Revision)
	}
	isHabit := runs >= fewestRuns && runs*rarest >= len(pages)
	for i := 1; i < len(pages); i++ {
		r, before := pages[i], pages[i-1]
		switch {
		case continues[i] && (r.isCountedAfter(before) || isHabit && r.Revision == before.Revision):
			before.Part = max(before.Part, 1)
			r.Part = before.Part + 1
		case r.Label == before.Label && r.Parts == 0 && isSameText(r.page, before.page):
			r.Part = before.Part
		}
	}
}

func isSameText(a, b *template.Page) bool {
	if len(a.Body) != len(b.Body) {
		return false
	}
	for i := range a.Body {
		if a.Body[i].Text != b.Body[i].Text {
			return false
		}
	}
	return true
}
