package prices

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// billing reads the kind and unit from the phrases over a price, or else from the rest of its table.
func (n *namer) billing(p *price, g governing) cue {
	stated := make([]cue, len(g.all))
	for i, phrase := range g.all {
		stated[i] = n.read(phrase).cue
	}
	c := nearest(stated).orGuess(n.lex, g.all...)
	if c.kind != "" {
		return c
	}
	return nearest([]cue{c, n.read(p.siblings).cue, n.read(p.leadIn).cue}).orGuess(n.lex, p.leadIn)
}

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
