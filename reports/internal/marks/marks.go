// Package marks places the changes between two filings on their pages, for the HTML comparison and the marked PDF.
package marks

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// Change is a changed passage, header or footer, with its places on the pages of each filing.
type Change struct {
	// Passages holds one passage of the body, or the changed lines of a header or footer.
	Passages []*diff.Passage
	// Anchor is what the list of changes links to.
	Anchor string
	// Title says what kind of change it is, and summaries what it means.
	Title     string
	summaries []string

	OldSheet, NewSheet *model.Sheet
	Removed, Inserted  []PageBox
	// Carets are in the new filing, where words went and none came.
	Carets []PageBox
}

func passageAnchor(index int) string { return fmt.Sprint("p", index) }

// FurnitureAnchor is what a link to a sheet's header or footer points at.
func FurnitureAnchor(zone diff.Zone, sheet *model.Sheet) string {
	return fmt.Sprintf("%s-%d-%d", zone, sheet.Start.Page, sheet.Start.Line)
}

// AnchorOf returns the anchor of the marked change that a change is part of.
func AnchorOf(r *diff.Result, c *diff.Change) string {
	if c.Zone != "" {
		if sheet := DocumentAt(r.New, c.At).SheetAt(c.At); sheet != nil {
			return FurnitureAnchor(c.Zone, sheet)
		}
	}
	return passageAnchor(c.Passage)
}

// PageBox is a box on a page.
type PageBox struct {
	Page int
	model.Box
}

// Changes lists the changes of the headers, then of the body, then of the footers.
func Changes(r *diff.Result) []Change {
	var headers, footers []Change
	for _, pair := range r.Pairs {
		headers = append(headers, furnitureChange(r, pair, diff.Header, pair.Header)...)
		footers = append(footers, furnitureChange(r, pair, diff.Footer, pair.Footer)...)
	}
	return slices.Concat(headers, bodyChanges(r), footers)
}

// furnitureChange returns the one change to a header or footer, or none.
// That of a sheet which comes or goes whole is no news.
func furnitureChange(r *diff.Result, pair diff.SheetPair, zone diff.Zone, lines []diff.Passage) []Change {
	if pair.Old == nil || pair.New == nil {
		return nil
	}
	change := Change{Anchor: FurnitureAnchor(zone, pair.New), Title: phrase.Sentence(string(zone))}
	change.OldSheet, change.NewSheet = pair.Old, pair.New
	for i := range lines {
		if lines[i].Changed() {
			change.add(r, &lines[i])
		}
	}
	if len(change.Passages) == 0 {
		return nil
	}
	return []Change{change}
}

func bodyChanges(r *diff.Result) (changes []Change) {
	summaries := map[int][]string{}
	for i := range r.Changes {
		if c := &r.Changes[i]; c.IsPrice() || c.Kind == diff.Renumbered {
			summary := phrase.JoinKnown(" ", wording.NeededSymbol(c), BriefSummary(c))
			summaries[c.Passage] = append(summaries[c.Passage], summary)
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
		change := Change{Anchor: passageAnchor(i), Title: titleOf(p), summaries: summaries[i]}
		change.OldSheet, change.NewSheet = p.OldSheet, cmp.Or(p.NewSheet, heirs[p.OldSheet])
		change.add(r, p)
		if len(p.New) == 0 && change.NewSheet != nil {
			change.Carets = gapOn(r, i, change.NewSheet.Start.Page)
		}
		changes = append(changes, change)
	}
	return changes
}

func titleOf(p *diff.Passage) string {
	switch {
	case p.Note != "":
		return phrase.Sentence(p.Note)
	case p.Side(diff.Insert) == "":
		return "Added"
	case p.Side(diff.Delete) == "":
		return "Removed"
	}
	return "Changed"
}

func (c *Change) add(r *diff.Result, p *diff.Passage) {
	c.Passages = append(c.Passages, p)
	c.Removed = append(c.Removed, joinNeighbours(boxesOf(r.Old, p.Removed))...)
	c.Inserted = append(c.Inserted, joinNeighbours(boxesOf(r.New, p.Inserted))...)
	c.Carets = append(c.Carets, caretsWithin(r.New, p)...)
}

// Wording returns the change's text without the spans of one Op, as diff.Passage.Side does.
func (c *Change) Wording(without diff.Op) string {
	var lines []string
	for _, p := range c.Passages {
		lines = append(lines, strings.TrimSpace(strings.ReplaceAll(p.Side(without), "\t", "   ")))
	}
	return phrase.JoinKnown("\n", lines...)
}

// boxesOf returns the boxes of some words. One that was not measured takes the box of its line.
func boxesOf(filing *model.Filing, words []model.Position) (boxes []PageBox) {
	if !IsPDF(filing) {
		return nil
	}
	for _, at := range words {
		own := DocumentAt(filing, at).WordBoxes.Of(at)
		if own == nil && !at.Box.IsEmpty() {
			own = []model.Box{at.Box}
		}
		for _, box := range own {
			boxes = append(boxes, PageBox{at.Page, box})
		}
	}
	return boxes
}

// IsPDF reports whether a filing has pages that can be drawn and marked.
func IsPDF(filing *model.Filing) bool { return filing != nil && filing.Format == model.FormatPDF }

// joinNeighbours makes one box of each run of words along a line.
func joinNeighbours(boxes []PageBox) (joined []PageBox) {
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
func (a PageBox) adjoins(b PageBox) bool {
	const widestSpace = 7 // in points, in justified text; a word with a space on each side is wider
	across := a.Top == b.Top && a.Bottom == b.Bottom && max(a.Left, b.Left)-min(a.Right, b.Right) < widestSpace
	upright := a.Left == b.Left && a.Right == b.Right && max(a.Top, b.Top)-min(a.Bottom, b.Bottom) < widestSpace
	return a.Page == b.Page && (across || upright)
}

// DocumentAt returns the document of a filing that a place is in.
func DocumentAt(filing *model.Filing, at model.Position) *model.Document {
	n := sort.Search(len(filing.Documents), func(i int) bool { return filing.Documents[i].At.Compare(at) > 0 })
	return &filing.Documents[max(0, n-1)]
}

// Sheets returns those that a change stands on, which are several for a paragraph that runs over the page.
func (c *Change) Sheets(r *diff.Result) []*model.Sheet {
	sheets := []*model.Sheet{c.OldSheet, c.NewSheet}
	for _, p := range c.Passages {
		for _, at := range p.Removed {
			sheets = append(sheets, DocumentAt(r.Old, at).SheetAt(at))
		}
		for _, at := range p.Inserted {
			sheets = append(sheets, DocumentAt(r.New, at).SheetAt(at))
		}
	}
	return sheets
}
