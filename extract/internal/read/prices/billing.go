package prices

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// billing reads the kind and unit from the phrases over a price, or else from the rest of its table or page.
func (n *namer) billing(p *price, g governing) cue {
	stated := make([]cue, len(g.all))
	for i, phrase := range g.all {
		stated[i] = n.read(phrase).cue
	}
	if n.rowBeatsColumn(g) {
		stated = slices.Insert(stated, 1, n.read(g.label).cue)
	}
	c := nearest(stated).orGuess(n.lex, g.all...)
	if c.kind == "" {
		c = nearest([]cue{c, n.read(p.siblings).cue, n.read(p.leadIn).cue}).orGuess(n.lex, p.leadIn)
	}
	if c.unit != "" || p.inProse() || p.Amount == "" {
		return c
	}
	// "Rates in cents per barrel" is not about a fee in dollars.
	page := n.money.statements.over(p.paragraph.At, c)
	if page.inWords && (p.Denomination == scan.Bare || p.Denomination == page.denomination) {
		return nearest([]cue{c, page.cue})
	}
	return c
}

// rowBeatsColumn reports whether a row names a unit of use under a column that only says when it is billed.
// Where the table has another column for use, the columns decide.
func (n *namer) rowBeatsColumn(g governing) bool {
	row := n.read(g.label).cue
	if !row.isForUse() || row.unit == "" {
		return false
	}
	return n.read(g.column).kind == model.Recurring && !n.read(g.siblings).isForUse()
}

func (c cue) isForUse() bool { return c.kind == model.Usage || c.kind == model.PerCall }

func kindOf(p *price, stated model.RateKind, purpose model.Purpose) model.RateKind {
	const placesOfCents = 2
	switch {
	case purpose == model.ForReturnedCheck:
		return model.Nonrecurring
	case purpose == model.ForLatePayment, p.Denomination == scan.Percent:
		return model.OtherCharge
	case stated != "":
		return stated
	case p.Amount.Places() > placesOfCents:
		return model.Usage
	}
	return model.OtherCharge
}
