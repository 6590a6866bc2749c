package sheets

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// zoneLines is how far from the top or bottom of a page furniture is looked for.
const zoneLines = 16

// markPages finds the header and footer of each physical page.
func markPages(lines []*layout.Line) [][]*clue {
	var pages [][]*clue
	for from := 0; from < len(lines); {
		to := from + 1
		for to < len(lines) && lines[to].Page == lines[from].Page {
			to++
		}
		page := make([]*clue, to-from)
		for i, line := range lines[from:to] {
			if i < zoneLines || i >= len(page)-zoneLines || line.Zone != layout.ZoneBody {
				page[i] = newClue(line)
			} else {
				page[i] = &clue{Line: line}
			}
		}
		pages, from = append(pages, page), to
	}
	top := runningLines(pages, func(p []*clue) []*clue { return p[:min(len(p), zoneLines/2)] })
	bottom := runningLines(pages, func(p []*clue) []*clue { return p[max(0, len(p)-zoneLines/2):] })
	for _, page := range pages {
		// Word says which lines are header and footer, but drafters also type labels and dates into the body.
		var body []*clue
		labelled, dated := false, false
		for _, c := range page {
			if c.Zone == layout.ZoneBody {
				body = append(body, c)
				continue
			}
			c.furniture = c.canRun() || c.Zone != layout.ZoneHeader || len(c.captions) > 0 || c.has(scan.TermSection) && scan.WordCount(c.Lower) <= 2
			labelled, dated = labelled || c.has(scan.TermRevision), dated || len(c.captions) > 0
		}
		if !labelled {
			body = body[markHeader(body, top):]
		}
		if !dated {
			markFooter(body, bottom)
		}
		if !page[0].Geometry.HasRows() && page[0].Zone == layout.ZoneBody {
			markDisplacedDates(page)
		}
	}
	return pages
}

// runningLines returns the lines that recur in one zone of many pages.
func runningLines(pages [][]*clue, zone func([]*clue) []*clue) map[string]bool {
	counts := map[string]int{}
	for _, page := range pages {
		var seen []string
		for _, c := range zone(page) {
			if key := c.repeatKey(); key != "" && !slices.Contains(seen, key) {
				seen = append(seen, key)
				counts[key]++
			}
		}
	}
	running := map[string]bool{}
	for key, n := range counts {
		if n >= 3 && n*2 >= len(pages) {
			running[key] = true
		}
	}
	return running
}

// isLabel reports whether the line, found in a header or footer, is part of a label.
func (c *clue) isLabel() bool {
	if c.isContent() || c.isListingRow() && len(c.Cells) > 1 {
		return false
	}
	return c.has(scan.TermNumber, scan.TermPart) || c.isRevisionLine() || c.has(scan.TermCancels) && scan.WordCount(c.Lower) <= 14
}

// markHeader returns the index of the first line after the header.
func markHeader(page []*clue, running map[string]bool) int {
	end, numbered := 0, false
	lendNouns(page[:min(len(page), zoneLines)])
	for i, c := range page[:min(len(page), zoneLines)] {
		_, opensPart := scan.RoleOf(lexicon.Builtin(), c.Lower)
		if opensPart && numbered || c.Top > c.Height*0.4 || i-end > 4 || numbered && i-end > 3 {
			break
		}
		label := c.isLabel() && (!numbered || i == end || c.has(scan.TermCancels) && i-end <= 1) && (end > 0 || c.has(scan.TermRevision) || !scan.HasAnyPrefix(c.Lower, "title"))
		dated := slices.ContainsFunc(c.captions, func(k caption) bool { return k.colon || k.value != nil }) && !c.isContent()
		switch {
		case c.has(scan.TermPart) && len(c.Cells) == 1 && i > end && numbered:
			c.furniture = true // the page's title may stand between the label and "Page 2 of 5"
		case label, dated && (!numbered || i == end || i-end == 1 && len(page)-i > 4), c.isStamp() && i-end <= 1:
			end, numbered = i+1, numbered || c.has(scan.TermNumber)
		case i == end && (running[c.repeatKey()] && c.canRun() || c.isNotation() || c.isBareNoun() || page[max(0, i-1)].has(scan.TermCancels) && (c.has(scan.TermRevision) || strings.HasSuffix(c.Lower, "sheet no."))):
			end++
		case c.isContent() && scan.WordCount(c.Lower) > 2:
			return markAll(page[:end])
		}
	}
	return markAll(page[:end])
}

var bareNoun = scan.NewPattern(`^(?:page|sheet|leaf)(?: no\.?)?$`)

func (c *clue) isBareNoun() bool { return len(c.Lower) < 12 && bareNoun.Match(c.Lower) }

// lendNouns reads a form whose printed "Sheet No." sits a little above or below the typed revision and number.
func lendNouns(lines []*clue) {
	for i, c := range lines {
		if len(c.Cells) < 2 || !c.has(scan.TermRevision) || c.has(scan.TermNumber) ||
			!slices.ContainsFunc(lines[max(0, i-1):min(len(lines), i+2)], (*clue).isBareNoun) {
			continue
		}
		start := strings.LastIndexByte(c.Lower, '\t') + 1
		if number, ok := scan.SheetNumber(c.Lower[start:]); ok {
			c.terms = append(c.terms, scan.LabelTerm{Kind: scan.TermNumber, Text: string(number), Start: start, End: len(c.Lower)})
		}
	}
}

var notation = scan.NewPattern(`^stamps:|^amendment no|^effective in all`)

// isNotation spots the filing particulars that some states print under the label.
func (c *clue) isNotation() bool { return notation.Match(c.Lower) }

func markAll(lines []*clue) int {
	for _, c := range lines {
		c.furniture = len(c.Cells) > 0
	}
	return len(lines)
}

func markFooter(page []*clue, running map[string]bool) {
	start := len(page)
	for i := len(page) - 1; i >= max(0, len(page)-zoneLines); i-- {
		c := page[i]
		dated := len(c.captions) > 0 && !c.isListingHead() && (c.hasCaption(issued) || c.captions[0].colon || c.captions[0].value != nil || start-i <= 2 || running[c.repeatKey()])
		label := c.isLabel() && (c.has(scan.TermRevision) && c.has(scan.TermNumber) && start-i <= 2 && !page[max(0, i-2)].has(scan.TermRevision) || i == len(page)-1 && len(c.Cells) <= 3 && scan.WordCount(c.Lower) <= 6)
		switch {
		case dated, label, c.isStamp(), c.isOfficer() && !c.isContent():
			start = i
		case start-i <= 4 && start < len(page) && scan.HasAnyPrefix(c.Lower, "filed pursuant", "issued pursuant", "issued under auth"):
			start = i
		case i+1 == start && c.Top >= c.Height*0.5 && (len(c.Cells) == 0 || running[c.repeatKey()] && c.canRun() || c.suitsFooter() && (start == len(page) || c.isAuthority())):
			start = i
		case c.isNote() && start == len(page):
		case c.isContent() && (start < len(page) || len(page)-i > 3):
			i = 0
		}
	}
	for _, c := range page[start:] {
		c.furniture = len(c.Cells) > 0 && !c.isNote()
	}
}

// markDisplacedDates finds both dates of a footer that a converter put amid the page, as it may where there are columns.
func markDisplacedDates(page []*clue) {
	has := func(kind dateKind) bool {
		return slices.ContainsFunc(page, func(c *clue) bool { return c.furniture && c.hasCaption(kind) })
	}
	if has(issued) && has(effective) {
		return
	}
	var found []*clue
	var kinds [2]int
	for i, c := range page {
		c.captions = captions(c.Line)
		if len(c.captions) == 0 || !c.captions[0].colon || c.captions[0].start > 0 {
			continue
		}
		found = append(found, c)
		for _, k := range c.captions {
			kinds[k.kind]++
		}
		if c.captions[0].value == nil && i+1 < len(page) && page[i+1].isOnlyDates() {
			found = append(found, page[i+1])
		}
	}
	if kinds == [2]int{1, 1} {
		markAll(found)
	}
}

var authority = scan.NewPattern(`^\(?(?:advice|transmittal|docket|to be inserted|issued (?:under|pursuant|in compliance|by authority)|filed (?:pursuant|in compliance|under)|this page filed|continued (?:on|to))|commis+ion of`)

// isAuthority spots the line above a footer that cites an order or advice letter.
func (c *clue) isAuthority() bool { return authority.Match(c.Lower) }
