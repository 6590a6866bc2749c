// Package prices finds every price in the body, in tables and in sentences, and works out what each is for.
// Every other amount is set aside with its reason.
package prices

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid/table"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// value is one amount, or the words that stand in for one. Its offsets are in the text of its paragraph.
type value struct {
	scan.AmountMatch
	text string
	// unit is what follows the amount: "per minute", "/hour".
	unit  string
	notes []string
}

// price is an amount with all the words that govern it.
type price struct {
	value
	paragraph *outline.Paragraph
	section   model.SectionID
	// cell is nil for a price in a sentence.
	cell *table.Value
	// label joins labels, and column joins columns. A price in a sentence has only a label.
	label, column   string
	labels, columns []string
	// groups runs from the outside in. The first of them are the table's captions.
	groups   []string
	captions int
	// siblings holds the other column headings of the table.
	siblings string
	// leadIn is the sentence that introduces the table, in lower case.
	leadIn string
	// details may tell the price from another of the same name.
	details details
	// leftOver is a label that a converter left after the amount, and that belongs to the next one.
	leftOver   string
	unreadable bool
	afterText  int
}

func (p *price) inProse() bool { return p.cell == nil && !p.unreadable }

// Prices is what became of a document's amounts.
type Prices struct {
	Rates    []model.Rate
	SetAside []model.SetAside
	// Problems tells of the amounts that could not be named or decoded.
	Problems []model.Problem
}

type reader struct {
	lex      *lexicon.Lexicon
	doc      *model.Document
	found    []*price
	aside    []model.SetAside
	problems []model.Problem
	// printed gives the paragraph of each caption and group so far.
	printed map[*table.Label]*outline.Paragraph
	// money holds the columns in which a currency sign has been seen.
	money map[column]bool
	// slipped holds the headings that were found in the first cell of their column.
	slipped map[column][]string
	// moneyPage is the last page to say that its figures are dollars or cents.
	moneyPage int
	// siblings holds the headings of each table, in lower case.
	siblings map[*table.Table]string
	// ahead holds the paragraphs after the one being read.
	ahead   []outline.Paragraph
	lead    lead
	stretch stretch
	// afterText counts the paragraphs since the first priced row of the section, and is -1 before it.
	afterText int
}

// Read finds the prices of a body.
func Read(lex *lexicon.Lexicon, doc *model.Document, paragraphs []outline.Paragraph) Prices {
	r := reader{
		lex: lex, doc: doc, moneyPage: -1, afterText: -1,
		printed: map[*table.Label]*outline.Paragraph{}, money: map[column]bool{},
		slipped: map[column][]string{}, siblings: map[*table.Table]string{},
	}
	for i := range paragraphs {
		r.ahead = paragraphs[i+1:]
		r.read(&paragraphs[i])
	}
	r.endStretch()
	names := newNamer(lex, doc, paragraphs)
	rates := make([]model.Rate, 0, len(r.found))
	var named []*price
	for _, p := range r.found {
		if rate, ok := names.rate(p); ok {
			rates, named = append(rates, rate), append(named, p)
		} else {
			r.setAside(p, model.AsideExample)
		}
	}
	tellApart(rates, named)
	slices.SortStableFunc(r.aside, func(a, b model.SetAside) int { return a.At.Compare(b.At) })
	return Prices{rates, r.aside, append(r.problems, undecodedAmounts(lex, paragraphs, r.found)...)}
}

func (r *reader) read(p *outline.Paragraph) {
	if p.Opens {
		r.endStretch()
		r.afterText = -1
		if r.doc.Section(p.Section).Level != model.LevelItem {
			r.lead = lead{}
		}
	}
	for _, label := range p.Labels {
		r.printed[label] = p
	}
	r.noteMoney(p)
	switch p.Kind {
	case model.BlockListing, model.BlockRepeat:
	case model.BlockProse, model.BlockFootnote:
		r.readProse(p)
	default:
		r.readRow(p)
		r.readOtherAmounts(p)
	}
}
