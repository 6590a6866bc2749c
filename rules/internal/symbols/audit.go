package symbols

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// verdict is the audit of one change.
type verdict struct {
	*diff.Change
	symbols []model.Symbol
	fits    bool
}

// audit compares each change on a sheet that can be audited with the margin beside it.
func (p *pass) audit() []verdict {
	if p.verdicts != nil {
		return p.verdicts
	}
	priced := map[[2]int]bool{}
	changes := p.Changes()
	for _, c := range changes {
		if c.Kind == diff.Rate {
			priced[lineOf(c.At)] = true
		}
	}
	for _, c := range changes {
		isAudited := c.RequiredSymbol != "" && p.StandingOf(p.SheetOf(c)).IsAudited()
		if !isAudited || c.IsMoveNote(p.PreviousAt(c.OldAt), p.Doc) {
			continue
		}
		symbols := p.symbolsOn(c, priced)
		fits := slices.ContainsFunc(symbols, func(s model.Symbol) bool { return p.fits(s, c) })
		p.verdicts = append(p.verdicts, verdict{c, symbols, fits})
	}
	return p.verdicts
}

// needMargins reports whether there are symbols to audit, and otherwise says why not.
func (p *pass) needMargins() bool {
	hasMarks := func(d model.Document) bool { return len(d.Marks)+len(d.Legend) > 0 }
	switch {
	case !p.NeedPrevious():
		return false
	case len(p.Doc.Marks) > 0:
	case !p.MostlyLabelled():
		p.Skip(noMargins)
		return false
	case !hasMarks(*p.Doc) && !slices.ContainsFunc(p.Options.Previous.Documents, hasMarks):
		p.Skip("no margin symbol or legend was found in either revision")
		return false
	}
	isNear := func(s *model.Sheet) bool { return p.StandingOf(s) != engine.Distant }
	near := p.Keep(p.Labelled, isNear, "the previous filing lacks the revision just before the one on")
	p.Examined("margin audited on", len(p.Sheets)-len(p.Labelled)+len(near), len(p.Sheets), "sheet")
	return true
}

const noMargins = "no margin symbols were found, and converters often drop them"

// fits reports whether a symbol is a fair account of a change.
// Drafters and commissions differ over C and T, so either will do.
func (p *pass) fits(symbol model.Symbol, c *diff.Change) bool {
	meaning := p.Doc.MeaningOf(symbol)
	priceWise := isPriceWise(meaning)
	switch {
	case meaning == c.Meaning, symbol == c.RequiredSymbol:
		return true
	case meaning == "", meaning == model.MeansCorrection: // either can stand for any change
		return true
	case c.Kind == diff.Rate && c.Difference != "":
		return priceWise && c.IsCredit()
	case c.Kind == diff.Text && isPriceWise(c.Meaning):
		return meaning == model.MeansChanged // new increments change the bill, not just the text
	case c.Kind == diff.Added && c.NewRate != nil:
		return meaning == model.MeansChanged || meaning == model.MeansMoved || priceWise
	}
	return meaning != model.MeansUnchanged
}

func isPriceWise(m model.Meaning) bool { return m == model.MeansIncrease || m == model.MeansReduction }

// sharesSymbol reports whether the symbols beside a change rightly describe another price on its line.
func (p *pass) sharesSymbol(v verdict) bool {
	return slices.ContainsFunc(p.audit(), func(other verdict) bool {
		samePlace := other.NewRate != nil && lineOf(other.At) == lineOf(v.At)
		sameMarks := len(other.symbols) > 0 && &other.symbols[0] == &v.symbols[0]
		return other.fits && samePlace && sameMarks
	})
}
