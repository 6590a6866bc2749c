package listings

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// checkSheet gathers entries. They are printed across, but run down each column group.
type checkSheet struct {
	account
	lex    *lexicon.Lexicon
	header header
	// block holds the entries since the last column headings, and done those before.
	block, done []listed
	// indexed holds the entries of an index with revisions, which serves where there is no check sheet.
	indexed []listed
	// covered holds the sheets of "pages 1 to 58 inclusive", and speaksOfRange is set even if they were not read.
	covered       []model.CheckEntry
	speaksOfRange bool
	// section is set by a line such as "Section 4" above its pages.
	section string
	// onThisPage and onLastPage say where rows were read.
	onThisPage, onLastPage bool
}

var (
	rangeWord  = lexicon.Means("listings.range")
	sheetRange = scan.NewPattern(`\b(title (?:page|sheet) and )?(?:pages|sheets) (title|\d+),? ` +
		`(?:to|through|thru|-) (\d{1,4}),? inclusive\b`)
)

// read reports whether the first of the lines is a row or a column heading.
func (c *checkSheet) read(lines []*layout.Line) bool {
	line := lines[0]
	if h, ok := readHeader(c.lex, line); ok {
		c.endBlock()
		c.header = h
		return true
	}
	if isProse(line) || c.lex.Has(rangeWord, line.Lower) {
		c.readRange(lines)
		return false
	}
	if section, ok := c.sectionOf(line); ok {
		c.endBlock()
		c.section = section
		return true
	}
	if c.header.index {
		return c.readIndexed(line)
	}
	if !c.readEntries(line) {
		if c.looksLikeRow(line) {
			c.miss(line)
		}
		return false
	}
	c.take(line)
	c.onThisPage = true
	return true
}

// sectionOf reads a line such as "Section 4".
func (c *checkSheet) sectionOf(line *layout.Line) (string, bool) {
	noun, name, _ := strings.Cut(line.Lower, " ")
	isOneWord := name != "" && !strings.ContainsAny(name, " \t.-:(")
	return strings.ToUpper(name), isOneWord && c.lex.Is(sectionWord, noun)
}

func (c *checkSheet) readIndexed(line *layout.Line) bool {
	entry, ok := readIndexRow(c.lex, line, c.header)
	if ok {
		c.indexed = append(c.indexed, entry)
		c.take(line)
		return true
	}
	// Many rows of an index name no sheet, but one that has a date was meant to.
	if _, date := cutDate(line.Lower); !date.IsZero() && len(line.Cells) > 2 {
		c.miss(line)
	}
	return false
}

func (c *checkSheet) readEntries(line *layout.Line) bool {
	if entry, ok := readLabelRow(c.lex, line); ok {
		c.add(entry)
		return true
	}
	row := readRow(c.lex, line, c.header)
	garbled := len(row.entries) > 0 && len(line.Cells) > 1 && len(c.block) > 0
	if !garbled && !slices.ContainsFunc(row.entries, listed.hasNumber) {
		return false
	}
	if row.leftOver {
		c.miss(line)
	}
	skipsGroups := len(line.Cells) > 1 && len(row.entries) < len(c.header.groups)
	for i, entry := range row.entries {
		entry.group = i
		if skipsGroups {
			entry.group = c.header.groupAt(entry.x)
		}
		c.add(entry)
	}
	return true
}

func (c *checkSheet) add(entry listed) {
	if c.section != "" {
		entry.sections = []string{c.section}
	}
	c.block = append(c.block, entry)
}

// looksLikeRow reports whether a line inside the list holds sheet numbers and little else.
func (c *checkSheet) looksLikeRow(line *layout.Line) bool {
	words := strings.Fields(strings.ReplaceAll(line.Lower, "*", ""))
	if len(words) < 2 {
		return false
	}
	numbers := 0
	for _, word := range words {
		if scan.HasDigit(word) && isSheetNumber(word) {
			numbers++
		}
	}
	return numbers*2 >= len(words) && isSheetNumber(words[0]) || c.spellsRow(line)
}

// spellsRow reports whether a line would be a row wherever it stood: it sets a sheet beside a revision in words.
func (c *checkSheet) spellsRow(line *layout.Line) bool {
	if isProse(line) || !c.lex.Has(spelledRevision, line.Lower) {
		return false
	}
	return slices.ContainsFunc(readRow(c.lex, line, header{}).entries, listed.hasNumber)
}

func (c *checkSheet) readRange(lines []*layout.Line) {
	text := lines[0].Lower
	c.speaksOfRange = c.speaksOfRange || c.lex.Has(rangeWord, text)
	if len(lines) > 1 {
		text += " " + lines[1].Lower
	}
	m := sheetRange.Find(text)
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
	c.take(lines[0])
}

func (c *checkSheet) endBlock() {
	slices.SortStableFunc(c.block, func(a, b listed) int { return cmp.Compare(a.group, b.group) })
	c.done, c.block = append(c.done, c.block...), nil
}

// endPage also looks for rows beyond the place where the list seemed to stop.
func (c *checkSheet) endPage(page []*layout.Line, read map[*layout.Line]bool) {
	c.endBlock()
	if c.onThisPage || c.onLastPage {
		c.missRun(page, read, c.spellsRow)
	}
	c.onThisPage, c.onLastPage = false, c.onThisPage
}

// printed returns the rows of the check sheet, or else those of the index.
func (c *checkSheet) printed() []listed {
	// Column headings over a single row are a box in some page's header.
	const shortestUnheaded = 2
	switch {
	case len(c.done) >= shortestUnheaded, c.heading != nil && len(c.done)+len(c.covered) > 0:
		return c.done
	case len(c.indexed) >= shortestUnheaded:
		return c.indexed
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
	list.Selective = len(entries) > 0 && (namesSubjects(rows) || onlyRevised)
	return list
}

// namesSubjects reports whether most rows say what their sheets are about, as the rows of an index do.
func namesSubjects(rows []listed) bool {
	count := 0
	for _, row := range rows {
		if row.hasSubject {
			count++
		}
	}
	return count*2 > len(rows)
}
