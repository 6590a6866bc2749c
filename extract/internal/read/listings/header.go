package listings

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

var (
	sheetWord    = lexicon.Means("listings.sheet")
	numberWord   = lexicon.Means("listings.number")
	revisionWord = lexicon.Means("listings.revision")
	sectionWord  = lexicon.Means("listings.section")
	subjectWord  = lexicon.Means("listings.subject")
	seriesWord   = lexicon.Means("listings.series")
	columnWord   = lexicon.Means("listings.column")
)

// header describes the columns of a list of revisions.
type header struct {
	sections bool
	// index is set where a column says what each sheet is about.
	index bool
	// series is the heading of a first column that may give the schedule which a number counts within.
	series string
	// revisionFirst is set where the revision stands before the sheet.
	revisionFirst bool
	// groups holds the left edge of each group's revision column.
	groups []float32
}

// isColumnHeads reports whether a line holds column headings and nothing else.
func isColumnHeads(lex *lexicon.Lexicon, line *layout.Line) bool {
	return onlyOf(lex, line.Lower, sheetWord, numberWord, revisionWord, sectionWord, subjectWord, columnWord)
}

// headsSubjects reports whether a line heads a list of subjects and their sheets.
func headsSubjects(lex *lexicon.Lexicon, line *layout.Line) bool {
	sheet, hasSheet := lex.Find(sheetWord, line.Lower)
	return hasSheet && isColumnHeads(lex, line) && lex.Has(subjectWord, line.Lower[:sheet.Start])
}

// readHeader reads a line of column headings that names both sheets and revisions.
func readHeader(lex *lexicon.Lexicon, line *layout.Line) (header, bool) {
	if !isColumnHeads(lex, line) {
		return header{}, false
	}
	revisions := lex.All(revisionWord, line.Lower)
	sheet, hasSheet := lex.Find(sheetWord, line.Lower)
	if len(revisions) == 0 || !hasSheet {
		return header{}, false
	}
	h := header{
		sections:      lex.Has(sectionWord, line.Lower),
		index:         len(revisions) == 1 && headsSubjects(lex, line),
		revisionFirst: revisions[0].Start < sheet.Start,
	}
	if first := line.Cells[0].Text; lex.Is(seriesWord, line.Lower[:len(first)]) {
		h.series = first
	}
	for _, span := range revisions {
		h.groups = append(h.groups, line.Span(span.Start, span.End).Left)
	}
	return h, true
}

// groupAt returns the group whose revision column is nearest to x.
func (h header) groupAt(x float32) int {
	best := 0
	for i, edge := range h.groups {
		if distance(edge, x) < distance(h.groups[best], x) {
			best = i
		}
	}
	return best
}

func distance(a, b float32) float32 { return max(a-b, b-a) }
