package calls

import (
	"fmt"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/rating"
)

var (
	dateLayouts = []string{"2006-1-2", "1/2/2006", "1/2/06", "2006/1/2", "2.1.2006", "2.1.06", "1-2-2006", "2-Jan-2006", "2-Jan-06", "2 Jan 2006", "2 January 2006",
		"Jan 2, 2006", "January 2, 2006", "Jan 2 2006", "Monday, January 2, 2006", "20060102"}
	// A zone is read and set aside, since rate periods go by the caller's own clock.
	timeLayouts = []string{" 15:04:05", " 15:04", " 3:04:05 PM", " 3:04 PM", " 3:04:05PM", " 3:04PM", "T15:04:05", "T15:04", "T15:04:05Z07:00", " 15:04:05Z07:00",
		" 15:04:05 -0700", " 15:04:05 MST", "150405", " 150405", ""}
)

// clock reads dates, trying first the layout that last worked.
type clock struct {
	layout     string
	sawSlashes bool
}

func (c *clock) read(date, timeOfDay string) (text string, start rating.Moment, err error) {
	const longestTime = len("12:30:00.000 PM")
	switch isWhole := len(timeOfDay) > longestTime || strings.ContainsAny(timeOfDay, "/-"); {
	case date == "" && timeOfDay == "":
		return "", start, nil
	case date == "" || isWhole:
		text = timeOfDay
	case timeOfDay == "" || strings.Contains(date, ":"):
		text = date
	default:
		text = date + " " + timeOfDay
	}
	if strings.HasSuffix(text, "m") {
		text = strings.ToUpper(text)
	}
	t, err := time.Parse(c.layout, text)
	for i := 0; err != nil && len(text) < 64 && i < len(dateLayouts)*len(timeLayouts); i++ {
		layout := dateLayouts[i/len(timeLayouts)] + timeLayouts[i%len(timeLayouts)]
		if t, err = time.Parse(layout, text); err == nil {
			c.layout, c.sawSlashes = layout, c.sawSlashes || strings.HasPrefix(layout, "1/")
		}
	}
	if err != nil {
		return text, start, fmt.Errorf("%q is not a date such as 2026-04-01 17:30 or 4/1/2026 5:30 PM (month first)", text)
	}
	if _, offset := t.Zone(); offset != 0 {
		t = t.UTC().Add(time.Duration(offset) * time.Second)
	}
	return text, rating.Moment{Time: t, DayOnly: !strings.Contains(c.layout, "04")}, nil
}
