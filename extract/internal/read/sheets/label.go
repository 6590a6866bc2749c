package sheets

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	substitute      = lexicon.Means("sheets.substitute")
	revisionCaption = lexicon.Means("sheets.revision")
)

// phrase is a label term in its place on the page.
type phrase struct {
	scan.LabelTerm
	line *cue.Line
	// cancelled is set on the terms of the label that this sheet replaces.
	cancelled bool
	// isBoxed is set on a value whose caption is on another line.
	isBoxed bool
}

func (p phrase) number() model.SheetNumber { return model.SheetNumber(p.Text) }

func (p phrase) at() model.Position { return p.line.Locate(p.Start, p.End) }

// sharesCell reports whether a phrase starts in the cell where an earlier one ends.
func (p phrase) sharesCell(earlier phrase) bool {
	return p.line == earlier.line && p.Start < scan.CellEnd(p.line.Lower, earlier.End)
}

// readLabel assembles the page's label. The footer's terms count only where the header has no whole label.
func (r *reading) readLabel(lex *lexicon.Lexicon, allowsSeveral bool) {
	phrases := phrasesOf(lex, r.page.Header)
	if foot := phrasesOf(lex, r.page.Footer); !isWhole(phrases) && isWhole(foot) {
		phrases = append(foot, phrases...)
	} else if allowsSeveral || !isWhole(phrases) {
		phrases = append(phrases, foot...)
	} else {
		phrases = append(phrases, slices.DeleteFunc(foot, func(p phrase) bool { return p.Kind != scan.TermPart })...)
	}
	markCancelled(lex, phrases)

	sheet := &r.Sheet
	for i, p := range phrases {
		if allowsSeveral && opensAnotherLabel(phrases, i, sheet) {
			r.others = append(r.others, model.Sheet{})
			sheet = &r.others[len(r.others)-1]
		}
		if p.cancelled {
			addCancelled(sheet, p)
		} else {
			r.add(lex, sheet, phrases, i)
		}
	}
}

func isWhole(phrases []phrase) bool {
	has := func(kind scan.TermKind) bool {
		return slices.ContainsFunc(phrases, func(p phrase) bool { return p.Kind == kind })
	}
	return has(scan.TermRevision) && (has(scan.TermNumber) || has(scan.TermPart))
}

// phrasesOf lists the label terms of a header or footer in reading order, with those typed into the boxes of a form.
func phrasesOf(lex *lexicon.Lexicon, lines []*cue.Line) (phrases []phrase) {
	all := boxedValues(lex, lines)
	for i, line := range lines {
		if !line.Facts.Any(cue.Label) && !line.HasTerm(scan.TermSubstitute) {
			continue
		}
		for _, term := range line.Terms {
			if term.Kind == scan.TermRevision && term.Revision.IsZero() {
				term.Revision = typedOrdinal(lines, i, term)
			}
			all = append(all, boxed{phrase{LabelTerm: term, line: line}, i, term.Start})
		}
	}
	slices.SortStableFunc(all, func(a, b boxed) int { return cmp.Or(a.line-b.line, a.offset-b.offset) })
	for _, value := range all {
		phrases = append(phrases, value.phrase)
	}
	return phrases
}

// markCancelled finds the label that each word such as "Cancels" leads to.
func markCancelled(lex *lexicon.Lexicon, phrases []phrase) {
	for i, p := range phrases {
		if p.Kind != scan.TermCancels && p.Kind != scan.TermInLieu {
			continue
		}
		label := cancelledLabel(lex, p, phrases[i+1:])
		// In "Cancels Tariff No. 2  Original Page 1", with no other label, the label is the page's own.
		before, after := phrases[:i], phrases[i+1+len(label):]
		isOnlyLabel := !slices.ContainsFunc(before, namesSheet) && !slices.ContainsFunc(after, namesSheet)
		for j := range label {
			label[j].cancelled = !isOnlyLabel
		}
	}
}

func namesSheet(p phrase) bool {
	return p.Kind == scan.TermNumber || p.Kind == scan.TermPart || p.Kind == scan.TermRevision
}

// cancelledLabel returns those of the following phrases that a cancelling word governs: up to the first
// number, on its own line or the next that has any.
func cancelledLabel(lex *lexicon.Lexicon, word phrase, following []phrase) []phrase {
	previous := word
	hasRevision := false
	for i, p := range following {
		if !p.sharesCell(previous) && (!leadsOn(lex, previous, p) || hasRevision && p.Kind == scan.TermRevision) {
			return following[:i]
		}
		switch p.Kind {
		case scan.TermNumber, scan.TermPart:
			return following[:i+1+trailingRevision(following[i:], hasRevision)]
		case scan.TermRevision:
			hasRevision = true
		}
		previous = p
	}
	return following
}

// trailingRevision counts the revision that follows its number, as in "Cancels Sheet 4 Rev. 2".
func trailingRevision(fromNumber []phrase, hasRevision bool) int {
	if hasRevision || len(fromNumber) < 2 {
		return 0
	}
	if next := fromNumber[1]; next.Kind == scan.TermRevision && next.sharesCell(fromNumber[0]) {
		return 1
	}
	return 0
}

// leadsOn reports whether a label is left open at the end of its cell, for the next phrase to go on with.
// "Superseding Revision: 12" is closed, and so is "Cancels Tariff No. 2" at the end of a line.
func leadsOn(lex *lexicon.Lexicon, p, next phrase) bool {
	if p.Kind == scan.TermRevision && scan.IsDigit(p.line.Lower[p.End-1]) {
		return false
	}
	if p.line == next.line || next.isBoxed {
		return true
	}
	// An empty "Cancelling Sheet No." is not filled by a number that has a noun of its own.
	if cue.EndsInCaption(lex, p.line.Lower[p.End:]) {
		return false
	}
	_, cellEnd := p.line.Cell(p.End - 1)
	rest := strings.TrimPrefix(p.line.Lower[p.End:cellEnd], " of")
	return !scan.HasLetter(rest) && !scan.HasDigit(rest)
}

// opensAnotherLabel spots a second whole label, which a page has when the text between two headers was lost.
func opensAnotherLabel(phrases []phrase, i int, sheet *model.Sheet) bool {
	if i+1 == len(phrases) || sheet.Number == "" || sheet.Revision.IsZero() {
		return false
	}
	p, next := phrases[i], phrases[i+1]
	isLabel := p.Kind == scan.TermRevision && next.Kind == scan.TermNumber
	return isLabel && !p.cancelled && next.number() != sheet.Number
}

func addCancelled(sheet *model.Sheet, p phrase) {
	switch {
	case p.Kind == scan.TermRevision && sheet.Cancels.IsZero():
		sheet.Cancels, sheet.Places.Cancelled.Revision = p.Revision, p.at()
	case p.Kind == scan.TermNumber && sheet.CancelsNumber == "":
		sheet.CancelsNumber, sheet.Places.Cancelled.Number = p.number(), p.at()
	}
}

func (r *reading) add(lex *lexicon.Lexicon, sheet *model.Sheet, phrases []phrase, i int) {
	switch p := phrases[i]; p.Kind {
	case scan.TermCancels:
		sheet.SaysCancels = true
		if sheet.Places.Cancelled == (model.LabelPlace{}) {
			sheet.Places.Verb = p.at()
		}
	case scan.TermInLieu:
		sheet.SaysCancels, sheet.Substitute = true, true
	case scan.TermSubstitute:
		sheet.Substitute = true
	case scan.TermSection:
		sheet.Section = cmp.Or(sheet.Section, p.Text)
	case scan.TermDivision:
		sheet.Division = cmp.Or(sheet.Division, p.Text)
	case scan.TermPart:
		if sheet.Parts == 0 {
			sheet.Part, sheet.Parts = p.Part, p.Parts
			r.pageOf = place{p.number(), labelPosition(phrases, i), p.at()}
		}
	case scan.TermRevision:
		// In "Original Sheet 4, 2nd Revised Page 3 of 9", the page has a revision of its own.
		revisesPage := i+1 < len(phrases) && phrases[i+1].Kind == scan.TermPart && phrases[i+1].line == p.line
		if sheet.Revision.IsZero() || revisesPage {
			sheet.Revision, sheet.Places.Own.Revision = p.Revision, p.at()
		}
		sheet.Substitute = sheet.Substitute || lex.Has(substitute, p.line.Lower[p.Start:p.End])
		r.countsRevisions = r.countsRevisions || lex.Starts(revisionCaption, p.line.Lower[p.Start:])
		r.saysRevised = r.saysRevised || p.Revision.IsZero()
	case scan.TermNumber:
		r.addNumber(sheet, phrases, i)
	}
}

// addNumber keeps the number that has the revision beside it, or else the first.
func (r *reading) addNumber(sheet *model.Sheet, phrases []phrase, i int) {
	found := place{phrases[i].number(), labelPosition(phrases, i), phrases[i].at()}
	isFirstRevised := followsRevision(phrases, i) && !slices.ContainsFunc(phrases[:i-1], isOwnRevision)
	switch {
	case sheet.Number == "":
		found.give(sheet)
	case found.number == sheet.Number || r.second.number != "":
	case isFirstRevised:
		r.second = place{sheet.Number, sheet.At, sheet.Places.Own.Number}
		found.give(sheet)
	default:
		r.second = found
	}
}

func isOwnRevision(p phrase) bool { return p.Kind == scan.TermRevision && !p.cancelled }

func followsRevision(phrases []phrase, i int) bool {
	return i > 0 && phrases[i-1].Kind == scan.TermRevision && phrases[i-1].line == phrases[i].line
}

// labelPosition covers a number, and the revision before it.
func labelPosition(phrases []phrase, i int) model.Position {
	p := phrases[i]
	if followsRevision(phrases, i) {
		return p.line.Locate(phrases[i-1].Start, p.End)
	}
	return p.at()
}
