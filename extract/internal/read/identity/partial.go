package identity

import (
	"slices"
	"strconv"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// IsPartial reports whether sheets or sections show the document to be an extract from a larger tariff.
func IsPartial(doc *model.Document) bool {
	if !sheetsCanBeCounted(doc.Sheets) && outlineIsWhole(doc) {
		return false
	}
	switch {
	case len(doc.CheckSheet) > 0:
		return len(doc.Sheets) > 0 && lacksListedSheets(doc)
	case isFiledWhole(doc):
		return false
	case mostlyNumberedOnce(doc.Sheets):
		return len(doc.Sheets) == 1 || !opensBook(doc.Sheets)
	}
	return opensMidway(doc)
}

// sheetsCanBeCounted reports whether each sheet is a page with a label. Otherwise sheets are told apart by their
// headers and footers, and there are only as many as a converter kept. Serial numbers count nothing.
func sheetsCanBeCounted(sheets []model.Sheet) bool {
	counted := 0
	for i := range sheets {
		if sheets[i].Start.Page > 0 && sheets[i].Evidence(model.FieldNumber) == model.Read && !sheets[i].Serial {
			counted++
		}
	}
	return counted*2 > len(sheets)
}

// outlineIsWhole reports whether the text has every section of the contents, and each from its start.
func outlineIsWhole(doc *model.Document) bool {
	present := map[string]bool{}
	for _, h := range doc.Headings {
		if h.Repeat {
			continue
		}
		number := doc.Section(h.Section).Number
		hasBegun := present[scan.LastWord(number)]
		if h.Continued && isNumbered(*doc.Section(h.Section)) && !hasBegun {
			return false
		}
		present[number], present[outermost(number)] = true, true
	}
	listed := 0
	for _, entry := range doc.Contents {
		if entry.Section == "" {
			continue
		}
		if !present[outermost(entry.Section)] {
			return false
		}
		listed++
	}
	return listed > 1
}

// outermost returns the 2 of section 2.4.1, or of Schedule 2.
func outermost(number string) string {
	parts := model.SheetNumber(scan.LastWord(number)).Parts()
	if len(parts) == 0 {
		return ""
	}
	return parts[0]
}

// lacksListedSheets compares the number of sheets with that on the check sheet.
func lacksListedSheets(doc *model.Document) bool {
	// wholePercent allows for a book that has lost some pages, which is a fault and no extract.
	const wholePercent = 70
	held, listed, starred := len(doc.Sheets), len(doc.CheckSheet), 0
	for _, entry := range doc.CheckSheet {
		if entry.Starred {
			starred++
		}
	}
	// A filing of the starred sheets is partial however many they are.
	onlyStarred := held <= starred && held+1 < listed
	return onlyStarred || held*100 < listed*wholePercent
}

// isFiledWhole spots a tariff that is not loose-leaf: each version takes a new number and is printed in full.
func isFiledWhole(doc *model.Document) bool {
	versioned := doc.Replaces != "" || doc.TariffNumber != "" && doc.Service == model.ServicePipeline
	return versioned && !anySheet(doc, func(s *model.Sheet) bool { return !s.Revision.IsZero() })
}

// mostlyNumberedOnce reports whether the sheets' numbers tell their places in one book.
func mostlyNumberedOnce(sheets []model.Sheet) bool {
	numbers := map[model.SheetKey]bool{}
	for i := range sheets {
		if sheets[i].Number != "" {
			numbers[sheets[i].Label.Key()] = true
		}
	}
	return len(numbers)*2 > len(sheets)
}

// opensBook reports whether the sheets start where a book does, and mostly follow on.
func opensBook(sheets []model.Sheet) bool {
	// A title page and its back may be unnumbered. A book that leaves numbers free is known by its length.
	const latestStart, longestExtract = 2, 40
	var steps, jumps, previous int
	for i := range sheets {
		n, _ := strconv.Atoi(outermost(string(sheets[i].Number)))
		if n == 0 {
			continue
		}
		if previous == 0 && n > latestStart {
			return false
		}
		steps++
		if n > previous+1 {
			jumps++
		}
		previous = n
	}
	return jumps*3 <= steps || steps > longestExtract
}

// opensMidway reports whether the first numbered heading comes from the middle of an outline.
func opensMidway(doc *model.Document) bool {
	i := slices.IndexFunc(doc.Headings, func(h model.Heading) bool { return isNumbered(*doc.Section(h.Section)) })
	if i < 0 {
		return false
	}
	section := doc.Section(doc.Headings[i].Section)
	division, _ := strconv.Atoi(outermost(section.Number))
	loneSheet := len(doc.Sheets) == 1 && len(doc.Contents) == 0
	return doc.Headings[i].Continued || division > 1 || loneSheet && section.Ordinal > 1
}
