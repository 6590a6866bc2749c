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
