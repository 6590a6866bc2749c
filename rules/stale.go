package rules

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

var symbolStale = Rule{
	Name: "symbol-stale", Severity: Warning,
	Summary: "A symbol on a revised sheet beside nothing that changed",
	Doc: `With --previous, a symbol must have a change beside it.
A stale one is usually left from the last revision.`,
	Example: example(afterRevision, "$45.00", "$45.00   (I)").against(beforeRevision),
	core:    ChangeSymbols,
	run: func(p *pass) {
		if !p.needMargins() {
			return
		}
		bySheet := p.changesBySheet()
		for _, sheet := range p.labelled {
			if p.standingOf(sheet) != consecutive {
				continue
			}
			var found []Finding
			for _, m := range p.marksOn(sheet) {
				if !p.explains(bySheet[sheet], sheet, m) {
					found = append(found, p.finding(m.At, "Nothing changed beside the symbol (%s)", m.Symbol).
						about(string(m.Symbol)).fix("Remove the symbol."))
				}
			}
			if len(found) > 0 {
				p.report(merge(found, plural(len(found), "symbol")+" on sheet "+sheet.Name()+" are stale"))
			}
		}
	},
}

// explains reports whether any of a sheet's changes could be what a mark is for.
func (p *pass) explains(changes []*diff.Change, sheet *model.Sheet, m model.Mark) bool {
	meaning, block := p.doc.MeaningOf(m.Symbol), p.doc.BlockAt(m.At)
	switch {
	case meaning == "", meaning == model.MeansReissued, meaning == model.MeansUnchanged:
		return true
	case block == nil, block.Kind == model.BlockListing, block.Kind == model.BlockRepeat:
		return true
	case p.comparison.Shifted(sheet) && (meaning == model.MeansMoved || meaning == model.MeansText):
		return true
	}
	end := m.At
	if !m.Through.IsZero() {
		end = m.Through
	}
	onPrice := strings.ContainsAny(m.At.Excerpt.Text, digits) && block.Kind == model.BlockRow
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
