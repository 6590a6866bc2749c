package symbols

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

const (
	beforeMove = `
Original Page 4
Bills are sent by mail.
A deposit is returned with interest after one year.
Issued: December 4, 2023   Effective: January 5, 2024
Original Page 5
Service may be ended on ten days of notice.
Issued: December 4, 2023   Effective: January 5, 2024`
	afterMove = `
1st Revised Page 4
Cancels Original Page 4
Bills are sent by mail.
                                                       (M)
Issued: March 2, 2026   Effective: April 1, 2026
1st Revised Page 5
Cancels Original Page 5
A deposit is returned with interest after one year.   (M)
Service may be ended on ten days of notice.
Issued: March 2, 2026   Effective: April 1, 2026`
)

// SymbolUnpaired is the rule symbol-unpaired.
var SymbolUnpaired = engine.Rule{
	Name: "symbol-unpaired", Severity: engine.Warning,
	Summary: "Moved text that is marked on only one of its two sheets",
	Doc: `With --previous, text that moves between sheets is marked on the sheet that it left and on the one that it
joined. Any of the legend's symbols for a move will do on either, numbered or not: (M), (K), (L), (M1). Where a partial
filing lacks the other sheet, the move is not checked.`,
	Example: engine.NewExample(afterMove, "   (M)\nIssued", "\nIssued").Against(beforeMove),
	Run: inPass(func(p *pass) {
		if !p.needMargins() {
			return
		}
		traced := map[*model.Sheet]bool{}
		for _, m := range p.moves() {
			traced[m.from], traced[m.to] = true, true
			checkBothEnds(p, m)
		}
		checkUntraced(p, traced)
	}),
}

// move is text that left one sheet for another, or for another place on the same one. Both are sheets of this filing.
type move struct {
	from, to *model.Sheet
	// reordered is set if the text changed its place in the tariff, rather than flow over the edge of a page.
	reordered bool
}

// moves lists each pair of sheets that text passed between. A sheet is nil if the filing does not hold it.
func (p *pass) moves() (moves []move) {
	add := func(m move) {
		if !slices.ContainsFunc(moves, func(o move) bool { return o.from == m.from && o.to == m.to }) {
			moves = append(moves, m)
		}
	}
	for _, c := range p.Changes() {
		if c.Kind == diff.Moved {
			add(move{from: p.SheetLeftBy(c), to: p.SheetOf(c), reordered: true})
		}
	}
	for i := range p.Comparison.Redline {
		old, to := p.Comparison.Redline[i].OldSheet, p.Comparison.Redline[i].NewSheet
		_, isOurs := p.Order()[to]
		if isOurs && old != nil && p.Comparison.Predecessor(to) != old {
			add(move{from: p.SuccessorOf(old), to: to})
		}
	}
	return moves
}

// checkBothEnds reports a move that one of its sheets marks and the other does not.
func checkBothEnds(p *pass, m move) {
	isJustRevised := func(s *model.Sheet) bool {
		return p.StandingOf(s) == engine.Consecutive || p.StandingOf(s) == engine.Inserted
	}
	if !isJustRevised(m.from) || !isJustRevised(m.to) {
		return
	}
	left, joined := p.moveMarks(m.from), p.moveMarks(m.to)
	switch {
	case len(left) == 0 && len(joined) > 0:
		p.Report(unpaired(p, m.from, "to", m.to, joined[0]))
	case len(left) > 0 && len(joined) == 0 && !m.reordered: // symbol-missing reports the reordered
		p.Report(unpaired(p, m.to, "from", m.from, left[0]))
	}
}

func unpaired(p *pass, bare *model.Sheet, direction string, marked *model.Sheet, mark model.Mark) engine.Finding {
	const message = "Text moved %s sheet %s is marked (%s) there, but not on sheet %s"
	return p.Finding(bare.At, message, direction, marked.Name(), mark.Symbol, bare.Name()).
		About(marked.Name()).
		WithFix("Mark the move on sheet %s too.", bare.Name()).
		SeeAlso(p.Place(mark.At), "the symbol on the other sheet")
}

// checkUntraced looks at a sheet that gained or lost text, and is the only one to say that any was moved.
// Text that is reworded as it moves cannot be traced, so a symbol on any other sheet may be the partner.
func checkUntraced(p *pass, traced map[*model.Sheet]bool) {
	marked := engine.Filter(p.Labelled, func(s *model.Sheet) bool {
		return p.StandingOf(s) != engine.Unrevised && len(p.moveMarks(s)) > 0
	})
	if len(marked) != 1 || traced[marked[0]] || !p.StandingOf(marked[0]).IsAudited() {
		return
	}
	changes := p.ChangesBySheet()[marked[0]]
	gained := slices.ContainsFunc(changes, func(c *diff.Change) bool { return c.Kind == diff.Added })
	lost := slices.ContainsFunc(changes, func(c *diff.Change) bool { return c.Kind == diff.Removed })
	switch mark := p.moveMarks(marked[0])[0]; {
	case gained == lost: // the symbol is stale, or the text moved within the sheet
	case p.Doc.Partial || p.Comparison.Partial:
		p.SkipSheets(marked, "the filing does not hold the other sheet of the move marked on")
	default:
		p.Report(p.Finding(mark.At, "Text is marked (%s) as moved, but no other sheet marks a move", mark.Symbol).
			WithFix("Revise and mark the other sheet, or mark this text as new or discontinued."))
	}
}

func (p *pass) moveMarks(sheet *model.Sheet) []model.Mark {
	return engine.Filter(
		p.MarksOn(sheet),
		func(m model.Mark) bool { return p.Doc.MeaningOf(m.Symbol) == model.MeansMoved },
	)
}
