package rules

import (
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// page is all that some sheets print, with a line for each paragraph and each line of a header or footer.
type page struct {
	text string
	// scanned is set where OCR may have dropped some of it.
	scanned bool
}

func (g page) says(phrases ...string) bool { return words.Holds(g.text, phrases...) }

func (p *pass) pageOf(sheets ...*model.Sheet) (g page) {
	var text strings.Builder
	add := func(line string, at model.Position) {
		text.WriteString(line + "\n")
		g.scanned = g.scanned || at.OCR
	}
	for _, s := range sheets {
		for _, at := range slices.Concat(s.Header, s.Footer) {
			add(at.Excerpt.Text, at)
		}
		for _, block := range p.bodyOf(s) {
			add(block.Text, block.At)
		}
	}
	g.text = text.String()
	return g
}

// bodyOf returns the blocks that print on a sheet, the first of which may have begun on the sheet before.
func (p *pass) bodyOf(s *model.Sheet) []model.Block {
	blocks := p.doc.Blocks
	from := func(at model.Position) int {
		return sort.Search(len(blocks), func(i int) bool { return blocks[i].At.Compare(at) >= 0 })
	}
	start, end := from(s.Start), len(blocks)
	if next := p.order()[s] + 1; next < len(p.doc.Sheets) {
		end = max(start, from(p.doc.Sheets[next].Start))
	}
	if start > 0 && runsOnTo(&blocks[start-1], s) {
		start--
	}
	return blocks[start:end]
}

func runsOnTo(block *model.Block, s *model.Sheet) bool {
	return len(block.Lines) > 0 && endOf(block).Compare(s.Start) >= 0
}

// titleSheets returns the title page, with any cover before it and any page that it runs on to.
// A page that is not labelled as one counts only if it opens a whole tariff and gives it a title.
func (p *pass) titleSheets() (sheets []*model.Sheet) {
	for i := range p.doc.Sheets {
		s := &p.doc.Sheets[i]
		opensBook := i == 0 && s.Number == "" && p.doc.Title != "" && !p.doc.Partial
		// Dates close a title page, so the page that has them ends one that had none.
		followsUndated := i == 1 && len(sheets) == 1 && !isDated(sheets[0])
		closes := followsUndated && isDated(s) && s.Number == ""
		continues := len(sheets) > 0 && sheets[len(sheets)-1] == &p.doc.Sheets[i-1] && s.Overflow
		if s.Number == model.TitleSheet || opensBook || closes || continues {
			sheets = append(sheets, s)
		}
	}
	return sheets
}

// factsOnFirstPage returns the facts that a tariff states as it opens.
func (p *pass) factsOnFirstPage() map[law.Fact]bool {
	first := p.firstPage()
	informational := words.Holds(p.doc.Title, "informational") || first.says("informational tariff", "226(h)")
	facts := map[law.Fact]bool{law.Informational: informational}
	if first.says("FERC gas tariff", "F.E.R.C. gas tariff", "FERC NGA gas tariff") {
		facts[law.GasTariff] = true
	}
	return facts
}

// firstPage leaves out what follows the opening paragraphs, since a text with no page breaks is one long page.
func (p *pass) firstPage() page {
	const mostBlocks = 25
	var lines []string
	blocks := p.doc.Blocks
	if len(p.doc.Sheets) > 0 {
		first := &p.doc.Sheets[0]
		blocks = p.bodyOf(first)
		for _, at := range slices.Concat(first.Header, first.Footer) {
			lines = append(lines, at.Excerpt.Text)
		}
	}
	for _, block := range blocks[:min(len(blocks), mostBlocks)] {
		lines = append(lines, block.Text)
	}
	return page{text: strings.Join(lines, "\n")}
}

// wording is the words of a tariff's body, then of its headers and footers, each with a space on both sides.
type wording struct {
	text string
	// starts holds the offset at which each of places begins.
	starts []int
	places []model.Position
}

func wordingIn(doc *model.Document) *wording {
	var w wording
	var text strings.Builder
	add := func(line string, at model.Position) {
		if key := words.Key(line); key != "" {
			w.starts, w.places = append(w.starts, text.Len()), append(w.places, at)
			text.WriteString(" " + key)
		}
	}
	for _, block := range doc.Blocks {
		if block.Kind != model.BlockRepeat {
			add(block.Text, block.At)
		}
	}
	for _, line := range doc.Running {
		add(line, doc.At)
	}
	w.text = text.String() + " "
	return &w
}

// saying is a phrase, and the paragraph in which it starts.
type saying struct {
	phrase string
	at     model.Position
}

// find returns the first of some phrases that the tariff has.
func (w *wording) find(phrases []string) (saying, bool) {
	for _, phrase := range phrases {
		if offset := strings.Index(w.text, " "+words.Key(phrase)+" "); offset >= 0 {
			return saying{phrase, w.places[sort.SearchInts(w.starts, offset+1)-1]}, true
		}
	}
	return saying{}, false
}
