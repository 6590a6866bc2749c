package law

import (
	"slices"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
)

// The kinds that count the days around a filing.
const (
	// NoticePeriod is the least notice, and perhaps the most.
	NoticePeriod Kind = "notice-period"
	// Approval is needed in place of notice, so no count of days makes a filing effective.
	Approval Kind = "approval"
	// LeastInEffect is how long matter must have been in effect before it is changed.
	LeastInEffect Kind = "least-in-effect"
)

var timingShapes = map[Kind]shape{
	NoticePeriod:  {needs: fields("days"), takes: fields("counting most_days short_notice")},
	Approval:      {},
	LeastInEffect: {needs: fields("days")},
}

// Timing holds the details of periods.
type Timing struct {
	// Days and MostDays are as the law states them, and Counting says how it counts them.
	Days        *int         `yaml:"days"`
	MostDays    *int         `yaml:"most_days"`
	Counting    Counting     `yaml:"counting"`
	ShortNotice *ShortNotice `yaml:"short_notice"`
}

// Counting is a way to count days of notice.
type Counting string

// Calendar, the default, counts the effective day and not the day of filing. Clear counts neither.
// Weekdays is like Calendar without Saturdays and Sundays.
const (
	Calendar Counting = "calendar"
	Clear    Counting = "clear"
	Weekdays Counting = "business"
)

// Validate implements yamlfile.Validator.
func (c Counting) Validate() error { return oneOf(c, Calendar, Clear, Weekdays) }

// After returns the first day on which a filing has had some days of notice.
func (c Counting) After(filed model.Date, days int) model.Date {
	day := filed.Time()
	switch {
	case c == Weekdays:
		for days > 0 {
			day = day.AddDate(0, 0, 1)
			if isWeekday(day) {
				days--
			}
		}
	case c == Clear && days > 0:
		day = day.AddDate(0, 0, days+1)
	default:
		day = day.AddDate(0, 0, days)
	}
	return model.DateOf(day)
}

// Before returns the last day of filing that gives some days of notice. For Weekdays it is a weekday.
func (c Counting) Before(effective model.Date, days int) model.Date {
	if c != Weekdays || days <= 0 {
		gap := effective.DaysUntil(c.After(effective, days))
		return model.DateOf(effective.Time().AddDate(0, 0, -gap))
	}
	day := effective.Time()
	for ; days > 0 || !isWeekday(day); day = day.AddDate(0, 0, -1) {
		if isWeekday(day) {
			days--
		}
	}
	return model.DateOf(day)
}

// Between counts the days of notice that a filing gives.
func (c Counting) Between(filed, effective model.Date) int {
	gap := filed.DaysUntil(effective)
	switch {
	case gap > 0 && c == Clear:
		return gap - 1
	case gap > 0 && c == Weekdays:
		days := 0
		for i := range gap {
			if isWeekday(filed.Time().AddDate(0, 0, i+1)) {
				days++
			}
		}
		return days
	}
	return gap
}

func isWeekday(day time.Time) bool {
	return day.Weekday() != time.Saturday && day.Weekday() != time.Sunday
}

// ShortNotice allows less notice to a filing that prints a statement, which it must then print.
type ShortNotice struct {
	Citation string `yaml:"citation"`
	// AnyOf holds words by which the statement is known.
	AnyOf []string `yaml:"any_of"`
}

// Change is a kind of change, for notice periods.
type Change string

// The kinds of change. New is anything new, of which NewService is a part.
const (
	Increase   Change = "increase"
	Reduction  Change = "reduction"
	New        Change = "new"
	NewService Change = "new-service"
	Terms      Change = "terms"
	Text       Change = "text"
	Correction Change = "correction"
	Promotion  Change = "promotion"
	Adoption   Change = "adoption"
)

// Validate implements yamlfile.Validator.
func (c Change) Validate() error {
	return oneOf(c, Increase, Reduction, New, NewService, Terms, Text, Correction, Promotion, Adoption)
}

// NewRegulation is the part of New that is no NewService. A filing can have it, but a pack cannot name it.
const NewRegulation Change = "new-regulation"

// IsNewService is the fact by which the user says which of the two a filing's new matter is.
const IsNewService Fact = "new-service"

// broader gives the kinds that a change also counts as.
var broader = map[Change][]Change{NewService: {New}, NewRegulation: {New}, Correction: {Terms, Text}}

// changesFit takes Promotion to describe a whole filing, beside the kinds of change that make it up.
func (b *Binds) changesFit(changes []Change) Fit {
	switch {
	case len(b.Changes) == 0 || b.namesPromotionIn(changes):
		return Yes
	case len(changes) == 0:
		return Perhaps
	}
	best, worst := No, Yes
	for _, change := range changes {
		if change != Promotion {
			fit := b.changeFit(change)
			best, worst = max(best, fit), min(worst, fit)
		}
	}
	if b.Only {
		return min(best, worst)
	}
	return best
}

func (b *Binds) changeFit(change Change) Fit {
	isNamed := func(c Change) bool { return slices.Contains(b.Changes, c) }
	switch {
	case isNamed(change) || slices.ContainsFunc(broader[change], isNamed):
		return Yes
	case change == New && isNamed(NewService):
		return Perhaps
	}
	return No
}

func (b *Binds) namesPromotionIn(changes []Change) bool {
	return slices.Contains(b.Changes, Promotion) && slices.Contains(changes, Promotion)
}

// Displaces reports whether an entry that binds a case is made for just such a filing, and so sets aside the
// general ones of its pack.
func (e *Entry) Displaces(c Case) bool {
	b := &e.Binds
	isAdoption := slices.Contains(b.Changes, Adoption) && slices.Contains(c.Changes, Adoption)
	return b.Only || isAdoption || b.namesPromotionIn(c.Changes)
}
