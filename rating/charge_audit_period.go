package rating

import (
	"errors"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// Edition is a tariff as it stood on some day.
type Edition struct {
	Tariff *Tariff
	// Doubts says why other sheets than these may have been in force.
	Doubts []string
}

// usagePart is some days of a line's period, with what all of the line's usage would cost at their rates.
type usagePart struct {
	from, to model.Date
	quote    *Quote
	rounding model.Rounding
	doubts   []string
	// isShare is set when the quote leaves some of the minutes to another tariff.
	isShare bool
}

func (p usagePart) days() int { return p.from.DaysUntil(p.to) + 1 }

// priceParts cuts a line's period wherever its price changes.
func (a *audit) priceParts(line UsageLine) ([]usagePart, error) {
	starts := []model.Date{line.From}
	for _, day := range a.Changes {
		if line.From.Before(day) && !line.To.Before(day) {
			starts = append(starts, day)
		}
	}
	var parts []usagePart
	for _, day := range starts {
		part, err := a.priceOn(day, line.Traffic)
		if err != nil {
			return nil, err
		}
		part.to = line.To
		if len(parts) > 0 {
			last := &parts[len(parts)-1]
			if last.quote.Unrounded == part.quote.Unrounded {
				continue
			}
			last.to = model.DateOf(day.Time().AddDate(0, 0, -1))
		}
		parts = append(parts, part)
	}
	return parts, nil
}

func (a *audit) editionOn(day model.Date) (Edition, error) {
	made := -1
	if !day.IsZero() {
		made = sort.Search(len(a.Changes), func(i int) bool { return day.Before(a.Changes[i]) })
	}
	if edition, known := a.editions[made]; known {
		return edition, nil
	}
	// An edition is cited by its first day, which is true of every line that it prices.
	if made > 0 {
		day = a.Changes[made-1]
	}
	edition, err := a.Open(day)
	if err == nil {
		a.editions[made] = edition
	}
	return edition, err
}

func (a *audit) priceOn(day model.Date, traffic Access) (usagePart, error) {
	edition, err := a.editionOn(day)
	if err != nil {
		return usagePart{}, err
	}
	t := edition.Tariff
	quote, err := t.Quote(Request{Access: &traffic})
	if err != nil {
		return usagePart{}, err
	}
	part := usagePart{from: day, quote: quote, rounding: t.options.Round, doubts: edition.Doubts}
	part.isShare = t.leavesOnlyOtherShare(quote, traffic)
	if quote.Total == "" || len(quote.NotRateable) > 0 && !part.isShare {
		return part, errUnpriced(quote)
	}
	if err := t.requireInForce(quote, day); err != nil {
		return part, err
	}
	return part, a.requireAtHand(edition, traffic, day)
}

// leavesOnlyOtherShare reports whether all that a quote lacks is the minutes that the factors send elsewhere.
func (t *Tariff) leavesOnlyOtherShare(q *Quote, traffic Access) bool {
	// A line of queries alone has no minutes to show how the factors divide it.
	if traffic.Minutes.Decimal().IsZero() && len(q.NotRateable) == 1 {
		traffic.Minutes = "1"
		probe, err := t.Quote(Request{Access: &traffic})
		return err == nil && t.leavesOnlyOtherShare(probe, traffic)
	}
	someGoElsewhere := q.Minutes.Decimal().LessThan(traffic.Minutes.Decimal())
	return t.other == nil && someGoElsewhere && len(q.NotRateable) == 1
}

func errUnpriced(q *Quote) error {
	reasons := []string{ErrNotRateable.Error()}
	for _, line := range q.NotRateable {
		reasons = append(reasons, line.Text)
	}
	return errors.New(strings.Join(reasons, "; "))
}

// requireInForce refuses a quote that rests on a sheet which took effect after the day.
func (t *Tariff) requireInForce(q *Quote, day model.Date) error {
	for _, step := range q.Working {
		if day.IsZero() || step.At.IsZero() {
			continue
		}
		cited := t
		if t.other != nil && step.File != t.file {
			cited = t.other
		}
		if sheet := cited.doc.SheetAt(step.At); sheet != nil && day.Before(sheet.Effective) {
			name := strings.TrimSpace("sheet " + step.Sheet)
			const format = "%s of %s took effect on %s; the one in force on %s is needed"
			return fmt.Errorf(format, name, cited.file, sheet.Effective, day)
		}
	}
	return nil
}

// requireAtHand refuses an edition that may lack a sheet which prices the traffic in the latest one.
func (a *audit) requireAtHand(edition Edition, traffic Access, day model.Date) error {
	if len(edition.Doubts) == 0 || len(a.Changes) == 0 {
		return nil
	}
	for _, name := range a.latestSheets(traffic) {
		isNamed := func(sheet model.Sheet) bool { return sheet.Name() == name }
		if !slices.ContainsFunc(edition.Tariff.doc.Sheets, isNamed) {
			return fmt.Errorf("the revision of sheet %s that was in force on %s is not at hand", name, day)
		}
	}
	return nil
}

// latestSheets names the sheets that price some traffic after the last change, if any do.
func (a *audit) latestSheets(traffic Access) (names []string) {
	latest, err := a.editionOn(a.Changes[len(a.Changes)-1])
	if err != nil {
		return nil
	}
	quote, err := latest.Tariff.Quote(Request{Access: &traffic})
	if err != nil {
		return nil
	}
	for _, step := range quote.Working {
		if step.Sheet != "" && step.File == latest.Tariff.file {
			names = append(names, step.Sheet)
		}
	}
	return names
}

// prorate weighs the parts of a period by their days.
func prorate(parts []usagePart) (exact money.Exact, working []Line) {
	if len(parts) == 1 {
		return money.Of(parts[0].quote.Unrounded.Decimal()), parts[0].quote.Working
	}
	days := parts[0].from.DaysUntil(parts[len(parts)-1].to) + 1
	for _, part := range parts {
		whole := money.Of(part.quote.Unrounded.Decimal())
		share := whole.Times(part.days(), days)
		text := fmt.Sprintf("%s to %s is %d of %d days, at %s for all", part.from, part.to, part.days(), days, whole)
		working = append(working, part.quote.Working...)
		working = append(working, Line{Text: text, Amount: share.Amount()})
		exact = exact.Plus(share)
	}
	return exact, working
}
