package prices

import (
	"strings"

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

// lead is what the text before a table says of it.
type lead struct {
	// billing is the last sentence to point to a table or to say how it is billed, in lower case.
	billing string
	// sentence is the last to end in a colon, or else the very last, as printed.
	sentence string
	// label is a line such as "Minimum bill:" that stands over the text, and since counts the paragraphs after it.
	label string
	since int
}

// noteLabel remembers a line that heads some text and opens no section. It names the prices in the text, and those
// of a table that only a remark parts from it.
func (r *reader) noteLabel(p *outline.Paragraph) {
	const mostWords = 16
	headsText := len(r.ahead) > 0 && r.ahead[0].Kind == model.BlockProse && !r.ahead[0].StartsPage
	isLabel := strings.HasSuffix(p.Text, ":") && !strings.Contains(p.Text, "\t") && scan.WordCount(p.Text) <= mostWords
	if headsText && isLabel && !p.Opens && !isConverted(p) {
		r.lead.label, r.lead.since, r.stretch.priced = p.Text, 0, false
	}
}

// readProse finds the prices stated in sentences, and the sentence that introduces the next table.
func (r *reader) readProse(p *outline.Paragraph) {
	if p.Kind == model.BlockProse {
		r.endRows()
		if p.Marker.Level == "" {
			r.lead.since++
		}
		if r.lead.since > 1 {
			r.lead.label = ""
		}
		for _, span := range scan.Sentences(p.Lower) {
			start := max(span[0], min(p.Body, span[1]))
			r.noteLeadIn(p.Text[start:span[1]], p.Lower[start:span[1]])
		}
	}
	found, aside := readSentences(r.lex, r.doc, p)
	for _, stated := range found {
		if r.lead.label != "" && p.Kind == model.BlockProse {
			stated.groups, stated.captions = []string{r.lead.label}, 1
		}
	}
	r.found, r.aside = append(r.found, found...), append(r.aside, aside...)
}

// endRows closes what a paragraph of text parts from the rows after it.
func (r *reader) endRows() {
	if r.afterText >= 0 {
		r.afterText++
	}
	r.keepLostRow()
	r.leaveDangling()
	r.stretch.subject = ""
	if r.stretch.priced {
		r.lead.sentence, r.lead.label, r.stretch.priced = "", "", false
	}
}

func (r *reader) noteLeadIn(sentence, lower string) {
	if strings.HasSuffix(sentence, ":") || !strings.HasSuffix(r.lead.sentence, ":") {
		r.lead.sentence = sentence
	}
	switch {
	case r.lex.Has(leadInWord, lower):
		r.lead.billing = lower
	case r.lex.Has(incrementWord, lower) && r.lex.Has(billedWord, lower):
		r.lead.billing = "per minute" // what is billed in increments is time
	}
}
