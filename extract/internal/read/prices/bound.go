package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	maximumWord   = lexicon.Means("prices.maximum")
	minimumWord   = lexicon.Means("prices.minimum")
	currentWord   = lexicon.Means("prices.current")
	currentPrice  = lexicon.Means("prices.current-price")
	bounded       = lexicon.Means("prices.bounded")
	notBounded    = lexicon.Means("prices.not-bounded")
	ceiling       = lexicon.Means("prices.ceiling")
	floor         = lexicon.Means("prices.floor")
	severalBounds = lexicon.Means("prices.several-bounds")
)

// boundOf takes the bound from the nearest phrase that states one.
func boundOf(lex *lexicon.Lexicon, g governing) model.Bound {
	inBand := lex.Has(maximumWord, g.siblings) || lex.Has(currentWord, g.siblings)
	if inBand && lex.Starts(minimumWord, g.column) {
		return model.Minimum
	}
	if lex.Starts(maximumWord, g.label) && !lex.Has(notBounded, g.label) {
		return model.Maximum
	}
	if bound := columnBound(lex, g.column); bound != "" {
		return bound
	}
	for _, phrase := range g.all {
		if bound := statedBound(lex, phrase, false); bound != "" {
			return bound
		}
	}
	return model.Current
}

// columnBound reads the heading of a column, where the one word is enough.
func columnBound(lex *lexicon.Lexicon, heading string) model.Bound {
	saysMaximum := lex.Has(maximumWord, heading) && !lex.Has(notBounded, heading)
	bound := statedBound(lex, heading, saysMaximum)
	if bound == "" && !saysMaximum && lex.Has(currentWord, heading) {
		return model.Current
	}
	return bound
}

// statedBound reads a bound from a phrase. One that names two bounds states none.
func statedBound(lex *lexicon.Lexicon, s string, saysMaximum bool) model.Bound {
	isMaximum := saysMaximum || capsPrice(lex, s)
	isMinimum := lex.Has(floor, s)
	switch {
	case isMaximum && (isMinimum || lex.Has(severalBounds, s)):
		return ""
	case isMaximum:
		return model.Maximum
	case isMinimum:
		return model.Minimum
	case lex.Has(currentPrice, s):
		return model.Current
	}
	return ""
}

// capsPrice tells "Maximum:" and "maximum rate" from "maximum of 3 lines".
func capsPrice(lex *lexicon.Lexicon, s string) bool {
	return lex.Has(ceiling, s) || slices.ContainsFunc(lex.All(maximumWord, s), func(span lexicon.Span) bool {
		rest := strings.TrimPrefix(s[span.End:], ".")
		if rest == "" || strings.ContainsAny(rest[:1], ":/)") {
			return true
		}
		return startsWith(lex, bounded, strings.TrimPrefix(rest, " "))
	})
}

// isBoundWord reports whether a text is "Maximum", "Minimum" or "Current" alone.
func isBoundWord(lex *lexicon.Lexicon, s string) bool {
	return lex.Is(maximumWord, s) || lex.Is(minimumWord, s) || lex.Is(currentWord, s)
}
