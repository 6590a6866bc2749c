package symbols

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// SymbolMissing is the rule symbol-missing.
var SymbolMissing = engine.Rule{
	Name: "symbol-missing", Severity: engine.Error,
	Summary: "A change with no symbol",
	Doc: `With --previous, each change on the next revision of a sheet needs a symbol beside it. An unmarked price is an
error and unmarked text a warning. A new sheet or section needs only one symbol, and one beside the heading of a
column or a group of rows covers the prices under it that moved that way.`,
	Citation: "47 CFR 61.54(i)(1), for FCC tariffs; WAC 480-80-105(4)",
	Example:  engine.NewExample(engine.AfterRevision, "   (I)", "").Against(engine.BeforeRevision),
	Core:     engine.ChangeSymbols,
	Run: inPass(func(p *pass) {
		if !p.needMargins() {
			return
		}
		var groups engine.ByCause
		for _, v := range p.audit() {
			if !p.isMarked(v) {
				groups.Add(p.symbolWantedBy(v.Change), missingSymbol(p, v.Change))
			}
		}
		groups.Report(p.Pass, "A symbol is missing")
	}),
}

// isMarked reports whether a change has a symbol of its own, right or wrong.
func (p *pass) isMarked(v verdict) bool {
	if v.fits || len(v.symbols) > 0 && !p.sharesSymbol(v) {
		return true
	}
	sheet := p.SheetOf(v.Change)
	return p.StandingOf(sheet) == engine.Inserted && len(p.MarksOn(sheet)) > 0
}

// symbolWantedBy is equal for the changes that want one symbol between them: the prices of one row, or the parts of
// one added section.
func (p *pass) symbolWantedBy(c *diff.Change) string {
	onNewSheet := p.StandingOf(p.SheetOf(c)) == engine.Inserted
	if c.Kind == diff.Rate || c.Kind == diff.Text && !onNewSheet {
		return c.At.String() + c.At.Excerpt.Text + string(c.RequiredSymbol)
	}
	return c.Sheet + string(c.Kind) + string(c.RequiredSymbol)
}

func missingSymbol(p *pass, c *diff.Change) engine.Finding {
	f := p.ChangeFinding(c, "This change has no symbol. %s", c.Summary).
		WithFix("Put (%s) in the margin.", c.RequiredSymbol)
	if c.Kind != diff.Rate || p.StandingOf(p.SheetOf(c)) != engine.Consecutive {
		return f.AtMost(engine.Warning)
	}
	return f
}

// SymbolWrong is the rule symbol-wrong.
var SymbolWrong = engine.Rule{
	Name: "symbol-wrong", Severity: engine.Error,
	Summary: "A symbol that misstates the change",
	Doc: `With --previous, the symbol on a price must say which way it moved, under the tariff's own legend. A changed
credit may be marked either way, and changed text may be marked C or T.`,
	Citation: "47 CFR 61.54(i)(1), for FCC tariffs",
	Example:  engine.NewExample(engine.AfterRevision, "(I)", "(R)").Against(engine.BeforeRevision),
	Core:     engine.ChangeSymbols,
	Run: inPass(func(p *pass) {
		if !p.needMargins() {
			return
		}
		for _, v := range p.audit() {
			if !v.fits && len(v.symbols) > 0 && !p.sharesSymbol(v) {
				p.Report(wrongSymbol(p, v))
			}
		}
	}),
}

func wrongSymbol(p *pass, v verdict) engine.Finding {
	symbol := v.symbols[0]
	f := p.ChangeFinding(v.Change, "The symbol (%s) misstates this change. %s", symbol, v.Summary).
		WithFix("Use (%s).", v.RequiredSymbol)
	onPrice := v.Kind == diff.Rate && len(v.NewRate.Symbols) > 0
	mayMeanIt := p.Doc.MeaningOf(symbol) == model.MeansChanged || p.meaningUnread(symbol)
	// An amount in a sentence may be a term of it, such as a discount, and not a rate of its own.
	block := p.Doc.BlockAt(v.At)
	asWording := p.Doc.MeaningOf(symbol) == model.MeansText && block != nil && block.Kind != model.BlockRow
	if !onPrice || mayMeanIt || asWording {
		return f.AtMost(engine.Warning)
	}
	return f
}
