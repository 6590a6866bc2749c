package listings

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	sheetWord    = lexicon.Means("listings.sheet")
	numberWord   = lexicon.Means("listings.number")
	revisionWord = lexicon.Means("listings.revision")
	sectionWord  = lexicon.Means("listings.section")
	subjectWord  = lexicon.Means("listings.subject")
	seriesWord   = lexicon.Means("listings.series")
	dateWord     = lexicon.Means("listings.date")
	formerWord   = lexicon.Means("listings.former")
	columnWord   = lexicon.Means("listings.column")
)

// field is what a column of a list of revisions holds.
type field uint8

const (
	sheetField field = iota
	revisionField
	dateField
	sectionField
	subjectField
	// otherField is a column that says nothing of the sheet in force, such as the revision that it replaced.
	otherField
)

var fieldWords = [...]lexicon.Meaning{
	sheetField: sheetWord, revisionField: revisionWord, dateField: dateWord,
	sectionField: sectionWord, subjectField: subjectWord,
}

// column is a field and the edges of the word that heads it.
type column struct {
	field       field
	left, right float32
	// qualifies is set on a word that may only describe the next, as in "Revision Date" and "Sheet Title".
	qualifies bool
}

// header describes the columns of a list of revisions.
type header struct {
	// fields are those of one group of columns, in order.
	fields []field
	// series is the heading of a first column that may give the schedule which a number counts within.
	series string
	// codesFirst is set where that column is read as one of sections is.
	codesFirst bool
	// columns are those of every group.
	columns []column
	// groups holds the left edge of each group's revision column.
	groups []float32
}

func (h header) has(f field) bool { return slices.Contains(h.fields, f) }

// isIndex reports whether the list says what each sheet is about.
func (h header) isIndex() bool { return len(h.groups) == 1 && h.has(subjectField) }

// endsInRevision reports whether all that stands before a revision names its sheet.
func (h header) endsInRevision() bool {
	named := h.fields[:slices.Index(h.fields, revisionField)+1]
	isPlain := !h.isIndex() && !h.has(otherField) && !slices.Contains(named, dateField)
	return len(h.fields) == 0 || isPlain && slices.Contains(named, sheetField)
}

// isColumnHeads reports whether a text holds column headings and nothing else.
func isColumnHeads(lex *lexicon.Lexicon, text string) bool {
	return onlyOf(lex, text, sheetWord, numberWord, revisionWord, sectionWord, subjectWord, dateWord, columnWord)
}

// headsSubjects reports whether a line heads a list of subjects and their sheets.
func headsSubjects(lex *lexicon.Lexicon, line *layout.Line) bool {
	sheet, hasSheet := lex.Find(sheetWord, line.Lower)
	return hasSheet && isColumnHeads(lex, line.Lower) && lex.Has(subjectWord, line.Lower[:sheet.Start])
}

// readHeader reads column headings that name both sheets and revisions, and returns how many lines they take.
func readHeader(lex *lexicon.Lexicon, lines []*layout.Line) (h header, used int) {
	const mostLines = 3
	var stacked []column
	for i, line := range lines[:min(len(lines), mostLines)] {
		columns, ok := columnsOf(lex, line)
		if !ok {
			break
		}
		// One line that names both is the header, whatever stands over it.
		if h, ok := headerOf(lex, line, columns); ok {
			return h, i + 1
		}
		if h, ok := headerOfLabels(lex, lines[i:], columns); ok {
			return h, i + 1
		}
		stacked = append(stacked, columns...)
		slices.SortStableFunc(stacked, func(a, b column) int { return cmp.Compare(a.left, b.left) })
		if stackedHeader, ok := headerOf(lex, line, stacked); ok && len(line.Cells)+len(lines[0].Cells) > 2 {
			h, used = stackedHeader, i+1
		}
	}
	return h, used
}

// headerOfLabels reads headings with no column of revisions, over rows whose sheets are whole labels.
func headerOfLabels(lex *lexicon.Lexicon, lines []*layout.Line, columns []column) (header, bool) {
	if len(lines) == 1 || !lex.Has(spelledRevision, lines[1].Lower) {
		return header{}, false
	}
	for _, order := range [][]field{{revisionField, sheetField}, {sheetField, revisionField}} {
		h, ok := headerOf(lex, lines[0], withSheetsAs(columns, order))
		if !ok {
			break
		}
		if entries := readFields(lex, lines[1], h); entries != nil && !entries[0].isBare {
			// Subjects over whole labels are a table of contents.
			return h, entries[0].subject == "" || h.isSeries(entries[0].subject)
		}
	}
	return header{}, false
}

// withSheetsAs makes several fields of each column of sheets.
func withSheetsAs(columns []column, fields []field) (all []column) {
	for _, c := range columns {
		if c.field != sheetField {
			all = append(all, c)
			continue
		}
		for _, f := range fields {
			all = append(all, column{field: f, left: c.left, right: c.right})
		}
	}
	return all
}

// isSeries reports whether the subject of a row is the code of a schedule that numbers its own sheets.
func (h header) isSeries(subject string) bool { return h.series != "" && isSheetNumber(subject) }

// columnsOf reads a line in which at least half of the cells are known headings.
func columnsOf(lex *lexicon.Lexicon, line *layout.Line) (columns []column, ok bool) {
	const longestHeading = 4 // words
	if len(line.Cells) == 1 && !isColumnHeads(lex, line.Lower) || scan.HasDigit(line.Lower) {
		return nil, false
	}
	start, known := 0, 0
	for cell := range strings.SplitSeq(line.Lower, "\t") {
		switch {
		case isColumnHeads(lex, cell):
			known++
			columns = append(columns, columnsIn(lex, line, start, cell)...)
		case scan.WordCount(cell) > longestHeading,
			lex.Starts(spelledRevision, cell) && !lex.Starts(revisionWord, cell):
			return nil, false
		default:
			edges := line.Span(start, start+len(cell))
			columns = append(
				columns,
				column{field: fieldOfUnknown(lex, start, cell), left: edges.Left, right: edges.Right},
			)
		}
		start += len(cell) + 1
	}
	return columns, known*2 >= len(line.Cells)
}

// fieldOfUnknown takes a first column under any other heading to name the subject.
func fieldOfUnknown(lex *lexicon.Lexicon, start int, heading string) field {
	if start == 0 && !lex.Has(formerWord, heading) {
		return subjectField
	}
	return otherField
}

// columnsIn returns the columns that one cell heads. Headings that are set close share a cell.
func columnsIn(lex *lexicon.Lexicon, line *layout.Line, start int, cell string) (columns []column) {
	if lex.Is(numberWord, cell) && !lex.Has(sheetWord, line.Lower) && len(line.Cells) > 1 {
		edges := line.Span(start, start+len(cell))
		return []column{{field: sheetField, left: edges.Left, right: edges.Right}}
	}
	for f, words := range fieldWords {
		for _, span := range lex.All(words, cell) {
			rest, edges := cell[span.End:], line.Span(start+span.Start, start+span.End)
			columns = append(columns, column{
				field:     field(f),
				left:      edges.Left,
				right:     edges.Right,
				qualifies: lex.Starts(dateWord, rest) || lex.Starts(subjectWord, rest),
			})
		}
	}
	slices.SortStableFunc(columns, func(a, b column) int { return cmp.Compare(a.left, b.left) })
	return columns
}

func headerOf(lex *lexicon.Lexicon, line *layout.Line, columns []column) (h header, ok bool) {
	columns = withoutQualifiers(columns)
	h.columns = columns
	for _, c := range columns {
		if c.field == revisionField {
			h.groups = append(h.groups, c.left)
		}
	}
	if len(h.groups) == 0 || countOf(columns, sheetField) == 0 {
		return header{}, false
	}
	for _, c := range columns {
		isComplete := h.has(sheetField) && h.has(revisionField)
		if len(h.groups) > 1 && isComplete && c.field == h.fields[0] {
			break
		}
		if c.field == otherField || len(h.fields) == 0 || h.fields[len(h.fields)-1] != c.field {
			h.fields = append(h.fields, c.field)
		}
	}
	if first := line.Cells[0].Text; lex.Is(seriesWord, line.Lower[:len(first)]) {
		h.series = first
		// Only a code leaves room for several groups.
		if len(h.groups) > 1 && h.fields[0] == subjectField {
			h.fields[0], h.codesFirst = sectionField, true
		}
	}
	return h, true
}

// withoutQualifiers drops a "Sheet" or "Revision" that has no partner and only describes the word after it.
func withoutQualifiers(columns []column) []column {
	surplus := revisionField
	switch cmp.Compare(countOf(columns, sheetField), countOf(columns, revisionField)) {
	case 0:
		return columns
	case 1:
		surplus = sheetField
	}
	return slices.DeleteFunc(slices.Clone(columns), func(c column) bool { return c.field == surplus && c.qualifies })
}

func countOf(columns []column, f field) (count int) {
	for _, c := range columns {
		if c.field == f {
			count++
		}
	}
	return count
}

// fieldOver returns the field whose heading is nearest to a cell.
func (h header) fieldOver(cell layout.Cell) field {
	overlap := func(c column) float32 { return cell.Overlap(layout.Cell{Left: c.left, Right: c.right}) }
	return slices.MaxFunc(h.columns, func(a, b column) int { return cmp.Compare(overlap(a), overlap(b)) }).field
}

// groupAt returns the group whose revision column is nearest to x.
func (h header) groupAt(x float32) int {
	best := 0
	for i, edge := range h.groups {
		if layout.Distance(edge, x) < layout.Distance(h.groups[best], x) {
			best = i
		}
	}
	return best
}
