package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	beforeRevision = `
Original Page 9
Home line, per month:       $20.00
Business line, per month:   $30.00
Trunk, per month:           $45.00
Issued: December 4, 2023   Effective: January 5, 2024`
	afterRevision = `
1st Revised Page 9
Cancels Original Page 9
Home line, per month:       $19.00   (R)
Business line, per month:   $32.00   (I)
Trunk, per month:           $45.00
Issued: March 2, 2026   Effective: April 1, 2026`
)

// changeFinding starts a finding about a change, with its old text as the related place.
func (p *pass) changeFinding(c *diff.Change, format string, args ...any) Finding {
	f := p.finding(c.At, format, args...).about(string(c.Kind) + c.Old)
	if !c.OldAt.IsZero() {
		f = f.see(p.before(c.OldAt), "as it was")
	}
	return f
}

// changes returns the changes to the body of this document.
func (p *pass) changes() (own []*diff.Change) {
	if p.comparison == nil || len(p.doc.Blocks) == 0 {
		return nil
	}
	end := endOf(&p.doc.Blocks[len(p.doc.Blocks)-1])
	for i := range p.comparison.Changes {
		c := &p.comparison.Changes[i]
		if c.Zone == "" && isWithin(c.At, p.doc.At, end) {
			own = append(own, c)
		}
	}
	return own
}

func isWithin(at, from, to model.Position) bool { return from.Compare(at) <= 0 && at.Compare(to) <= 0 }

// sheetOf returns the new sheet that a change belongs to. A removal belongs to the successor of the sheet that lost it.
func (p *pass) sheetOf(c *diff.Change) *model.Sheet {
	if c.Kind != diff.Removed || c.Sheet == "" {
		return p.doc.SheetAt(c.At)
	}
	if heir := p.sheetLeftBy(c); heir != nil {
		return heir
	}
	return &model.Sheet{Label: model.Label{Number: model.SheetNumber(c.Sheet)}} // the whole sheet was cancelled
}

// sheetLeftBy returns the successor of the sheet that a change's old text stood on, or nil.
func (p *pass) sheetLeftBy(c *diff.Change) *model.Sheet {
	return p.successorOf(p.previousAt(c.OldAt).SheetAt(c.OldAt))
}

// changesBySheet lists each change under every sheet that it touches.
func (p *pass) changesBySheet() map[*model.Sheet][]*diff.Change {
	bySheet := map[*model.Sheet][]*diff.Change{}
	for _, c := range p.changes() {
		touched := []*model.Sheet{p.sheetOf(c), p.doc.SheetAt(c.Through)}
		if c.Kind == diff.Moved {
			touched = append(touched, p.sheetLeftBy(c))
		}
		for _, sheet := range slices.Compact(touched) {
			bySheet[sheet] = append(bySheet[sheet], c)
		}
	}
	return bySheet
}
