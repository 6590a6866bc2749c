package diff

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// looksPartial reports whether the new filing is a few sheets of the old, rather than its successor.
// It takes evidence: to be shorter is not enough.
func looksPartial(old, revised *model.Document, p *sheetPairs) bool {
	if len(p.old) == 0 || len(p.revised) == 0 {
		return revised.Partial && len(revised.Blocks)*2 < len(old.Blocks)
	}
	absent := len(p.old) - len(p.successor)
	if absent == 0 {
		return false
	}
	// A whole tariff carries its unrevised sheets along; a partial filing has no need to.
	carried := p.countPairs(sameLabel)
	if revised.Partial && bearsOutPartial(old, revised, p, carried) {
		return true
	}
	if carried > 0 || len(revised.CheckSheet) == len(p.revised) {
		return false
	}
	// What is left is a filing that does not say what it is. It must revise sheets of the old, and lack many more.
	revisesTheOld := p.countPairs(revises) > 0
	lacksAQuarter := absent*4 > len(p.old)
	return (revised.Partial || revisesTheOld) && lacksAQuarter
}

// bearsOutPartial reports whether the sheets agree with a filing that was read as partial.
// carried counts those that it repeats unrevised.
func bearsOutPartial(old, revised *model.Document, p *sheetPairs, carried int) bool {
	if listsMore := len(revised.CheckSheet) > len(p.revised); listsMore {
		return true
	}
	repeatsTheOld := carried*2 > len(p.old)
	lacksMost := len(p.successor)*2 < len(p.old)
	return !repeatsTheOld && (!old.Partial || lacksMost)
}

// revises reports whether a sheet is a later revision of another, and not the first of a tariff issued anew.
func revises(old, revised *model.Sheet) bool {
	return revised.Serial || old.Revision.Int() < revised.Revision.Int()
}

// countPairs counts the new sheets that pass a test beside their predecessors.
func (p *sheetPairs) countPairs(test func(old, revised *model.Sheet) bool) (n int) {
	for revised, old := range p.predecessor {
		if test(old, revised) {
			n++
		}
	}
	return n
}

// sectionsOf keeps the old text of the sections that a partial filing with no sheet labels holds.
func sectionsOf(old, revised []*unit) []*unit {
	held := map[string]bool{}
	for _, u := range revised {
		held[u.section] = u.section != ""
	}
	return slices.DeleteFunc(old, func(u *unit) bool { return !held[u.section] })
}
