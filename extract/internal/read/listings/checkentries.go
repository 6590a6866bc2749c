package listings

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// printed returns the rows of the check sheet, or else those of an index, or else any that have their shape.
func (c *checkSheet) printed() []listed {
	// Column headings over a single row are a box in some page's header.
	const shortestUnheaded = 2
	switch {
	case len(c.done) >= shortestUnheaded, c.heading != nil && len(c.done)+len(c.covered) > 0:
		return c.done
	case len(c.indexed) >= shortestUnheaded:
		return c.indexed
	case opensBook(c.unheaded):
		return c.unheaded
	}
	return nil
}

// entries returns the printed entries, and the sheets that only a range covers.
func (c *checkSheet) entries() []model.CheckEntry {
	rows := c.printed()
	entries := resolve(rows)
	bySection := slices.ContainsFunc(entries, func(e model.CheckEntry) bool { return e.Section != "" })
	if len(c.covered) == 0 || bySection {
		return entries
	}
	printed := map[model.SheetNumber]bool{}
	for _, e := range entries {
		printed[e.Number] = true
	}
	for _, e := range c.covered {
		if !printed[e.Number] {
			entries = append(entries, e)
		}
	}
	slices.SortStableFunc(entries, func(a, b model.CheckEntry) int { return a.Number.Compare(b.Number) })
	return entries
}

func (c *checkSheet) evidence(entries []model.CheckEntry) model.List {
	rows := c.printed()
	told := c.account
	for _, row := range rows {
		if row.Unreadable || !row.hasNumber() {
			told.miss(row.line)
		}
	}
	list := told.list(model.RoleCheckSheet, len(entries))
	// A list that leaves its original sheets to a range names only the revised ones.
	hasOriginals := slices.ContainsFunc(entries, func(e model.CheckEntry) bool { return e.Revision == model.Rev(0) })
	onlyRevised := c.speaksOfRange && len(c.covered) == 0 && !hasOriginals
	isExcerpt := c.heading == nil && !opensBook(rows)
	list.Selective = len(entries) > 0 && (namesSubjects(rows) || onlyRevised || isExcerpt)
	return list
}

// opensBook reports whether a list starts at the first sheets. Others may be the sheets of one filing, or blank ones.
func opensBook(rows []listed) bool {
	const latestStart = 2
	if len(rows) == 0 || !rows[0].hasNumber() {
		return false
	}
	counts := strings.FieldsFunc(string(rows[0].numbers[0]), func(r rune) bool { return !unicode.IsDigit(r) })
	return !slices.ContainsFunc(counts, func(digits string) bool {
		count, _ := strconv.Atoi(digits)
		return count > latestStart
	})
}

// namesSubjects reports whether most rows say what their sheets are about, as the rows of an index do.
func namesSubjects(rows []listed) bool {
	count := 0
	for _, row := range rows {
		if scan.HasLetter(row.subject) {
			count++
		}
	}
	return count*2 > len(rows)
}
