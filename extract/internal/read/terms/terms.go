// Package terms reads billing terms from the sentences that state them.
package terms

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/model"
)

var topic = lexicon.Means("terms.topic")

// reader gathers the terms and examples. It only reads the document, for its outline.
type reader struct {
	lex      *lexicon.Lexicon
	doc      *model.Document
	terms    []model.Term
	examples []model.WorkedExample
	// discounts holds those of each numbered section, once all are read.
	discounts map[model.SectionID][]model.Term
}

// Read returns the document's terms and worked examples.
func Read(
	lex *lexicon.Lexicon, doc *model.Document, paragraphs []outline.Paragraph,
) ([]model.Term, []model.WorkedExample) {
	r := &reader{lex: lex, doc: doc}
	hasCalls := doc.Service == "" || doc.Service.IsTelephone()
	for i := range paragraphs {
		p := &paragraphs[i]
		if p.Kind == model.BlockListing || p.Kind == model.BlockRepeat {
			continue
		}
		whole := r.whole(p)
		whole.readExamples(i > 0 && isExampleHeading(lex, paragraphs[i-1].Lower))
		whole.readOutageFormula(paragraphs[i:])
		whole.readOutageRow()
		whole.readAdjustments()
		if whole.has(topic, moneyStep) {
			r.readSentences(p, hasCalls)
		}
	}
	if hasCalls {
		r.readHolidays(paragraphs)
		r.readPeriods(paragraphs)
		r.readProvisos(paragraphs)
	}
	slices.SortStableFunc(r.terms, func(a, b model.Term) int { return a.At.Compare(b.At) })
	return r.terms, r.examples
}

func (r *reader) readSentences(p *outline.Paragraph, hasCalls bool) {
	for _, s := range r.sentencesOf(p) {
		s.readPayment()
		s.readLateFeeChoice()
		if hasCalls {
			s.readTiming()
			s.readUnits()
			s.readUnanswered()
			s.readRounding()
			s.readMonth()
			s.readCallRules()
			s.readChargedCall()
		}
	}
}

// whole takes a paragraph as one sentence.
func (r *reader) whole(p *outline.Paragraph) sentence { return sentence{r, p, p.Lower, 0} }
