package rules

import (
	"slices"
	"sort"

	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/model"
)

// standing is how a sheet relates to its predecessor.
type standing int

const (
	unknownSheet standing = iota // the labels are gone
	unrevised
	consecutive
	inserted
	distant  // other revisions came between, so its symbols speak of other changes
	reissued // it belongs to a new tariff that cancels the old one, and counts its revisions afresh
)

func (p *pass) standingOf(sheet *model.Sheet) standing {
	if sheet == nil || sheet.Number == "" || !hasLabels(p.options.Previous) {
		return unknownSheet
	}
	switch before := p.comparison.Predecessor(sheet); {
	case before == nil && sheet.Revision.Int() == 0:
		return inserted
	case before == nil:
		return distant
	case p.replacesTariff(p.previousAt(before.At)):
		return reissued
	case sameIssue(before, sheet):
		return unrevised
	case follows(before, sheet):
		return consecutive
	}
	return distant
}

// isAudited reports whether the symbols on a sheet speak of its changes since the previous filing.
func (s standing) isAudited() bool { return s == unknownSheet || s == consecutive || s == inserted }

// replacesTariff reports whether this tariff cancels another as a whole.
func (p *pass) replacesTariff(old *model.Document) bool {
	return p.doc.Replaces != "" && p.doc.Replaces == old.TariffNumber && p.doc.TariffNumber != old.TariffNumber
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

// sameIssue reports whether two sheets bear the same number and revision.
func sameIssue(a, b *model.Sheet) bool {
	return a.Label.Key() == b.Label.Key() && a.Revision == b.Revision && a.Substitute == b.Substitute
}

// hasLabels samples a filing for sheet labels. It is asked for every change, so it does not look at them all.
func hasLabels(filing *model.Filing) bool {
	return slices.ContainsFunc(filing.Documents, func(d model.Document) bool {
		return len(d.Sheets) > 0 && (d.Sheets[0].Number != "" || d.Sheets[len(d.Sheets)/2].Number != "")
	})
}

// needPrevious reports whether there is a previous filing to compare with, and otherwise says so.
func (p *pass) needPrevious() bool {
	if p.comparison != nil {
		return true
	}
	entry := NotChecked{Reason: "there is no previous filing to compare with; give it with " + string(setting.Previous)}
	// A whole tariff of original sheets changes nothing, so nothing is left to proofread.
	_, revised := divide(p.sheets, func(s *model.Sheet) bool { return s.Revision == model.Rev(0) })
	if p.doc.Partial || len(p.sheets) == 0 || len(revised) > 0 {
		entry.Proofread = p.rule.core
	}
	p.notChecked(entry)
	return false
}

// needEarlierSheets reports whether both filings have labelled sheets to compare, and otherwise says why not.
func (p *pass) needEarlierSheets() bool {
	if !p.needPrevious() || !p.needLabels() {
		return false
	}
	if !hasLabels(p.options.Previous) {
		p.skip("could not read the sheet labels of the previous filing")
		p.examined("compared", 0, len(p.sheets), "sheet")
		return false
	}
	return true
}

// previousAt returns the document of the previous filing that holds a place.
func (p *pass) previousAt(at model.Position) *model.Document {
	docs := p.options.Previous.Documents
	after := sort.Search(len(docs), func(i int) bool { return docs[i].At.Compare(at) > 0 })
	return &docs[max(0, after-1)]
}

// before returns a place in the previous filing.
func (p *pass) before(at model.Position) Place {
	return placeIn(p.options.Previous.File, p.previousAt(at), at)
}

// successorOf returns the sheet of this document that replaces or repeats an old one, or nil.
func (p *pass) successorOf(old *model.Sheet) *model.Sheet {
	for i := range p.doc.Sheets {
		if old != nil && p.comparison.Predecessor(&p.doc.Sheets[i]) == old {
			return &p.doc.Sheets[i]
		}
	}
	return nil
}
