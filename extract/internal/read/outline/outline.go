// Package outline arranges the paragraphs of the body under sections, and says how far their numbering can be trusted.
package outline

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Paragraph is a paragraph of the grid, once it has its section and its kind is settled.
type Paragraph = grid.Paragraph

// Outline is the structure of a document's body.
type Outline struct {
	Sections   []model.Section
	Headings   []model.Heading
	Paragraphs []Paragraph
	// Numbered is set when one decimal outline runs through the whole body.
	Numbered bool
	// Unplaced holds the numbers that are printed as a heading's would be, but open no section.
	Unplaced Numbers
}

// Blocks returns the paragraphs as the model holds them.
func (o *Outline) Blocks() []model.Block {
	blocks := make([]model.Block, len(o.Paragraphs))
	for i := range o.Paragraphs {
		blocks[i] = o.Paragraphs[i].Placed()
	}
	return blocks
}

// Read finds the outline of a body. Of the document it needs only the sheets and their running lines.
func Read(lex *lexicon.Lexicon, doc *model.Document, body []grid.Paragraph) Outline {
	paragraphs := slices.Clone(body)
	b := newBuilder(lex, len(doc.Sheets) > 1)
	for i := range paragraphs {
		b.add(&paragraphs[i], paragraphs[i+1:])
	}
	b.countOutlines()
	unplaced := findUnplaced(lex, doc, paragraphs)
	b.weigh(paragraphs, unplaced)
	return Outline{
		Sections:   b.sections,
		Headings:   b.headings,
		Paragraphs: paragraphs,
		Numbered:   isNumbered(b.sections, paragraphs),
		Unplaced:   unplaced,
	}
}

// add places the next paragraph.
func (b *builder) add(p *Paragraph, ahead []Paragraph) {
	b.atPageTop = b.atPageTop || p.StartsPage
	b.place(p, ahead)
	if p.Kind != model.BlockRepeat {
		b.restated = 0
		b.atPageTop = b.atPageTop && p.PageTitle != nil
	}
	if top := b.innermost(); top != nil {
		top.filled = top.filled || p.Kind != model.BlockHeading
		if p.Section == model.NoSection {
			p.Section = top.id
		}
	}
	b.placed++
}

func (b *builder) place(p *Paragraph, ahead []Paragraph) {
	switch {
	case p.Kind == model.BlockListing, p.Kind == model.BlockFootnote:
	case p.PageTitle != nil:
		b.placeTitle(p)
	case p.Marker.Level == "" && p.HeadsColumns:
	case p.Marker.Level == "":
		b.placeCaption(p, ahead)
	case b.isSample(p):
		p.Body = 0
	default:
		b.placeMarked(p, ahead)
	}
}

func (b *builder) placeMarked(p *Paragraph, ahead []Paragraph) {
	h := readHeading(b.lex, p)
	if p.Marker.Level == model.LevelItem && b.headsDecimals(p, h, ahead) {
		p.Marker.Level, p.Marker.Noun = model.LevelDivision, scan.SectionNoun
	}
	if h.whole {
		p.Kind = model.BlockHeading
	}
	if p.Marker.Level == model.LevelItem {
		b.placeItem(p, h, ahead)
	} else {
		b.placeNumbered(p, h, ahead)
	}
}

// isSample spots a number with no text, such as those that a tariff prints to explain its own numbering.
func (b *builder) isSample(p *Paragraph) bool {
	body := p.Lower[p.Body:]
	switch {
	case p.Marker.Level == model.LevelDivision:
		return false
	case p.Marker.Level == model.LevelDecimal && body == "":
		return true
	}
	return (body == "" || scan.IsDigit(body[0])) && b.inRole(model.RoleFormat)
}

// isNumbered tells one decimal outline from a book of schedules that each number their own paragraphs.
func isNumbered(sections []model.Section, paragraphs []Paragraph) bool {
	// A few numbers may be used twice by mistake, and the front matter stands outside the outline.
	const mostReused, reusedOneIn, frontMatter, outsideOneIn = 4, 20, 25, 10
	inOutline := make([]bool, len(sections)+1)
	distinct := map[string]bool{}
	decimals := 0
	for i, s := range sections {
		if s.Level == model.LevelDecimal {
			decimals++
			distinct[s.Number] = true
		}
		isSection := s.Level == model.LevelDivision && isArabic(s.Number)
		inOutline[i+1] = inOutline[s.Parent] || s.Level == model.LevelDecimal || isSection
	}
	prose, outside := 0, 0
	for i := range paragraphs {
		if paragraphs[i].Kind != model.BlockProse {
			continue
		}
		prose++
		if !inOutline[paragraphs[i].Section] {
			outside++
		}
	}
	fewReused := decimals-len(distinct) <= mostReused+decimals/reusedOneIn
	return decimals > 0 && fewReused && outside <= frontMatter+prose/outsideOneIn
}
