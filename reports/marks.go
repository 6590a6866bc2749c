package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// markedChange is a changed passage, header or footer, with its places on the pages of each filing.
type markedChange struct {
	// passages holds one passage of the body, or the changed lines of a header or footer.
	passages []*diff.Passage
	// anchor is what the list of changes links to.
	anchor string
	// title says what kind of change it is, and summaries what it means.
	title     string
	summaries []string

	oldSheet, newSheet *model.Sheet
	removed, inserted  []pageBox
	// carets are in the new filing, where words went and none came.
	carets []pageBox
}

func passageAnchor(index int) string { return fmt.Sprint("p", index) }

func furnitureAnchor(zone diff.Zone, sheet *model.Sheet) string {
	return fmt.Sprintf("%s-%d-%d", zone, sheet.Start.Page, sheet.Start.Line)
}

// anchorOf returns the anchor of the marked change that a change is part of.
func anchorOf(r *diff.Result, c *diff.Change) string {
	if c.Zone != "" {
		if sheet := documentAt(r.New, c.At).SheetAt(c.At); sheet != nil {
			return furnitureAnchor(c.Zone, sheet)
		}
	}
	return passageAnchor(c.Passage)
}

// pageBox is a box on a page.
type pageBox struct {
	page int
	model.Box
}

// markedChanges lists the changes of the headers, then of the body, then of the footers.
func markedChanges(r *diff.Result) []markedChange {
	var headers, footers []markedChange
	for _, pair := range r.Pairs {
		headers = append(headers, furnitureChange(r, pair, diff.Header, pair.Header)...)
		footers = append(footers, furnitureChange(r, pair, diff.Footer, pair.Footer)...)
	}
	return slices.Concat(headers, bodyChanges(r), footers)
}

// furnitureChange returns the one change to a header or footer, or none.
// That of a sheet which comes or goes whole is no news.
func furnitureChange(r *diff.Result, pair diff.SheetPair, zone diff.Zone, lines []diff.Passage) []markedChange {
	if pair.Old == nil || pair.New == nil {
		return nil
	}
	change := markedChange{anchor: furnitureAnchor(zone, pair.New), title: sentence(string(zone))}
	change.oldSheet, change.newSheet = pair.Old, pair.New
	for i := range lines {
		if lines[i].Changed() {
			change.add(r, &lines[i])
		}
	}
	if len(change.passages) == 0 {
		return nil
	}
	return []markedChange{change}
}

func bodyChanges(r *diff.Result) (changes []markedChange) {
	summaries := map[int][]string{}
	for i := range r.Changes {
		if c := &r.Changes[i]; c.IsPrice() || c.Kind == diff.Renumbered {
			summaries[c.Passage] = append(summaries[c.Passage], joinKnown(" ", needs(c), briefSummary(c)))
		}
	}
	heirs := map[*model.Sheet]*model.Sheet{}
	for _, pair := range r.Pairs {
		if pair.Old != nil {
			heirs[pair.Old] = pair.New
		}
	}
	for i := range r.Redline {
		p := &r.Redline[i]
		if !p.Changed() {
			continue
		}
		change := markedChange{anchor: passageAnchor(i), title: titleOf(p), summaries: summaries[i]}
		change.oldSheet, change.newSheet = p.OldSheet, cmp.Or(p.NewSheet, heirs[p.OldSheet])
		change.add(r, p)
		if len(p.New) == 0 && change.newSheet != nil {
			change.carets = gapOn(r, i, change.newSheet.Start.Page)
		}
		changes = append(changes, change)
	}
	return changes
}

func titleOf(p *diff.Passage) string {
	switch {
	case p.Note != "":
		return sentence(p.Note)
	case p.Side(diff.Insert) == "":
		return "Added"
	case p.Side(diff.Delete) == "":
		return "Removed"
	}
	return "Changed"
}

func (c *markedChange) add(r *diff.Result, p *diff.Passage) {
	c.passages = append(c.passages, p)
	c.removed = append(c.removed, joinNeighbours(boxesOf(r.Old, p.Removed))...)
	c.inserted = append(c.inserted, joinNeighbours(boxesOf(r.New, p.Inserted))...)
	c.carets = append(c.carets, caretsWithin(r.New, p)...)
}

// wording returns the change's text without the spans of one Op, as diff.Passage.Side does.
func (c *markedChange) wording(without diff.Op) string {
	var lines []string
	for _, p := range c.passages {
		lines = append(lines, strings.TrimSpace(strings.ReplaceAll(p.Side(without), "\t", "   ")))
	}
	return joinKnown("\n", lines...)
}

// boxesOf returns the boxes of some words. One that was not measured takes the box of its line.
func boxesOf(filing *model.Filing, words []model.Position) (boxes []pageBox) {
	if !isPDF(filing) {
		return nil
	}
	for _, at := range words {
		own := documentAt(filing, at).WordBoxes.Of(at)
		if own == nil && !at.Box.IsEmpty() {
			own = []model.Box{at.Box}
		}
		for _, box := range own {
			boxes = append(boxes, pageBox{at.Page, box})
		}
	}
	return boxes
}

func isPDF(filing *model.Filing) bool { return filing != nil && filing.Format == model.FormatPDF }

// joinNeighbours makes one box of each run of words along a line.
func joinNeighbours(boxes []pageBox) (joined []pageBox) {
	for _, box := range boxes {
		if last := len(joined) - 1; last >= 0 && joined[last].adjoins(box) {
			joined[last].Box = joined[last].Union(box.Box)
		} else {
			joined = append(joined, box)
		}
	}
	return joined
}

// adjoins reports whether two boxes are on one line, across the page or up it, with only a space between them.
func (a pageBox) adjoins(b pageBox) bool {
	const widestSpace = 7 // in points, in justified text; a word with a space on each side is wider
	across := a.Top == b.Top && a.Bottom == b.Bottom && max(a.Left, b.Left)-min(a.Right, b.Right) < widestSpace
	upright := a.Left == b.Left && a.Right == b.Right && max(a.Top, b.Top)-min(a.Bottom, b.Bottom) < widestSpace
	return a.page == b.page && (across || upright)
}
