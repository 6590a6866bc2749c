package diff

import (
	"github.com/tariffcheck/tariffcheck/model"
)

// labelled returns the sheets that have a number, or none if most have lost theirs.
func labelled(doc *model.Document) (sheets []*model.Sheet) {
	for i := range doc.Sheets {
		if doc.Sheets[i].Number != "" {
			sheets = append(sheets, &doc.Sheets[i])
		}
	}
	if len(sheets)*2 <= len(doc.Sheets) {
		return nil
	}
	return sheets
}

// sheetPairs says which sheet of an old filing each sheet of a new one replaces or repeats.
type sheetPairs struct {
	numbering    model.Numbering
	old, revised []*model.Sheet
	// predecessor leads from a new page to an old one, and successor back.
	predecessor, successor map[*model.Sheet]*model.Sheet
}

// keyFunc gives the key that a sheet is sought under, or false if it is not sought.
type keyFunc func(*model.Sheet) (model.SheetKey, bool)

// pairSheets goes from the surest evidence to the least sure, each step on the sheets that are left.
func pairSheets(old, revised *model.Document) *sheetPairs {
	p := &sheetPairs{
		numbering:   model.NumberingOf(old, revised),
		old:         labelled(old),
		revised:     labelled(revised),
		predecessor: map[*model.Sheet]*model.Sheet{},
		successor:   map[*model.Sheet]*model.Sheet{},
	}
	p.pairBy(p.ownKey, p.ownKey)
	p.pairBy(p.ownKey, p.numbering.CancelledKey)
	p.pairByContent(old, revised)
	p.pairBy((*model.Sheet).PlaceKey, placeTakenOver)
	p.pairRenamedSeries()
	p.pairExtraPages()
	return p
}

func (p *sheetPairs) ownKey(s *model.Sheet) (model.SheetKey, bool) { return p.numbering.Key(s), true }

// placeTakenOver finds what a sheet with a serial number replaces when other revisions lie between the two filings.
// A sheet that cancels nothing takes no other's place.
func placeTakenOver(s *model.Sheet) (model.SheetKey, bool) {
	key, placed := s.PlaceKey()
	return key, placed && s.Evidence(model.FieldCancels) == model.Read
}

func (p *sheetPairs) pair(old, revised *model.Sheet) {
	p.predecessor[revised], p.successor[old] = old, revised
}

func (p *sheetPairs) isPaired(s *model.Sheet) bool {
	return p.predecessor[s] != nil || p.successor[s] != nil
}

// unpaired groups by key the sheets that have no partner yet.
func (p *sheetPairs) unpaired(sheets []*model.Sheet, keyOf keyFunc) map[model.SheetKey][]*model.Sheet {
	groups := map[model.SheetKey][]*model.Sheet{}
	for _, s := range sheets {
		if p.isPaired(s) {
			continue
		}
		if key, ok := keyOf(s); ok {
			groups[key] = append(groups[key], s)
		}
	}
	return groups
}

// pairBy pairs the sheets with equal keys, in order where several share one.
func (p *sheetPairs) pairBy(oldKey, newKey keyFunc) {
	waiting := p.unpaired(p.old, oldKey)
	for key, revised := range p.unpaired(p.revised, newKey) {
		for i := range min(len(revised), len(waiting[key])) {
			p.pair(waiting[key][i], revised[i])
		}
	}
}

// pairRenamedSeries pairs by number alone where a series has another name in the other filing, or none that was read.
func (p *sheetPairs) pairRenamedSeries() {
	waiting := p.unpaired(p.old, p.numberIfStrangeTo(p.revised))
	for key, revised := range p.unpaired(p.revised, p.numberIfStrangeTo(p.old)) {
		old := waiting[key]
		if len(old) == 1 && len(revised) == 1 && canFollow(old[0], revised[0]) {
			p.pair(old[0], revised[0])
		}
	}
}

// numberIfStrangeTo gives keys without their series, and only to sheets whose series some others do not name.
func (p *sheetPairs) numberIfStrangeTo(others []*model.Sheet) keyFunc {
	named := map[string]bool{}
	for _, s := range others {
		series := p.numbering.Key(s).Series
		named[series] = series != ""
	}
	return func(s *model.Sheet) (model.SheetKey, bool) {
		key := p.numbering.Key(s)
		strange := !named[key.Series]
		key.Series = ""
		return key, strange
	}
}

// canFollow reports whether a sheet could be a later revision of another, or the same one again.
func canFollow(old, revised *model.Sheet) bool {
	if old.Revision == revised.Revision {
		// Every new schedule has an Original Sheet 1, so only its dates show it to be the same.
		return !old.Effective.IsZero() && old.Effective == revised.Effective && old.Issued == revised.Issued
	}
	return old.Revision.Int() < revised.Revision.Int()
}

// pairExtraPages gives the pages that a sheet gained or lost the partner of the page before.
func (p *sheetPairs) pairExtraPages() {
	for i, s := range p.revised {
		if p.predecessor[s] == nil && continuesSheet(p.revised, i) && p.predecessor[p.revised[i-1]] != nil {
			p.predecessor[s] = p.predecessor[p.revised[i-1]]
		}
	}
	for i, s := range p.old {
		if p.successor[s] != nil || !continuesSheet(p.old, i) {
			continue
		}
		// "Page 2 of 5" can be filed alone, and then page 3 still stands.
		if heir := p.successor[p.old[i-1]]; heir != nil && heir.Parts < s.Part {
			p.successor[s] = heir
		}
	}
}

// continuesSheet reports whether page i is more of the sheet on the page before.
func continuesSheet(sheets []*model.Sheet, i int) bool {
	return i > 0 && sheets[i].Continues(sheets[i-1])
}
