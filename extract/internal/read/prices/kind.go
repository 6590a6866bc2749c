package prices

import (
	"cmp"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	oneTime        = lexicon.Means("prices.one-time")
	recurring      = lexicon.Means("prices.recurring")
	monthlyMeasure = lexicon.Means("prices.monthly-measure")
	usageWord      = lexicon.Means("prices.usage")
	usageCharge    = lexicon.Means("prices.usage-charge")
)

// cueOf reads the kind and unit from a phrase. One that names two kinds says nothing.
func cueOf(lex *lexicon.Lexicon, s string) cue {
	c := unitOf(lex, s)
	once := lex.Has(oneTime, s)
	recurs := lex.Has(recurring, without(lex, monthlyMeasure, without(lex, oneTime, s)))
	switch {
	case once && recurs, c.kind == model.Usage, c.kind == model.Recurring:
	case once:
		c.kind = model.Nonrecurring
	case c.kind != "":
	case recurs && lex.Has(usageWord, s) && strings.Contains(s, " and "):
	case recurs:
		c = cue{model.Recurring, model.PerMonth}
	case lex.Has(usageCharge, s):
		c.kind = model.Usage
	}
	return c
}

// without returns s less the wordings of a meaning, so that "non-recurring" does not also count as "recurring".
func without(lex *lexicon.Lexicon, m lexicon.Meaning, s string) string {
	spans := lex.All(m, s)
	if spans == nil {
		return s
	}
	var kept strings.Builder
	from := 0
	for _, span := range spans {
		kept.WriteString(s[from:span.Start])
		from = span.End
	}
	return kept.String() + s[from:]
}

// nearest takes the kind from the first cue that states one, and the unit likewise.
func nearest(stated []cue) cue {
	var c cue
	byMile := false
	for _, next := range stated {
		byMile = byMile || next.unit == perMile && c.kind == ""
		switch {
		case c.kind == "" && next.kind == model.Nonrecurring:
			// What a one-time charge counts says more than "per order" does.
			c = cue{next.kind, cmp.Or(c.unit, next.unit)}
		case c.kind == "" && next.kind != "":
			c = cue{next.kind, cmp.Or(next.unit, c.unit)}
		case next.kind == c.kind:
			c.unit = cmp.Or(c.unit, next.unit)
		}
	}
	if byMile && c.unit == model.PerMinute {
		c.unit = model.PerMinuteMile
	}
	return c
}

// goods is in order of precedence.
var goods = [...]worded{
	wordedCue("prices.sold-by-query", model.PerCall, model.PerQuery),
	wordedCue("prices.sold-once", model.Nonrecurring, ""),
	wordedCue("prices.sold-by-call", model.PerCall, "call"),
	wordedCue("prices.sold-by-use", model.Usage, ""),
	wordedCue("prices.sold-by-month", model.Recurring, model.PerMonth),
}

// orGuess gives a cue with no kind that of the first thing that the phrases sell.
func (c cue) orGuess(lex *lexicon.Lexicon, phrases ...string) cue {
	if c.kind != "" {
		return c
	}
	for _, phrase := range phrases {
		for _, good := range goods {
			if lex.Has(good.words, phrase) {
				return cue{good.kind, cmp.Or(c.unit, good.unit)}
			}
		}
	}
	return c
}
