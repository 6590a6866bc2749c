package engine

import (
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Page is all that some sheets print, with a line for each paragraph and each line of a header or footer.
type Page struct {
	Text string
	// Scanned is set where OCR may have dropped some of it.
	Scanned bool
}

// Says reports whether the page holds any of some phrases, as whole words.
func (g Page) Says(phrases ...string) bool { return words.Holds(g.Text, phrases...) }

// PageOf returns what some sheets print.
func (p *Pass) PageOf(sheets ...*model.Sheet) (g Page) {
	var text strings.Builder
	add := func(line string, at model.Position) {
		text.WriteString(line + "\n")
		g.Scanned = g.Scanned || at.OCR
	}
	for _, s := range sheets {
		for _, at := range slices.Concat(s.Header, s.Footer) {
			add(at.Excerpt.Text, at)
		}
		for _, block := range p.bodyOf(s) {
			add(block.Text, block.At)
		}
	}
	g.Text = text.String()
	return g
}

// bodyOf returns the blocks that print on a sheet, the first of which may have begun on the sheet before.
func (p *Pass) bodyOf(s *model.Sheet) []model.Block {
	blocks := p.Doc.Blocks
	from := func(at model.Position) int {
		return sort.Search(len(blocks), func(i int) bool { return blocks[i].At.Compare(at) >= 0 })
	}
	start, end := from(s.Start), len(blocks)
	if next := p.Order()[s] + 1; next < len(p.Doc.Sheets) {
		end = max(start, from(p.Doc.Sheets[next].Start))
	}
	if start > 0 && runsOnTo(&blocks[start-1], s) {
		start--
	}
	return blocks[start:end]
}

func runsOnTo(block *model.Block, s *model.Sheet) bool {
	return len(block.Lines) > 0 && EndOf(block).Compare(s.Start) >= 0
}

// TitleSheets returns the title page, with any cover before it and any page that it runs on to.
// A page that is not labelled as one counts only if it opens a whole tariff and gives it a title.
func (p *Pass) TitleSheets() (sheets []*model.Sheet) {
	for i := range p.Doc.Sheets {
		s := &p.Doc.Sheets[i]
		opensBook := i == 0 && s.Number == "" && p.Doc.Title != "" && !p.Doc.Partial
		// Dates close a title page, so the page that has them ends one that had none.
		followsUndated := i == 1 && len(sheets) == 1 && !IsDated(sheets[0])
		closes := followsUndated && IsDated(s) && s.Number == ""
		continues := len(sheets) > 0 && sheets[len(sheets)-1] == &p.Doc.Sheets[i-1] && s.Overflow
		if s.Number == model.TitleSheet || opensBook || closes || continues {
			sheets = append(sheets, s)
		}
	}
	return sheets
}

// factsOnFirstPage returns the facts that a tariff states as it opens.
func (p *Pass) factsOnFirstPage() map[law.Fact]bool {
	first := p.firstPage()
	informational := words.Holds(p.Doc.Title, "informational") || first.Says("informational tariff", "226(h)")
	facts := map[law.Fact]bool{law.Informational: informational}
	if first.Says("FERC gas tariff", "F.E.R.C. gas tariff", "FERC NGA gas tariff") {
		facts[law.GasTariff] = true
	}
	return facts
}

// firstPage leaves out what follows the opening paragraphs, since a text with no page breaks is one long page.
func (p *Pass) firstPage() Page {
	const mostBlocks = 25
	var lines []string
	blocks := p.Doc.Blocks
	if len(p.Doc.Sheets) > 0 {
		first := &p.Doc.Sheets[0]
		blocks = p.bodyOf(first)
		for _, at := range slices.Concat(first.Header, first.Footer) {
			lines = append(lines, at.Excerpt.Text)
		}
	}
	for _, block := range blocks[:min(len(blocks), mostBlocks)] {
		lines = append(lines, block.Text)
	}
	return Page{Text: strings.Join(lines, "\n")}
}
