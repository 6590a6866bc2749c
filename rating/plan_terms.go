package rating

import (
	"cmp"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/calendar"
	"github.com/tariffcheck/tariffcheck/rating/internal/scope"
)

// scope gives what decides the terms that govern the plan.
func (p *Plan) scope() scope.Plan {
	return scope.Plan{First: p.prices[0].Rate, Keywords: p.keywords, Around: p.around}
}

// term returns the term of a kind that governs the plan, or nil.
func (p *Plan) term(kind model.TermKind) *model.Term {
	term, _ := p.tariff.scopes().Nearest(p.scope(), kind)
	if term == nil && p.earlier != nil {
		return p.earlier.term(kind)
	}
	return term
}

// remarks returns the plan's discounts and provisos in groups, the nearest first.
func (p *Plan) remarks() [][]*model.Term {
	key := struct {
		first *model.Rate
		name  string
	}{p.prices[0].Rate, p.Name}
	known, _ := p.tariff.remarksByPlan.Load(key)
	groups, found := known.([][]*model.Term)
	if !found {
		groups = p.tariff.remarks().Of(p.scope(), p.ownRates())
		p.tariff.remarksByPlan.Store(key, groups)
	}
	return groups
}

// calendar returns nil if the tariff sets out no rate periods.
func (p *Plan) calendar() *calendar.Calendar {
	nearest := cmp.Or(p.term(model.TermRatePeriod), p.tariff.first(model.TermRatePeriod))
	if nearest == nil {
		return nil
	}
	return calendar.New(p.tariff.doc, nearest)
}
