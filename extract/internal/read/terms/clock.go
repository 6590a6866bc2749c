package terms

import (
	"slices"
	"time"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

const (
	secondsPerMinute = 60
	minutesPerHour   = 60
	halfDay          = 12 * minutesPerHour
	wholeDay         = 2 * halfDay
	daysPerWeek      = 7
)

const (
	// clock's groups are the hour, the minute, "a" or "p", and "noon" or "midnight" after an hour or alone.
	clock       = `(?:(\d{1,2})(?::(\d\d))? ?(?:([ap])\.? ?m\b\.?|(noon|midnight))?|(noon|midnight))`
	clockGroups = 5
	weekday     = `\b(mon|tue|wed|thu|fri|sat|sun)(?:day|s|sday|nesday|r|rs|rsday|urday)?s?\b\.?`
)

var (
	clockRange = scan.NewPattern(`\b` + clock +
		`\*?[ \t]?(?:(?:up )?to|until|through|-),?(?: but not including,?)?[ \t]?` + clock)
	days     = scan.NewPattern(weekday + `(?: ?(?:through|thru|to|-) ?` + weekday + `)?|\b(weekdays|daily|every day)\b`)
	dayNames = []string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}
)

// hourRange is a range of the day, in minutes from midnight.
type hourRange struct {
	lexicon.Span
	from, to int
}

// clockTime is one end of a range.
type clockTime struct {
	minutes int
	// sure is set where the half of the day is given, and exact where the minutes are.
	sure, exact bool
}

// hourRanges finds the ranges of clock times. "8 to 5" alone is only two numbers.
func hourRanges(s string) (ranges []hourRange) {
	for _, m := range clockRange.All(s) {
		from, to := clockAt(s, m, 1), clockAt(s, m, 1+clockGroups)
		if from.sure || from.exact || to.sure {
			start, end := settle(from, to)
			ranges = append(ranges, hourRange{matched(m), start, end})
		}
	}
	return ranges
}

// clockAt reads the time whose groups start at the given one.
func clockAt(s string, m []int, first int) clockTime {
	group := func(n int) string { return scan.Group(s, m, first+n) }
	hour, minute, half := group(0), group(1), group(2)+group(3)+group(4)
	t := clockTime{minutes: valueOf(hour)%12*minutesPerHour + valueOf(minute), sure: half != "", exact: minute != ""}
	if half == "p" || half == "noon" {
		t.minutes += halfDay
	}
	return t
}

// settle gives an end with no a.m. or p.m. the nearer of its two readings.
func settle(start, end clockTime) (from, to int) {
	from, to = start.minutes, end.minutes
	far := (to-from+wholeDay-1)%wholeDay >= halfDay
	switch {
	case far && !end.sure:
		to += halfDay
	case far && !start.sure:
		from += halfDay
	}
	// "To 4:59" and "from 5:01" both leave no gap at five o'clock.
	if to%minutesPerHour == minutesPerHour-1 {
		to++
	}
	if from%minutesPerHour == 1 {
		from--
	}
	return from % wholeDay, to % wholeDay
}

func daysIn(s string) (list []time.Weekday) {
	for _, m := range days.All(s) {
		first := time.Weekday(slices.Index(dayNames, scan.Group(s, m, 1)))
		last := time.Weekday(slices.Index(dayNames, scan.Group(s, m, 2)))
		switch {
		case scan.Group(s, m, 3) == "weekdays":
			first, last = time.Monday, time.Friday
		case first < 0:
			first, last = time.Sunday, time.Saturday
		case last < 0:
			last = first
		}
		list = append(list, dayRange(first, last)...)
	}
	return list
}

// dayRange lists the days from one to another, through the end of the week if need be.
func dayRange(first, last time.Weekday) (list []time.Weekday) {
	for n := range (last-first+daysPerWeek)%daysPerWeek + 1 {
		list = append(list, (first+n)%daysPerWeek)
	}
	return list
}
