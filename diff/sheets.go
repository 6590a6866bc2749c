package diff

import (
	"maps"

	"github.com/tariffcheck/tariffcheck/model"
)

// compareSheets lists the sheet changes, and reports whether the new filing is to be laid over the old.
func (c *comparison) compareSheets() (overlay bool) {
	pairs := pairSheets(c.old, c.new)
	maps.Copy(c.predecessors, pairs.predecessor)
	maps.Copy(c.successors, pairs.successor)
	c.checkIssuer(pairs)
	overlay = c.options.Scope == Overlay || c.options.Scope == Detect && looksPartial(c.old, c.new, pairs)
	c.Partial = c.Partial || overlay
	if len(pairs.old) == 0 || len(pairs.revised) == 0 {
		bothHaveText := len(c.old.Blocks) > 0 && len(c.new.Blocks) > 0
		if bothHaveText && len(pairs.old)+len(pairs.revised) > 0 {
			c.Caveats = append(c.Caveats, "only one of the files shows its sheet labels, so sheets were not compared")
		}
		return overlay
	}
	c.Sheets = append(c.Sheets, pairs.changed()...)
	c.Pairs = append(c.Pairs, pairs.inOrder(!overlay)...)
	if !overlay {
		c.Sheets = append(c.Sheets, pairs.cancelled()...)
		return false
	}
	c.inScope = map[*model.Sheet]bool{}
	for s := range pairs.successor {
		c.inScope[s] = true
	}
	return true
}

// changed lists the new sheets that are added, revised or redated, each once however many pages it has.
func (p *sheetPairs) changed() (changes []SheetChange) {
	var before SheetStatus
	for i, s := range p.revised {
		status := statusOf(p.predecessor[s], s)
		told := status == before && continuesSheet(p.revised, i)
		if status != "" && !told {
			changes = append(changes, SheetChange{Status: status, Name: s.Name(), Old: p.predecessor[s], New: s})
		}
		before = status
	}
	return changes
}

// statusOf says what became of an old sheet, which is nil if there was none. It is empty for no change.
func statusOf(old, revised *model.Sheet) SheetStatus {
	switch {
	case old == nil:
		return SheetAdded
	case !sameLabel(old, revised):
		return SheetRevised
	case old.Issued != revised.Issued, old.IssuedMonth != revised.IssuedMonth:
		return SheetRedated
	case old.Effective != revised.Effective, old.EffectiveMonth != revised.EffectiveMonth:
		return SheetRedated
	}
	return ""
}

func sameLabel(a, b *model.Sheet) bool {
	return a.Revision == b.Revision && a.Label.Key() == b.Label.Key()
}

// cancelled lists the old sheets that nothing replaces.
func (p *sheetPairs) cancelled() (changes []SheetChange) {
	for i, s := range p.old {
		told := continuesSheet(p.old, i) && p.successor[p.old[i-1]] == nil
		if p.successor[s] == nil && !told {
			changes = append(changes, SheetChange{Status: SheetCancelled, Name: s.Name(), Old: s})
		}
	}
	return changes
}
