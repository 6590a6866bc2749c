package model

import (
	"fmt"
	"time"
)

// Date is a calendar day. The zero Date is unknown, and sorts first.
type Date struct{ yyyymmdd int }

// NewDate returns the date, and false when the calendar has no such day.
func NewDate(year, month, day int) (Date, bool) {
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if year < 1 || year > 9999 || t.Year() != year || int(t.Month()) != month || t.Day() != day {
		return Date{}, false
	}
	return DateOf(t), true
}

// DateOf returns the day on which t falls, in its own location.
func DateOf(t time.Time) Date { return Date{t.Year()*10000 + int(t.Month())*100 + t.Day()} }

// ParseDate reads YYYY-MM-DD.
func ParseDate(s string) (Date, error) {
	t, err := time.Parse(time.DateOnly, s)
	if err != nil {
		return Date{}, fmt.Errorf("%q is not a date in the form YYYY-MM-DD", s)
	}
	return DateOf(t), nil
}

// IsZero reports whether the date is unknown.
func (d Date) IsZero() bool { return d.yyyymmdd == 0 }

// Compare is negative, zero or positive as d is before, on or after e.
func (d Date) Compare(e Date) int { return d.yyyymmdd - e.yyyymmdd }

// Before reports whether d is earlier than e.
func (d Date) Before(e Date) bool { return d.yyyymmdd < e.yyyymmdd }

// Time returns the start of the day in UTC.
func (d Date) Time() time.Time {
	return time.Date(d.yyyymmdd/10000, time.Month(d.yyyymmdd/100%100), d.yyyymmdd%100, 0, 0, 0, 0, time.UTC)
}

// DaysUntil counts the days from d to e, negative when e is earlier.
func (d Date) DaysUntil(e Date) int { return int((e.Time().Unix() - d.Time().Unix()) / 86400) }

// String gives YYYY-MM-DD, or nothing for an unknown date.
func (d Date) String() string {
	if d.IsZero() {
		return ""
	}
	return d.Time().Format(time.DateOnly)
}

// MarshalText writes YYYY-MM-DD.
func (d Date) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads YYYY-MM-DD.
func (d *Date) UnmarshalText(text []byte) (err error) {
	*d, err = ParseDate(string(text))
	return err
}
