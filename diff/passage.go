package diff

import "github.com/tariffcheck/tariffcheck/model"

// Op says which side some text is on.
type Op uint8

// Equal text is on both sides.
const (
	Equal Op = iota
	Delete
	Insert
)

// Span is a stretch of a passage. A tab parts the cells of a table row.
type Span struct {
	Op   Op
	Text string
}

// Passage is one paragraph or row of the redline.
type Passage struct {
	Kind model.BlockKind
	// Heading names the section that the passage is in.
	Heading string
	Sheet   string
	Spans   []Span
	// Note says where moved text came from, or went.
	Note string
	// Repeated is set on a heading that the new filing prints again at the top of a page. It is never a change.
	Repeated bool
	// OldSheet and NewSheet are where the passage stands on each side that has it.
	OldSheet, NewSheet *model.Sheet
	// Old and New are its text as each filing prints it.
	Old, New []*model.Block
	// Removed and Inserted place each word that differs, in the old filing and in the new.
	Removed, Inserted []model.Position
}

// Changed reports whether the passage differs at all.
func (p *Passage) Changed() bool {
	return len(p.Spans) > 1 || len(p.Spans) == 1 && p.Spans[0].Op != Equal || p.Note != ""
}

// Side returns the passage's text without the spans of one Op: Side(Insert) is the old text.
func (p *Passage) Side(without Op) (text string) {
	for _, span := range p.Spans {
		if span.Op != without {
			text += span.Text
		}
	}
	return text
}

// SheetPair is a page of the new filing and the page that it replaces or repeats.
// Old is nil for a sheet that is added, and New for one that is cancelled.
type SheetPair struct {
	Old, New *model.Sheet
	// Changed is set if the label, a date or any text differs.
	Changed bool
	// Header and Footer are the redline of the lines above and below the body.
	Header, Footer []Passage
}

// place records where the words of some edits are.
func (p *Passage) place(edits []edit) {
	for _, e := range edits {
		for _, t := range e.old {
			p.Removed = append(p.Removed, t.at())
		}
		for _, t := range e.new {
			p.Inserted = append(p.Inserted, t.at())
		}
	}
}

// printedIn returns the sheet and the blocks of one side of a passage.
func printedIn(units []*unit) (sheet *model.Sheet, blocks []*model.Block) {
	if len(units) == 0 {
		return nil, nil
	}
	for _, u := range units {
		blocks = append(blocks, u.blocks...)
	}
	return units[0].sheet, blocks
}
