package sheets

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/model"
)

// boxed is a value that stands on another line than its caption.
type boxed struct {
	phrase
	// line and offset are its place in reading order.
	line, offset int
}

// boxedValues reads the values typed into a printed form, a little above or below their captions,
// and a number that has wrapped from the rest of its label.
func boxedValues(lex *lexicon.Lexicon, lines []*cue.Line) (found []boxed) {
	taken := map[cue.Ref]bool{}
	for i, line := range lines {
		for start, end := range cue.Cells(line.Line) {
			from := afterRevision(line, start, end)
			box := cue.BoxOf(lex, line.Lower[from:end])
			if box == cue.NoBox || isInTerm(line.Terms, end-1) {
				continue
			}
			for _, ref := range cue.Around(lines, i, start) {
				term := boxValue(lex, box, lines[ref.Line].Lower[ref.Start:ref.End])
				if term.Kind == 0 || taken[ref] {
					continue
				}
				term.Start, term.End = ref.Start, ref.End
				value := boxed{phrase{LabelTerm: term, line: lines[ref.Line], isBoxed: true}, ref.Line, ref.Start}
				if from > start {
					value.line, value.offset = i, from
				}
				found, taken[ref] = append(found, value), true
				break
			}
		}
	}
	return found
}

// afterRevision skips the revision in a cell such as "2nd Revised Sheet No.", whose number has wrapped.
func afterRevision(line *cue.Line, start, end int) int {
	for _, term := range slices.Backward(line.Terms) {
		if term.Kind == scan.TermRevision && term.Start >= start && term.End < end {
			return end - len(strings.TrimPrefix(line.Lower[term.End:end], " of"))
		}
	}
	return start
}

func isInTerm(terms []scan.LabelTerm, offset int) bool {
	return slices.ContainsFunc(terms, func(t scan.LabelTerm) bool { return t.Start <= offset && offset < t.End })
}

// boxValue reads a cell that holds a box's value and nothing else.
func boxValue(lex *lexicon.Lexicon, box cue.Box, cell string) scan.LabelTerm {
	if box == cue.RevisionBox {
		if revision, length := scan.RevisionValue(lex, cell); length == len(cell) {
			return scan.LabelTerm{Kind: scan.TermRevision, Revision: revision}
		}
		return scan.LabelTerm{}
	}
	if part, parts, length := scan.PageOf(cell); length == len(cell) {
		return scan.LabelTerm{Kind: scan.TermPart, Part: part, Parts: parts, Text: scan.FirstWord(cell)}
	}
	cell = cell[scan.AfterNumberWord(lex, cell, 0):]
	if number, ok := scan.SheetNumber(cell); ok && len(scan.Dates(cell)) == 0 {
		return scan.LabelTerm{Kind: scan.TermNumber, Text: string(number)}
	}
	return scan.LabelTerm{}
}

// typedOrdinal finds the ordinal of a printed "Revised", typed on the line above it.
func typedOrdinal(lines []*cue.Line, i int, revised scan.LabelTerm) model.Revision {
	const reach = 100 // points to the left
	if i == 0 {
		return model.Revision{}
	}
	above, word := lines[i-1], lines[i].Span(revised.Start, revised.End)
	for start, end := range cue.Cells(above.Line) {
		n, length, isOrdinal := scan.Ordinal(above.Lower[start:end])
		if isOrdinal && length == end-start && above.Span(start, end).Overlap(word) > -reach {
			return model.Rev(n)
		}
	}
	return model.Revision{}
}
