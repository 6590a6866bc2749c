package listings

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// checkSheet gathers entries. They are printed across, but run down each column group.
type checkSheet struct {
	header  header
	page    []listed
	done    []listed
	covered []model.CheckEntry
	// section is set by a line such as "Section 4" above its pages.
	section string
}

var (
	inclusive   = scan.NewPattern(`(title (?:page|sheet) and )?(?:pages|sheets) (title|\d+),? (?:to|through|thru|-) (\d{1,4}),? inclusive`)
	sectionOnly = scan.NewPattern(`^section (\w+)$`)
)

// read takes the first of the lines, and returns 1 if it was a row.
func (c *checkSheet) read(lines []*layout.Line) int {
	line := lines[0]
	if h, ok := readHeader(line); ok {
		c.endPage()
		c.header = h
		return 1
	}
	if isProse(line) || strings.Contains(line.Lower, "inclusive") {
		c.readRange(lines)
		return 0
	}
	if m := sectionOnly.Find(line.Lower); m != nil {
		c.endPage()
		c.section = strings.ToUpper(m[1])
		return 1
	}
	row := readRow(line, c.header)
	garbled := len(row) > 0 && len(line.Cells) > 1 && len(c.page) > 0
	if !garbled && !slices.ContainsFunc(row, func(e listed) bool { return len(e.numbers) > 0 }) {
		return 0
	}
	for i, entry := range row {
		entry.group = i
		if len(line.Cells) > 1 && len(row) < len(c.header.groups) {
			entry.group = nearest(c.header.groups, entry.x)
		}
		if c.section != "" {
			entry.sections = []string{c.section}
		}
		c.page = append(c.page, entry)
	}
	return 1
}

func nearest(edges []float32, x float32) int {
	best := 0
	for i, edge := range edges {
		if max(edge-x, x-edge) < max(edges[best]-x, x-edges[best]) {
			best = i
		}
	}
	return best
}

func (c *checkSheet) readRange(lines []*layout.Line) {
	text := lines[0].Lower
	if len(lines) > 1 {
		text += " " + lines[1].Lower
	}
	m := inclusive.Find(text)
	if m == nil || len(c.covered) > 0 {
		return
	}
	add := func(number model.SheetNumber) {
		label := model.Label{Number: number, Revision: model.Rev(0)}
		c.covered = append(c.covered, model.CheckEntry{Label: label, FromRange: true, At: lines[0].At()})
	}
	if m[1] != "" || m[2] == "title" {
		add(model.TitleSheet)
	}
	first, _ := strconv.Atoi(m[2])
	last, _ := strconv.Atoi(m[3])
	for n := max(first, 1); n <= last; n++ {
		add(model.SheetNumber(strconv.Itoa(n)))
	}
}

func (c *checkSheet) endPage() {
	slices.SortStableFunc(c.page, func(a, b listed) int { return cmp.Compare(a.group, b.group) })
	c.done, c.page = append(c.done, c.page...), nil
}

// entries resolves each noisy cell from the entry before it, and adds the sheets that only a range covers.
func (c *checkSheet) entries() []model.CheckEntry {
	var entries []model.CheckEntry
	var previous model.CheckEntry
	printed := map[model.SheetNumber]bool{}
	for _, e := range c.done {
		e.Number = chooseNumber(e.numbers, previous.Number)
		e.Section = chooseSection(e, previous)
		e.Unreadable = e.Unreadable || e.Number == ""
		entries, printed[e.Number] = append(entries, e.CheckEntry), true
		if !e.Unreadable {
			previous = e.CheckEntry
		}
	}
	if len(c.covered) == 0 || slices.ContainsFunc(entries, func(e model.CheckEntry) bool { return e.Section != "" }) {
		return entries
	}
	for _, e := range c.covered {
		if !printed[e.Number] {
			entries = append(entries, e)
		}
	}
	slices.SortStableFunc(entries, func(a, b model.CheckEntry) int { return a.Number.Compare(b.Number) })
	return entries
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
