package listings

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// The orders in which a row with no column headings may give its fields. It must spell its revision out.
var (
	plainOrders = [][]field{
		{sheetField, revisionField, dateField},
		{revisionField, sheetField, dateField},
		{dateField, sheetField, revisionField},
		{dateField, revisionField, sheetField},
	}
	// labelAfterSubject is "Deposits  First Revised Sheet No. 4".
	labelAfterSubject = []field{subjectField, revisionField, sheetField, dateField}
)

// fieldReader reads a whole line as one or more groups of fields. Blank cells and run-on cells leave several ways to
// part a line, so it tries each until one accounts for every word.
type fieldReader struct {
	lex    *lexicon.Lexicon
	line   *layout.Line
	header header
	// steps bounds the search.
	steps int
}

// readFields reads a row whose fields come in the order of a header.
func readFields(lex *lexicon.Lexicon, line *layout.Line, h header) []listed {
	const mostSteps = 400
	r := fieldReader{lex: lex, line: line, header: h, steps: mostSteps}
	return r.group(0, 0)
}

// readPlainRow reads a row that needs no column headings: sheets with their revisions in words, and nothing else.
func readPlainRow(lex *lexicon.Lexicon, line *layout.Line) []listed {
	for _, fields := range plainOrders {
		if entries := readFields(lex, line, header{fields: fields}); entries != nil {
			return entries
		}
	}
	return nil
}

// readLabelRow reads a row that names a subject and then a whole label.
func readLabelRow(lex *lexicon.Lexicon, line *layout.Line) []listed {
	entries := readFields(lex, line, header{fields: labelAfterSubject})
	isOnlyLabel := len(entries) == 1 && entries[0].hasNoun && !lex.Has(formerWord, entries[0].subject)
	if !isOnlyLabel {
		return nil
	}
	return entries
}

var ofSheet = lexicon.Means("listings.of-sheet")

// parting is what may stand between two fields, besides a star.
const parting = " \t,;:.-()#+"

// group reads the rest of the line, where count groups have gone before.
func (r *fieldReader) group(at, count int) []listed {
	return r.fields(r.header.fields, at, draft{listed: listed{line: r.line, group: count}, start: -1})
}

// draft is an entry in the reading, with the stretch of the line that its label takes.
type draft struct {
	listed
	start, end int
}

func (r *fieldReader) fields(fields []field, at int, d draft) []listed {
	r.steps--
	if r.steps < 0 {
		return nil
	}
	at, d.Starred = r.skipParting(at, d.Starred, len(fields) == 0)
	if len(fields) == 0 {
		return r.finish(at, d)
	}
	next := func(end int, d draft) []listed { return r.fields(fields[1:], end, d) }
	s := r.line.Lower
	switch fields[0] {
	case sheetField:
		if end, ok := r.sheet(r.namedSection(at, &d), &d); ok {
			return next(end, d)
		}
		return nil
	case revisionField:
		if end, ok := r.revision(r.namedSection(at, &d), &d); ok {
			return next(end, d)
		}
		return nil
	case dateField:
		return next(r.dates(at, &d), d)
	case sectionField:
		return r.section(at, d, next)
	case subjectField:
		return r.subject(at, d, next)
	default:
		if entries := next(scan.CellEnd(s, at), d); entries != nil {
			return entries
		}
		return next(at, d)
	}
}

// skipParting steps to the next field. After a group's last field, a star that touches a word is the next group's.
func (r *fieldReader) skipParting(at int, starred, endsGroup bool) (int, bool) {
	s := r.line.Lower
	for ; at < len(s); at++ {
		isStar := s[at] == '*'
		opensNext := isStar && endsGroup && at+1 < len(s) && scan.IsAlnum(s[at+1])
		if opensNext || !isStar && strings.IndexByte(parting, s[at]) < 0 {
			break
		}
		starred = starred || isStar
	}
	return at, starred
}

// finish closes a group, and reads those after it.
func (r *fieldReader) finish(at int, d draft) []listed {
	d.At = r.line.Locate(d.start, d.end)
	rest := r.line.Lower[at:]
	if rest == "" || len(r.header.groups) <= 1 && r.lex.Starts(formerWord, rest) {
		return []listed{d.listed}
	}
	isLastGroup := d.group+1 == len(r.header.groups)
	if isLastGroup {
		return nil
	}
	if others := r.group(at, d.group+1); others != nil {
		return slices.Insert(others, 0, d.listed)
	}
	return nil
}

func (d *draft) cover(start, end int) {
	if d.start < 0 {
		d.start = start
	}
	d.end = end
}

// wordAt returns the word at an offset, without the punctuation after it.
func wordAt(s string, at int) string {
	if at == len(s) {
		return ""
	}
	return strings.TrimRight(s[at:tokenEnd(s, at)], ".-")
}

// afterWording steps over a wording at an offset, if there is one, and the space after it.
func (r *fieldReader) afterWording(m lexicon.Meaning, at int) int {
	s := r.line.Lower
	if at == len(s) || !scan.IsLetter(s[at]) {
		return at
	}
	end := at + r.lex.Prefix(m, s[at:])
	return len(s) - len(strings.TrimLeft(s[end:], " \t.,:"))
}

// namedSection steps over the "Section 2," of a whole label.
func (r *fieldReader) namedSection(at int, d *draft) int {
	start := r.afterWording(sectionWord, at)
	name := wordAt(r.line.Lower, start)
	if start == at || name == "" {
		return at
	}
	d.sections = []string{strings.ToUpper(name)}
	d.Printed.Section = model.Stretch{Start: at, End: start + len(name)}
	end, _ := r.skipParting(start+len(name), false, false)
	return end
}

// sheet reads "4", "Sheet No. 4", "Title Page" or "4 through 9".
func (r *fieldReader) sheet(at int, d *draft) (end int, ok bool) {
	s := r.line.Lower
	start := r.afterWording(sheetWord, at)
	d.hasNoun = start > at
	start = r.afterWording(numberWord, start)
	word := wordAt(s, start)
	number, ok := scan.SheetNumber(word)
	end = start + len(word)
	if !ok || strings.HasPrefix(s[end:], "/") {
		return 0, false
	}
	if number == model.TitleSheet {
		number, end = r.titleSheet(end)
	}
	if from := r.afterWording(throughWord, min(end+1, len(s))); from > end+1 && scan.IsLetter(s[end+1]) {
		last := wordAt(s, from)
		if len(numbersBetween(string(number), last)) == 0 {
			return 0, false
		}
		d.through, end = last, from+len(last)
	}
	d.numbers = []model.SheetNumber{number}
	d.Printed.Number = model.Stretch{Start: start, End: end}
	d.cover(at, end)
	return end, true
}

// titleSheet reads what follows "Title" in its cell: perhaps a noun, and perhaps a number.
func (r *fieldReader) titleSheet(at int) (model.SheetNumber, int) {
	s := r.line.Lower[:scan.CellEnd(r.line.Lower, at)]
	at += r.lex.Prefix(sheetWord, s[at:])
	count := strings.Trim(s[at:], " *")
	if _, err := strconv.Atoi(count); err != nil || len(r.line.Cells) == 1 {
		return model.TitleSheet, at
	}
	return sheetNumbers([]string{"title", count})[0], at + strings.Index(s[at:], count) + len(count)
}

// revision reads one in words or, under a column heading, a plain number.
func (r *fieldReader) revision(at int, d *draft) (end int, ok bool) {
	s := r.line.Lower
	cell := s[at:scan.CellEnd(s, at)]
	revision, length, _ := scan.RevisionAt(r.lex, cell)
	if n, ordinalEnd, isOrdinal := scan.Ordinal(cell); length == 0 && isOrdinal {
		revision, length = model.Rev(n), ordinalEnd
	}
	if length == 0 && len(r.header.groups) > 0 {
		revision, length = scan.RevisionValue(r.lex, cell)
		d.isBare = true
	}
	if revision.IsZero() {
		return 0, false
	}
	if endsMidWord := length < len(cell) && scan.IsAlnum(cell[length]) && scan.IsAlnum(cell[length-1]); endsMidWord {
		return 0, false
	}
	length += r.lex.Prefix(ofSheet, cell[length:])
	d.Revision, d.x = revision, r.line.Span(at, at+length).Left
	d.Printed.Revision = model.Stretch{Start: at, End: at + length}
	d.cover(at, at+length)
	return at + length, true
}

// dates reads any dates at an offset. Of an issued and an effective date it keeps the later column.
func (r *fieldReader) dates(at int, d *draft) int {
	s := r.line.Lower
	from := at
	for _, found := range scan.Dates(s[from:]) {
		if strings.Trim(s[at:max(at, from+found.Start)], parting) != "" {
			break
		}
		d.Date, at = found.Date, from+found.End
		d.Printed.Date = model.Stretch{Start: from + found.Start, End: at}
	}
	return at
}

// section reads a section's number or name. A list may leave it blank after the section's first row.
func (r *fieldReader) section(at int, d draft, next func(int, draft) []listed) []listed {
	start := r.afterWording(sectionWord, at)
	word := wordAt(r.line.Lower, start)
	if r.lex.Is(sheetWord, word) || r.lex.Is(spelledRevision, word) {
		return next(at, d)
	}
	over := r.header.fieldOver(r.line.Span(start, start+len(word)))
	looksBlank := len(r.line.Cells) > 1 && (over == sheetField || over == revisionField)
	if looksBlank {
		if entries := next(at, d); entries != nil {
			return entries
		}
	}
	named := d
	named.Printed.Section = model.Stretch{Start: at, End: start + len(word)}
	named.sections = sectionNames(r.lex, []string{word})
	if r.header.codesFirst && word != "" {
		named.sections, named.Series = nil, r.header.series+" "+strings.ToUpper(word)
	}
	if named.sections != nil || named.Series != "" {
		if entries := next(start+len(word), named); entries != nil {
			return entries
		}
	}
	// Among plain numbers in several groups, only its place can tell which cell is blank.
	if entries := next(at, d); entries != nil && (!entries[0].isBare || len(r.header.groups) == 1) {
		return entries
	}
	return nil
}

// subject takes the fewest whole cells, or else the fewest words, that leave the other fields to be read.
func (r *fieldReader) subject(at int, d draft, next func(int, draft) []listed) []listed {
	s := r.line.Lower
	for _, end := range slices.Concat(endsAt(s, at, '\t'), []int{at}, endsAt(s, at, ' ')) {
		d.subject = s[at:end]
		entries := next(end, d)
		// The figures of a subject such as "Class 1 2" stand in its own cell.
		inOwnCell := end > at && !strings.Contains(s[end:], "\t") && d.start < 0
		if entries != nil && (!inOwnCell || !entries[0].isBare) {
			return entries
		}
	}
	return nil
}

// endsAt returns the offsets of a separator from some offset on, and the end of the text.
func endsAt(s string, from int, separator byte) (ends []int) {
	for i := from; i < len(s); i++ {
		if s[i] == separator {
			ends = append(ends, i)
		}
	}
	return append(ends, len(s))
}

// numbersBetween returns the sheets from one plain number to a higher one.
func numbersBetween(first, last string) (numbers []model.SheetNumber) {
	const mostSheets = 500
	from, fromErr := strconv.Atoi(first)
	to, toErr := strconv.Atoi(last)
	if fromErr != nil || toErr != nil || to <= from || to-from > mostSheets {
		return nil
	}
	for n := from; n <= to; n++ {
		numbers = append(numbers, model.SheetNumber(strconv.Itoa(n)))
	}
	return numbers
}
