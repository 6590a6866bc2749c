package calendar

import (
	"testing"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
)

// daily is a period that holds every day, between two hours.
func daily(name model.PeriodName, from, to int) model.Term {
	days := []time.Weekday{0, 1, 2, 3, 4, 5, 6}
	period := &model.Period{Name: name, Days: days, From: from * 60, To: to * 60}
	return model.Term{Kind: model.TermRatePeriod, Period: period}
}

func TestPeriodAt(t *testing.T) {
	doc := &model.Document{Terms: []model.Term{
		daily("Day", 8, 17),
		daily("Night", 22, 8),
		{Kind: model.TermHoliday, Text: "labor day"},
		{Kind: model.TermHolidayPeriod, Text: "Evening"},
	}}
	c := New(doc, &doc.Terms[0])
	for moment, want := range map[string]model.PeriodName{
		"2026-09-08 07:59": "Night",
		"2026-09-08 08:00": "Day",
		"2026-09-08 17:00": "",        // no period covers it
		"2026-09-06 00:30": "Night",   // Saturday's night runs into the next week
		"2026-09-07 12:00": "Evening", // Labor Day
		"2026-09-07 23:00": "Night",
		"2026-09-14 12:00": "Day", // the second Monday
		"2026-12-25 12:00": "Day", // a holiday that the tariff does not list
	} {
		at, err := time.Parse("2006-01-02 15:04", moment)
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := c.PeriodAt(at); got != want {
			t.Errorf("%s is in %q, want %q", moment, got, want)
		}
	}
}
