package terms

import (
	"cmp"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	outageWord   = lexicon.Means("terms.outage")
	outageCredit = lexicon.Means("terms.outage-credit")
	hourWord     = lexicon.Means("terms.hour")
	dayWord      = lexicon.Means("terms.day")
)

var monthHours = scan.NewPattern(`\bmonth\b[^.]{0,40}\b(?:have|has|contain|be) ` + count + ` hours\b`)

// readMonthHours reads the length of the month by which a credit is divided.
func (s sentence) readMonthHours() {
	if !s.has(hourWord) || !s.lex.Has(outageCredit, s.paragraph.Lower) {
		return
	}
	if m := monthHours.Index(s.text); m != nil {
		s.addCount(model.TermMonthHours, s.countIn(m), matched(m))
	}
}

var (
	outageThreshold = scan.NewPattern(
		`\bno (?:credit|allowance)\b.*\bless than ` + count + ` ?(?:consecutive |continuous )?hours\b` +
			`|\binterruptions? of ` + count + ` ?(?:or more (?:consecutive )?hours|hours or (?:more|longer))\b` +
			`|\bmust be ` + count + ` or more\b`)
	// outageShare's groups are the divisor, unless it is a thirtieth in words, and what each share is given for.
	outageShare = scan.NewPattern(`\b(?:1/(\d{2,3})(?:th)?|one[- ]thirtieth)\)? of the [^.]{0,90}?` +
		`\b(?:for each|per|for every) (?:full |whole )?(hour|day|(?:twenty-four |24[- ])(?:\(24\) )?hour)s?\b`)
)

// readOutage reads the words of a credit for interruptions.
func (s sentence) readOutage() {
	if !s.has(outageWord) {
		return
	}
	if m := outageThreshold.Index(s.text); m != nil && s.has(outageCredit) {
		s.addCount(model.TermOutageHours, s.countIn(m), lexicon.Span{Start: captured(m).Start, End: m[1]})
	}
	if m := outageShare.Index(s.text); m != nil {
		term := model.Term{Kind: model.TermOutageShare, Value: model.Amount(cmp.Or(s.group(m, 1), "30")), Text: "day"}
		if s.group(m, 2) == "hour" {
			term.Text = "hour"
		}
		s.add(term, lexicon.Span{Start: m[0], End: m[5]})
	}
}

// outageFormula's groups are the letter for the outage's length, and its divisor.
var outageFormula = scan.NewPattern(`\bcredit\}?\s*=\s*\$? ?\(?(?:\\frac\{)?([a-z])(?:\}\{| ?/ ?)(\d{2,3})\b`)

// readOutageFormula reads a formula that opens some paragraphs, with the key to its letters.
func (s sentence) readOutageFormula(paragraphs []outline.Paragraph) {
	const keyReach = 4
	if !strings.Contains(s.text, "=") {
		return
	}
	m := outageFormula.Index(s.text)
	if m == nil {
		return
	}
	term := model.Term{Kind: model.TermOutageFormula, Value: model.Amount(s.group(m, 2))}
	for _, p := range paragraphs[:min(keyReach, len(paragraphs))] {
		term.Text = cmp.Or(term.Text, s.unitOfLetter(p.Lower, s.group(m, 1)))
	}
	s.add(term, matched(m))
}

var keySigns = strings.NewReplacer(`"`, "", " - ", " = ")

// unitOfLetter reads what a letter counts from a key such as `"A" = outage time in hours`.
func (s sentence) unitOfLetter(key, letter string) string {
	_, meaning, _ := strings.Cut(" "+keySigns.Replace(key), " "+letter+" =")
	meaning, _, _ = strings.Cut(meaning, "=")
	switch {
	case s.lex.Has(hourWord, meaning):
		return "hour"
	case s.lex.Has(dayWord, meaning):
		return "day"
	}
	return ""
}

const (
	shortOutage = `(?:less than|under) ` + count + ` ?(minute|hour)s?`
	outageRange = count + ` ?(minute|hour)?s?,? (?:up )?(?:to|-),? (?:but not including,? |but less than )?` +
		count + ` ?(minute|hour)s?(?: inclusive)?`
	daysCredited = `none|no credit|(\d+)/(\d+)(?: of a)? day|` + count + ` ?(?:full )?days?`
)

var outageRow = scan.NewPattern(`^(?:` + shortOutage + `|` + outageRange + `)[ \t:]+(?:` + daysCredited + `)`)

// readOutageRow reads a row of a table of credits.
func (s sentence) readOutageRow() {
	const longestRow = 120
	if len(s.text) > longestRow {
		return
	}
	m := outageRow.Find(s.text)
	if m == nil || !s.under(outageWord) && !s.under(outageCredit) {
		return
	}
	to, toUnit := cmp.Or(m[1], m[5]), cmp.Or(m[2], m[6])
	from, fromUnit := m[3], cmp.Or(m[4], toUnit)
	numerator, denominator, wholeDays := m[7], m[8], m[9]
	band := model.OutageBand{
		From:        inMinutes(from, fromUnit),
		To:          inMinutes(to, toUnit),
		Numerator:   valueOf(cmp.Or(numerator, wholeDays)),
		Denominator: max(1, valueOf(denominator)),
	}
	s.add(model.Term{Kind: model.TermOutageBand, Outage: &band}, lexicon.Span{End: len(m[0])})
}

func inMinutes(n, unit string) int {
	if unit == "hour" {
		return minutesPerHour * valueOf(n)
	}
	return valueOf(n)
}
