package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	centsWord   = lexicon.Means("prices.cents")
	percentWord = lexicon.Means("prices.percent")
	inCents     = lexicon.Means("prices.in-cents")
)

// denominations is what the text of a document says of dollars and cents.
type denominations struct {
	lex *lexicon.Lexicon
	// centsPages holds the pages that say that their rates are in cents.
	centsPages map[int]bool
}

func readDenominations(lex *lexicon.Lexicon, paragraphs []outline.Paragraph) denominations {
	d := denominations{lex: lex, centsPages: map[int]bool{}}
	for i := range paragraphs {
		if p := &paragraphs[i]; p.At.Page > 0 && lex.Has(inCents, p.Lower) {
			d.centsPages[p.At.Page] = true
		}
	}
	return d
}

// of reports whether a price is in cents, by the nearest statement, and whether there is none.
func (d denominations) of(p *price, g governing) (cents, unstated bool) {
	if p.Denomination != scan.Bare || p.Amount == "" {
		return p.Denomination == scan.Cents, false
	}
	for _, phrase := range append(slices.Clip(g.own), g.siblings) {
		if strings.Contains(phrase, "$") {
			return false, false
		}
		if d.lex.Has(centsWord, without(d.lex, percentWord, phrase)) {
			return true, false
		}
	}
	cents = d.centsPages[p.paragraph.At.Page]
	return cents, !cents
}
