package rating

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// Seconds is a length of time.
type Seconds int

// longest keeps a timestamp in the wrong column from being billed as a call.
const longest = 366 * 24 * 60 * 60

// UnmarshalText reads seconds, m:ss, h:mm:ss, or a length with units such as 9h30m. Part of a second counts as one.
func (s *Seconds) UnmarshalText(text []byte) error {
	n, ok := parseSeconds(string(text))
	if !ok || n < 0 || n > longest {
		return fmt.Errorf("%q is not a length of time, such as 75, 1:15, 0:01:15 or 9h30m", string(text))
	}
	*s = Seconds(n)
	return nil
}

func parseSeconds(text string) (total int, ok bool) {
	if text == "" {
		return 0, false
	}
	if last := text[len(text)-1]; last > '9' {
		d, err := time.ParseDuration(strings.ReplaceAll(text, " ", ""))
		return int((d + time.Second - 1) / time.Second), err == nil && d >= 0
	}
	return parseClock(text)
}

// parseClock reads seconds, m:ss or h:mm:ss, with any fraction of a second.
func parseClock(text string) (total int, ok bool) {
	text, fraction, _ := strings.Cut(text, ".")
	fields := 0
	for field := range strings.SplitSeq(text, ":") {
		n, err := strconv.ParseUint(field, 10, 25)
		fields++
		offTheClock := fields > 1 && (n > 59 || len(field) != 2)
		if err != nil || offTheClock || fields > 3 || total > longest {
			return 0, false
		}
		total = total*60 + int(n)
	}
	if strings.Trim(fraction, "0") != "" {
		total++
	}
	return total, strings.Trim(fraction, "0123456789") == ""
}

// Moment is a time on the caller's own clock. The zero Moment is unknown.
type Moment struct {
	time.Time
	// DayOnly is set when the time of day is unknown.
	DayOnly bool
}

// UnmarshalText reads YYYY-MM-DD, with or without a time of day.
func (m *Moment) UnmarshalText(text []byte) error {
	for _, layout := range [...]string{time.DateTime, "2006-01-02 15:04", time.DateOnly} {
		if t, err := time.Parse(layout, strings.Replace(string(text), "T", " ", 1)); err == nil {
			*m = Moment{t, layout == time.DateOnly}
			return nil
		}
	}
	return fmt.Errorf("%q is not a moment such as 2026-04-01 17:30", text)
}

// Months is the length of a term commitment.
type Months int

// UnmarshalText reads "24", "24 months", "2y" or "2 years".
func (m *Months) UnmarshalText(text []byte) error {
	const longest = 1200
	lower := strings.ToLower(strings.TrimSpace(string(text)))
	unit := strings.TrimLeft(lower, "0123456789")
	n, err := strconv.Atoi(strings.TrimSuffix(lower, unit))
	per := monthsPer[strings.TrimSpace(unit)]
	if err != nil || per == 0 || n > longest {
		return fmt.Errorf("%q is not a number of months, such as 24, or of years, such as 2y", text)
	}
	*m = Months(n * per)
	return nil
}

var monthsPer = map[string]int{"": 1, "m": 1, "month": 1, "months": 1, "y": 12, "year": 12, "years": 12}
