package rules

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

var symbolMissing = Rule{
	Name: "symbol-missing", Severity: Error,
	Summary: "A change with no symbol",
	Doc: `With --previous, each change on the next revision of a sheet needs a symbol beside it. An unmarked price is an
error and unmarked text a warning. A new sheet or section needs only one symbol, and one beside the heading of a
column or a group of rows covers the prices under it that moved that way.`,
	Citation: "47 CFR 61.54(i)(1), for FCC tariffs; WAC 480-80-105(4)",
	Example:  example(afterRevision, "   (I)", "").against(beforeRevision),
	core:     ChangeSymbols,
	run: func(p *pass) {
		if !p.needMargins() {
			return
		}
		var groups grouped
		for _, v := range p.audit() {
			if !p.isMarked(v) {
				groups.add(p.symbolWantedBy(v.Change), missingSymbol(p, v.Change))
			}
		}
		groups.report(p, "A symbol is missing")
	},
}

// isMarked reports whether a change has a symbol of its own, right or wrong.
func (p *pass) isMarked(v verdict) bool {
	if v.fits || len(v.symbols) > 0 && !p.sharesSymbol(v) {
		return true
	}
	sheet := p.sheetOf(v.Change)
	return p.standingOf(sheet) == inserted && len(p.marksOn(sheet)) > 0
}

// symbolWantedBy is equal for the changes that want one symbol between them: the prices of one row, or the parts of
// one added section.
func (p *pass) symbolWantedBy(c *diff.Change) string {
	onNewSheet := p.standingOf(p.sheetOf(c)) == inserted
	if c.Kind == diff.Rate || c.Kind == diff.Text && !onNewSheet {
		return c.At.String() + c.At.Excerpt.Text + string(c.RequiredSymbol)
	}
	return c.Sheet + string(c.Kind) + string(c.RequiredSymbol)
}

func missingSymbol(p *pass, c *diff.Change) Finding {
	f := p.changeFinding(c, "This change has no symbol. %s", c.Summary).fix("Put (%s) in the margin.", c.RequiredSymbol)
	if c.Kind != diff.Rate || p.standingOf(p.sheetOf(c)) != consecutive {
		return f.atMost(Warning)
	}
	return f
}

var symbolWrong = Rule{
	Name: "symbol-wrong", Severity: Error,
	Summary: "A symbol that misstates the change",
	Doc: `With --previous, the symbol on a price must say which way it moved, under the tariff's own legend. A changed
credit may be marked either way, and changed text may be marked C or T.`,
	Citation: "47 CFR 61.54(i)(1), for FCC tariffs",
	Example:  example(afterRevision, "(I)", "(R)").against(beforeRevision),
	core:     ChangeSymbols,
	run: func(p *pass) {
		if !p.needMargins() {
			return
		}
		for _, v := range p.audit() {
			if !v.fits && len(v.symbols) > 0 && !p.sharesSymbol(v) {
				p.report(wrongSymbol(p, v))
			}
		}
	},
}

func wrongSymbol(p *pass, v verdict) Finding {
	symbol := v.symbols[0]
	f := p.changeFinding(v.Change, "The symbol (%s) misstates this change. %s", symbol, v.Summary).
		fix("Use (%s).", v.RequiredSymbol)
	onPrice := v.Kind == diff.Rate && len(v.NewRate.Symbols) > 0
	mayMeanIt := p.doc.MeaningOf(symbol) == model.MeansChanged || p.meaningUnread(symbol)
	// An amount in a sentence may be a term of it, such as a discount, and not a rate of its own.
	block := p.doc.BlockAt(v.At)
	asWording := p.doc.MeaningOf(symbol) == model.MeansText && block != nil && block.Kind != model.BlockRow
	if !onPrice || mayMeanIt || asWording {
		return f.atMost(Warning)
	}
	return f
}
