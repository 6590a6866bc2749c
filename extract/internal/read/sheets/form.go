package sheets

import (
	"slices"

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
			box := cue.BoxOf(lex, line.Lower[start:end])
			if box == cue.NoBox || isInTerm(line.Terms, start) {
				continue
			}
			for _, ref := range cue.Around(lines, i, start, end) {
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
