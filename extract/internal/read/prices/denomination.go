package prices

import (
	"slices"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	centsWord   = lexicon.Means("prices.cents")
	percentWord = lexicon.Means("prices.percent")
	inCents     = lexicon.Means("prices.in-cents")
	inDollars   = lexicon.Means("prices.in-dollars")
)

// currency is what some words say of numbers that have no sign of their own.
type currency struct {
	// denomination is Bare where they say nothing, or name both dollars and cents.
	denomination scan.Denomination
	// cue is the unit that they give with it, as in "cents per barrel".
	cue
}

func (c currency) isStated() bool { return c.denomination != scan.Bare }

// fits reports whether the words can be about a price that is billed in some way: cents per kWh is no monthly charge.
func (c currency) fits(billed cue) bool {
	if c.kind == "" || billed.kind == "" {
		return true
	}
	return c.kind == billed.kind && (c.unit == billed.unit || c.unit == "" || billed.unit == "")
}

// denominationIn reads a phrase such as "¢/kWh" or "in U.S. dollars". The sign of an amount in it says nothing.
func denominationIn(lex *lexicon.Lexicon, s string) scan.Denomination {
	if !mentionsMoney(lex, s) {
		return scan.Bare
	}
	s = without(lex, percentWord, withoutAmounts(lex, s))
	names := func(m lexicon.Meaning) bool {
		return slices.ContainsFunc(
			lex.All(m, s),
			func(span lexicon.Span) bool { return !endsInNumberWord(s[:span.Start]) },
		)
	}
	cents, dollars := names(centsWord) || names(inCents), names(inDollars)
	switch {
	case cents && !dollars:
		return scan.Cents
	case dollars && !cents:
		return scan.Dollars
	}
	return scan.Bare
}

func mentionsMoney(lex *lexicon.Lexicon, s string) bool {
	return lex.Has(inDollars, s) || lex.Has(centsWord, s) || lex.Has(inCents, s)
}

func withoutAmounts(lex *lexicon.Lexicon, s string) string {
	var kept strings.Builder
	from := 0
	for _, m := range scan.Amounts(lex, s, false) {
		// The number of "Schedule 7 ¢/kWh" is part of a name.
		if !strings.HasSuffix(s[:m.End], " ¢") {
			kept.WriteString(s[from:m.Start])
			from = m.End
		}
	}
	return kept.String() + s[from:]
}

// endsInNumberWord spots an amount that is spelled out, such as "fifty" before "cents".
func endsInNumberWord(s string) bool {
	word := s[strings.LastIndexAny(strings.TrimRight(s, " "), " -")+1:]
	word = strings.TrimRight(word, " ")
	return scan.IsNumberWord(word) || word == "half" || strings.HasPrefix(word, "hundredth")
}

// denominations is what the text of a document says of dollars and cents.
type denominations struct {
	lex        *lexicon.Lexicon
	statements statements
	// signs are read only if a price has none of its own.
	signs func() []columnSign
	// phrases saves reading again the many phrases that prices share.
	phrases map[string]currency
}

func readDenominations(lex *lexicon.Lexicon, paragraphs []outline.Paragraph) denominations {
	return denominations{
		lex:        lex,
		statements: readStatements(lex, paragraphs),
		signs:      sync.OnceValue(func() []columnSign { return readColumnSigns(lex, paragraphs) }),
		phrases:    map[string]currency{},
	}
}

func (d denominations) read(phrase string) currency {
	c, known := d.phrases[phrase]
	if !known {
		c = currency{denominationIn(d.lex, phrase), cueOf(d.lex, phrase)}
		d.phrases[phrase] = c
	}
	return c
}

// of reports whether a price is in cents, by the nearest statement, and whether there is none.
func (d denominations) of(p *price, g governing) (cents, unstated bool) {
	if p.Denomination != scan.Bare || p.Amount == "" {
		return p.Denomination == scan.Cents, false
	}
	found := d.nearest(p, g)
	return found == scan.Cents, found == scan.Bare
}

// nearest looks in the cell, row, column and caption, then up the column, and then at the section, page and tariff.
func (d denominations) nearest(p *price, g governing) scan.Denomination {
	var stated []cue
	for _, phrase := range []string{layout.Lower(p.unit), g.label, g.column} {
		c := d.read(phrase)
		if c.isStated() {
			return c.denomination
		}
		stated = append(stated, c.cue)
	}
	billed := nearest(stated)
	// A guess at a one-time charge is too weak to count: "Connection" and "Interconnect" also name places.
	if guess := billed.orGuess(d.lex, g.label); guess.kind != model.Nonrecurring {
		billed = guess
	}
	if c := d.firstStated(g.own, billed); c.isStated() {
		return c.denomination
	}
	if above := d.signAbove(p); above != scan.Bare {
		return above
	}
	if c := d.firstStated(g.above, billed); c.isStated() {
		return c.denomination
	}
	return d.statements.over(p.paragraph.At, billed).denomination
}

func (d denominations) firstStated(phrases []string, billed cue) currency {
	for _, phrase := range phrases {
		if c := d.read(phrase); c.isStated() && c.fits(billed) {
			return c
		}
	}
	return currency{}
}
