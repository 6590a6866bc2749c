package template

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// Slot is a place in a design's header or footer whose fixed text stays while its value varies.
type Slot struct {
	Design int
	// Entries holds what fills the slot, in the order of the pages.
	Entries []Entry
}

// Entry is one page's cell in a slot.
type Entry struct {
	// Page is an index of Book.Pages.
	Page       int
	Line       *cue.Line
	Start, End int
}

// Lower returns the cell's text in lower case.
func (e Entry) Lower() string { return e.Line.Lower[e.Start:e.End] }

// findSlots gathers the cells of each design by their fixed text, and keeps the groups that vary.
func findSlots(pages []Page) (slots []Slot) {
	type place struct {
		design int
		mark
		// nth tells apart the cells of one page that have the same fixed text.
		nth int
	}
	index := map[place]int{}
	for p, page := range pages {
		seen := tally{}
		for edge, lines := range [...][]*cue.Line{header: page.Header, footer: page.Footer} {
			for _, line := range lines {
				for start, end := range cue.Cells(line.Line) {
					m := mark{part(edge), shapeOf(line.Lower[start:end])}
					at := place{page.Design, m, seen[m]}
					seen[m]++
					if _, known := index[at]; !known {
						index[at], slots = len(slots), append(slots, Slot{Design: page.Design})
					}
					slot := &slots[index[at]]
					slot.Entries = append(slot.Entries, Entry{p, line, start, end})
				}
			}
		}
	}
	return slices.DeleteFunc(slots, func(s Slot) bool { return s.Design == 0 || !s.varies() })
}

func (s Slot) varies() bool {
	return slices.ContainsFunc(s.Entries, func(e Entry) bool { return e.Lower() != s.Entries[0].Lower() })
}
