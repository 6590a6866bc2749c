package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/model"
)

// markBlanks finds the fields whose place on a page is empty. A field has a place if its caption is there, or if
// the other pages of the design fill it. It is empty only if nothing that could be its value is left unread.
func markBlanks(lex *lexicon.Lexicon, pages []*reading, paged bool) {
	hasLabels := slices.ContainsFunc(pages, func(r *reading) bool { return r.Number != "" })
	// "Revision 2" seldom goes with a cancelling line, and a few sheets cannot show whether this book's does.
	const fewestForHabit = 4
	showsHabit := len(pages) >= fewestForHabit ||
		slices.ContainsFunc(pages, func(r *reading) bool { return r.SaysCancels })
	for _, group := range byDesign(pages) {
		usual := map[model.Field]bool{model.FieldCancels: showsHabit}
		for _, field := range [...]model.Field{model.FieldNumber, model.FieldIssued, model.FieldEffective} {
			usual[field] = group[0].Design > 0 && isUsual(group, field)
		}
		for _, r := range group {
			if hasLabels && r.Number == "" {
				r.emptyCaptions = 0 // the page is a form for a customer to fill in
			}
			isCover := r == pages[0]
			r.Blank = r.blanks(lex, usual, paged, isCover)
			r.LooseDate = r.hasLooseDate(lex, 0)
		}
	}
}

func byDesign(pages []*reading) map[int][]*reading {
	designs := map[int][]*reading{}
	for _, r := range pages {
		designs[r.Design] = append(designs[r.Design], r)
	}
	return designs
}

// isUsual reports whether two pages in three state a field.
func isUsual(group []*reading, field model.Field) bool {
	n := 0
	for _, r := range group {
		n += count(r.Evidence(field) == model.Read)
	}
	return 3*n >= 2*len(group)
}

func (r *reading) blanks(lex *lexicon.Lexicon, usual map[model.Field]bool, paged, isCover bool) (fields []model.Field) {
	if r.Start.OCR {
		return nil // recognition drops whole words
	}
	add := func(field model.Field, isEmpty bool) {
		if isEmpty && r.Evidence(field) != model.Read {
			fields = append(fields, field)
		}
	}
	// A divider has a label and no footer, and without page breaks a footer may have been lost whole.
	isSheet := r.Number != "" && (r.isDated() || paged && !r.Revision.IsZero())
	add(model.FieldNumber, usual[model.FieldNumber] && r.isDated() && !isCover && !r.hasLooseLabel())
	owesCancels := r.Revision.Int() > 0 && (usual[model.FieldCancels] || !r.countsRevisions)
	add(model.FieldCancels, r.Number != "" && owesCancels && !r.hasLooseCancels())
	add(model.FieldIssued, r.lacksDate(lex, cue.Issued, r.IssuedAt, usual[model.FieldIssued] && isSheet))
	add(model.FieldEffective, r.lacksDate(lex, cue.Effective, r.EffectiveAt, usual[model.FieldEffective] && isSheet))
	return fields
}

func (r *reading) lacksDate(lex *lexicon.Lexicon, fact cue.Facts, caption model.Position, hasSlot bool) bool {
	hasPlace := r.emptyCaptions.Any(fact) || caption.IsZero() && hasSlot
	return hasPlace && !r.hasLooseDate(lex, fact)
}

// nearEdges returns the lines in which a value that was missed would be: the header, the footer, and what adjoins them.
func (r *reading) nearEdges() []*cue.Line {
	fringe := slices.DeleteFunc(slices.Clone(r.page.Fringe), isBody)
	return append(r.page.Furniture(), fringe...)
}

// isBody reports whether a line is plainly a sentence, or a row of a wide table.
func isBody(line *cue.Line) bool {
	const mostFooterColumns = 3
	return line.Content || len(line.Cells) > mostFooterColumns
}

// hasLooseDate reports whether a date near the edges has no role, or a caption there was not taken up.
func (r *reading) hasLooseDate(lex *lexicon.Lexicon, fact cue.Facts) bool {
	lines := r.nearEdges()
	for n, line := range lines {
		if n > 0 && lines[n-1].Facts.Any(cue.Stamp) && line.IsOnlyDate(lex) {
			continue // the second line of a stamp
		}
		for i, date := range line.Dates {
			if !slices.Contains(r.used, &line.Dates[i]) && !line.IsOtherDate(lex, date) && isWholeValue(line, date) {
				return true
			}
		}
		if cue.OpensWithCaption(lex, line.Line).Any(fact) && !r.emptyCaptions.Any(fact) {
			return true
		}
	}
	return false
}

// isWholeValue tells a date that could fill a slot from one amid a citation, which more words follow.
func isWholeValue(line *cue.Line, date cue.Date) bool {
	const mostWordsAfter = 3
	_, end := line.Cell(date.End - 1)
	return scan.WordCount(line.Lower[date.End:end]) <= mostWordsAfter
}

// hasLooseLabel reports whether anything near the edges is part of a label that was not understood.
func (r *reading) hasLooseLabel() bool {
	return slices.ContainsFunc(r.nearEdges(), func(l *cue.Line) bool {
		return l.HasTerm(scan.TermNumber) || l.HasTerm(scan.TermRevision)
	})
}

// hasLooseCancels reports whether the header names a second revision, under some word that the lexicon lacks.
func (r *reading) hasLooseCancels() bool {
	for _, line := range r.nearEdges() {
		for _, term := range line.Terms {
			isPredecessor := term.Kind == scan.TermRevision && term.Revision.Int() == r.Revision.Int()-1
			if term.Kind == scan.TermCancels || isPredecessor {
				return true
			}
		}
	}
	return false
}
