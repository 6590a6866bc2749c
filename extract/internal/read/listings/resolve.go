package listings

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// resolve settles each cell that holds several candidates, or none, from the entry before it.
func resolve(rows []listed) (entries []model.CheckEntry) {
	var previous model.CheckEntry
	for _, e := range withRanges(rows) {
		e.Number = chooseNumber(e.numbers, previous.Number)
		e.Section = chooseSection(e, previous)
		e.Unreadable = e.Unreadable || e.Number == ""
		entries = append(entries, e.CheckEntry)
		if !e.Unreadable {
			previous = e.CheckEntry
		}
	}
	return entries
}

// withRanges makes a row of each sheet in "4 through 9", and in "4-9" where few sheets have a hyphen of their own.
func withRanges(rows []listed) (all []listed) {
	hyphenated := 0
	for _, e := range rows {
		if e.hasNumber() && strings.Contains(string(e.numbers[0]), "-") {
			hyphenated++
		}
	}
	previous := ""
	for _, e := range rows {
		if len(e.numbers) != 1 {
			all = append(all, e)
			continue
		}
		first, last := string(e.numbers[0]), e.through
		// "4-9" after sheet 4 is a sheet put in behind it.
		if from, to, _ := strings.Cut(first, "-"); to != "" && from != previous && hyphenated*2 < len(rows) {
			first, last = from, to
		}
		previous, _, _ = strings.Cut(first, "-")
		numbers := numbersBetween(first, last)
		if numbers == nil {
			all = append(all, e)
		}
		for _, number := range numbers {
			e.numbers, e.FromRange = []model.SheetNumber{number}, true
			all = append(all, e)
		}
	}
	return all
}

// chooseNumber takes the candidate that comes soonest after the previous sheet.
func chooseNumber(candidates []model.SheetNumber, previous model.SheetNumber) model.SheetNumber {
	if len(candidates) == 0 {
		return ""
	}
	sorted := slices.SortedFunc(slices.Values(candidates), model.SheetNumber.Compare)
	if i := slices.IndexFunc(sorted, func(n model.SheetNumber) bool { return n.Compare(previous) > 0 }); i >= 0 {
		return sorted[i]
	}
	return candidates[0]
}

// chooseSection keeps the section while page numbers rise, and moves to the next when they restart.
func chooseSection(e listed, previous model.CheckEntry) string {
	candidates := slices.Compact(e.sections)
	if len(candidates) == 1 {
		return candidates[0]
	}
	if e.Number.Compare(previous.Number) > 0 {
		return previous.Section
	}
	if i := slices.IndexFunc(candidates, func(s string) bool { return s != previous.Section }); i >= 0 {
		return candidates[i]
	}
	if n, err := strconv.Atoi(previous.Section); err == nil && e.Number != "" && !e.Unreadable {
		return strconv.Itoa(n + 1)
	}
	return ""
}
