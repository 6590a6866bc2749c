package rating

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

const (
	daysInYear   = 365
	monthsInYear = 12
	// mostDaysLate is ten years. It keeps a date from being taken for a count of days.
	mostDaysLate = 3653
)

// lateness works out one late payment charge.
type lateness struct {
	*Quote
	tariff  *Tariff
	balance decimal.Decimal
	// days is 0 where they were not given.
	days int
	// home is the section that states the charge.
	home model.SectionID
}

// lateFee prices the charge on a balance that is some days late, or one month if days is 0.
func (t *Tariff) lateFee(balance model.Amount, days int) (*Quote, error) {
	if balance.IsPercent() || balance.Decimal().IsNegative() {
		return nil, fmt.Errorf("%s is not a balance that is owed", balance)
	}
	if days < 0 || days > mostDaysLate {
		return nil, fmt.Errorf("the days late must be from 1 to %d, not %d", mostDaysLate, days)
	}
	l := lateness{tariff: t, balance: balance.Decimal(), days: days}
	l.Quote = &Quote{Title: "The late payment charge on " + money.Of(l.balance).String(), Working: []Line{}}
	l.NotApplied = t.quoted(model.TermLateUnread)
	prices := t.latePrices(days)
	switch {
	case len(prices) > 0:
	case len(l.NotApplied) > 0:
		l.NotRateable = []Line{{Text: "No late payment charge was understood"}}
		return l.Quote, nil
	default:
		return nil, errors.New("the tariff states no late payment charge")
	}
	l.home = prices[0].SectionID
	l.settle(l.limited(l.combined(prices)), cmp.Or(t.options.Round, model.RoundNearest))
	return l.Quote, nil
}

// latePrices returns the late charges in the order in which they are preferred. A daily factor counts as a percentage.
func (t *Tariff) latePrices(days int) []*model.Rate {
	others := t.doc.TermsOf(model.TermLateDaily, model.TermLateLeast, model.TermLateMost, model.TermLateOver)
	prices := slices.DeleteFunc(InForce(t.doc, t.options.Day), func(r *model.Rate) bool {
		restates := func(term *model.Term) bool { return term.SectionID == r.SectionID && term.Value == r.Amount }
		return r.Purpose != model.ForLatePayment || r.Amount == "" || slices.ContainsFunc(others, restates)
	})
	factor := t.first(model.TermLateDaily)
	if factor == nil {
		return prices
	}
	daily := &model.Rate{
		Amount: factor.Value, Unit: "day", Section: factor.Section, SectionID: factor.SectionID, At: factor.At,
	}
	if !daily.Amount.IsPercent() {
		daily.Amount = model.Amount(factor.Value.Decimal().Shift(2).String() + "%")
	}
	if days == 0 {
		return append(prices, daily)
	}
	return slices.Insert(prices, 0, daily)
}

// term returns a term that is stated with the charge: in its section, or among the same lettered items.
func (l *lateness) term(kind model.TermKind) *model.Term {
	doc, around := l.tariff.doc, l.home
	for s := doc.Section(around); s != nil && s.Level == model.LevelItem; s = doc.Section(around) {
		around = s.Parent
	}
	term := l.tariff.closest(l.home, kind)
	if term == nil || term.SectionID != around && !doc.Within(term.SectionID, around) {
		return nil
	}
	return term
}

// choice returns the term that chooses between two charges. The lesser of a charge and the law's limit is not one.
func (l *lateness) choice() *model.Term {
	choice, law := l.term(model.TermLateFeeChoice), l.term(model.TermLateLegalLimit)
	if choice == nil || law != nil && choice.Text == "lesser" {
		return nil
	}
	return choice
}

// combined works out the first charge, and any one that is its alternative or goes with it.
func (l *lateness) combined(prices []*model.Rate) money.Exact {
	first, choice := prices[0], l.choice()
	second := l.partnerOf(prices, choice != nil)
	if second == nil {
		return l.charge(first, false)
	}
	// A flat sum that is weighed against a monthly percentage is weighed on each month's bill.
	eachMonth := choice != nil && (first.Unit == model.PerMonth || second.Unit == model.PerMonth)
	fees := []money.Exact{l.charge(first, eachMonth), l.charge(second, eachMonth)}
	if choice == nil {
		l.assume("", "Both charges apply")
		return fees[0].Plus(fees[1])
	}
	l.step("", l.tariff.termSource(choice), "The %s applies", choice.Text)
	if choice.Text == "lesser" {
		return slices.MinFunc(fees, money.Exact.Compare)
	}
	return slices.MaxFunc(fees, money.Exact.Compare)
}

// partnerOf returns the price that is added to the first or weighed against it, if any, and notes the rest as unused.
func (l *lateness) partnerOf(prices []*model.Rate, hasChoice bool) (second *model.Rate) {
	first := prices[0]
	for _, r := range prices[1:] {
		isOtherSort := r.Amount.IsPercent() != first.Amount.IsPercent()
		isAlternative := hasChoice && len(prices) == 2
		if second == nil && r.SectionID == first.SectionID && (isOtherSort || isAlternative) {
			second = r
			continue
		}
		l.assume("", "The late payment charge of %s applies, not the %s in section %s",
			first.Price(), r.Price(), r.Section)
	}
	return second
}

// charge works out one price for the time that the balance is late.
func (l *lateness) charge(r *model.Rate, eachMonth bool) money.Exact {
	fee, text := money.Of(r.Value()), "A flat "+r.Price()
	if r.Amount.IsPercent() {
		fee, text = money.Of(r.Value().Mul(l.balance).Shift(-2)), r.Price()+" of the balance"
	}
	fee, span := l.overTime(fee, r, eachMonth)
	l.step(fee.Amount(), l.tariff.rateSource(r), "%s%s", text, span)
	return fee
}

// overTime returns what one period's fee comes to over the time that the payment is late, and the words for that.
func (l *lateness) overTime(once money.Exact, r *model.Rate, eachMonth bool) (fee money.Exact, span string) {
	switch {
	case r.Unit == "day":
		if l.days == 0 {
			l.assume("days-late", "The payment is %d days late", daysInMonth)
		}
		days := cmp.Or(l.days, daysInMonth)
		return l.accrued(once, r, days, "day"), " a day, for " + counted(days, "day")
	case r.Unit == "year" && l.days > 0 && !l.compounds("month"):
		return l.accrued(once.Times(1, daysInYear), r, l.days, "day"), " a year, for " + counted(l.days, "day")
	case r.Unit == "year":
		months := l.months()
		return l.accrued(once.Times(1, monthsInYear), r, months, "month"), " a year, for " + counted(months, "month")
	case l.days == 0:
	case r.Unit == model.PerMonth || eachMonth:
		months := l.months()
		return l.accrued(once, r, months, "month"), " a month, for " + counted(months, "month")
	case l.days > daysInMonth:
		l.assume("", "The %s is charged once, however late the payment", r.Price())
	}
	return once, ""
}

func counted(n int, unit string) string {
	if n == 1 {
		return "one " + unit
	}
	return fmt.Sprintf("%d %ss", n, unit)
}

// months counts the months that the days late reach into.
func (l *lateness) months() int {
	if l.days%daysInMonth != 0 {
		l.assume("", "Each %d days, or part of them, is a month", daysInMonth)
	}
	return max(1, (l.days+daysInMonth-1)/daysInMonth)
}

func (l *lateness) compounds(period string) bool {
	term := l.term(model.TermLateCompounding)
	return term != nil && term.Text == period
}

// accrued repeats one period's fee, compounding a percentage where the tariff says to.
func (l *lateness) accrued(once money.Exact, r *model.Rate, periods int, period string) money.Exact {
	if !r.Amount.IsPercent() || periods == 1 || l.balance.IsZero() {
		return once.Times(periods, 1)
	}
	compounding := l.term(model.TermLateCompounding)
	if !l.compounds(period) {
		l.assume("", "The charge is not compounded each %s", period)
		if compounding != nil {
			sentence := Line{Text: compounding.Subject, Source: l.tariff.termSource(compounding)}
			l.NotApplied = append(l.NotApplied, sentence)
		}
		return once.Times(periods, 1)
	}
	l.step("", l.tariff.termSource(compounding), "The charge is compounded each %s", period)
	// A printed factor is exact within these places. A 365th of a yearly rate is off by far less than a cent.
	const factorPlaces = 24
	growth := once.ShareOf(l.balance, factorPlaces).Add(decimal.NewFromInt(1))
	owed := l.balance.Mul(growth.Pow(decimal.NewFromInt(int64(periods))))
	return money.Of(owed.Sub(l.balance))
}

// limited holds a fee between the least and the most that the tariff charges.
func (l *lateness) limited(fee money.Exact) money.Exact {
	t := l.tariff
	if l.term(model.TermLateLegalLimit) != nil {
		l.assume("", "The law allows this much; the tariff charges less where it does not")
	}
	if over := l.term(model.TermLateOver); over != nil && !l.balance.GreaterThan(over.Value.Decimal()) {
		l.step("", t.termSource(over), "There is no charge on a balance of $%s or less", over.Value)
		return money.Exact{}
	}
	if l.balance.IsZero() {
		return money.Exact{}
	}
	if least := l.term(model.TermLateLeast); least != nil && fee.Compare(money.Of(least.Value.Decimal())) < 0 {
		l.step("", t.termSource(least), "The charge is at least $%s", least.Value)
		return money.Of(least.Value.Decimal())
	}
	if most := l.term(model.TermLateMost); most != nil && fee.Compare(money.Of(most.Value.Decimal())) > 0 {
		l.step("", t.termSource(most), "The charge is at most $%s", most.Value)
		return money.Of(most.Value.Decimal())
	}
	return fee
}
