package symbols

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// SymbolStale is the rule symbol-stale.
var SymbolStale = engine.Rule{
	Name: "symbol-stale", Severity: engine.Warning,
	Summary: "A symbol on a revised sheet beside nothing that changed",
	Doc: `With --previous, a symbol must have a change beside it.
A stale one is usually left from the last revision.`,
	Example: engine.NewExample(engine.AfterRevision, "$45.00", "$45.00   (I)").Against(engine.BeforeRevision),
	Core:    engine.ChangeSymbols,
	Run: inPass(func(p *pass) {
		if !p.needMargins() {
			return
		}
		bySheet := p.ChangesBySheet()
		for _, sheet := range p.Labelled {
			if p.StandingOf(sheet) != engine.Consecutive {
				continue
			}
			var found []engine.Finding
			for _, m := range p.MarksOn(sheet) {
				if !p.explains(bySheet[sheet], sheet, m) {
					found = append(found, p.Finding(m.At, "Nothing changed beside the symbol (%s)", m.Symbol).
						About(string(m.Symbol)).WithFix("Remove the symbol."))
				}
			}
			if len(found) > 0 {
				p.Report(
					engine.Merge(found, words.Counted(len(found), "symbol")+" on sheet "+sheet.Name()+" are stale"),
				)
			}
		}
	}),
}

// explains reports whether any of a sheet's changes could be what a mark is for.
func (p *pass) explains(changes []*diff.Change, sheet *model.Sheet, m model.Mark) bool {
	meaning, block := p.Doc.MeaningOf(m.Symbol), p.Doc.BlockAt(m.At)
	if p.needsNoChange(meaning, block, sheet) {
		return true
	}
	end := m.At
	if !m.Through.IsZero() {
		end = m.Through
	}
	onPrice := strings.ContainsAny(m.At.Excerpt.Text, engine.Digits) && block.Kind == model.BlockRow
	mayHeadChanges := !onPrice && block.Kind != model.BlockProse
	return slices.ContainsFunc(changes, func(c *diff.Change) bool {
		switch {
		case m.Displaced, marksDeparture(meaning, c):
			return true
		case mayHeadChanges && c.At.Compare(m.At) > 0, headsPrice(m, c.NewRate):
			return true
		case meaning == c.Meaning && isHalfALineOff(m, c):
			return true
		}
		from, to := p.surroundings(c)
		return from.Compare(end) <= 0 && m.At.Compare(to) <= 0
	})
}

// needsNoChange reports whether a symbol can rightly stand where the comparison shows nothing.
func (p *pass) needsNoChange(meaning model.Meaning, block *model.Block, sheet *model.Sheet) bool {
	claimsNothing := meaning == "" || meaning == model.MeansReissued || meaning == model.MeansUnchanged
	outsideBody := block == nil || block.Kind == model.BlockListing || block.Kind == model.BlockRepeat
	if claimsNothing || outsideBody {
		return true
	}
	return p.Comparison.Shifted(sheet) && (meaning == model.MeansMoved || meaning == model.MeansText)
}
