package extract

import (
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/parts"
	"github.com/tariffcheck/tariffcheck/model"
)

// This file finds the sheets that corrections name.

// pageLines is the lines of one page, or all those of a text without pages.
type pageLines []*layout.Line

func pagesOf(lines []*layout.Line) (pages []pageLines) {
	start := 0
	for i, line := range lines {
		if i+1 == len(lines) || lines[i+1].Page != line.Page {
			pages = append(pages, lines[start:i+1])
			start = i + 1
		}
	}
	return pages
}

func (p pageLines) number() int { return p[0].Page }

// namesPage reports whether the correction's page and line, as far as it gives them, are on a page.
func (c Correction) namesPage(page pageLines) bool {
	if c.Page > 0 && c.Page != page.number() {
		return false
	}
	return c.Line <= 0 || page[0].Number <= c.Line && c.Line <= page[len(page)-1].Number
}

// targets returns the places, among a document's sheets, of those that the correction names.
func (c Correction) targets(sheets []model.Sheet, pages []pageLines) (found []int) {
	for _, page := range pages {
		if !c.namesPage(page) {
			continue
		}
		first, end := sheetsOn(sheets, page)
		if c.Line > 0 {
			first, end = sheetsAtLine(sheets, first, end, c.Line)
		}
		for i := first; i < end; i++ {
			if c.Sheet == "" || c.Sheet.Compare(numberAsRead(&sheets[i])) == 0 {
				found = append(found, i)
			}
		}
	}
	return found
}

// sheetsOn returns the bounds of the sheets that start on a page.
func sheetsOn(sheets []model.Sheet, page pageLines) (first, end int) {
	first = sort.Search(len(sheets), func(i int) bool { return sheets[i].Start.Page >= page.number() })
	end = sort.Search(len(sheets), func(i int) bool { return sheets[i].Start.Page > page.number() })
	return first, end
}

// sheetsAtLine narrows the sheets of a page to those that hold a line. Several labels can share one stretch of text.
func sheetsAtLine(sheets []model.Sheet, first, end, line int) (int, int) {
	for end > first+1 && sheets[end-1].Start.Line > line {
		end--
	}
	for first < end && sheets[first].Start.Line < sheets[end-1].Start.Line {
		first++
	}
	return first, end
}

func numberAsRead(s *model.Sheet) model.SheetNumber {
	if i := correctionOf(s, model.FieldNumber); i >= 0 {
		return model.SheetNumber(s.Corrections[i].Was)
	}
	return s.Number
}

// unreadSheets returns an empty sheet for each page that has none, if a correction names one of those pages.
// The others get one too, so that a book with one corrected page does not pass for a single sheet.
func unreadSheets(sheets []model.Sheet, pages []pageLines, corrections []Correction) (added []model.Sheet) {
	anyNamed := false
	for _, page := range pages {
		if first, end := sheetsOn(sheets, page); first < end {
			continue
		}
		var lines []int
		for _, c := range corrections {
			if c.Sheet == "" && c.namesPage(page) {
				anyNamed = true
				lines = append(lines, c.Line)
			}
		}
		added = append(added, divided(page, lines)...)
	}
	if !anyNamed {
		return nil
	}
	return added
}

// divided makes a sheet of a page, and starts another at each named line after the first.
func divided(page pageLines, lines []int) []model.Sheet {
	starts := []int{0}
	slices.Sort(lines)
	for i, line := range lines {
		if i > 0 && lines[i-1] > 0 && line > lines[i-1] {
			starts = append(starts, slices.IndexFunc(page, func(l *layout.Line) bool { return l.Number >= line }))
		}
	}
	var sheets []model.Sheet
	for _, start := range slices.Compact(starts) {
		sheets = append(sheets, model.Sheet{At: page[start].At(), Start: page[start].At()})
	}
	return sheets
}

// correctionReview is what became of the corrections in a whole file.
type correctionReview struct {
	// sound holds those that name one sheet, and problems tells of the rest.
	sound    []Correction
	problems []model.Problem
	// overreached is set if one names several sheets, and so has changed them all.
	overreached bool
}

func reviewCorrections(
	corrections []Correction,
	divided []parts.Part,
	docs []model.Document,
) (review correctionReview) {
	if len(corrections) == 0 {
		return review
	}
	named := make([]int, len(corrections))
	for i, p := range divided {
		pages := pagesOf(p.Lines)
		for j, c := range corrections {
			named[j] += countSheets(docs[i].Sheets, c.targets(docs[i].Sheets, pages))
		}
	}
	paged := divided[0].Lines[0].Page > 0
	for i, c := range corrections {
		if named[i] == 1 {
			review.sound = append(review.sound, c)
			continue
		}
		review.overreached = review.overreached || named[i] > 1
		message := fmt.Sprintf("%s was not made: %s", c.title(), c.fault(named[i], paged))
		review.problems = append(review.problems, model.Problem{Message: message, Correction: true})
	}
	return review
}

// countSheets counts the sheets at some places, taking the pages of one sheet as one.
func countSheets(sheets []model.Sheet, places []int) (count int) {
	for n, i := range places {
		continues := n > 0 && places[n-1] == i-1 && sheets[i].Part > 1
		if !continues {
			count++
		}
	}
	return count
}

// title names the correction for its writer.
func (c Correction) title() string {
	var place []string
	if c.Sheet != "" {
		place = append(place, "sheet "+string(c.Sheet))
	}
	if c.Page > 0 {
		place = append(place, fmt.Sprint("page ", c.Page))
	}
	if c.Line > 0 {
		place = append(place, fmt.Sprint("line ", c.Line))
	}
	title := "the correction for " + strings.Join(place, ", ")
	if c.Source != "" {
		title += " (" + c.Source + ")"
	}
	return title
}

// fault says why a correction that names some number of sheets was not made, and what to do.
func (c Correction) fault(named int, paged bool) string {
	measure := "line"
	if paged {
		measure = "page"
	}
	switch {
	case named > 1 && c.Page > 0:
		return fmt.Sprintf("it fits %d sheets; give the sheet or line as well", named)
	case named > 1 && c.Line > 0 && !paged:
		return fmt.Sprintf("it fits %d sheets; give the sheet as well", named)
	case named > 1:
		return fmt.Sprintf("it fits %d sheets; give the %s", named, measure)
	case c.Page > 0 && !paged:
		return "the file has no pages; give the line"
	case c.Sheet != "":
		return "no such sheet was read; give only the " + measure
	}
	return "no sheet of a tariff is there"
}
