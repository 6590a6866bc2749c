package sheets

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/identity"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

var (
	cancelsWord    = lexicon.Means("sheets.cancels")
	scheduleNoun   = lexicon.Means("sheets.schedule")
	transmittal    = lexicon.Means("sheets.transmittal")
	byOrder        = lexicon.Means("sheets.by-order")
	decisionNumber = lexicon.Means("sheets.decision-number")
)

// readNames reads what the page says that it belongs to: its company, tariff, schedule, officer and authority.
func (r *reading) readNames(lex *lexicon.Lexicon) {
	lines := slices.DeleteFunc(r.page.Furniture(), func(l *cue.Line) bool { return l.Facts.Any(cue.Stamp) })
	r.readOfficer(lex, lines)
	for _, line := range lines {
		r.readTariff(lex, line)
		r.readAuthority(lex, line.Printed)
		if !line.Facts.Any(cue.Authority | cue.Officer) {
			r.readCompany(lex, line.Printed)
			r.readSchedule(lex, line.Printed)
		}
	}
	const titleLines = 2
	for _, line := range r.page.Body[:min(len(r.page.Body), titleLines)] {
		r.readSchedule(lex, line)
	}
}

func (r *reading) readCompany(lex *lexicon.Lexicon, line *layout.Line) {
	if r.Company != "" {
		return
	}
	if start, end, found := identity.CompanyIn(lex, line); found {
		r.Company, r.CompanyAt = line.Text[start:end], line.Locate(start, end)
	}
}

func (r *reading) readTariff(lex *lexicon.Lexicon, line *cue.Line) {
	if r.Tariff != "" {
		return
	}
	printed := line.Printed
	for _, number := range scan.TariffNumbers(lex, printed.Lower) {
		_, cellStart := printed.CellAt(number[0])
		if !lex.Has(cancelsWord, printed.Lower[cellStart:number[0]]) && !lex.Starts(cancelsWord, printed.Lower) {
			r.Tariff = strings.ToUpper(printed.Text[number[0]:number[1]])
			r.TariffAt = printed.Locate(number[0], number[1])
			return
		}
	}
}

func (r *reading) readAuthority(lex *lexicon.Lexicon, line *layout.Line) {
	s := line.Lower
	r.ByOrder = r.ByOrder || lex.Has(byOrder, s) || citesDecision(lex, s)
	if span, found := lex.Find(transmittal, s); found {
		number := strings.TrimRight(scan.FirstWord(s[scan.AfterNumberWord(lex, s, span.End):]), ".,;)")
		if number != "" && scan.IsDigit(number[0]) {
			r.Transmittal = strings.ToUpper(number)
		}
	}
}

// readSchedule finds "Rate Schedule No. 21" or "RIDER SGF" near the start of a cell.
func (r *reading) readSchedule(lex *lexicon.Lexicon, line *layout.Line) {
	for start, end := range cue.Cells(line) {
		if r.Schedule == "" {
			r.Schedule = scheduleIn(lex, line.Text[start:end], line.Lower[start:end])
		}
	}
}

func scheduleIn(lex *lexicon.Lexicon, text, lower string) string {
	const mostWordsBefore, mostWords = 1, 12
	noun, found := lex.Find(scheduleNoun, lower)
	if !found || scan.WordCount(lower) > mostWords || scan.HasVerb(lower) {
		return ""
	}
	before := strings.TrimSpace(lower[:noun.Start])
	// A point before the noun ends a commission's initials, whose "Schedule No. 6" is a whole tariff.
	if scan.WordCount(before) > mostWordsBefore || strings.HasSuffix(before, ".") || lex.Has(cancelsWord, before) {
		return ""
	}
	rest := text[scan.AfterNumberWord(lex, lower, noun.End):]
	name := strings.Trim(scan.FirstWord(rest), `",.:;`)
	if !isDesignation(name, text) {
		return ""
	}
	return text[noun.Start:noun.End] + " " + name
}

// isDesignation tells "21", "TOU-D" and "GS" from the next word of a title.
func isDesignation(word, title string) bool {
	const longestInCapitals, longest = 4, 12
	switch {
	case word == "" || len(word) > longest || !scan.IsAlnum(word[0]):
		return false
	case scan.HasDigit(word):
		return true
	case word != strings.ToUpper(word) || slices.Contains([]string{"OF", "FOR", "AND", "TO", "PER"}, word):
		return false
	}
	return len(word) <= longestInCapitals || strings.Contains(word, "-") || title != strings.ToUpper(title)
}

// citesDecision reports whether the caption of a decision has its number beside it.
func citesDecision(lex *lexicon.Lexicon, lower string) bool {
	span, found := lex.Find(decisionNumber, lower)
	if !found {
		return false
	}
	rest := strings.Fields(lower[scan.AfterNumberWord(lex, lower, span.End):])
	return len(rest) > 0 && strings.ContainsAny(rest[0], "0123456789")
}
