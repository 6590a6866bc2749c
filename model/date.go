package model

import (
	"fmt"
	"strings"
	"time"
)

// Date is a calendar day. The zero Date is unknown, and sorts first.
type Date struct{ yyyymmdd int }

// NewDate returns the date, and false when the calendar has no such day.
func NewDate(year, month, day int) (Date, bool) {
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	yearInRange := year >= 1 && year <= 9999
	rolledOver := t.Year() != year || int(t.Month()) != month || t.Day() != day
	if !yearInRange || rolledOver {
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

// Month is a calendar month, as in "billing month of April 2026". The zero Month is unknown.
type Month struct{ first Date }

// MonthOf returns the month that holds a date.
func MonthOf(d Date) Month {
	if d.IsZero() {
		return Month{}
	}
	return Month{Date{d.yyyymmdd/100*100 + 1}}
}

// IsZero reports whether the month is unknown.
func (m Month) IsZero() bool { return m.first.IsZero() }

// First returns the month's first day.
func (m Month) First() Date { return m.first }

// String gives YYYY-MM, or nothing for an unknown month.
func (m Month) String() string { return strings.TrimSuffix(m.first.String(), "-01") }

// MarshalText writes YYYY-MM.
func (m Month) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalText reads YYYY-MM.
func (m *Month) UnmarshalText(text []byte) error {
	first, err := ParseDate(string(text) + "-01")
	if err != nil {
		return fmt.Errorf("%q is not a month in the form YYYY-MM", text)
	}
	m.first = first
	return nil
}
