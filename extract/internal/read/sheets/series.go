package sheets

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// stretch is neighbouring pages that say that they belong to the same thing.
type stretch struct {
	pages []*reading
	// renamed is set when the stretch names another schedule or tariff than the one before.
	renamed bool
}

func (s stretch) first() *reading { return s.pages[0] }
func (s stretch) last() *reading  { return s.pages[len(s.pages)-1] }

func (s stretch) lowest() model.SheetNumber {
	return slices.MinFunc(s.pages, func(a, b *reading) int { return a.Number.Compare(b.Number) }).Number
}

// nameSeries finds the places where a book starts its count afresh, and names each count.
func nameSeries(pages []*reading) {
	numbered := slices.DeleteFunc(slices.Clone(pages), func(r *reading) bool {
		return r.Number == "" || r.Serial || strings.HasPrefix(string(r.Number), string(model.TitleSheet))
	})
	stretches := stretchesOf(numbered)
	starts := seriesStarts(stretches)
	if len(starts) == 0 {
		return
	}
	starts = slices.Concat([]int{0}, starts, []int{len(stretches)})
	var runs [][]*reading
	for i := 1; i < len(starts); i++ {
		var run []*reading
		for _, s := range stretches[starts[i-1]:starts[i]] {
			run = append(run, s.pages...)
		}
		runs = append(runs, run)
	}
	for i, name := range seriesNames(runs) {
		for _, r := range runs[i] {
			r.Series = name
		}
	}
}

// stretchesOf cuts the pages wherever their schedule, tariff or running title changes, or their number falls back to 1.
func stretchesOf(pages []*reading) (stretches []stretch) {
	var schedule, tariff string
	for i, r := range pages {
		renamed := differs(schedule, r.Schedule) || differs(tariff, r.Tariff)
		if r.Schedule != "" {
			schedule = r.Schedule
		}
		if r.Tariff != "" {
			tariff = r.Tariff
		}
		if i == 0 || renamed || breaksAfter(pages[i-1], r, pages[i+1:]) {
			stretches = append(stretches, stretch{renamed: renamed})
		}
		last := &stretches[len(stretches)-1]
		last.pages = append(last.pages, r)
	}
	return stretches
}

func differs(before, now string) bool {
	return before != "" && now != "" && words.Key(before) != words.Key(now)
}

// breaksAfter reports whether a page opens another part of the book, though it names no other schedule or tariff.
func breaksAfter(before, r *reading, ahead []*reading) bool {
	switch {
	case r.Key().Count() != before.Key().Count():
		return true
	case r.Number.Compare(before.Number) > 0 || leading(r.Number) > 1 || r.Part > 1 || isSameText(r.page, before.page):
		return false
	case !slices.Equal(runningWords(r), runningWords(before)):
		return true
	case r.pageOf.number == r.Number && before.pageOf.number != "":
		return true
	}
	// With nothing else to tell, the count must go on from here, or start yet again under another title.
	if len(ahead) == 0 {
		return false
	}
	next := ahead[0]
	goesOn := next.Number.Compare(r.Number) > 0 && leading(next.Number) <= 2 && leading(before.Number) >= 2
	startsAgain := next.Number == r.Number && pageTitle(next) != pageTitle(r)
	followsOnePage := before.Number == r.Number && leading(next.Number) <= 2 && differs(pageTitle(before), pageTitle(r))
	return goesOn || startsAgain || followsOnePage
}

// runningWords lists the cells of the header that hold no part of the label and no date.
func runningWords(r *reading) (cells []string) {
	for _, line := range r.page.Header {
		for start, end := range cue.Cells(line.Line) {
			cell := line.Text[start:end]
			if scan.HasLetter(cell) && !holdsFact(line, start, end) && !line.Facts.Any(cue.Authority|cue.Stamp) {
				cells = append(cells, cell)
			}
		}
	}
	slices.Sort(cells) // odd and even pages may swap them
	return cells
}

func holdsFact(line *cue.Line, start, end int) bool {
	isTerm := slices.ContainsFunc(line.Terms, func(t scan.LabelTerm) bool { return t.Start < end && t.End > start })
	return isTerm || slices.ContainsFunc(line.Dates, func(d cue.Date) bool { return d.Start < end && d.End > start })
}

// pageTitle returns the first line of the body, if it is set as a title.
func pageTitle(r *reading) string {
	const mostWords = 12
	for _, line := range r.page.Body {
		if len(line.Cells) == 0 {
			continue
		}
		title := line.Cells[0].Text
		if scan.WordCount(title) > mostWords || scan.HasVerb(line.Lower) || strings.HasSuffix(title, ".") {
			return ""
		}
		return title
	}
	return ""
}

// seriesStarts lists the stretches that start a count afresh.
func seriesStarts(stretches []stretch) (starts []int) {
	var renamings, falls, restarts int
	for i := 1; i < len(stretches); i++ {
		if s := stretches[i]; s.renamed {
			renamings++
			falls += count(fallsBack(stretches[i-1], s))
			restarts += count(fallsBack(stretches[i-1], s) && leading(s.lowest()) <= 1)
		}
	}
	// Where most schedules count their own pages, so does one that a partial filing holds only a later page of.
	isHabit := 2*falls > renamings && (restarts > 0 || falls > 1)
	for i := 1; i < len(stretches); i++ {
		s := stretches[i]
		startsAtOne := fallsBack(stretches[i-1], s) && leading(s.lowest()) <= 1
		countsOwnPages := s.renamed && (isHabit || s.first().pageOf.number == s.first().Number)
		if countsOwnPages || startsAtOne && !isSlip(stretches, i) {
			starts = append(starts, i)
		}
	}
	return starts
}

// fallsBack reports whether a stretch uses a number that the count before it has reached.
func fallsBack(before, s stretch) bool {
	a, b := before.last(), s.first()
	isOneCount := a.Key().Count() == b.Key().Count() && prefix(a.Number) == prefix(b.Number)
	return isOneCount && s.lowest().Compare(a.Number) <= 0 && !endsFrontPages(before, s)
}

// endsFrontPages spots plain numbers that give way to 1-1, 1-2, 2-1. The two kinds cannot be confused.
func endsFrontPages(before, s stretch) bool {
	isCompound := func(r *reading) bool { return strings.Contains(string(r.Number), "-") }
	return !isCompound(before.last()) && isCompound(s.first())
}

// prefix returns the letters before a number's digits, which put it in a count of its own.
func prefix(number model.SheetNumber) string {
	return string(number[:max(0, strings.IndexAny(string(number), "0123456789"))])
}

// isSlip reports whether a stretch is one misnumbered page, after which the old count goes on.
func isSlip(stretches []stretch, i int) bool {
	next := stretches[i].pages[1:]
	if len(next) == 0 && i+1 < len(stretches) {
		next = stretches[i+1].pages
	}
	before := leading(stretches[i-1].last().Number)
	return len(next) > 0 && before > 1 && leading(next[0].Number) > before
}

// seriesNames names each run by the first thing that tells it from its neighbours.
func seriesNames(runs [][]*reading) []string {
	names := make([]string, len(runs))
	uses := map[string]int{}
	for i, run := range runs {
		neighbour := runs[max(i-1, 0)+count(i == 0)][0]
		name := distinctName(run[0], neighbour)
		key := words.Key(name)
		uses[key]++
		switch {
		case i == 0 && run[0].Schedule == "" && neighbour.Schedule != "":
			name = "" // the pages before the first schedule
		case name == "":
			name = fmt.Sprintf("Part %d", i+1)
		case uses[key] > 1:
			name = fmt.Sprintf("%s (%d)", name, uses[key])
		}
		names[i] = name
	}
	return names
}

func distinctName(r, neighbour *reading) string {
	if r.Schedule != "" && words.Key(r.Schedule) != words.Key(neighbour.Schedule) {
		return r.Schedule
	}
	if differs(neighbour.Tariff, r.Tariff) {
		return "Tariff " + r.Tariff
	}
	theirs := runningWords(neighbour)
	for _, cell := range runningWords(r) {
		if !slices.Contains(theirs, cell) {
			return cell
		}
	}
	return pageTitle(r)
}
