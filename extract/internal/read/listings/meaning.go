package listings

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	signifies = lexicon.Means("listings.signifies")
	keyFiller = lexicon.Means("listings.key-filler")
	noChange  = lexicon.Means("listings.no-change")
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
