package template

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/model"
)

// anchorAt returns the facts that make a line an anchor, if any. Last is the rank of the line where they end,
// since a caption's value may stand on a later one.
func (w *walk) anchorAt(rank int) (facts cue.Facts, last int) {
	if facts := w.formFacts(rank); facts != 0 {
		return facts, rank + 1
	}
	facts, last = w.dateFacts(rank)
	facts |= w.labelFacts(rank) | w.signatureFacts(rank)
	if facts == 0 && w.fillsSlot(rank) {
		facts = cue.Authority
	}
	return facts, last
}

func (w *walk) at(rank int) *cue.Line {
	if lines := w.inward[w.edge]; rank < len(lines) {
		return w.cue(lines[rank])
	}
	return &cue.Line{}
}

// isNearTop stands in for a height where the format has none.
func (w *walk) isNearTop(rank int) bool {
	const linesAfter = 4
	i := w.inward[header][rank]
	return w.lines[i].Geometry.HasRows() || len(w.lines)-i > max(linesAfter, 2*i)
}

// dateFacts returns the dates that a line's captions announce and the page has not yet stated.
func (w *walk) dateFacts(rank int) (facts cue.Facts, last int) {
	line, last := w.at(rank), rank
	if len(line.Captions) == 0 {
		return 0, last
	}
	adjoins := rank <= w.depth || rank == w.depth+1 && w.at(w.depth).IsOnlyDate(w.lex)
	isPastHeader := w.edge == header && !adjoins && (w.known.Any(cue.Number) || w.crossed > 0)
	if isPastHeader && !w.isNearTop(rank) {
		return 0, last
	}
	i := w.inward[w.edge][rank]
	nearby, index := w.nearby(i, tieDistance*count(needsNeighbours(line)))
	if headsDatedColumns(nearby, index) {
		return 0, last
	}
	for _, c := range line.Captions {
		value := cue.Tie(w.lex, nearby, index, c)
		if !w.isSure(line, c, value.Date != nil, adjoins) || c.Date == nil && headsColumn(nearby, value) {
			continue
		}
		facts |= c.Role.Fact()
		last = max(last, slices.Index(w.inward[w.edge], i+value.Far-index))
	}
	// A stamp may repeat a date that the footer above it states, so only a line set well apart must be new.
	if !adjoins && (w.crossed > 0 || w.edge == header) || w.facts[w.edge.opposite()]&facts == facts {
		facts &^= w.known
	}
	return facts &^ w.barred, last
}

// needsNeighbours reports whether a line's captions cannot be judged from the line alone.
func needsNeighbours(line *cue.Line) bool {
	var seen cue.Facts
	for _, c := range line.Captions {
		if c.Date == nil || seen.Any(c.Role.Fact()) {
			return true
		}
		seen |= c.Role.Fact()
	}
	return false
}

// isSure reports whether a caption is a sheet's, and not a heading or the start of a sentence.
func (w *walk) isSure(line *cue.Line, c cue.Caption, hasDate, adjoins bool) bool {
	switch {
	case c.Colon:
		return hasDate || w.crossed == 0
	case hasDate && w.book != nil && w.book.runsThrough(w.edge, line.Line) && !line.Heading:
		return true // whatever its words, the body does not repeat it on most pages
	case c.Loose:
		return hasDate && adjoins && w.crossed == 0 && !line.Content
	case c.Date != nil:
		return true
	}
	// A form's box may be left empty beside the other date.
	isFullCaption := w.edge == footer && strings.Contains(line.Lower[c.Start:c.End], " ")
	isNextLine := adjoins && !line.Gap && len(line.Cells) == 1
	isEmptyBox := w.facts[w.edge].Any(cue.Dated) && (isFullCaption || isNextLine)
	return (hasDate || isEmptyBox) && w.crossed == 0
}

// headsDatedColumns spots "Effective 7/1/26   Effective 7/1/27" over two columns of prices.
// A header has two such dates only where one is the cancelled sheet's.
func headsDatedColumns(lines []*cue.Line, i int) bool {
	effective := 0
	for _, c := range lines[i].Captions {
		effective += count(c.Role == cue.RoleEffective)
	}
	return effective > 1 && !slices.ContainsFunc(lines[:i], func(l *cue.Line) bool { return l.Facts.Any(cue.Cancels) })
}

// headsColumn reports whether a date under a caption is only the first of a column of them.
func headsColumn(lines []*cue.Line, value cue.Value) bool {
	if value.Date == nil || value.Far+1 >= len(lines) {
		return false
	}
	next := lines[value.Far+1]
	first := lines[value.Line].Span(value.Date.Start, value.Date.End)
	if len(next.Captions) > 0 || next.Facts.Any(cue.Authority) {
		return false
	}
	return slices.ContainsFunc(
		next.Dates,
		func(d cue.Date) bool { return next.Span(d.Start, d.End).Overlap(first) > 0 },
	)
}

// labelFacts returns the parts of a label that a line adds to the page's.
func (w *walk) labelFacts(rank int) cue.Facts {
	line := w.at(rank)
	facts := line.Facts & cue.Label
	if facts == 0 || line.Content || line.Heading || w.startsList(rank) {
		return 0
	}
	if w.edge == header && w.isHeaderLabel(rank, facts) || w.edge == footer && w.isFooterLabel(rank, facts) {
		return facts
	}
	return 0
}

func (w *walk) isHeaderLabel(rank int, facts cue.Facts) bool {
	isNew := facts&^w.known != 0
	switch {
	case w.barred.Any(facts & cue.Number):
		return false
	case w.crossed > 0:
		isFirstNumber := facts.Any(cue.Number|cue.PageOf) && !w.known.Any(cue.Number)
		return isFirstNumber && (w.isNearTop(rank) || facts.Any(cue.Revision))
	case facts == cue.Section:
		return w.isLabelsSection(rank)
	case facts == cue.Number && w.at(rank).Terms[0].Text == string(model.TitleSheet):
		return w.known.Any(cue.Revision) && isNew // else it is the heading "Title Page"
	case facts == cue.Number && !isNew:
		return w.isSecondNumber(rank) || w.followsCancels(rank)
	}
	return isNew || w.followsCancels(rank) || facts.Any(cue.Cancels) && rank == w.depth
}

// startsList reports whether a line and the next two each name a sheet, as the contents or a check list do.
func (w *walk) startsList(rank int) bool {
	const fewestRows = 3
	for row := rank; row < rank+fewestRows; row++ {
		if facts := w.at(row).Facts; !facts.Any(cue.Number) || facts.Any(cue.Cancels) {
			return false
		}
	}
	// The page's own label may stand just over such a list.
	return w.edge == footer || w.known.Any(cue.Number) || !w.at(rank).Facts.Any(cue.Revision)
}

// isLabelsSection tells "Section 4" in a label from the same words as the body's first heading.
func (w *walk) isLabelsSection(rank int) bool {
	line := w.at(rank)
	const rightHand = 0.6
	onRight := line.Geometry.HasColumns() && line.Cells[len(line.Cells)-1].Left > rightHand*line.Width
	return rank == w.depth && !line.Gap && onRight && !w.known.Any(cue.Section)
}

// isSecondNumber spots the "Sheet 2" that gives a sheet's place in its schedule, under a label with a serial number.
func (w *walk) isSecondNumber(rank int) bool {
	const mostNumbers = 3
	line := w.at(rank)
	term := line.Terms[len(line.Terms)-1]
	start, end := line.Cell(term.Start)
	isOwnCell := term.Start == start && term.End >= end
	return isOwnCell && w.numbers < mostNumbers && !w.at(rank+1).Facts.Any(cue.Number)
}

// followsCancels reports whether a line may hold the rest of a label that the one before began to cancel.
func (w *walk) followsCancels(rank int) bool {
	for before := rank - 1; before >= 0 && before >= rank-2 && rank == w.depth; before-- {
		facts := w.at(before).Facts
		if facts.Any(cue.Number) {
			return false
		}
		if facts.Any(cue.Cancels) {
			return true
		}
	}
	return false
}

// isFooterLabel accepts a label at the foot of a page. Where the header has a whole one, it takes only
// a page count at the very edge.
func (w *walk) isFooterLabel(rank int, facts cue.Facts) bool {
	const mostWords = 14
	if w.crossed > 0 {
		return false
	}
	line := w.at(rank)
	namesSheet := facts.Any(cue.Number | cue.PageOf)
	isBriefName := namesSheet && scan.WordCount(line.Lower) <= mostWords+len(line.Cells)
	hasWholeLabel := w.facts[header].Any(cue.Number) && w.facts[header].Any(cue.Revision)
	distance := rank - w.depth
	switch {
	case hasWholeLabel, w.barred.Any(cue.Number):
		return isBriefName && rank == 0
	case namesSheet && facts.Any(cue.Revision):
		return distance <= labelReach
	case distance == 0 && w.facts[footer].Any(cue.Label):
		return facts != cue.Section || !w.isBounded(rank-1)
	}
	return isBriefName && distance <= 1
}

// signatureFacts returns the officer, citation or stamp on a line.
func (w *walk) signatureFacts(rank int) cue.Facts {
	line := w.at(rank)
	facts := line.Facts & (cue.Officer | cue.Authority | cue.Stamp)
	// "By:" on a page whose design has no officer is the signature of a form. Only a title page differs so.
	if w.book != nil && w.design != nil && w.design.rare[w.edge].Any(cue.Officer) && !w.isTitle {
		facts &^= cue.Officer
	}
	switch {
	case facts == 0, rank <= w.depth:
		return facts
	case w.edge == header && rank == w.depth+1:
		return facts & cue.Stamp
	case w.edge == footer && (w.isOneCitation(rank) || facts != cue.Authority && w.crossed == 0):
		return facts
	}
	return 0
}

// isOneCitation reports whether the lines between a citation and the rest of the footer all continue it.
func (w *walk) isOneCitation(rank int) bool {
	for _, i := range w.inward[footer][w.depth:rank] {
		if !w.continuesCitation(i) && !w.cue(i).SuitsFooter(w.lex) {
			return false
		}
	}
	return true
}

// formFacts spots a row of printed captions, such as "PAGE NO.  REVISION", over one row of typed values.
func (w *walk) formFacts(rank int) (facts cue.Facts) {
	captions := w.at(rank)
	if w.edge == footer || w.known.Any(cue.Number) || len(captions.Cells) < 2 {
		return 0
	}
	for start, end := range cue.Cells(captions.Line) {
		switch cue.BoxOf(w.lex, captions.Lower[start:end]) {
		case cue.NumberBox:
			facts |= cue.Number
		case cue.RevisionBox:
			facts |= cue.Revision
		}
	}
	if facts != cue.Number|cue.Revision {
		return 0
	}
	values, after := w.at(rank+1), w.at(rank+2)
	if values.Line == nil || len(values.Cells) < 2 || after.Line != nil && len(after.Cells) >= len(values.Cells) {
		return 0 // there are no values, or they are the first row of a table
	}
	if len(captions.Captions) > 0 {
		facts |= captions.Captions[0].Role.Fact()
	}
	return facts
}

// fillsSlot reports whether the page's design has a line like this in its header or footer. So a line is kept
// that the grammar found only by its neighbours on other pages, or that it missed for a slip of spelling.
func (w *walk) fillsSlot(rank int) bool {
	line := w.at(rank)
	if line.Content || line.Heading {
		return false
	}
	if rank == w.depth && w.facts[w.edge].Any(cue.Label) && cue.BoxOf(w.lex, line.Lower) == cue.NumberBox {
		return true // a form's "Sheet No.", printed a little below what was typed on it
	}
	if w.book == nil || w.design == nil || w.crossed > 0 {
		return false
	}
	hasValue := len(line.Dates) > 0 || line.Facts.Any(cue.Revision)
	lacksFacts := w.design.usual[w.edge]&^w.known&(cue.Dated|cue.Number|cue.Revision) != 0
	return hasValue && lacksFacts && rank < w.design.depth[w.edge]
}
