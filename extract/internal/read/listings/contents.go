package listings

import (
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
	// last is the latest row on this page.
	last *layout.Line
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
	c.last = line
	if !scan.HasLetter(entry.Title) {
		c.miss(line)
		return true
	}
	c.entries = append(c.entries, entry)
	c.seen[titled{entry.Section, layout.Lower(entry.Title)}] = true
	c.take(line)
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
	if lines[0].Strong || entry.Section == "" || len(c.entries) == 0 {
		return true
	}
	previous := c.entries[len(c.entries)-1].Section
	return model.SheetNumber(entry.Section).Compare(model.SheetNumber(previous)) <= 0
}

// endPage looks for rows just below the place where the list seemed to stop.
func (c *contents) endPage(page []*layout.Line, read map[*layout.Line]bool) {
	const reach = 12
	if c.last == nil {
		return
	}
	below := page[slices.Index(page, c.last):]
	c.missRun(below[:min(len(below), reach)], read, pointsToPage)
	c.last = nil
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
