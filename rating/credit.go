package rating

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
)

// lateFee prices one month's late payment charge on a balance.
func (t *Tariff) lateFee(balance model.Amount) (*Quote, error) {
	rates := slices.DeleteFunc(InForce(t.doc, t.options.Day), func(r *model.Rate) bool { return r.Purpose != model.ForLatePayment || r.Amount == "" })
	if len(rates) == 0 {
		return nil, errors.New("the tariff states no late payment charge")
	}
	if balance.IsPercent() || balance.Decimal().IsNegative() {
		return nil, fmt.Errorf("%s is not a balance that is owed", balance)
	}
	q := &Quote{Title: "The late payment charge on " + exactly(balance.Decimal()).String()}
	var fees []money
	for i, r := range rates {
		if i > 0 && (r.SectionID != rates[0].SectionID || r.Amount.IsPercent() == rates[0].Amount.IsPercent() || len(fees) == 2) {
			q.assume("", "The tariff's first late payment charge applies, not the %s in section %s", r.Price(), r.Section)
			continue
		}
		fee, text := exactly(r.Value()), "A flat "+r.Price()
		if r.Amount.IsPercent() {
			fee, text = exactly(r.Value().Mul(balance.Decimal()).Shift(-2)), r.Price()+" of the balance"
		}
		if r.Unit == "year" {
			fee, text = fee.times(1, 12), text+" a year, for one month"
		}
		q.step(fee.amount(), t.rateSource(r), "%s", text)
		fees = append(fees, fee)
	}
	slices.SortFunc(fees, money.compare)
	choices := t.doc.TermsOf(model.TermLateFeeChoice)
	fee := fees[len(fees)-1]
	switch i := slices.IndexFunc(choices, func(term *model.Term) bool { return term.SectionID == rates[0].SectionID }); {
	case balance.Decimal().IsZero():
		fee = money{}
	case len(fees) == 1:
	case i < 0:
		fee = fee.plus(fees[0])
		q.assume("", "Both charges apply")
	default:
		if q.step("", t.termSource(choices[i]), "The %s applies", choices[i].Text); choices[i].Text == "lesser" {
			fee = fees[0]
		}
	}
	q.settle(fee, cmp.Or(t.options.Round, model.RoundNearest))
	return q, nil
}

// outageCredit prices the credit for an interruption. The monthly charge is that of the overrides, or else the plan's.
func (t *Tariff) outageCredit(length Seconds, plan *Plan) (*Quote, error) {
	hours := decimal.NewFromInt(int64(length)).DivRound(decimal.NewFromInt(3600), 2)
	q := &Quote{Title: fmt.Sprintf("The credit for an outage of %s hours", hours), Working: []Line{}}
	monthly := exactly(t.options.Monthly.Decimal())
	if t.options.Monthly == "" {
		var r *model.Rate
		if plan != nil {
			r, _ = plan.companion(model.Recurring)
		}
		if r == nil {
			return nil, errors.New("an outage credit is a share of a monthly charge: give the amount, or a plan that has one")
		}
		monthly = exactly(r.Value())
		q.step("", t.rateSource(r), "The monthly charge is %s", monthly)
	}
	var credit money
	share, threshold := cmp.Or(t.first(model.TermOutageFormula), t.first(model.TermOutageShare)), t.first(model.TermOutageHours)
	switch bands := t.doc.TermsOf(model.TermOutageBand); {
	case len(bands) > 0:
		credit = t.creditByTable(q, bands, int(length)/60, monthly)
	case share == nil || share.Int() == 0:
		return nil, errors.New("the tariff states no formula or table for outage credits")
	case threshold != nil && int(length) < threshold.Int()*3600:
		q.step("", t.termSource(threshold), "There is no credit for less than %s hours", threshold.Value)
	case share.Text == "day" || share.Text == "" && share.Int() <= 31:
		credit = monthly.times(int(length)/86400, share.Int())
		q.step(credit.amount(), t.termSource(share), "%d/%s of %s, for whole days", int(length)/86400, share.Value, monthly)
	default:
		credit = monthly.times(int(length), 3600*share.Int())
		q.step(credit.amount(), t.termSource(share), "%s/%s of %s", hours, share.Value, monthly)
		if prose := t.first(model.TermOutageShare); prose != nil && prose.Text == "day" {
			q.assume("", "The formula, which counts hours, governs over the sentence that counts days")
		}
	}
	q.settle(credit, cmp.Or(t.options.Round, model.RoundNearest))
	return q, nil
}

// creditByTable applies the table to each whole day of an outage, and to what is left.
func (t *Tariff) creditByTable(q *Quote, bands []*model.Term, minutes int, monthly money) (credit money) {
	apply := func(length, times int) {
		i := slices.IndexFunc(bands, func(b *model.Term) bool { return length >= b.Outage.From && length < b.Outage.To })
		if i < 0 && length < bands[0].Outage.From {
			q.step("", t.termSource(bands[0]), "There is no credit for less than %d minutes", bands[0].Outage.From)
			return
		} else if i < 0 {
			q.NotRateable = append(q.NotRateable, Line{Text: fmt.Sprintf("The table has no row for %d minutes", length), Source: t.termSource(bands[0])})
			return
		}
		b := bands[i].Outage
		part := monthly.times(b.Numerator*times, b.Denominator*30)
		q.step(part.amount(), t.termSource(bands[i]), "%d/%d of a day's charge, a 30th of %s", b.Numerator*times, b.Denominator, monthly)
		credit = credit.plus(part)
	}
	if last := bands[len(bands)-1].Outage.To; minutes >= last && last == minutesPerDay {
		q.assume("", "The table applies afresh to each day of a longer outage")
		apply(minutesPerDay-1, minutes/minutesPerDay)
		if minutes %= minutesPerDay; minutes == 0 {
			return credit
		}
	}
	apply(minutes, 1)
	return credit
}
