package diff

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// longestRunningLine is the length from which a block is text, even if a header has the same words.
const longestRunningLine = 100

// unit is a paragraph or row to compare. One that a page break cut in two is whole again here.
type unit struct {
	doc    *model.Document
	blocks []*model.Block
	sheet  *model.Sheet
	role   role
	// section is the number of the section that the unit is in, and marker the number printed at its start.
	section, marker string
	// key is equal for units whose text differs only in ways that are not changes.
	key   string
	rates []*model.Rate
	// partners holds, for each rate, the same price on the other side.
	partners []*model.Rate
	// row is set on a priced row, and twin if the other side has a row for the same thing.
	row  *row
	twin *unit

	ignore   []Substitution
	keywords words.Set
}

func (u *unit) first() *model.Block { return u.blocks[0] }
func (u *unit) last() *model.Block  { return u.blocks[len(u.blocks)-1] }
func (u *unit) hasTwin() bool       { return u.twin != nil }
func (u *unit) isPricedRow() bool   { return u.first().Kind == model.BlockRow && len(u.rates) > 0 }

// words returns the unit's keywords without its amounts, so that a row is known by its label.
func (u *unit) words() words.Set {
	if u.keywords != nil {
		return u.keywords
	}
	list := []string{}
	for _, b := range u.blocks {
		list = append(list, words.Split(b.Text[b.Body:])...)
	}
	u.keywords = words.NewSet(slices.DeleteFunc(list, u.hasAmount))
	return u.keywords
}

func (u *unit) hasAmount(word string) bool {
	isWord := func(r *model.Rate) bool { return strings.Trim(string(r.Amount), "-.%") == word }
	return slices.ContainsFunc(u.rates, isWord)
}

func (u *unit) add(b *model.Block, rates []model.Rate) {
	u.blocks = append(u.blocks, b)
	u.key += keyFor(b.Text[b.Body:], u.ignore)
	for i := range rates {
		u.rates = append(u.rates, &rates[i])
		u.partners = append(u.partners, nil)
	}
}

// unitsOf lists what is to be compared of a document, within some sheets if any are given.
func (c *comparison) unitsOf(doc *model.Document, scope map[*model.Sheet]bool) (units []*unit) {
	running := words.NewSet(slices.Concat(c.old.Running, c.new.Running))
	rates := ratesByBlock(doc)
	var open *unit
	for i := range doc.Blocks {
		b := &doc.Blocks[i]
		sheet := doc.SheetAt(b.At)
		if scope != nil && !scope[sheet] {
			continue
		}
		part := roleOf(doc, b, len(rates[i]) > 0, running)
		if part == content && open != nil && open.runsOnTo(b, sheet) {
			open.add(b, rates[i])
			continue
		}
		u := &unit{
			doc: doc, sheet: sheet, role: part, ignore: c.options.Ignore,
			section: doc.SectionNumber(b.Section), marker: strings.TrimRight(b.Text[:b.Body], " \t.-:"),
		}
		u.add(b, rates[i])
		units = append(units, u)
		if part == content {
			open = u
		}
	}
	return units
}

// ratesByBlock returns the rates that are printed in each block.
func ratesByBlock(doc *model.Document) [][]model.Rate {
	byBlock := make([][]model.Rate, len(doc.Blocks))
	rates := doc.Rates
	for i := range doc.Blocks {
		isLast := i+1 == len(doc.Blocks)
		n := 0
		for n < len(rates) && (isLast || rates[n].At.Compare(doc.Blocks[i+1].At) < 0) {
			n++
		}
		byBlock[i], rates = rates[:n], rates[n:]
	}
	return byBlock
}

// roleOf takes a block for a repeat if either filing has its words as a header or footer, as readers of two formats
// may not agree on where the body starts.
func roleOf(doc *model.Document, b *model.Block, priced bool, running words.Set) role {
	switch {
	case priced:
		return content
	case isCheckRow(doc, b):
		return listed
	case b.Kind == model.BlockRepeat, saysContinued(doc, b):
		return repeated
	case len(b.Text) < longestRunningLine && running.Has(words.Key(b.Text)):
		return repeated
	}
	return content
}

// runsOnTo reports whether a block is the rest of a sentence that the previous page left unfinished.
func (u *unit) runsOnTo(b *model.Block, sheet *model.Sheet) bool {
	last := u.last()
	if last.Kind != model.BlockProse || last.Section != b.Section {
		return false
	}
	turned := last.At.Page != b.At.Page || u.doc.SheetAt(last.At) != sheet
	finished := strings.ContainsAny(last.Text[len(last.Text)-1:], `.:;?!)"`)
	startsAfresh := b.Body > 0 || strings.Contains(b.Text, "\t")
	return turned && !finished && !startsAfresh
}
