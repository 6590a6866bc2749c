package notice

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// noticeCase describes the filing that some sheets make up.
func (p *pass) noticeCase(filed []*model.Sheet, day model.Date) law.Case {
	c := p.Case()
	c.Day = day
	return withChanges(c, p.kindsOfChange(filed))
}

var changeByMeaning = map[model.Meaning]law.Change{
	model.MeansIncrease:   law.Increase,
	model.MeansReduction:  law.Reduction,
	model.MeansNew:        law.New,
	model.MeansText:       law.Text,
	model.MeansCorrection: law.Correction,
}

var changesNothing = []model.Meaning{model.MeansMoved, model.MeansReissued, model.MeansUnchanged}

// alteration is one change of a filing.
type alteration struct {
	kind law.Change
	at   model.Position
}

// kindsOfChange returns nothing when the filing does not show what it does.
func (p *pass) kindsOfChange(filed []*model.Sheet) (kinds []law.Change) {
	altered := p.alterations(filed)
	for _, a := range altered {
		kinds = union(kinds, []law.Change{a.kind})
	}
	changesPrices := slices.Contains(kinds, law.Increase) || slices.Contains(kinds, law.Reduction)
	isOrdinary := func(a alteration) bool { return a.kind == law.Increase || !p.isInPromotion(a.at) }
	switch {
	case !changesPrices && p.isAdoptionNotice():
		return []law.Change{law.Adoption}
	case len(altered) > 0 && !slices.ContainsFunc(altered, isOrdinary):
		return append(kinds, law.Promotion)
	}
	return kinds
}

// alterations reads what the filing does from the comparison, or else from the symbols on its sheets.
func (p *pass) alterations(filed []*model.Sheet) (found []alteration) {
	add := func(meaning model.Meaning, at model.Position) {
		if !slices.Contains(changesNothing, meaning) {
			found = append(found, alteration{cmp.Or(changeByMeaning[meaning], law.Terms), at})
		}
	}
	if p.Comparison == nil {
		for _, sheet := range filed {
			for _, mark := range p.MarksOn(sheet) {
				add(p.Doc.MeaningOf(mark.Symbol), mark.At)
			}
		}
		return found
	}
	for _, c := range p.Changes() {
		switch {
		case c.RequiredSymbol == "":
		case p.isMarkedCorrection(c.At):
			add(model.MeansCorrection, c.At)
		default:
			add(c.Meaning, c.At)
		}
	}
	return found
}

// isMarkedCorrection asks the margin, since no comparison can tell a correction from a change.
func (p *pass) isMarkedCorrection(at model.Position) bool {
	return slices.ContainsFunc(p.MarksOn(p.Doc.SheetAt(at)), func(m model.Mark) bool {
		return p.Doc.MeaningOf(m.Symbol) == model.MeansCorrection && p.Doc.BlockAt(m.At) == p.Doc.BlockAt(at)
	})
}

// isInPromotion reports whether a place is under a heading that names a promotion.
func (p *pass) isInPromotion(at model.Position) bool {
	block := p.Doc.BlockAt(at)
	if block == nil {
		return false
	}
	for s := p.Doc.Section(block.Section); s != nil; s = p.Doc.Section(s.Parent) {
		if words.Holds(s.Title, "promotion", "promotions", "promotional") {
			return true
		}
	}
	return false
}

// isAdoptionNotice looks for the caption on the first page. A long book only keeps an old notice among its sheets.
func (p *pass) isAdoptionNotice() bool {
	const mostSheets, mostCaptionBytes = 3, 80
	if len(p.Doc.Sheets) > mostSheets {
		return false
	}
	isCaption := func(text string) bool {
		return len(text) <= mostCaptionBytes && words.Holds(text, "adoption notice", "notice of adoption")
	}
	opensWith := func(b model.Block) bool { return b.At.Page == p.Doc.At.Page && isCaption(b.Text) }
	return isCaption(p.Doc.Title) || slices.ContainsFunc(p.Doc.Blocks, opensWith)
}
