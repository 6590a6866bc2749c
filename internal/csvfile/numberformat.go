package csvfile

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// numberKind is what a workbook's number stands for. Only its format tells.
type numberKind int

const (
	plainNumber numberKind = iota
	percentage
	day
	dayAndTime
	// clock is a time of day, or a duration.
	clock
)

// builtinKinds holds the formats that a workbook names only by number (ECMA-376, part 1, 18.8.30).
var builtinKinds = map[int]numberKind{
	9: percentage, 10: percentage,
	14: day, 15: day, 16: day, 17: day,
	18: clock, 19: clock, 20: clock, 21: clock, 45: clock, 46: clock, 47: clock,
	22: dayAndTime,
}

var (
	elapsed = regexp.MustCompile(`\[(h+|m+|s+)\]`)
	// literals is the quoted text, escapes, padding, colours and locales of a format.
	literals = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]|general`)
)

func kindOfCode(code string) numberKind {
	code = strings.ToLower(code)
	if elapsed.MatchString(code) {
		return clock
	}
	code = literals.ReplaceAllString(code, "")
	hasDay, hasTime := strings.ContainsAny(code, "yd"), strings.ContainsAny(code, "hs")
	switch {
	case hasDay && hasTime:
		return dayAndTime
	case hasTime:
		return clock
	case hasDay, strings.Contains(code, "mmm"):
		return day
	case strings.Contains(code, "%"):
		return percentage
	}
	return plainNumber
}

const (
	secondsInDay = 24 * 60 * 60
	// lastSerial is the day after 9999-12-31.
	lastSerial = 2958466
	// longestDuration is in days. A clock's number above it is a date that shows only its time.
	longestDuration = 3660
)

// text writes a number as 0.00009, 50%, 2026-04-01, 2026-04-01 17:30:00 or 26:01:15.
func (k numberKind) text(value string, from1904 bool) string {
	number, err := strconv.ParseFloat(value, 64)
	switch {
	case err != nil, math.IsNaN(number):
		return value
	case k == percentage:
		return plainDigits(number*100) + "%"
	case k == plainNumber, number < 0, number >= lastSerial:
		return plainDigits(number)
	}
	seconds := int64(math.Round(number * secondsInDay))
	if k == clock && number < longestDuration {
		return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
	}
	// Excel counts a 29 February 1900, so its later days run from 30 December.
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	moment := time.Unix(epoch.Unix()+seconds, 0).UTC()
	if k == day && seconds%secondsInDay == 0 {
		return moment.Format(time.DateOnly)
	}
	return moment.Format(time.DateTime)
}
