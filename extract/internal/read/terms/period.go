package terms

import (
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/model"
)

// The names of the rate periods.
const (
	day     = "Day"
	evening = "Evening"
	night   = "Night"
	weekend = "Weekend"
	peak    = "Peak"
	offPeak = "Off-Peak"
)

var (
	ratePeriod        = lexicon.Means("terms.rate-period")
	ratePeriodHeading = lexicon.Means("terms.rate-period-heading")
	holidayHours      = lexicon.Means("terms.holiday-hours")
	otherHours        = lexicon.Means("terms.other-hours")
	eveningCell       = lexicon.Means("terms.evening-cell")
	weekendWord       = lexicon.Means("terms.period-weekend")

	periods = []named{
		{day, lexicon.Means("terms.period-day")},
		{evening, lexicon.Means("terms.period-evening")},
		{night, lexicon.Means("terms.period-night")},
		{weekend, weekendWord},
		{peak, lexicon.Means("terms.period-peak")},
		{offPeak, lexicon.Means("terms.period-off-peak")},
		{"", lexicon.Means("terms.not-a-period")},
	}
)

// readPeriods reads the hours and days of each rate period.
func (r *reader) readPeriods(paragraphs []outline.Paragraph) {
	const chartRows = 2
	inPeriodSection := map[model.SectionID]bool{}
	for i := range paragraphs {
		s := r.whole(&paragraphs[i])
		under, known := inPeriodSection[s.paragraph.Section]
		if !known {
			under = s.under(ratePeriodHeading)
			inPeriodSection[s.paragraph.Section] = under
		}
		if s.paragraph.Kind == model.BlockListing || !under && !s.has(ratePeriod) || s.has(holidayHours) {
			continue
		}
		following := paragraphs[i+1:]
		end := s.readRanges(following[:min(len(following), chartRows)])
		s.readOtherHours(end)
	}
}

// readRanges reads each range of hours with the name before it or, in a chart, on the rows that follow.
// It returns the end of the last range.
func (s sentence) readRanges(following []outline.Paragraph) (end int) {
	ranges := hourRanges(s.text)
	// Days follow their hours, unless the first range has its days before it.
	daysLead := len(ranges) > 0 && daysIn(s.text[:ranges[0].Start]) != nil
	for n, hours := range ranges {
		until := len(s.text)
		if n+1 < len(ranges) {
			until = ranges[n+1].Start
		}
		before, after := s.text[end:hours.Start], s.text[hours.End:until]
		end = hours.End
		period := model.Period{Name: s.lastName(s.text[:hours.Start]), From: hours.from, To: hours.to}
		period.Days = daysIn(after)
		if daysLead {
			period.Days = daysIn(before)
		}
		row := after
		if period.Name == "" {
			period.Name, row = s.nameInChart(after, following)
		}
		if period.Name == "" {
			continue
		}
		period.Rest = period.Name == night && s.lex.Has(weekendWord, before+" "+row)
		period = s.withUsualDays(period, row)
		s.add(model.Term{Kind: model.TermRatePeriod, Period: &period}, hours.Span)
	}
	return end
}

// nameInChart returns the first name after some hours, and the row that holds it.
func (s sentence) nameInChart(after string, following []outline.Paragraph) (name model.PeriodName, row string) {
	rows := []string{after}
	for _, p := range following {
		rows = append(rows, p.Lower)
	}
	for _, row := range rows {
		if names := s.periodNames(row); len(names) > 0 {
			return names[0], row
		}
	}
	return "", ""
}

// readOtherHours reads the period of "all other hours". Its name follows, or stands between an offset and those words.
func (s sentence) readOtherHours(from int) {
	at, found := s.lex.Find(otherHours, s.text)
	if !found {
		return
	}
	name := s.lastName(s.text[from:max(from, at.Start)])
	if names := s.periodNames(s.text[at.End:]); len(names) > 0 {
		name = names[0]
	}
	if name != "" {
		s.add(model.Term{Kind: model.TermRatePeriod, Period: &model.Period{Name: name, Rest: true}}, at)
	}
}

func (s sentence) periodNames(text string) (names []model.PeriodName) {
	for _, m := range mentions(s.lex, periods, text) {
		if m.name != "" {
			names = append(names, model.PeriodName(m.name))
		}
	}
	return names
}

// lastName returns the last period that a text names. "Night/Weekend" is Night.
func (s sentence) lastName(text string) (name model.PeriodName) {
	for _, next := range s.periodNames(text) {
		if next != weekend || name != night {
			name = next
		}
	}
	return name
}

// withUsualDays gives a period the days that it has on the usual chart, where only the layout shows them.
func (s sentence) withUsualDays(p model.Period, row string) model.Period {
	const chartColumns = 3
	if p.Days != nil && strings.Count(row, "\t") < chartColumns {
		return p
	}
	p.DaysAssumed, p.Days = true, dayRange(time.Monday, time.Friday)
	switch {
	case p.Name == evening && len(s.lex.All(eveningCell, row)) > 1:
		p.Days = append(p.Days, time.Sunday)
	case p.Name == night || p.Name == offPeak:
		p.Days, p.Rest = dayRange(time.Sunday, time.Saturday), true
	}
	return p
}
