package rating

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// flatName gives the words that pick a flat price. Either form of "residence" will do.
func flatName(r *model.Rate) (section, name string) {
	if slices.Contains(r.Qualifiers, "Residential") {
		return r.Section, r.Name + " residence residential"
	}
	return r.Section, r.Name
}

// narrowed keeps the prices that pass a test, unless none does.
func narrowed(rates []*model.Rate, keep func(*model.Rate) bool) []*model.Rate {
	kept := slices.DeleteFunc(slices.Clone(rates), func(r *model.Rate) bool { return !keep(r) })
	if len(kept) == 0 {
		return rates
	}
	return kept
}

// flatMatches returns the prices that some words pick. In "group 2" the number goes with its word, not with section 2.
func flatMatches(query string, rates []*model.Rate) []*model.Rate {
	found := choose(query, rates, rateName)
	if len(found) != 1 {
		found = choose(query, rates, flatName)
	}
	asked := strings.Fields(strings.ToLower(query))
	for i := 1; i < len(asked); i++ {
		isNumber := strings.TrimFunc(asked[i], unicode.IsDigit) == ""
		if !isNumber {
			continue
		}
		holdsPair := func(r *model.Rate) bool { return words.Holds(r.Name, words.Key(asked[i-1]+" "+asked[i])) }
		if slices.ContainsFunc(rates, holdsPair) {
			found = slices.DeleteFunc(found, func(r *model.Rate) bool { return !holdsPair(r) })
		}
	}
	return found
}

// flatPrices returns the monthly and one-time prices in force.
func (t *Tariff) flatPrices() []*model.Rate {
	return slices.DeleteFunc(InForce(t.doc, t.options.Day), func(r *model.Rate) bool {
		return r.Kind == model.Usage || r.Kind == model.PerCall || r.Amount.IsPercent()
	})
}

func isMonthly(r *model.Rate) bool { return r.Kind == model.Recurring }

// isCredit reports whether a price is taken off a bill. Most are printed without a sign.
func isCredit(r *model.Rate) bool {
	label := strings.Join(slices.Concat(r.RowPath, r.ColumnPath), " ")
	if len(r.Caption) > 0 && !words.Holds(label, "rate", "charge", "fee") {
		label += " " + r.Caption[len(r.Caption)-1]
	}
	namesCredit := words.Holds(label, "credit", "credits", "discount", "reduction", "lifeline support")
	namesCharge := words.Holds(label, "credit card", "credit check", "after", "net")
	return r.Value().IsNegative() || namesCredit && !namesCharge
}

// signedValue returns what a price adds to a bill.
func signedValue(r *model.Rate) money.Exact {
	if isCredit(r) {
		return money.Of(r.Value().Abs().Neg())
	}
	return money.Of(r.Value())
}

// flatLine picks the monthly price of a line. It is nil if the words name a plan for calls, or no line at all.
func (t *Tariff) flatLine(query string) (line *model.Rate, err error) {
	if _, noPlan := t.Plan(query); noPlan == nil || len(choose(query, t.Plans(), planName)) > 0 {
		return line, nil
	}
	lines := slices.DeleteFunc(t.flatPrices(), func(r *model.Rate) bool { return !isMonthly(r) || isCredit(r) })
	found := flatMatches(query, lines)
	switch {
	case len(found) == 1:
		return found[0], requirePrice(found[0])
	case len(found) > 1 || len(t.Plans()) == 0 && len(lines) > 0:
		return nil, noChoice("monthly price", query, found, lines, rateName)
	}
	return line, nil
}

func requirePrice(r *model.Rate) error {
	if r.Amount == "" {
		return fmt.Errorf("%s is %w: %s", r.Name, ErrNotRateable, whyUnpriced(r))
	}
	return nil
}

// monthlyPrice returns the monthly charge of a line or a plan. It is nil for a plan that has none.
func (t *Tariff) monthlyPrice(query string) (*model.Rate, error) {
	line, err := t.flatLine(query)
	if line != nil || err != nil {
		return line, err
	}
	plan, err := t.Plan(query)
	if err != nil {
		return nil, err
	}
	price, _ := plan.companion(model.Recurring)
	return price, nil
}

// localBill is a month of flat-rate service.
type localBill struct {
	*Quote
	tariff       *Tariff
	days         int
	exact, total money.Exact
}

// quoteLine bills a line for a month, or for some days of one, with the prices that Overrides.Add picks.
func (t *Tariff) quoteLine(line *model.Rate, days int) (*Quote, error) {
	if days < 0 {
		return nil, errors.New("the days of service cannot be negative")
	}
	b := localBill{Quote: &Quote{Title: "A month's bill for " + line.Name}, tariff: t, days: days}
	extra, err := b.pickExtras(line)
	if err != nil {
		return nil, err
	}
	if set := t.options.Monthly; set != "" {
		b.addMonthly(money.Of(set.Decimal()), Source{}, "Monthly charge")
	} else {
		b.addMonthly(signedValue(line), t.rateSource(line), line.Name)
	}
	lineAlone := b
	for _, r := range extra.monthly {
		b.addMonthly(signedValue(r), t.rateSource(r), r.Name)
	}
	b.addCredits(extra.credits, b.exact.Minus(lineAlone.exact), b.total.Minus(lineAlone.total))
	for _, r := range extra.once {
		b.add(signedValue(r), signedValue(r), t.rateSource(r), r.Name)
	}
	b.assume("add", "No other feature, surcharge or tax applies")
	b.Unrounded, b.Total = b.exact.Amount(), b.total.Amount()
	return b.Quote, nil
}

// extras are the prices that are added to a line, by the way they are billed.
type extras struct{ monthly, credits, once []*model.Rate }

func (b *localBill) pickExtras(line *model.Rate) (picked extras, err error) {
	for _, query := range b.tariff.options.Add {
		r, err := b.pick(query, line)
		switch {
		case err != nil:
			return extras{}, err
		case r.Kind == model.Nonrecurring || !isMonthly(r) && !isCredit(r):
			picked.once = append(picked.once, r)
		case isCredit(r):
			picked.credits = append(picked.credits, r)
		default:
			picked.monthly = append(picked.monthly, r)
		}
	}
	return picked, nil
}

// pick finds a price to add to a line. It prefers the line's own class of service, and a monthly price.
func (b *localBill) pick(query string, line *model.Rate) (*model.Rate, error) {
	all := b.tariff.flatPrices()
	found := narrowed(flatMatches(query, all), func(r *model.Rate) bool {
		isForeign := func(qualifier string) bool { return !slices.Contains(line.Qualifiers, qualifier) }
		return !slices.ContainsFunc(r.Qualifiers, isForeign)
	})
	chosen := narrowed(found, isMonthly)
	if len(chosen) != 1 {
		return nil, noChoice("price", query, found, all, rateName)
	}
	for _, r := range found {
		if r != chosen[0] {
			b.assume("add", "%s, %s, is not due this month", r.Name, r.Price())
		}
	}
	return chosen[0], requirePrice(chosen[0])
}

// add puts a line on the bill, rounded to the cent.
func (b *localBill) add(exact, charged money.Exact, source Source, name string) {
	charged = charged.Rounded(model.RoundNearest)
	b.step(charged.Amount(), source, "%s", name)
	b.exact, b.total = b.exact.Plus(exact), b.total.Plus(charged)
}

func (b *localBill) addMonthly(amount money.Exact, source Source, name string) {
	amount, name = b.tariff.prorate(b.Quote, amount, name, b.days)
	b.add(amount, amount, source, name)
}

// prorate cuts a monthly amount down to some days of service, and says so in its name.
func (t *Tariff) prorate(notes *Quote, amount money.Exact, name string, days int) (money.Exact, string) {
	if days == 0 {
		return amount, name
	}
	terms, length := t.doc.TermsOf(model.TermMonthDays), daysInMonth
	switch {
	case slices.ContainsFunc(terms, func(term *model.Term) bool { return term.Int() == 0 }):
		return amount, name + ", which is not prorated"
	case len(terms) > 0:
		length = terms[0].Int()
	default:
		notes.assume("", "A month has %d days", daysInMonth)
	}
	if days >= length {
		return amount, name
	}
	return amount.Times(days, length), fmt.Sprintf("%s, for %d of %d days", name, days, length)
}

// addCredits takes monthly credits off the bill, down to the tariff's floor.
// The features, exact and as charged, stay due where the floor is under the line alone.
func (b *localBill) addCredits(credits []*model.Rate, exactFeatures, features money.Exact) {
	if len(credits) == 0 {
		return
	}
	t, before := b.tariff, *b
	for _, r := range credits {
		b.addMonthly(signedValue(r), t.rateSource(r), r.Name)
	}
	b.NotApplied = t.quoted(model.TermCreditUnread)
	term := t.closest(credits[0].SectionID, model.TermLineFloor, model.TermBillFloor)
	floor := cmp.Or(term, &model.Term{Kind: model.TermBillFloor})
	exact, _ := t.prorate(b.Quote, money.Of(floor.Value.Decimal()), "", b.days)
	charged := exact.Rounded(model.RoundNearest)
	if floor.Kind == model.TermLineFloor {
		exact, charged = exact.Plus(exactFeatures), charged.Plus(features)
	}
	if charged.Compare(before.total) > 0 {
		exact, charged = before.exact, before.total // a credit never raises a bill
	}
	if b.total.Compare(charged) >= 0 {
		return
	}
	if term == nil {
		b.assume("", "Credits do not take the monthly charges below zero")
	}
	b.add(exact.Minus(b.exact), charged.Minus(b.total), t.termSource(term), "Credit over the limit, not given")
}
