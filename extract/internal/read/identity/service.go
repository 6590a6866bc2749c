package identity

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

// serviceWords ties some wordings to the service that they point to.
type serviceWords struct {
	service model.Service
	words   lexicon.Meaning
}

var (
	pipelineWords = lexicon.Means("identity.service-pipeline")

	// services is in the order that settles a tie.
	services = []serviceWords{
		{model.ServiceAccess, lexicon.Means("identity.service-access")},
		{model.ServiceLocal, lexicon.Means("identity.service-local")},
		{model.ServiceInterexchange, lexicon.Means("identity.service-interexchange")},
		{model.ServiceElectric, lexicon.Means("identity.service-electric")},
		{model.ServiceGas, lexicon.Means("identity.service-gas")},
		{model.ServiceWater, lexicon.Means("identity.service-water")},
		{model.ServicePipeline, pipelineWords},
		{model.ServiceTelephone, lexicon.Means("identity.service-telephone")},
	}
	trades = []serviceWords{
		{model.ServiceElectric, lexicon.Means("identity.trade-electric")},
		{model.ServiceGas, lexicon.Means("identity.trade-gas")},
		{model.ServiceWater, lexicon.Means("identity.trade-water")},
		{model.ServiceTelephone, lexicon.Means("identity.trade-telephone")},
	}
)

// The title outweighs the text, which speaks of other services too. Each line of the text counts for one.
const (
	serviceInTitle   = 200
	serviceInHeading = 40
)

// service is the one that the title and the units point to most. The issuer's name has no say.
func service(lex *lexicon.Lexicon, title string, e Evidence) model.Service {
	scores := serviceScores{}
	scores.add(lex, services, withoutNames(lex, title), serviceInTitle)
	for _, line := range first(e.Front, headLines) {
		if isHeading(line.Lower) {
			scores.add(lex, services, withoutNames(lex, line.Text), serviceInHeading)
		}
	}
	named := map[string]bool{}
	for _, line := range e.prominent(headLines) {
		named[line.Lower] = true
		scores.add(lex, services, withoutNames(lex, line.Text), 1)
	}
	for line := range e.sample() {
		if !named[line.Lower] {
			scores.add(lex, services, line.Lower, 1)
		}
	}
	if len(scores) == 0 {
		for line := range e.sample() {
			scores.add(lex, trades, withoutNames(lex, line.Text), 1)
		}
	}
	return scores.best()
}

// withoutNames returns a text in lower case, with the formal names in it blanked.
func withoutNames(lex *lexicon.Lexicon, text string) string {
	lower := layout.Lower(text)
	var spans []lexicon.Span
	for _, n := range namesIn(lex, text, lower) {
		if n.formal {
			spans = append(spans, lexicon.Span{Start: n.start, End: n.end})
		}
	}
	return without(lower, spans)
}

type serviceScores map[model.Service]int

func (scores serviceScores) add(lex *lexicon.Lexicon, kinds []serviceWords, s string, weight int) {
	for _, kind := range kinds {
		if !lex.Has(kind.words, s) {
			continue
		}
		// Natural gas liquids are no gas.
		if kind.service == model.ServiceGas && !lex.Has(kind.words, without(s, lex.All(pipelineWords, s))) {
			continue
		}
		scores[kind.service] += weight
	}
}

// best prefers a kind of telephone service to telephone service as such.
func (scores serviceScores) best() (best model.Service) {
	for _, kind := range services {
		narrower := kind.service == model.ServiceTelephone && best.IsTelephone()
		if scores[kind.service] > scores[best] && !narrower {
			best = kind.service
		}
	}
	return best
}
