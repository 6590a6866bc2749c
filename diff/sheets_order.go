package diff

import "github.com/tariffcheck/tariffcheck/model"

// inOrder lists the new sheets with their predecessors. A cancelled sheet follows the one that it stood after.
func (p *sheetPairs) inOrder(withCancelled bool) (pairs []SheetPair) {
	following := map[*model.Sheet][]SheetPair{}
	var heir *model.Sheet
	for _, s := range p.old {
		switch {
		case p.successor[s] != nil:
			heir = p.successor[s]
		case withCancelled:
			following[heir] = append(following[heir], SheetPair{Old: s, Changed: true})
		}
	}
	pairs = following[nil]
	for _, s := range p.revised {
		old := p.predecessor[s]
		pairs = append(pairs, SheetPair{Old: old, New: s, Changed: statusOf(old, s) != ""})
		pairs = append(pairs, following[s]...)
	}
	return pairs
}

// markChanged marks the sheets that a changed passage stands on.
func markChanged(pairs []SheetPair, passages []Passage) {
	touched := map[*model.Sheet]bool{}
	for i := range passages {
		if p := &passages[i]; p.Changed() {
			touched[p.OldSheet], touched[p.NewSheet] = true, true
		}
	}
	delete(touched, nil)
	for i := range pairs {
		pair := &pairs[i]
		pair.Changed = pair.Changed || touched[pair.Old] || touched[pair.New]
	}
}
