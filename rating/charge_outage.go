package rating

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/calendar"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

const (
	// daysInMonth is the month by which tariffs divide, unless they name another.
	daysInMonth    = 30
	outageMinute   = 60 // seconds
	minutesInHour  = 60
	longestMonthly = 31 // days: a larger divisor counts hours
)

// outage works out one credit.
type outage struct {
	*Quote
	tariff  *Tariff
	seconds int
	monthly money.Exact
}

// outageCredit prices the credit for an interruption, from the monthly charge of the overrides or else of a plan.
func (t *Tariff) outageCredit(length Seconds, plan string) (*Quote, error) {
	o := outage{tariff: t, seconds: int(length)}
	o.Quote = &Quote{Title: fmt.Sprintf("The credit for an outage of %s hours", inPeriods(o.seconds, minutesInHour))}
	o.Working = []Line{}
	if err := o.findMonthly(plan); err != nil {
		return nil, err
	}
	o.NotApplied = t.quoted(model.TermOutageUnread)
	bands := t.doc.TermsOf(model.TermOutageBand)
	share := cmp.Or(t.first(model.TermOutageFormula), t.first(model.TermOutageShare), t.first(model.TermOutageStep))
	var credit money.Exact
	switch {
	case len(bands) > 0:
		credit = o.limited(o.byTable(bands), bands[0])
		o.setAside(t.doc.TermsOf(model.TermOutageStep)...)
	case share != nil && stepOf(share).Denominator > 0:
		credit = o.limited(o.byShare(share), share)
	case len(o.NotApplied) > 0:
		o.NotRateable = []Line{{Text: "No formula or table for outage credits was understood"}}
		return o.Quote, nil
	default:
		return nil, errors.New("found no formula or table for outage credits in the tariff")
	}
	o.settle(credit, cmp.Or(t.options.Round, model.RoundNearest))
	return o.Quote, nil
}

// quoted returns the sentences that terms of a kind hold.
func (t *Tariff) quoted(kind model.TermKind) (lines []Line) {
	for _, term := range t.doc.TermsOf(kind) {
		lines = append(lines, Line{Text: term.Text, Source: t.termSource(term)})
	}
	return lines
}

// closest returns the first term of some kinds in a section, or else in the nearest section around it that has one.
func (t *Tariff) closest(id model.SectionID, kinds ...model.TermKind) *model.Term {
	terms := t.doc.TermsOf(kinds...)
	for section := t.doc.Section(id); section != nil; section = t.doc.Section(id) {
		within := func(term *model.Term) bool { return t.doc.Within(term.SectionID, id) }
		if i := slices.IndexFunc(terms, within); i >= 0 {
			return terms[i]
		}
		id = section.Parent
	}
	return cmp.Or(terms...)
}

func (o *outage) findMonthly(plan string) error {
	t := o.tariff
	var price *model.Rate
	if plan != "" {
		var err error
		price, err = t.monthlyPrice(plan)
		if err != nil {
			return err
		}
	}
	switch {
	case t.options.Monthly != "":
		o.monthly = money.Of(t.options.Monthly.Decimal())
	case price == nil:
		return errors.New("an outage credit is a share of a monthly charge: give the amount, or a plan that has one")
	default:
		o.monthly = money.Of(price.Value())
		o.step("", t.rateSource(price), "The monthly charge is %s", o.monthly)
	}
	return nil
}

// inPeriods gives a length in periods of some minutes, for printing.
func inPeriods(seconds, minutes int) decimal.Decimal {
	return decimal.NewFromInt(int64(seconds)).DivRound(decimal.NewFromInt(int64(minutes*outageMinute)), 2)
}

// setAside lists terms that were read, but that are for some other case.
func (o *outage) setAside(terms ...*model.Term) {
	for _, term := range terms {
		line := Line{Text: term.Subject, Source: o.tariff.termSource(term)}
		isSame := func(other Line) bool { return other.At.Page == line.At.Page && other.At.Line == line.At.Line }
		if !slices.ContainsFunc(o.NotApplied, isSame) {
			o.NotApplied = append(o.NotApplied, line)
		}
	}
}

// stepOf puts a share or a formula in the general form.
func stepOf(term *model.Term) model.OutageStep {
	if term.Step != nil {
		return *term.Step
	}
	step := model.OutageStep{Numerator: 1, Denominator: term.Int(), Minutes: minutesInHour}
	if term.Text == "day" || term.Text == "" && term.Int() <= longestMonthly {
		step.Minutes = calendar.MinutesPerDay
	}
	return step
}

// isTooShort applies the threshold that stands nearest to a share.
func (o *outage) isTooShort(share *model.Term) bool {
	t := o.tariff
	threshold := t.closest(share.SectionID, model.TermOutageHours, model.TermOutageMinutes, model.TermOutageOver)
	if threshold == nil {
		return false
	}
	shortest, text := threshold.Int()*outageMinute, "There is no credit for less than %s minutes"
	if threshold.Kind == model.TermOutageHours {
		shortest, text = shortest*minutesInHour, "There is no credit for less than %s hours"
	}
	if threshold.Kind == model.TermOutageOver {
		shortest, text = shortest+1, "There is no credit for %s minutes or less"
	}
	if o.seconds < shortest {
		o.step("", t.termSource(threshold), text, threshold.Value)
	}
	return o.seconds < shortest
}

// byShare gives a share of the monthly charge for each period.
func (o *outage) byShare(share *model.Term) money.Exact {
	t, step := o.tariff, stepOf(share)
	for _, other := range t.doc.TermsOf(model.TermOutageShare, model.TermOutageStep) {
		switch {
		case stepOf(other) == step:
		case share.Kind == model.TermOutageFormula && share.Text == "hour" && other.Text == "day":
			o.assume("", "The formula, which counts hours, governs over the sentence that counts days")
		default:
			o.setAside(other)
		}
	}
	if o.isTooShort(share) {
		return money.Exact{}
	}
	period := step.Minutes * outageMinute
	counted := o.countedSeconds(share, period)
	credit := o.monthly.Times(counted*step.Numerator, period*step.Denominator)
	periods := inPeriods(counted, step.Minutes)
	o.step(credit.Amount(), t.termSource(share), "%s × %d/%d of %s, a share for each %s",
		periods, step.Numerator, step.Denominator, o.monthly, creditPeriod(step.Minutes))
	return credit
}

func creditPeriod(minutes int) string {
	switch {
	case minutes == calendar.MinutesPerDay:
		return "day"
	case minutes == minutesInHour:
		return "hour"
	case minutes%minutesInHour == 0:
		return fmt.Sprintf("%d hours", minutes/minutesInHour)
	}
	return fmt.Sprintf("%d minutes", minutes)
}

// partOf returns the term that says how part of a share's period counts, or nil.
func (t *Tariff) partOf(share *model.Term) *model.Term {
	for _, worded := range t.doc.TermsOf(model.TermOutageShare, model.TermOutageStep) {
		for _, part := range t.doc.TermsOf(model.TermOutagePart) {
			if stepOf(worded) == stepOf(share) && part.Subject == worded.Subject {
				return part
			}
		}
	}
	return nil
}

// countedSeconds rounds the outage to the periods that earn a credit.
func (o *outage) countedSeconds(share *model.Term, period int) int {
	rest := o.seconds % period
	whole := o.seconds - rest
	part := o.tariff.partOf(share)
	switch {
	case rest == 0:
		return whole
	case part == nil && period == minutesInHour*outageMinute:
		o.assume("", "Part of an hour earns its part of the credit")
		return o.seconds
	case part == nil:
		o.assume("", "Only whole periods earn a credit")
		return whole
	}
	source := o.tariff.termSource(part)
	switch way := model.OutagePart(part.Text); {
	case way == model.PartAny:
		o.step("", source, "Part of a period counts as a whole one")
		return whole + period
	case way == model.PartMajor && 2*rest > period:
		o.step("", source, "More than half of a period counts as a whole one")
		return whole + period
	}
	o.step("", source, "What is left of a period is too short to count")
	return whole
}

// limited holds a credit between the least and the most that the tariff gives.
func (o *outage) limited(credit money.Exact, basis *model.Term) money.Exact {
	t := o.tariff
	if credit.Compare(o.monthly) > 0 {
		if limit := t.closest(basis.SectionID, model.TermOutageCap); limit != nil {
			o.step("", t.termSource(limit), "The credit is at most the monthly charge")
			return o.monthly
		}
		o.assume("", "The credit may be more than one month's charge")
	}
	floor := t.closest(basis.SectionID, model.TermOutageSmallest, model.TermOutageLeast)
	if floor == nil || credit.IsZero() {
		return credit
	}
	least := money.Of(floor.Value.Decimal())
	switch {
	case credit.Compare(least) >= 0:
		return credit
	case floor.Kind == model.TermOutageLeast:
		o.step("", t.termSource(floor), "The credit is at least %s", least)
		return least
	}
	o.step("", t.termSource(floor), "A credit of less than %s is not given", least)
	return money.Exact{}
}

// byTable applies the table to each whole day of an outage, and to what is left.
func (o *outage) byTable(bands []*model.Term) money.Exact {
	minutes := o.seconds / outageMinute
	endsAtDay := bands[len(bands)-1].Outage.To == calendar.MinutesPerDay
	if minutes < calendar.MinutesPerDay || !endsAtDay {
		return o.byRow(bands, minutes, 1)
	}
	o.assume("", "The table applies afresh to each day of a longer outage")
	credit := o.byRow(bands, calendar.MinutesPerDay-1, minutes/calendar.MinutesPerDay)
	if rest := minutes % calendar.MinutesPerDay; rest > 0 {
		credit = credit.Plus(o.byRow(bands, rest, 1))
	}
	return credit
}

// byRow gives the credit of the row that covers some minutes, a number of times.
func (o *outage) byRow(bands []*model.Term, minutes, times int) money.Exact {
	covers := func(b *model.Term) bool { return minutes >= b.Outage.From && minutes < b.Outage.To }
	i, table := slices.IndexFunc(bands, covers), o.tariff.termSource(bands[0])
	switch {
	case i < 0 && minutes < bands[0].Outage.From:
		o.step("", table, "There is no credit for less than %d minutes", bands[0].Outage.From)
		return money.Exact{}
	case i < 0:
		text := fmt.Sprintf("The table has no row for %d minutes", minutes)
		o.NotRateable = append(o.NotRateable, Line{Text: text, Source: table})
		return money.Exact{}
	}
	row := bands[i].Outage
	credit := o.monthly.Times(row.Numerator*times, row.Denominator*daysInMonth)
	o.step(credit.Amount(), o.tariff.termSource(bands[i]), "%d/%d of a day's charge, a 30th of %s",
		row.Numerator*times, row.Denominator, o.monthly)
	return credit
}
