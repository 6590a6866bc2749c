package prices

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	leadInWord    = lexicon.Means("prices.lead-in")
	incrementWord = lexicon.Means("prices.increment")
	billedWord    = lexicon.Means("prices.billed")
)

// readProse finds the prices stated in sentences, and the sentence that introduces the next table.
func (r *reader) readProse(p *outline.Paragraph) {
	if p.Kind == model.BlockProse {
		r.endRows()
	}
	for _, span := range scan.Sentences(p.Lower) {
		r.noteLeadIn(p.Lower[max(span[0], min(p.Body, span[1])):span[1]])
	}
	found, aside := readSentences(r.lex, r.doc, p)
	r.found, r.aside = append(r.found, found...), append(r.aside, aside...)
}

// endRows closes what a paragraph of text parts from the rows after it.
func (r *reader) endRows() {
	if r.afterText >= 0 {
		r.afterText++
	}
	r.keepLostRow()
	r.labels.setAside()
	r.labels.groups, r.labels.subject = nil, ""
	if r.table.used {
		r.table = table{}
	}
}

func (r *reader) noteLeadIn(sentence string) {
	switch {
	case r.lex.Has(leadInWord, sentence):
		r.leadIn = sentence
	case r.lex.Has(incrementWord, sentence) && r.lex.Has(billedWord, sentence):
		r.leadIn = "per minute" // what is billed in increments is time
	}
}
