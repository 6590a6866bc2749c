package identity

import (
	"slices"
	"strconv"

	"github.com/tariffcheck/tariffcheck/model"
)

// IsPartial reports whether sheets or sections show the document to be an extract from a larger tariff.
func IsPartial(doc *model.Document) bool {
	distinct := map[model.Label]bool{}
	for _, s := range doc.Sheets {
		if s.Number != "" {
			distinct[model.Label{Section: s.Section, Number: s.Number}] = true
		}
	}
	if len(doc.CheckSheet) > 0 && len(doc.Sheets) > 0 {
		starred := 0
		for _, e := range doc.CheckSheet {
			if e.Starred {
				starred++
			}
		}
		// A filing of the starred sheets is partial however many they are.
		unstarredAbsent := starred > 0 && len(doc.Sheets) <= starred && len(doc.Sheets)+1 < len(doc.CheckSheet)
		return len(doc.Sheets)*10 < len(doc.CheckSheet)*7 || unstarredAbsent
	}
	if len(distinct)*2 > len(doc.Sheets) {
		return !opensBook(doc.Sheets) || len(doc.Sheets) == 1
	}
	i := slices.IndexFunc(doc.Headings, func(h model.Heading) bool {
		level := doc.Section(h.Section).Level
		return level == model.LevelDivision || level == model.LevelDecimal
	})
	if i < 0 || len(doc.CheckSheet) > 0 {
		return false
	}
	first, _ := strconv.Atoi(model.SheetNumber(doc.Section(doc.Headings[i].Section).Number).Parts()[0])
	return doc.Headings[i].Continued || first > 1 || len(doc.Sheets) == 1 && len(doc.Contents) == 0 && doc.Section(doc.Headings[i].Section).Ordinal > 1
}

// opensBook reports whether the sheets start where a book does, and mostly follow on.
func opensBook(all []model.Sheet) bool {
	var steps, jumps, previous int
	for _, s := range all {
		n := 0
		if parts := s.Number.Parts(); len(parts) > 0 {
			n, _ = strconv.Atoi(parts[0])
		}
		if n == 0 {
			continue
		}
		if previous == 0 && n > 2 {
			return false
		}
		if steps++; n > previous+1 {
			jumps++
		}
		previous = n
	}
	return jumps*3 <= steps || steps > 40
}
