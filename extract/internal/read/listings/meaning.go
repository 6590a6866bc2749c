package listings

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	signifies    = lexicon.Means("listings.signifies")
	keyFiller    = lexicon.Means("listings.key-filler")
	noChange     = lexicon.Means("listings.no-change")
	denial       = lexicon.Means("listings.denial")
	eitherSymbol = lexicon.Means("listings.either-symbol")
)

// meanings is in order of precedence: "a change resulting in an increase" is an increase.
var meanings = [...]struct {
	meaning model.Meaning
	words   lexicon.Meaning
}{
	{model.MeansMoved, lexicon.Means("listings.means-moved")},
	{model.MeansReissued, lexicon.Means("listings.means-reissued")},
	{model.MeansIncrease, lexicon.Means("listings.means-increase")},
	{model.MeansReduction, lexicon.Means("listings.means-reduction")},
	{model.MeansDiscontinued, lexicon.Means("listings.means-discontinued")},
	{model.MeansCorrection, lexicon.Means("listings.means-correction")},
	{model.MeansNew, lexicon.Means("listings.means-new")},
	{model.MeansText, lexicon.Means("listings.means-text")},
	{model.MeansUnchanged, lexicon.Means("listings.means-unchanged")},
	{model.MeansChanged, lexicon.Means("listings.means-changed")},
}

// meaningOf reads the explanation of a symbol.
func meaningOf(lex *lexicon.Lexicon, text string) model.Meaning {
	text = text[lex.Prefix(signifies, text):]
	// What follows "but not" is what the symbol does not mean.
	if denied, found := lex.Find(denial, text); found {
		if meaning := firstMeaning(lex, text[:denied.Start]); meaning != "" {
			return meaning
		}
	}
	return firstMeaning(lex, text)
}

func firstMeaning(lex *lexicon.Lexicon, text string) model.Meaning {
	for _, m := range meanings {
		if m.meaning == model.MeansChanged && lex.Starts(noChange, text) {
			return model.MeansUnchanged
		}
		if lex.Has(m.words, text) {
			return m.meaning
		}
	}
	return ""
}

// usualLetters holds the letters that tariffs commonly use for each meaning.
var usualLetters = map[model.Meaning]string{
	model.MeansMoved: "KLM", model.MeansReissued: "RS", model.MeansIncrease: "AI", model.MeansReduction: "DR",
	model.MeansDiscontinued: "CDOX", model.MeansCorrection: "CEZ", model.MeansNew: "AN", model.MeansText: "CTW",
	model.MeansUnchanged: "OU", model.MeansChanged: "CTW",
}

// isUsual reports whether a symbol commonly has a meaning. One of two letters goes by its first.
func isUsual(symbol model.Symbol, meaning model.Meaning) bool {
	return strings.Contains(usualLetters[meaning], string(symbol[:1]))
}

// isExplanation reports whether a text explains some symbol, even with none beside it.
func isExplanation(lex *lexicon.Lexicon, text string) bool {
	return lex.Starts(signifies, text) || isKey(lex, text)
}

// keyWords is all that a short key may say.
var keyWords = func() []lexicon.Meaning {
	all := []lexicon.Meaning{signifies, keyFiller, noChange}
	for _, m := range meanings {
		all = append(all, m.words)
	}
	return all
}()

// isKey reports whether a text gives a symbol's meaning and says nothing else.
func isKey(lex *lexicon.Lexicon, text string) bool {
	return onlyOf(lex, text, keyWords...) && meaningOf(lex, text) != ""
}
