package terms

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	holidayWord     = lexicon.Means("terms.holiday")
	notRatedHoliday = lexicon.Means("terms.not-rated-holiday")
	periodRate      = lexicon.Means("terms.period-rate")
)

// holidays go by the names that the rating core knows.
var holidays = []named{
	{"new year", lexicon.Means("terms.new-year")},
	{"martin luther", lexicon.Means("terms.martin-luther-king")},
	{"president", lexicon.Means("terms.presidents-day")},
	{"memorial day", lexicon.Means("terms.memorial-day")},
	{"independence day", lexicon.Means("terms.independence-day")},
	{"labor day", lexicon.Means("terms.labor-day")},
	{"columbus day", lexicon.Means("terms.columbus-day")},
	{"veteran", lexicon.Means("terms.veterans-day")},
	{"thanksgiving", lexicon.Means("terms.thanksgiving")},
	{"christmas", lexicon.Means("terms.christmas")},
}

// named is a thing with one name in the model and any number of wordings.
type named struct {
	name  string
	words lexicon.Meaning
}

// mention is a place where a text names something.
type mention struct {
	lexicon.Span
	name string
}

// mentions lists, in order, where a text names any of some things. "Off-peak" does not also mention "peak".
func mentions(lex *lexicon.Lexicon, things []named, text string) (found []mention) {
	var all []mention
	for _, thing := range things {
		for _, span := range lex.All(thing.words, text) {
			all = append(all, mention{span, thing.name})
		}
	}
	slices.SortStableFunc(all, func(a, b mention) int { return cmp.Compare(a.Start, b.Start) })
	for _, m := range all {
		if len(found) == 0 || m.Start >= found[len(found)-1].End {
			found = append(found, m)
		}
	}
	return found
}

// readHolidays reads the holidays that are listed soon after a mention of them.
func (r *reader) readHolidays(paragraphs []outline.Paragraph) {
	const listLength = 12
	listEnd := 0
	for i := range paragraphs {
		s := r.whole(&paragraphs[i])
		if s.has(holidayWord) {
			listEnd = i + listLength
		}
		if i >= listEnd || s.has(notRatedHoliday) {
			continue
		}
		for _, holiday := range mentions(r.lex, holidays, s.text) {
			s.addText(model.TermHoliday, holiday.name, holiday.Span)
		}
	}
}

// readHolidayPeriod reads "on holidays the Evening rate applies".
func (s sentence) readHolidayPeriod() {
	if !s.has(holidayWord) {
		return
	}
	for _, period := range mentions(s.lex, periods, s.text) {
		length := s.lex.Prefix(periodRate, s.text[period.End:])
		if length > 0 && period.name != day && period.name != peak {
			s.addText(model.TermHolidayPeriod, period.name, lexicon.Span{Start: period.Start, End: period.End + length})
			return
		}
	}
}
