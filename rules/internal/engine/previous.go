package engine

import (
	"slices"
	"sort"

	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/model"
)

// Digits is the set of figures, for cutting and searching.
const Digits = "0123456789"

// Standing is how a sheet relates to its predecessor.
type Standing int

// The standings. A consecutive sheet is the very next revision, and an inserted one has no predecessor.
const (
	unknownSheet Standing = iota // the labels are gone
	Unrevised
	Consecutive
	Inserted
	Distant  // other revisions came between, so its symbols speak of other changes
	Reissued // it belongs to a new tariff that cancels the old one, and counts its revisions afresh
)

// StandingOf tells how a sheet stands to the previous filing.
func (p *Pass) StandingOf(sheet *model.Sheet) Standing {
	if sheet == nil || sheet.Number == "" || !HasLabels(p.Options.Previous) {
		return unknownSheet
	}
	switch before := p.Comparison.Predecessor(sheet); {
	case before == nil && sheet.Revision.Int() == 0:
		return Inserted
	case before == nil:
		return Distant
	case p.replacesTariff(p.PreviousAt(before.At)):
		return Reissued
	case SameIssue(before, sheet):
		return Unrevised
	case follows(before, sheet):
		return Consecutive
	}
	return Distant
}

// IsAudited reports whether the symbols on a sheet speak of its changes since the previous filing.
func (s Standing) IsAudited() bool { return s == unknownSheet || s == Consecutive || s == Inserted }

// replacesTariff reports whether this tariff cancels another as a whole.
func (p *Pass) replacesTariff(old *model.Document) bool {
	return p.Doc.Replaces != "" && p.Doc.Replaces == old.TariffNumber && p.Doc.TariffNumber != old.TariffNumber
}

// follows reports whether nothing shows another revision between two issues of a sheet.
func follows(before, sheet *model.Sheet) bool {
	switch {
	case sheet.Serial && sheet.CancelsNumber != "":
		return model.Label{Number: sheet.CancelsNumber}.Key().Number == before.Key().Number
	case sheet.Revision.IsZero(), sheet.Revision.Int() == before.Revision.Int()+1:
		return true
	}
	return !sheet.Cancels.IsZero() && sheet.Cancels == before.Revision
}

// SameIssue reports whether two sheets bear the same number and revision.
func SameIssue(a, b *model.Sheet) bool {
	return a.Label.Key() == b.Label.Key() && a.Revision == b.Revision && a.Substitute == b.Substitute
}

// HasLabels samples a filing for sheet labels. It is asked for every change, so it does not look at them all.
func HasLabels(filing *model.Filing) bool {
	return slices.ContainsFunc(filing.Documents, func(d model.Document) bool {
		return len(d.Sheets) > 0 && (d.Sheets[0].Number != "" || d.Sheets[len(d.Sheets)/2].Number != "")
	})
}

// NeedPrevious reports whether there is a previous filing to compare with, and otherwise says so.
func (p *Pass) NeedPrevious() bool {
	if p.Comparison != nil {
		return true
	}
	entry := NotChecked{Reason: "there is no previous filing to compare with; give it with " + string(setting.Previous)}
	// A whole tariff of original sheets changes nothing, so nothing is left to proofread.
	_, revised := Divide(p.Sheets, func(s *model.Sheet) bool { return s.Revision == model.Rev(0) })
	if p.Doc.Partial || len(p.Sheets) == 0 || len(revised) > 0 {
		entry.Proofread = p.Rule.Core
	}
	p.notChecked(entry)
	return false
}

// NeedEarlierSheets reports whether both filings have labelled sheets to compare, and otherwise says why not.
func (p *Pass) NeedEarlierSheets() bool {
	if !p.NeedPrevious() || !p.NeedLabels() {
		return false
	}
	if !HasLabels(p.Options.Previous) {
		p.Skip("could not read the sheet labels of the previous filing")
		p.Examined("compared", 0, len(p.Sheets), "sheet")
		return false
	}
	return true
}

// PreviousAt returns the document of the previous filing that holds a place.
func (p *Pass) PreviousAt(at model.Position) *model.Document {
	docs := p.Options.Previous.Documents
	after := sort.Search(len(docs), func(i int) bool { return docs[i].At.Compare(at) > 0 })
	return &docs[max(0, after-1)]
}

// PlaceBefore returns a place in the previous filing.
func (p *Pass) PlaceBefore(at model.Position) Place {
	return PlaceIn(p.Options.Previous.File, p.PreviousAt(at), at)
}

// SuccessorOf returns the sheet of this document that replaces or repeats an old one, or nil.
func (p *Pass) SuccessorOf(old *model.Sheet) *model.Sheet {
	for i := range p.Doc.Sheets {
		if old != nil && p.Comparison.Predecessor(&p.Doc.Sheets[i]) == old {
			return &p.Doc.Sheets[i]
		}
	}
	return nil
}
