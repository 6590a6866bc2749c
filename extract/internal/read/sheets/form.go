package sheets

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// boxedTerms reads the values typed into a printed form, a little above or below their captions.
// It returns them by the index of their line.
func boxedTerms(lex *lexicon.Lexicon, lines []*cue.Line) map[int][]scan.LabelTerm {
	var found map[int][]scan.LabelTerm
	for i, line := range lines {
		for start, end := range cue.Cells(line.Line) {
			from := afterRevision(line, start, end)
			box := cue.BoxOf(lex, line.Lower[from:end])
			if box == cue.NoBox || isInTerm(line.Terms, end-1) {
				continue
			}
			for _, ref := range cue.Around(lines, i, start) {
				term := boxValue(lex, box, lines[ref.Line].Lower[ref.Start:ref.End])
				if term.Kind == 0 || isInTerm(found[ref.Line], ref.Start) {
					continue
				}
				if found == nil {
					found = map[int][]scan.LabelTerm{}
				}
				term.Start, term.End = ref.Start, ref.End
				found[ref.Line] = append(found[ref.Line], term)
				break
			}
		}
	}
	return found
}

// afterRevision skips the revision in a cell such as "2nd Revised Sheet No.", whose number has wrapped.
func afterRevision(line *cue.Line, start, end int) int {
	for _, term := range line.Terms {
		if term.Kind == scan.TermCancels && term.Start >= start && term.End <= end {
			return start // the cancelled number is of no use without its place in the label
		}
		if term.Kind == scan.TermRevision && term.Start >= start && term.End < end {
			return term.End + len(line.Lower[term.End:end]) - len(strings.TrimPrefix(line.Lower[term.End:end], " of"))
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
	if number, ok := scan.SheetNumber(cell); ok && len(scan.Dates(cell)) == 0 {
		return scan.LabelTerm{Kind: scan.TermNumber, Text: string(number)}
	}
	return scan.LabelTerm{}
}
