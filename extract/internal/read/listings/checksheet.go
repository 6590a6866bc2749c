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
	// unheaded holds rows that only their shape announced, which serve where there is no other list.
	unheaded []listed
	// isUnheaded is set while such rows are being read.
	isUnheaded bool
	// covered holds the sheets of "pages 1 to 58 inclusive", and speaksOfRange is set even if they were not read.
	covered       []model.CheckEntry
	speaksOfRange bool
	// section is set by a line such as "Section 4" above its pages.
	section string
	lastRow *layout.Line
	// wrapped holds this page's rows of several lines, by their first.
	wrapped map[*layout.Line]tableRow
	// onThisPage and onLastPage say where rows were read.
	onThisPage, onLastPage bool
}

var (
	rangeWord   = lexicon.Means("listings.range")
	throughWord = lexicon.Means("listings.through")
	sheetRange  = scan.NewPattern(`\b(title (?:page|sheet) and )?(?:pages|sheets) (title|\d+),? ` +
		`(?:to|through|thru|-) (\d{1,4}),? inclusive\b`)
)

// begin starts the rows under some column headings.
func (c *checkSheet) begin(h header) {
	c.endBlock()
	c.header, c.isUnheaded = h, false
}

// beginByShape starts rows that no heading announced. They go on with a list that stopped just before.
func (c *checkSheet) beginByShape() {
	if !c.onThisPage && !c.onLastPage {
		c.endBlock()
		c.header, c.section, c.isUnheaded = header{}, "", true
	}
}

// startsByShape reports whether the lines open with enough plain rows to be a list of revisions under any heading.
func startsByShape(lex *lexicon.Lexicon, lines []*layout.Line) bool {
	const fewestRows = 3
	if len(lines) < fewestRows {
		return false
	}
	return !slices.ContainsFunc(lines[:fewestRows], func(line *layout.Line) bool { return !spellsRow(lex, line) })
}

// spellsRow reports whether a line would be a row wherever it stood: it sets a sheet beside a revision in words.
func spellsRow(lex *lexicon.Lexicon, line *layout.Line) bool {
	const longestRow = 200
	return len(line.Text) <= longestRow && lex.Has(spelledRevision, line.Lower) && readPlainRow(lex, line) != nil
}

// read returns how many lines, from line i of a page, make a row or a heading among the rows.
func (c *checkSheet) read(page []*layout.Line, i int) (used int) {
	line, lines := page[i], page[i:]
	if isProse(line) && !spellsRow(c.lex, line) || c.lex.Has(rangeWord, line.Lower) {
		c.readRange(lines)
		return 0
	}
	entries, used := c.entriesOf(line), 1
	if row, wraps := c.wrappedRow(page, line); wraps {
		if whole := c.wholeEntriesOf(row.joined); whole != nil && !c.holdsSecondRow(row) {
			entries, used = whole, len(row.lines)
		}
	}
	if len(entries) == 0 {
		return c.readBetweenRows(lines)
	}
	c.add(line, entries)
	c.take(line)
	c.onThisPage = c.onThisPage || !c.header.isIndex()
	return used
}

// wrappedRow returns the row of several lines that a line starts, if it starts one.
func (c *checkSheet) wrappedRow(page []*layout.Line, line *layout.Line) (tableRow, bool) {
	if c.wrapped == nil {
		c.wrapped = map[*layout.Line]tableRow{}
		for _, row := range tableRows(c.lex, page, sheetFigures) {
			if len(row.lines) > 1 {
				c.wrapped[row.lines[0]] = row
			}
		}
	}
	row, found := c.wrapped[line]
	return row, found
}

// holdsSecondRow reports whether the later lines of a row could be read by themselves.
func (c *checkSheet) holdsSecondRow(row tableRow) bool {
	return slices.ContainsFunc(row.lines[1:], func(line *layout.Line) bool { return c.wholeEntriesOf(line) != nil })
}

func (c *checkSheet) readBetweenRows(lines []*layout.Line) (used int) {
	if section, ok := c.sectionOf(lines); ok {
		c.endBlock()
		c.section = section
		return 1
	}
	if c.looksLikeRow(lines[0]) {
		c.miss(lines[0])
	}
	return 0
}

// sectionOf reads a line such as "Section 4". One that goes on to a title must stand over a row.
func (c *checkSheet) sectionOf(lines []*layout.Line) (string, bool) {
	noun, rest, _ := strings.Cut(lines[0].Lower, " ")
	name := wordAt(rest, 0)
	if name == "" || !c.lex.Is(sectionWord, noun) {
		return "", false
	}
	isOverRow := len(lines) > 1 && spellsRow(c.lex, lines[1])
	return strings.ToUpper(name), name == rest && !strings.ContainsAny(name, ".-") || isOverRow
}

// entriesOf reads as much of a row as it can.
func (c *checkSheet) entriesOf(line *layout.Line) []listed {
	if c.namesSubject(line) {
		return nil
	}
	if entries := c.wholeEntriesOf(line); entries != nil {
		return entries
	}
	if c.isUnheaded || !c.header.endsInRevision() {
		return nil
	}
	return c.garbledEntries(line)
}

// wholeEntriesOf reads every word of a row, by its column headings or else by its own words.
func (c *checkSheet) wholeEntriesOf(line *layout.Line) []listed {
	if len(c.header.fields) > 0 {
		if entries := readFields(c.lex, line, c.header); entries != nil {
			return entries
		}
	}
	// Without its headings, a row cannot show which of its cells are sections or cancelled sheets.
	if !c.header.has(sectionField) && !c.header.has(otherField) {
		if entries := readPlainRow(c.lex, line); entries != nil {
			return entries
		}
	}
	return readLabelRow(c.lex, line)
}

// namesSubject spots "Billing 2 1", a row of some other list, after rows that opened with numbers.
func (c *checkSheet) namesSubject(line *layout.Line) bool {
	opensWithName := func(l *layout.Line) bool {
		word := wordAt(l.Lower, 0)
		return scan.HasLetter(word) && !isSheetNumber(word) && !isColumnHeads(c.lex, word)
	}
	if c.header.has(subjectField) || c.lastRow == nil || opensWithName(c.lastRow) {
		return false
	}
	return opensWithName(line) && !c.lex.Has(spelledRevision, line.Lower) && len(scan.Dates(line.Lower)) == 0
}

func (c *checkSheet) garbledEntries(line *layout.Line) []listed {
	row := readGarbledRow(c.lex, line, c.header)
	isAmongRows := len(line.Cells) > 1 && len(c.block) > 0
	if !isAmongRows && !slices.ContainsFunc(row.entries, listed.hasNumber) {
		return nil
	}
	if row.leftOver && len(row.entries) > 0 {
		c.miss(line)
	}
	return row.entries
}

func (c *checkSheet) add(line *layout.Line, entries []listed) {
	skipsGroups := len(line.Cells) > 1 && len(entries) < len(c.header.groups)
	for i, entry := range entries {
		entry.group = i
		if skipsGroups {
			entry.group = c.header.groupAt(entry.x)
		}
		if c.section != "" {
			entry.sections = []string{c.section}
		}
		if c.header.isSeries(entry.subject) {
			entry.Series, entry.subject = c.header.series+" "+strings.ToUpper(entry.subject), ""
		}
		c.block = append(c.block, entry)
	}
	c.lastRow = line
}

// looksLikeRow reports whether a line inside the list was meant to name a sheet.
func (c *checkSheet) looksLikeRow(line *layout.Line) bool {
	if c.header.isIndex() {
		// Many rows of an index name no sheet, but one that has a date was meant to.
		return len(line.Cells) > 2 && len(scan.Dates(line.Lower)) > 0
	}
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
	opensWithSheet := isSheetNumber(words[0]) && (numbers*2 >= len(words) || c.lastRow != nil && len(line.Cells) > 1)
	return opensWithSheet || c.mentionsRevision(line)
}

// mentionsRevision reports whether a line that is no sentence has a revision in words, and a figure.
func (c *checkSheet) mentionsRevision(line *layout.Line) bool {
	if isProse(line) || !c.lex.Has(spelledRevision, line.Lower) {
		return false
	}
	opensWithRevision := func() bool {
		revision, _, _ := scan.RevisionAt(c.lex, line.Lower)
		return !revision.IsZero() && scan.HasDigit(line.Lower)
	}
	return opensWithRevision() || slices.ContainsFunc(readGarbledRow(c.lex, line, header{}).entries, listed.hasNumber)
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
	switch {
	case c.isUnheaded:
		c.unheaded = append(c.unheaded, c.block...)
	case c.header.isIndex():
		c.indexed = append(c.indexed, c.block...)
	default:
		c.done = append(c.done, c.block...)
	}
	c.block = nil
}

// endPage also looks for rows beyond the place where the list seemed to stop.
func (c *checkSheet) endPage(page []*layout.Line, read map[*layout.Line]bool) {
	c.endBlock()
	if c.onThisPage || c.onLastPage {
		c.missRun(page, read, c.mentionsRevision)
	}
	c.wrapped = nil
	c.onThisPage, c.onLastPage = false, c.onThisPage
}
