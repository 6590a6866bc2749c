package calls

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // for machines without a zone database; nothing is unpacked until a zone is asked for

	"github.com/tariffcheck/tariffcheck/rating"
)

// Zone is the caller's time zone. The zero Zone is unknown.
type Zone struct{ location *time.Location }

// UnmarshalText reads an IANA name.
func (z *Zone) UnmarshalText(text []byte) error {
	name := string(text)
	location, err := time.LoadLocation(name)
	if err != nil || name == "" || name == "Local" {
		return fmt.Errorf("%q is not a time zone such as America/Boise", name)
	}
	z.location = location
	return nil
}

var (
	dateLayouts = []string{
		"2006-01-02", "2006-1-2", "1/2/2006", "1/2/06", "2006/1/2", "2.1.2006", "2.1.06", "1-2-2006", "2-Jan-2006",
		"2-Jan-06", "2 Jan 2006", "2 January 2006", "Jan 2, 2006", "January 2, 2006", "Jan 2 2006",
		"Monday, January 2, 2006", "Mon, 2 Jan 2006", "20060102",
	}
	timeLayouts = []string{
		" 15:04:05", " 15:04", " 3:04:05 PM", " 3:04 PM", " 3:04:05PM", " 3:04PM", "T15:04:05", "T15:04",
		"T15:04:05Z07:00", "T15:04Z07:00", "T15:04:05Z0700", " 15:04:05Z07:00", " 15:04:05Z07", " 15:04:05 Z0700",
		" 15:04:05 Z07:00", " 15:04:05 MST", " 15:04 MST", " 3:04:05 PM MST", " 3:04 PM MST", "150405", " 150405", "",
	}
	// hoursFromUTC holds the abbreviations in use in the United States. Go reads any other as UTC.
	hoursFromUTC = map[string]int{
		"UTC": 0, "GMT": 0, "AST": -4, "EDT": -4, "EST": -5, "CDT": -5, "CST": -6, "MDT": -6, "MST": -7, "PDT": -7,
		"PST": -8, "AKDT": -8, "AKST": -9, "HDT": -9, "HST": -10,
	}
)

// stamp is a time as a file writes it.
type stamp struct {
	time.Time
	// zoned is set where it is an instant, and not only a reading of some clock.
	zoned, dayOnly, hasSeconds bool
}

// clock reads one column of times, trying first the layout that last worked.
type clock struct {
	zone *time.Location
	// isUTC is set where times that name no zone are UTC.
	isUTC  bool
	layout string
	// shape is what the layout tells of a stamp.
	shape stamp
	seen  *seenTimes
}

// seenTimes records the kinds of time in a file that leave room for doubt.
type seenTimes struct {
	slashes, plain, utc, offset bool
	// earlyUTC is a UTC time so early in a month that it may be in the month before for the caller.
	earlyUTC bool
}

// joined puts a date and a time of day together, unless one of them is already whole.
func joined(date, timeOfDay string) string {
	const longestTime = len("12:30:00.000 PM")
	isWhole := len(timeOfDay) > longestTime || strings.ContainsAny(timeOfDay, "/-") || isEpoch(timeOfDay)
	switch {
	case date == "" || isWhole:
		return timeOfDay
	case timeOfDay == "":
		return date
	case strings.Contains(date, ":"):
		day, isMidnight := strings.CutSuffix(date, " 00:00:00")
		if !isMidnight {
			return date
		}
		date = day
	}
	return date + " " + timeOfDay
}

// isEpoch reports whether text is the seconds since 1970 of a time from 2001 to 2033.
func isEpoch(text string) bool {
	return len(text) == len("1000000000") && text[0] == '1' && strings.Trim(text, "0123456789") == ""
}

func (c *clock) parse(text string) (stamp, error) {
	if isEpoch(text) {
		seconds, err := strconv.ParseInt(text, 10, 64)
		return stamp{Time: time.Unix(seconds, 0).UTC(), zoned: true, hasSeconds: true}, err
	}
	if strings.HasSuffix(text, "m") {
		text = strings.ToUpper(text)
	}
	t, err := time.ParseInLocation(c.layout, text, time.UTC)
	if err != nil {
		t, err = c.learn(text)
	}
	if err != nil {
		return stamp{}, err
	}
	s := c.shape
	s.Time = t
	if strings.HasSuffix(c.layout, "MST") {
		name, _ := t.Zone()
		hours, known := hoursFromUTC[name]
		if !known {
			return stamp{}, fmt.Errorf("%q is in an unknown time zone", text)
		}
		offset := time.Duration(hours) * time.Hour
		s.Time = t.Add(-offset).In(time.FixedZone(name, int(offset.Seconds())))
	}
	return s, nil
}

// learn finds the layout of a time.
func (c *clock) learn(text string) (time.Time, error) {
	const longestStamp = 64
	for i := 0; len(text) < longestStamp && i < len(dateLayouts)*len(timeLayouts); i++ {
		date, timeOfDay := dateLayouts[i/len(timeLayouts)], timeLayouts[i%len(timeLayouts)]
		t, err := time.ParseInLocation(date+timeOfDay, text, time.UTC)
		if err != nil {
			continue
		}
		c.layout = date + timeOfDay
		c.shape = stamp{
			zoned:      c.isUTC || strings.Contains(timeOfDay, "Z07") || strings.Contains(timeOfDay, "MST"),
			dayOnly:    timeOfDay == "",
			hasSeconds: strings.Contains(timeOfDay, "05"),
		}
		c.seen.slashes = c.seen.slashes || strings.HasPrefix(date, "1/")
		return t, nil
	}
	return time.Time{}, fmt.Errorf("%q is not a date such as 2026-04-01 17:30 or 4/1/2026 5:30 PM (month first)", text)
}

// local returns a time as the caller's own clock showed it, since rate periods and months go by that.
func (c *clock) local(s stamp) rating.Moment {
	const furthestWest = 11 // hours behind UTC
	t := s.Time
	_, offset := t.Zone()
	switch {
	case s.dayOnly:
	case !s.zoned:
		c.seen.plain = true
	case offset != 0:
		c.seen.offset = true
	default:
		c.seen.utc = true
		c.seen.earlyUTC = c.seen.earlyUTC || t.Day() == 1 && t.Hour() < furthestWest
	}
	if s.zoned && !s.dayOnly {
		_, offset = t.In(cmp.Or(c.zone, t.Location())).Zone()
	}
	return rating.Moment{Time: t.UTC().Add(time.Duration(offset) * time.Second), DayOnly: s.dayOnly}
}
