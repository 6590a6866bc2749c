package web

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// leaf is a stretch of a filing that is shown at once: a sheet's page, or a page on which no sheet was read.
type leaf struct {
	// It runs from start up to end. The last has no end.
	start, end model.Position
	sheet      *model.Sheet
	// crowded is set where the page holds other sheets too.
	crowded bool
}

func leavesOf(filing *model.Filing) (leaves []leaf) {
	onPage := map[int]int{}
	for i := range filing.Documents {
		for k := range filing.Documents[i].Sheets {
			sheet := &filing.Documents[i].Sheets[k]
			start := model.Position{Page: sheet.Start.Page}
			if onPage[start.Page] > 0 {
				start.Line = sheet.Start.Line
			}
			onPage[start.Page]++
			leaves = append(leaves, leaf{start: start, sheet: sheet})
		}
	}
	// A text without pages is all on page 0.
	for page := min(1, filing.Pages); page <= filing.Pages; page++ {
		if onPage[page] == 0 {
			leaves = append(leaves, leaf{start: model.Position{Page: page}})
		}
	}
	slices.SortStableFunc(leaves, func(a, b leaf) int { return a.start.Compare(b.start) })
	for i := range leaves {
		leaves[i].crowded = onPage[leaves[i].start.Page] > 1
		if i+1 < len(leaves) {
			leaves[i].end = leaves[i+1].start
		}
	}
	return leaves
}

func (l leaf) holds(at model.Position) bool {
	return l.start.Compare(at) <= 0 && (l.end.IsZero() || at.Compare(l.end) < 0)
}

// place names the leaf as a correction does: by its page, and by a line only where the page is not enough.
func (l leaf) place() model.Position {
	at := model.Position{Page: l.start.Page}
	switch {
	case at.Page > 0 && !l.crowded:
	case l.sheet != nil:
		at.Line = l.sheet.Start.Line
	default:
		at.Line = 1
	}
	return at
}

func (l leaf) String() string {
	label := "no label read"
	if l.sheet != nil && l.sheet.Number != "" {
		label = l.sheet.String()
	}
	return l.place().String() + ": " + label
}

// leafLine is a paragraph, or a line of a header or footer.
type leafLine struct {
	Class, Text string
}

// lines gives the leaf's text, for a filing whose pages cannot be drawn.
func (l leaf) lines(filing *model.Filing) (lines []leafLine) {
	var sheet model.Sheet
	if l.sheet != nil {
		sheet = *l.sheet
	}
	running := func(places []model.Position) {
		for _, at := range places {
			lines = append(lines, leafLine{"margin", at.Excerpt.Text})
		}
	}
	running(sheet.Header)
	for i := range filing.Documents {
		for _, block := range filing.Documents[i].Blocks {
			if l.holds(block.At) {
				lines = append(lines, leafLine{string(block.Kind), block.Text})
			}
		}
	}
	running(sheet.Footer)
	return lines
}
