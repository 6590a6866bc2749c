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

var spelledRevision = lexicon.Means("listings.spelled-revision")

// listed is an entry as printed, before its noise is resolved against its neighbours.
type listed struct {
	model.CheckEntry
	// numbers and sections hold every candidate in a doubled or run-on cell.
	numbers  []model.SheetNumber
	sections []string
	line     *layout.Line
	group    int
	// subject is what the row says that the sheet is about, in lower case.
	subject string
	// through is the last sheet of a row such as "4 through 9".
	through string
	// hasNoun is set where the row says "Sheet" before the number, and isBare where its revision is a plain number.
	hasNoun, isBare bool
	// x is the left edge of the revision.
	x float32
}

func (e listed) hasNumber() bool { return len(e.numbers) > 0 }

// row is a line of a check sheet that is too garbled to read by its fields. Whatever precedes each revision in it names
// the sheet.
type row struct {
	lex     *lexicon.Lexicon
	line    *layout.Line
	header  header
	entries []listed
	// leftOver is set when the line holds a sheet number that no revision follows.
	leftOver bool
	// from is where the next entry starts.
	from int
}

func readGarbledRow(lex *lexicon.Lexicon, line *layout.Line, h header) row {
	r := row{lex: lex, line: line, header: h}
	s := line.Lower
	dates := scan.Dates(s)
	for i := 0; i < len(s); {
		last := r.entryBefore(i)
		revision, length := r.revisionAt(i)
		switch {
		case len(dates) > 0 && i >= dates[0].Start:
			if last != nil {
				last.Date = dates[0].Date
				last.Printed.Date = model.Stretch{Start: dates[0].Start, End: dates[0].End}
			}
			i = max(i, dates[0].End)
			r.from, dates = i, dates[1:]
		case s[i] == '*' && last != nil:
			last.Starred = true
			i++
			r.from = i
		case length > 0:
			r.add(revision, i, i+length)
			i += length
		default:
			i = tokenEnd(s, i)
		}
	}
	r.noteLeftOver(cellsOf(s[r.from:]))
	return r
}

// tokenEnd steps over one word or number, or else one byte.
func tokenEnd(s string, i int) int {
	if !scan.IsAlnum(s[i]) {
		return i + 1
	}
	for i < len(s) && (scan.IsAlnum(s[i]) || s[i] == '.' || s[i] == '-') {
		i++
	}
	return i
}

// entryBefore returns the entry that only space parts from an offset.
func (r *row) entryBefore(i int) *listed {
	if len(r.entries) == 0 || strings.Trim(r.line.Lower[r.from:i], " \t") != "" {
		return nil
	}
	return &r.entries[len(r.entries)-1]
}

// revisionAt reads a revision at an offset. One with a length and no value is garbled.
func (r *row) revisionAt(i int) (revision model.Revision, length int) {
	s := r.line.Lower
	if !scan.IsAlnum(s[i]) {
		return model.Revision{}, 0
	}
	named := strings.Trim(s[r.from:i], " \t*")
	mayBeSheet := named == "" && scan.IsDigit(s[i]) || startsWithPage(s[i:])
	if revision, length, ok := scan.RevisionAt(r.lex, s[i:]); ok && !mayBeSheet {
		return revision, length
	}
	if named == "" {
		return model.Revision{}, 0
	}
	if n, length, ok := scan.Ordinal(s[i:]); ok {
		return model.Rev(n), length
	}
	word := scan.FirstWord(s[i:])
	if isGarbledOriginal(word) {
		return model.Revision{}, len(word)
	}
	digits := strings.TrimRight(word, "*")
	if n, err := strconv.Atoi(digits); err == nil && s[i-1] == '\t' && r.takesBareRevision(named) {
		return model.Rev(n), len(digits)
	}
	return model.Revision{}, 0
}

func isGarbledOriginal(word string) bool { return strings.HasPrefix(word, "orig") }

// takesBareRevision reports whether a plain number after some cells is their revision.
func (r *row) takesBareRevision(named string) bool {
	sheetIsNamed := !r.header.has(sectionField) || strings.Contains(named, "\t")
	return len(r.header.groups) > 0 && sheetIsNamed && !r.lex.Has(spelledRevision, r.line.Lower)
}

// startsWithPage spots "14  Revised", where the number is the page and not an ordinal.
func startsWithPage(s string) bool {
	word := scan.FirstWord(s)
	_, err := strconv.Atoi(word)
	return err == nil && strings.HasPrefix(s[len(word):], "\t")
}

// add makes an entry of the revision at start and the text before it.
func (r *row) add(revision model.Revision, start, end int) {
	named := r.line.Lower[r.from:start]
	entry := listed{line: r.line, x: r.line.Span(start, end).Left}
	entry.Revision, entry.Unreadable = revision, revision.IsZero()
	entry.Starred = strings.Contains(named, "*")
	entry.At = r.line.Locate(start-len(strings.TrimLeft(named, " \t")), end)

	cells := cellsOf(named)
	page, before := strings.Fields(cells[len(cells)-1]), cells[:len(cells)-1]
	switch {
	case !r.header.has(sectionField):
	case len(before) > 0:
		entry.sections = sectionNames(r.lex, strings.Fields(before[len(before)-1]))
		before = before[:len(before)-1]
	case len(page) > 1 && len(r.line.Cells) == 1:
		entry.sections, page = sectionNames(r.lex, page[:len(page)-1]), page[len(page)-1:]
	}
	entry.numbers = sheetNumbers(page)
	entry.Printed.Revision = model.Stretch{Start: start, End: end}
	if len(page) == 1 {
		at := r.from + strings.LastIndex(named, page[0])
		entry.Printed.Number = model.Stretch{Start: at, End: at + len(page[0])}
	}
	r.noteLeftOver(before)
	r.entries, r.from = append(r.entries, entry), end
}

func (r *row) noteLeftOver(cells []string) {
	r.leftOver = r.leftOver || slices.ContainsFunc(cells, func(cell string) bool {
		return scan.HasDigit(cell) && isSheetNumber(cell)
	})
}

func cellsOf(s string) []string {
	return strings.Split(strings.Trim(strings.ReplaceAll(s, "*", ""), " \t"), "\t")
}

// sheetNumbers returns the numbers among some words. "Title 2" is one sheet.
func sheetNumbers(words []string) (numbers []model.SheetNumber) {
	for _, word := range words {
		if number, ok := scan.SheetNumber(word); ok {
			numbers = append(numbers, number)
		}
	}
	if len(numbers) < 2 || numbers[0] != model.TitleSheet {
		return numbers
	}
	if last := numbers[len(numbers)-1]; last != "1" {
		return []model.SheetNumber{model.TitleSheet + " " + last}
	}
	return numbers[:1]
}

func sectionNames(lex *lexicon.Lexicon, words []string) (names []string) {
	const shortestName = 5
	for _, word := range words {
		switch number, ok := scan.SheetNumber(word); {
		case ok:
			names = append(names, strings.TrimSuffix(string(number), ".0"))
		case len(word) >= shortestName && scan.IsLetter(word[0]) && !lex.Is(sectionWord, word):
			names = append(names, strings.ToUpper(word[:1])+word[1:])
		}
	}
	return names
}
