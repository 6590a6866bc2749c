package rating

import (
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

func speaksOfPayphones(text string) bool {
	return words.Holds(text, "payphone", "payphones", "pay phone", "pay phones", "pay telephone", "pay telephones",
		"public telephone", "paystation", "pay station")
}

func speaksOfAttempts(text string) bool {
	return words.Holds(text, "unanswered", "uncompleted", "incomplete", "not completed", "not answered")
}

// surcharges returns the charges on each answered call: those that were asked for, the plan's own, and a payphone's.
func (p *Plan) surcharges(q *Quote) ([]*model.Rate, error) {
	added, err := p.tariff.added()
	if err != nil {
		return nil, err
	}
	rates := slices.DeleteFunc(added, func(r *model.Rate) bool { return r.Kind != model.PerCall })
	if p.prices[0].perCall {
		return rates, nil
	}
	own, candidates := p.companion(model.PerCall)
	if candidates > 1 && len(rates) == 0 {
		q.assume("add", "None of the %d charges per call in section %s applies", candidates, p.Section)
	}
	if own != nil && !slices.Contains(rates, own) {
		rates = append(rates, own)
	}
	if slices.ContainsFunc(rates, func(r *model.Rate) bool { return speaksOfPayphones(r.Name) }) {
		return rates, nil
	}
	payphone, err := p.payphoneSurcharge(q)
	return append(rates, payphone...), err
}

// payphoneSurcharge returns the charge for a call from a payphone: the service's own, or else the tariff's only one.
func (p *Plan) payphoneSurcharge(q *Quote) ([]*model.Rate, error) {
	found := perCallRates(p.tariff.scopes().RatesBeside(p.prices[0].Rate), speaksOfPayphones)
	inUnits := p.unit != nil && p.term(model.TermPayphoneUnits) != nil
	switch {
	case !p.fromPayphone:
		if len(found) > 0 || inUnits {
			q.assume("kind", "A call is not from a payphone unless its kind says so")
		}
		return nil, nil
	case inUnits:
		return nil, nil
	case len(found) == 0:
		found = perCallRates(InForce(p.tariff.doc, p.tariff.options.Day), speaksOfPayphones)
	}
	if len(found) > 1 {
		return nil, fmt.Errorf("%d payphone surcharges could apply; pick one with --add:%s",
			len(found), listed(found, rateName))
	}
	if len(found) == 0 {
		q.assume("add", "No surcharge applies to a call from a payphone")
	}
	return found, nil
}

// perCallRates picks the charges per call that are about something.
func perCallRates(rates []*model.Rate, about func(name string) bool) (found []*model.Rate) {
	for _, r := range rates {
		isMoney := r.Amount != "" && !r.Amount.IsPercent()
		perCall := r.Kind == model.PerCall || r.Kind == model.OtherCharge && r.Unit == ""
		if isMoney && perCall && about(r.Name) {
			found = append(found, r)
		}
	}
	return found
}

// chargeable returns the seconds of a call that count. An unanswered call has none, unless the tariff bills one
// that lasts so long; the term that says so is then returned too.
func (p *Plan) chargeable(call Call) (int, *model.Term) {
	if !call.Unanswered {
		return int(call.Seconds), nil
	}
	if term := p.term(model.TermUnansweredSeconds); term != nil && int(call.Seconds) >= term.Int() {
		return int(call.Seconds), term
	}
	return 0, nil
}

// attemptPrice returns the service's price for a call that is not answered, or nil.
func (p *Plan) attemptPrice() *price {
	if found := perCallRates(p.tariff.scopes().RatesBeside(p.prices[0].Rate), speaksOfAttempts); len(found) == 1 {
		return &price{Rate: found[0], perCall: true}
	}
	return nil
}
