package engine

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// ChangeFinding starts a finding about a change, with its old text as the related place.
func (p *Pass) ChangeFinding(c *diff.Change, format string, args ...any) Finding {
	f := p.Finding(c.At, format, args...).About(string(c.Kind) + c.Old)
	if !c.OldAt.IsZero() {
		f = f.SeeAlso(p.PlaceBefore(c.OldAt), "as it was")
	}
	return f
}

// Changes returns the changes to the body of this document.
func (p *Pass) Changes() (own []*diff.Change) {
	if p.Comparison == nil || len(p.Doc.Blocks) == 0 {
		return nil
	}
	end := EndOf(&p.Doc.Blocks[len(p.Doc.Blocks)-1])
	for i := range p.Comparison.Changes {
		c := &p.Comparison.Changes[i]
		if c.Zone == "" && isWithin(c.At, p.Doc.At, end) {
			own = append(own, c)
		}
	}
	return own
}

func isWithin(at, from, to model.Position) bool { return from.Compare(at) <= 0 && at.Compare(to) <= 0 }

// SheetOf returns the new sheet that a change belongs to. A removal belongs to the successor of the sheet that lost it.
func (p *Pass) SheetOf(c *diff.Change) *model.Sheet {
	if c.Kind != diff.Removed || c.Sheet == "" {
		return p.Doc.SheetAt(c.At)
	}
	if heir := p.SheetLeftBy(c); heir != nil {
		return heir
	}
	return &model.Sheet{Label: model.Label{Number: model.SheetNumber(c.Sheet)}} // the whole sheet was cancelled
}

// SheetLeftBy returns the successor of the sheet that a change's old text stood on, or nil.
func (p *Pass) SheetLeftBy(c *diff.Change) *model.Sheet {
	return p.SuccessorOf(p.PreviousAt(c.OldAt).SheetAt(c.OldAt))
}

// ChangesBySheet lists each change under every sheet that it touches.
func (p *Pass) ChangesBySheet() map[*model.Sheet][]*diff.Change {
	bySheet := map[*model.Sheet][]*diff.Change{}
	for _, c := range p.Changes() {
		touched := []*model.Sheet{p.SheetOf(c), p.Doc.SheetAt(c.Through)}
		if c.Kind == diff.Moved {
			touched = append(touched, p.SheetLeftBy(c))
		}
		for _, sheet := range slices.Compact(touched) {
			bySheet[sheet] = append(bySheet[sheet], c)
		}
	}
	return bySheet
}

// MarksOn returns the margin symbols of a sheet.
func (p *Pass) MarksOn(sheet *model.Sheet) []model.Mark {
	if p.marksBySheet == nil {
		p.marksBySheet = map[*model.Sheet][]model.Mark{}
		for _, m := range p.Doc.Marks {
			on := p.Doc.SheetAt(m.At)
			p.marksBySheet[on] = append(p.marksBySheet[on], m)
		}
	}
	return p.marksBySheet[sheet]
}
