// Package calendar lays a tariff's rate periods and holidays over the week.
package calendar

import (
	"cmp"
	"slices"
	"time"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// The minutes of a week are counted from the first of Sunday.
const (
	MinutesPerDay  = 24 * 60
	MinutesPerWeek = 7 * MinutesPerDay
)

// Calendar tells the rate period of any moment.
type Calendar struct {
	// week holds, for each minute from Sunday's first, the period in force.
	week     [MinutesPerWeek]*model.Term
	holidays []*model.Term
	// holidayPeriod replaces the daytime of a holiday.
	holidayPeriod *model.Term
	// DaysAssumed is set if some period gives its hours and not its days.
	DaysAssumed bool
}

// EachMinute visits the minutes of the week that a period names.
func EachMinute(p *model.Period, visit func(minute int)) {
	length := (p.To-p.From+MinutesPerDay-1)%MinutesPerDay + 1
	for _, day := range p.Days {
		for m := range length {
			visit((int(day)*MinutesPerDay + p.From + m) % MinutesPerWeek)
		}
	}
}

// PeriodsBeside returns the rate periods that are set out together with one.
func PeriodsBeside(doc *model.Document, one *model.Term) []*model.Term {
	home := func(term *model.Term) model.SectionID {
		id := term.SectionID
		for s := doc.Section(id); s != nil && s.Level != model.LevelDecimal; s = doc.Section(s.Parent) {
			id = cmp.Or(s.Parent, id)
		}
		return id
	}
	elsewhere := func(term *model.Term) bool { return home(term) != home(one) }
	return slices.DeleteFunc(doc.TermsOf(model.TermRatePeriod), elsewhere)
}

// New lays out a period with those that are set out beside it. Where two overlap, the first printed holds.
func New(doc *model.Document, one *model.Term) *Calendar {
	c := &Calendar{holidays: doc.TermsOf(model.TermHoliday)}
	if stated := doc.TermsOf(model.TermHolidayPeriod); len(stated) > 0 {
		c.holidayPeriod = stated[0]
	}
	var rest *model.Term
	for _, term := range slices.Backward(PeriodsBeside(doc, one)) {
		EachMinute(term.Period, func(minute int) { c.week[minute] = term })
		c.DaysAssumed = c.DaysAssumed || term.Period.DaysAssumed
		if term.Period.Rest {
			rest = term
		}
	}
	for minute, term := range c.week {
		if term == nil {
			c.week[minute] = rest
		}
	}
	return c
}

// PeriodAt returns the period of a moment, and the term that says so. The term is nil in a gap between periods.
func (c *Calendar) PeriodAt(t time.Time) (model.PeriodName, *model.Term) {
	hour, minute, _ := t.Clock()
	term := c.week[int(t.Weekday())*MinutesPerDay+hour*60+minute]
	if term == nil {
		return "", nil
	}
	if name := term.Period.Name; c.holidayPeriod != nil && (name == "Day" || name == "Peak") {
		_, month, day := t.Date()
		isToday := func(h *model.Term) bool { return isHoliday(h.Text, month, day, t.Weekday()) }
		if slices.ContainsFunc(c.holidays, isToday) {
			return model.PeriodName(c.holidayPeriod.Text), c.holidayPeriod
		}
	}
	return term.Period.Name, term
}

// holidays gives the days of the month on which each can fall, and the weekday where it moves.
var holidays = []struct {
	words       string
	month       time.Month
	first, last int
	weekday     time.Weekday
}{
	{"new year", time.January, 1, 1, 0},
	{"martin luther", time.January, 15, 21, time.Monday},
	{"president washington's", time.February, 15, 21, time.Monday},
	{"memorial day", time.May, 25, 31, time.Monday},
	{"independence day fourth of july", time.July, 4, 4, 0},
	{"labor day", time.September, 1, 7, time.Monday},
	{"columbus day", time.October, 8, 14, time.Monday},
	{"veteran", time.November, 11, 11, 0},
	{"thanksgiving", time.November, 22, 28, time.Thursday},
	{"christmas", time.December, 25, 25, 0},
}

func isHoliday(name string, month time.Month, day int, weekday time.Weekday) bool {
	for _, h := range holidays {
		inRange := h.month == month && day >= h.first && day <= h.last
		onItsWeekday := h.first == h.last || h.weekday == weekday
		if inRange && onItsWeekday && words.Holds(h.words, name) {
			return true
		}
	}
	return false
}
