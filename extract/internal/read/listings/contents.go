package listings

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// contents gathers the table of contents.
type contents struct {
	account
	lex     *lexicon.Lexicon
	entries []model.ContentsEntry
	seen    map[titled]bool
	// lines holds the rows and column headings on this page, and printed the entry that each row gives by itself.
	lines   []*layout.Line
	printed map[*layout.Line]model.ContentsEntry
	// section is that of the latest row, if there has been one.
	section string
}

// titled is an entry's section and its title in lower case.
type titled struct{ section, title string }

var (
	pageRange  = scan.NewPattern(`^(\S+)(?: ?(?:-|to|through|thru) ?\S+)?$`)
	bareNumber = scan.NewPattern(`^(\d{1,2}(?:\.\d+)*)\.?[ \t]+`)
)

// read reports whether the first of the lines is an entry or a column heading.
// atPageTop is set on a fresh page that did not say the contents continue.
func (c *contents) read(lines []*layout.Line, atPageTop bool) bool {
	line := lines[0]
	if scan.HasLetter(line.Lower) && isColumnHeads(c.lex, line.Lower) {
		c.lines = append(c.lines, line)
		return true
	}
	if isProse(line) || strings.Contains(line.Lower, "$") {
		if pointsToPage(line) {
			c.miss(line)
		}
		return false
	}
	entry := c.entryOf(line, atPageTop)
	mayBeHeading := len(line.Cells) == 1 && entry.Page == ""
	if mayBeHeading && (atPageTop || c.opensBody(entry, lines)) {
		return false
	}
	c.lines, c.printed[line] = append(c.lines, line), entry
	if scan.HasLetter(entry.Title) {
		c.seen[titled{entry.Section, layout.Lower(entry.Title)}] = true
		c.section = entry.Section
		c.take(line)
	}
	return true
}

func (c *contents) entryOf(line *layout.Line, atPageTop bool) model.ContentsEntry {
	entry := model.ContentsEntry{At: line.At()}
	start, end := 0, len(line.Text)
	if marker, ok := scan.MarkerAt(c.lex, line.Text, line.Lower); ok {
		entry.Section, start = marker.Number, marker.End
	} else if m := bareNumber.Index(line.Lower); m != nil && len(line.Cells) > 2 {
		entry.Section, start = scan.Group(line.Lower, m, 1), m[1]
	}
	if tab := strings.IndexByte(line.Text[start:], '\t'); tab >= 0 {
		end = start + tab
		entry.Page, entry.Revision = c.readColumns(line.Lower[end+1:])
	} else if !atPageTop && !line.Wraps {
		// Text with no columns leaves one space before the page number.
		rest, number := cutNumber(line.Lower)
		if scan.HasDigit(string(number)) && len(rest) >= start && rest != "" {
			entry.Page, end = number, len(rest)
		}
	}
	entry.Title = strings.Trim(line.Text[start:end], " .-")
	return entry
}

func (c *contents) readColumns(columns string) (page model.SheetNumber, revision model.Revision) {
	for cell := range strings.SplitSeq(columns, "\t") {
		if stated, _, ok := scan.RevisionAt(c.lex, cell); ok {
			revision = stated
			continue
		}
		cell = cell[c.lex.Prefix(sheetWord, cell):]
		cell = strings.TrimLeft(cell[c.lex.Prefix(numberWord, cell):], ". ")
		cell, _, _ = strings.Cut(cell, ",")
		if m := pageRange.Find(cell); m != nil && page == "" && isSheetNumber(m[1]) {
			page, _ = scan.SheetNumber(m[1])
		}
	}
	return page, revision
}

// opensBody tells the first real heading from an entry that has no page number.
func (c *contents) opensBody(entry model.ContentsEntry, lines []*layout.Line) bool {
	if entry.Section != "" && c.seen[titled{entry.Section, layout.Lower(entry.Title)}] {
		return true
	}
	if len(lines) == 1 || !isProse(lines[1]) {
		return false
	}
	if lines[0].Strong || entry.Section == "" || len(c.seen) == 0 {
		return true
	}
	return model.SheetNumber(entry.Section).Compare(model.SheetNumber(c.section)) <= 0
}

// endPage makes entries of the page's rows, and looks for more just below the place where the list seemed to stop.
func (c *contents) endPage(page []*layout.Line, read map[*layout.Line]bool) {
	const reach = 12
	lines := c.lines
	c.lines = nil
	if len(c.printed) == 0 {
		return
	}
	for _, row := range tableRows(c.lex, lines, pageFigures) {
		c.settle(row)
	}
	for _, line := range lines {
		switch entry, isRow := c.printed[line]; {
		case isRow && scan.HasLetter(entry.Title):
			c.entries = append(c.entries, entry)
		case isRow:
			c.miss(line)
		}
	}
	clear(c.printed)
	below := page[slices.Index(page, lines[len(lines)-1]):]
	c.missRun(below[:min(len(below), reach)], read, pointsToPage)
}

// settle makes one entry of a row's lines, and takes its page from the column that is headed so.
func (c *contents) settle(row tableRow) {
	first := row.lines[0]
	entry, isRow := c.printed[first]
	if !isRow {
		return
	}
	opensEntry := func(line *layout.Line) bool { return c.printed[line].Section != "" }
	// More lines than a title takes are the entry's parts, listed under it.
	const longestTitle = 3
	if len(row.lines) > 1 && len(row.lines) <= longestTitle && !slices.ContainsFunc(row.lines[1:], opensEntry) {
		entry = c.entryOf(row.joined, false)
		entry.At = first.At()
		for _, line := range row.lines {
			delete(c.printed, line)
		}
	}
	if cell, found := row.cellUnder(c.lex, sheetWord); found && entry.Page != "" {
		page, _ := c.readColumns(cell)
		entry.Page = cmp.Or(page, entry.Page)
	}
	c.printed[first] = entry
}

func (c *contents) evidence() model.List { return c.list(model.RoleContents, len(c.entries)) }

// cutNumber takes a sheet number from the end of s.
func cutNumber(s string) (rest string, number model.SheetNumber) {
	word := scan.LastWord(s)
	if number, ok := scan.SheetNumber(word); ok {
		return strings.TrimRight(strings.TrimSuffix(s, word), " \t"), number
	}
	return s, ""
}

// pointsToPage reports whether a line's last column is a sheet number.
func pointsToPage(line *layout.Line) bool {
	return len(line.Cells) > 1 && isSheetNumber(line.Lower[strings.LastIndexByte(line.Lower, '\t')+1:])
}

// listsPages reports whether a fair share of a page's lines end in a page number. A sheet's own label does not count.
func listsPages(lex *lexicon.Lexicon, page []*layout.Line) bool {
	count := 0
	for _, line := range page {
		rest, number := cutNumber(line.Lower)
		isLabel := len(line.Cells) > 1 && lex.Ends(numberWord, rest)
		if number != "" && !isLabel {
			count++
		}
	}
	return count*3 >= len(page)
}
