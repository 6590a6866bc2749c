package prices

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	maximumWord   = lexicon.Means("prices.maximum")
	minimumWord   = lexicon.Means("prices.minimum")
	currentWord   = lexicon.Means("prices.current")
	currentPrice  = lexicon.Means("prices.current-price")
	bounded       = lexicon.Means("prices.bounded")
	boundedPrice  = lexicon.Means("prices.bounded-price")
	notBounded    = lexicon.Means("prices.not-bounded")
	measured      = lexicon.Means("prices.measured")
	ceiling       = lexicon.Means("prices.ceiling")
	floor         = lexicon.Means("prices.floor")
	severalBounds = lexicon.Means("prices.several-bounds")
)

// object is what a phrase says that its "maximum" or "minimum" is of, from the least like a price to the most.
type object uint8

const (
	// noBound is a phrase without the word, or with "maximum demand" or "maximum of 3 lines".
	noBound object = iota
	// unnamed is "Maximum" or "Max. per line". It bounds a price unless the rest of the path says otherwise.
	unnamed
	// aPrice is "maximum monthly rate".
	aPrice
)

// boundOf takes the bound from the nearest phrase that states one.
func boundOf(lex *lexicon.Lexicon, g governing) model.Bound {
	if before, after, inSentence := strings.Cut(g.label, "..."); inSentence {
		return cmp.Or(sentenceBound(lex, before, after), pathBound(lex, g, g.above), model.Current)
	}
	return cmp.Or(columnOfBand(lex, g), pathBound(lex, g, g.all), model.Current)
}

// columnOfBand reads a column that stands beside the other end of its band, or beside the current price.
func columnOfBand(lex *lexicon.Lexicon, g governing) model.Bound {
	top, foot := objectOf(lex, maximumWord, g.column), objectOf(lex, minimumWord, g.column)
	besideCurrent := lex.Has(currentWord, g.siblings)
	switch {
	case top != noBound && foot != noBound:
	case foot != noBound && (mentions(lex, maximumWord, g.siblings) || foot == unnamed && besideCurrent):
		return model.Minimum
	case top != noBound && (mentions(lex, minimumWord, g.siblings) || besideCurrent):
		return model.Maximum
	case top == noBound && lex.Has(currentWord, g.column) && objectOf(lex, maximumWord, g.label) == noBound:
		return model.Current
	}
	return ""
}

// mentions reports whether headings that are run together hold a bound that may be on a price.
func mentions(lex *lexicon.Lexicon, word lexicon.Meaning, headings string) bool {
	return slices.ContainsFunc(lex.All(word, headings), func(span lexicon.Span) bool {
		rest := headings[span.End:]
		return lex.Starts(boundedPrice, rest) || !lex.Starts(notBounded, rest)
	})
}

// pathBound returns the bound of the first of some phrases to state one. One that names two bounds states none.
func pathBound(lex *lexicon.Lexicon, g governing, phrases []string) model.Bound {
	isMeasured := func(s string) bool { return lex.Has(measured, s) }
	for _, s := range phrases {
		top := objectOf(lex, maximumWord, s)
		isMaximum := top == aPrice || lex.Has(ceiling, s) || top == unnamed && !slices.ContainsFunc(g.all, isMeasured)
		isMinimum := lex.Has(floor, s)
		switch {
		case isMaximum && (isMinimum || lex.Has(severalBounds, s)):
		case isMaximum:
			return model.Maximum
		case isMinimum:
			return model.Minimum
		case lex.Has(currentPrice, s):
			return model.Current
		}
	}
	return ""
}

// sentenceBound reads the words on each side of an amount. Of those after it, only the first is its own.
func sentenceBound(lex *lexicon.Lexicon, before, after string) model.Bound {
	isMaximum := objectOf(lex, maximumWord, before) == aPrice || lex.Has(ceiling, before)
	if lex.Starts(maximumWord, after) && objectOf(lex, maximumWord, after) != noBound {
		isMaximum = true
	}
	isMinimum := lex.Has(floor, before) || isMaximum && lex.Has(severalBounds, before)
	switch {
	case isMaximum && !isMinimum:
		return model.Maximum
	case isMinimum && !isMaximum:
		return model.Minimum
	}
	return ""
}

// objectOf reads what a word bounds in a phrase.
func objectOf(lex *lexicon.Lexicon, word lexicon.Meaning, s string) object {
	best := noBound
	for _, span := range lex.All(word, s) {
		found := objectAfter(lex, strings.TrimPrefix(s[span.End:], "."))
		if found == noBound && span.Start == 0 && namesService(lex, s[span.End:]) {
			found = unnamed
		}
		if found != unnamed || !endsInQuantity(lex, s[:span.Start]) {
			best = max(best, found)
		}
	}
	return best
}

// namesService spots the rest of "Maximum Directory Assistance Charge": a price, and no quantity on the way to it.
func namesService(lex *lexicon.Lexicon, s string) bool {
	price, found := lex.Find(boundedPrice, s)
	if !found {
		price, found = lex.Find(perWord, s)
	}
	if !found {
		return false
	}
	name := s[:price.Start]
	return !strings.HasPrefix(name, " of ") && !scan.HasDigit(name) && !lex.Has(notBounded, s[:price.End])
}

// endsInQuantity spots the "Volume" of "Volume Maximum". The "kWh" of "per kWh Maximum" is only the price's unit.
func endsInQuantity(lex *lexicon.Lexicon, s string) bool {
	s = strings.TrimRight(s, " ")
	rest := strings.TrimRightFunc(s, unicode.IsLetter)
	isUnit := strings.HasSuffix(rest, "/") || lex.Ends(perWord, rest)
	return endsWith(lex, notBounded, s) && !isUnit
}

// objectAfter reads the words that follow a "maximum" or "minimum".
func objectAfter(lex *lexicon.Lexicon, s string) object {
	for {
		s = strings.TrimLeft(s, " ")
		switch {
		case s == "":
			return unnamed
		case scan.StartsWith(lex, perWord, s):
			s = s[lex.Prefix(perWord, s):]
			_, end := unitAt(lex, s)
			if lex.Starts(boundedPrice, s[end:]) {
				return aPrice
			}
			return unnamed
		case lex.Prefix(notBounded, s) >= max(lex.Prefix(boundedPrice, s), 1):
			return noBound
		case scan.StartsWith(lex, boundedPrice, s):
			return aPrice
		case !scan.IsAlnum(s[0]):
			return unnamed
		case !scan.StartsWith(lex, bounded, s):
			return noBound
		}
		s = s[lex.Prefix(bounded, s):]
	}
}

// columnBound reads the heading of a column by itself.
func columnBound(lex *lexicon.Lexicon, heading string) model.Bound {
	g := governing{column: heading, all: []string{heading}}
	return cmp.Or(columnOfBand(lex, g), pathBound(lex, g, g.all))
}

// isBoundWord reports whether a text is "Maximum", "Minimum" or "Current" alone.
func isBoundWord(lex *lexicon.Lexicon, s string) bool {
	return lex.Is(maximumWord, s) || lex.Is(minimumWord, s) || lex.Is(currentWord, s)
}
