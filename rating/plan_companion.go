package rating

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/pairing"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
	"github.com/tariffcheck/tariffcheck/rating/internal/scope"
)

// occasional marks the per-call charges that apply only to some calls.
var occasional = words.Of(`payphone pay public directory operator collect person third busy blocking return trace
	query completion unanswered uncompleted incomplete paystation`)

// companion finds the one price of a kind that goes with a plan: in its section, and the best fit to the rest of its
// path.
func (p *Plan) companion(kind model.RateKind) (best *model.Rate, candidates int) {
	if len(p.variants) > 0 {
		return p.sharedCompanion(kind)
	}
	if kind == model.Recurring && p.monthly != nil {
		return p.monthly, 1
	}
	bestScore := 0
	for _, r := range p.tariff.scopes().RatesBeside(p.prices[0].Rate) {
		isMoney := r.Amount != "" && !r.Amount.IsPercent()
		if r.Kind != kind || r == p.prices[0].Rate || !isMoney {
			continue
		}
		switch score, fits := p.fit(r); {
		case !fits:
		case candidates == 0 || score > bestScore:
			best, bestScore, candidates = r, score, 1
		case score == bestScore:
			best, candidates = nil, candidates+1
		}
	}
	return best, candidates
}

// sharedCompanion returns the companion that all of a plan's variants have, if they agree.
func (p *Plan) sharedCompanion(kind model.RateKind) (shared *model.Rate, candidates int) {
	shared, candidates = p.variants[0].companion(kind)
	for _, variant := range p.variants[1:] {
		if own, _ := variant.companion(kind); own != shared {
			return nil, len(p.variants)
		}
	}
	return shared, candidates
}

// monthlyAmong returns a variant's monthly charge. One that a table repeats on each row is the same charge.
func (p *Plan) monthlyAmong(earlier []*Plan) *model.Rate {
	own, _ := p.companion(model.Recurring)
	for _, other := range earlier {
		if own != nil && other.monthly != nil && other.monthly.Value().Equal(own.Value()) {
			return other.monthly
		}
	}
	return own
}

// fit scores how well another price's path fits the plan's.
func (p *Plan) fit(r *model.Rate) (score int, fits bool) {
	// A shared heading counts for more than any shared word.
	const perHeading, perShared, perForeign = 100, 4, 3
	own := p.prices[0].Rate
	ours, theirs := own.Path().Parts(), r.Path().Parts()
	depth := 0
	for depth < min(len(ours), len(theirs)) && strings.EqualFold(ours[depth], theirs[depth]) {
		depth++
	}
	rest := scope.Keywords(strings.Join(theirs[depth:], " "))
	isOccasional := r.Kind == model.PerCall && occasional.HasAny(rest)
	forOthers := p.choices.Contradict(heading.ChoicesIn(heading.Join(theirs[depth:])))
	if isOccasional || forOthers || pairing.AreRivals(words.Keywords(ownWords(own), nil), rest) {
		return 0, false
	}
	shared := words.Shared(rest, words.Keywords(strings.Join(ours[depth:], " "), nil))
	foreign := len(slices.DeleteFunc(rest, func(w string) bool { return p.keywords.Has(w) || plainWords.Has(w) }))
	byWords := perShared*shared - perForeign*foreign
	return perHeading*depth + byWords, byWords >= 0
}

// plainWords say no more about a charge than that it is the usual one.
var plainWords = words.Of(`access line surcharge fee connection set up setup account mrc basic local exchange
	completed`)
