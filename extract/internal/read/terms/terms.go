// Package terms reads billing terms from the sentences that state them.
package terms

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var topic = lexicon.Means("terms.topic")

// reader gathers the terms and examples. It only reads the document, for its outline.
type reader struct {
	lex      *lexicon.Lexicon
	doc      *model.Document
	terms    []model.Term
	examples []model.WorkedExample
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
		if whole.has(topic) {
			r.readSentences(p, hasCalls)
		}
	}
	if hasCalls {
		r.readHolidays(paragraphs)
		r.readPeriods(paragraphs)
	}
	slices.SortStableFunc(r.terms, func(a, b model.Term) int { return a.At.Compare(b.At) })
	return r.terms, r.examples
}

func (r *reader) readSentences(p *outline.Paragraph, hasCalls bool) {
	for _, span := range scan.Sentences(p.Lower) {
		s := sentence{r, p, p.Lower[span[0]:span[1]], span[0]}
		s.readPayment()
		s.readLateFeeChoice()
		if hasCalls {
			s.readTiming()
			s.readUnits()
			s.readUnanswered()
			s.readRounding()
			s.readMonth()
			s.readCallRules()
		}
	}
}

// whole takes a paragraph as one sentence.
func (r *reader) whole(p *outline.Paragraph) sentence { return sentence{r, p, p.Lower, 0} }
