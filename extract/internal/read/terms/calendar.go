package terms

import (
	"slices"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	clock   = `(?:(\d{1,2})(?::(\d\d))? ?(?:([ap])\.? ?m\b\.?|(noon|midnight))?|(noon|midnight))`
	weekday = `\b(mon|tue|wed|thu|fri|sat|sun)(?:day|s|sday|nesday|r|rs|rsday|urday)?s?\b\.?`
)

var (
	hours      = scan.NewPattern(`\b` + clock + `\*?[ \t]?(?:(?:up )?to|until|through|-),?(?: but not including,?)?[ \t]?` + clock)
	periodName = scan.NewPattern(`\b(off[- ]?peak|non[- ]?(?:peak|day)|peak|(?:business )?day(?:time)?|evening|night|weekend)\b`)
	days       = scan.NewPattern(weekday + `(?: ?(?:through|thru|to|-) ?` + weekday + `)?|\b(weekdays|daily|every day)`)
	holiday    = scan.NewPattern(`new year|martin luther|president|washington's|memorial day|independence day|fourth of july|labor day|columbus day|veteran|thanksgiving|christmas`)

	splitCall   = scan.NewPattern(`in proportion|each (?:portion|segment)|each (?:rate |time )?period applies|portion of the call`)
	startOfCall = scan.NewPattern(`(?:in effect|applicable) (?:at the time|when) (?:the|a) (?:call|connection) (?:begins|began|originates|is (?:established|placed|originated))|period in which (?:the call|it) (?:begins|began|originates|originated|starts)`)
	holidayRate = scan.NewPattern(`\b(evening|night|weekend|off[- ]?peak)(?:/weekend)?(?: period)? (?:rates?|discount)`)
)

// readCallRules reads how distance is measured, and how holidays and calls that cross a boundary are billed.
func (s sentence) readCallRules() {
	if i := strings.Index(s.text, "square root"); i >= 0 {
		s.addText(model.TermMileage, "V&H", i, i+len("square root"))
	}
	if m := splitCall.Index(s.text); m != nil && strings.Contains(s.text, "period") && strings.Contains(s.text, "call") {
		s.addText(model.TermCrossing, string(model.CrossingSplit), m[0], m[1])
	} else if m := startOfCall.Index(s.text); m != nil && strings.Contains(s.text, "rate") {
		s.addText(model.TermCrossing, string(model.CrossingStart), m[0], m[1])
	}
	if m := holidayRate.Index(s.text); m != nil && strings.Contains(s.text, "holiday") {
		s.addText(model.TermHolidayPeriod, string(nameOf(scan.Group(s.text, m, 1))), m[0], m[1])
	}
}

func nameOf(words string) model.PeriodName {
	switch {
	case scan.HasAnyPrefix(words, "off", "non"):
		return "Off-Peak"
	case strings.Contains(words, "day"):
		return "Day"
	}
	return model.PeriodName(strings.ToUpper(words[:1]) + words[1:])
}

// readCalendar reads the rate periods, and the holidays listed after a mention of them.
func readCalendar(doc *model.Document, paragraphs []outline.Paragraph) {
	const listLength = 12
	sinceHolidays := listLength
	for i := range paragraphs {
		p := &paragraphs[i]
		s := sentence{doc, p, p.Lower, 0}
		if sinceHolidays++; strings.Contains(p.Lower, "holiday") {
			sinceHolidays = 0
		}
		if sinceHolidays < listLength && !scan.ContainsAny(p.Lower, "payment", "install", "business day") {
			for _, m := range holiday.All(p.Lower) {
				s.addText(model.TermHoliday, p.Lower[m[0]:m[1]], m[0], m[1])
			}
		}
		if scan.ContainsAny(p.Lower, ":00", "a.m", " am", "p.m", " pm", "0am", "0pm", "all other") && p.Kind != model.BlockListing && !strings.Contains(p.Lower, "these holidays") &&
			(scan.ContainsAny(p.Lower, "rate period", "peak") || s.under("period", "time of day", "time-of-day", "peak")) {
			s.readPeriods(paragraphs[i+1 : min(i+3, len(paragraphs))])
		}
	}
}

// readPeriods reads each range of hours with the name before it or, in a chart, on the rows that follow.
func (s sentence) readPeriods(following []outline.Paragraph) {
	ranges := slices.DeleteFunc(hours.All(s.text), func(m []int) bool {
		return m[4] < 0 && m[6] < 0 && m[8] < 0 && m[10] < 0 && m[16] < 0 // plain numbers
	})
	from := 0
	for n, m := range ranges {
		until := len(s.text)
		if n+1 < len(ranges) {
			until = ranges[n+1][0]
		}
		before, after := s.text[from:m[0]], s.text[m[1]:until]
		period := model.Period{Name: lastName(strings.NewReplacer("time of day", "", "all day", "").Replace(s.text[:m[0]]))}
		// Days follow their hours, unless the first range has its days before it.
		if period.Days = daysIn(after); daysIn(s.text[:ranges[0][0]]) != nil {
			period.Days = daysIn(before)
		}
		for i := 0; period.Name == "" && i <= len(following); i++ {
			if i > 0 {
				after = following[i-1].Lower
			}
			if name := periodName.Find(after); name != nil {
				period.Name = nameOf(name[1])
			}
		}
		if from = m[1]; period.Name != "" {
			period.From, period.To = minutesOf(s.text, m)
			period.Rest = period.Name == "Night" && strings.Contains(before+after, "weekend")
			assumeDays(&period, after)
			s.add(model.Term{Kind: model.TermRatePeriod, Period: &period}, m[0], m[1])
		}
	}
	if i := strings.Index(s.text, "all other"); i >= 0 && scan.HasAnyPrefix(s.text[i+len("all other"):], " time", " hour") {
		name := lastName(s.text[from:max(from, i)])
		if m := periodName.Find(s.text[i:]); m != nil {
			name = nameOf(m[1])
		}
		if name != "" {
			s.add(model.Term{Kind: model.TermRatePeriod, Period: &model.Period{Name: name, Rest: true}}, i, i+len("all other"))
		}
	}
}

func lastName(s string) (name model.PeriodName) {
	for _, m := range periodName.All(s) {
		if next := nameOf(scan.Group(s, m, 1)); next != "Weekend" || name != "Night" {
			name = next
		}
	}
	return name
}

var dayNames = []string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}

func daysIn(s string) (list []time.Weekday) {
	for _, m := range days.All(s) {
		first, last := slices.Index(dayNames, scan.Group(s, m, 1)), slices.Index(dayNames, scan.Group(s, m, 2))
		switch {
		case scan.Group(s, m, 3) == "weekdays":
			first, last = 1, 5
		case first < 0:
			first, last = 0, 6
		case last < 0:
			last = first
		}
		for n := range (last-first+7)%7 + 1 {
			list = append(list, time.Weekday((first+n)%7))
		}
	}
	return list
}

// assumeDays gives a period the days that it has on the usual chart, where only the layout shows them.
func assumeDays(p *model.Period, row string) {
	if p.Days != nil && strings.Count(row, "\t") < 3 {
		return
	}
	p.DaysAssumed, p.Days = true, daysIn("weekdays")
	switch {
	case p.Name == "Evening" && strings.Count(row, "eve") > 1:
		p.Days = append(p.Days, time.Sunday)
	case p.Name == "Night" || p.Name == "Off-Peak":
		p.Days, p.Rest = daysIn("daily"), true
	}
}

// minutesOf reads both ends of a range. An end with no a.m. or p.m. is the nearer of its two readings.
func minutesOf(s string, m []int) (from, to int) {
	const halfDay = 12 * 60
	read := func(first int) (minutes int, sure bool) {
		group := func(n int) string { return scan.Group(s, m, first+n) }
		minutes = valueOf(group(0))%12*60 + valueOf(group(1))
		if group(2) == "p" || group(3)+group(4) == "noon" {
			minutes += halfDay
		}
		return minutes, group(2)+group(3)+group(4) != ""
	}
	from, fromSure := read(1)
	to, toSure := read(6)
	if far := (to-from+2*halfDay-1)%(2*halfDay) >= halfDay; far && !toSure {
		to += halfDay
	} else if far && !fromSure {
		from += halfDay
	}
	// "To 4:59" and "from 5:01" both leave no gap at five o'clock.
	if to%60 == 59 {
		to++
	}
	if from%60 == 1 {
		from--
	}
	return from % (2 * halfDay), to % (2 * halfDay)
}
