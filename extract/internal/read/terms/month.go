package terms

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	included    = lexicon.Means("terms.included")
	provides    = lexicon.Means("terms.provides")
	notIncluded = lexicon.Means("terms.not-included")
	recurring   = lexicon.Means("terms.recurring")
)

const (
	dollars = `\$ ?([\d,]+(?:\.\d+)?)`
	// spelledFirst is the "fifty percent (" before digits in brackets.
	spelledFirst = `(?:[a-z -]+ \()?`
)

var (
	someMinutes  = scan.NewPattern(`\b` + count + ` (?:free |included )?minutes\b`)
	monthMinimum = anyOf(
		`\b(?:minimum monthly|monthly minimum)(?: usage| billing| revenue)?`+
			`(?: commitment| charge| fee| requirement| level)?(?: of| is| will be)? (?:[a-z -]+ dollars \()?`+dollars,
		dollars+`\)? (?:minimum monthly|monthly minimum)\b`,
	)
	monthDays = anyOf(
		`\bmonth\b[^.]{0,30}\b(?:have|has|contain|consist of|be) `+count+` days\b`,
		`\b`+count+`[- ]day month`,
	)
	notProrated = scan.NewPattern(`\bnot (?:be |subject to )?pro-? ?rat(?:ed|ing|ion)\b`)
	defaultPIU  = anyOf(
		`\bdefault piu (?:factor )?(?:of|is|will be) `+spelledFirst+`(\d+)`,
		`\bpiu (?:factor )?of `+spelledFirst+`(\d+)(?:%| percent)\)? (?:will|shall) be (?:applied|assumed|used)\b`,
	)
)

// readMonth reads the terms of a monthly bill.
func (s sentence) readMonth() {
	s.readAllowance()
	if m := monthMinimum.Index(s.text); m != nil && s.paragraph.Kind == model.BlockProse {
		amount := strings.ReplaceAll(s.words(captured(m)), ",", "")
		s.add(model.Term{Kind: model.TermMonthlyMinimum, Value: model.Amount(amount)}, matched(m))
	}
	if m := monthDays.Index(s.text); m != nil {
		s.addCount(model.TermMonthDays, s.countIn(m), matched(m))
	} else if m := notProrated.Index(s.text); m != nil && s.has(recurring) {
		s.addCount(model.TermMonthDays, 0, matched(m))
	}
	if m := defaultPIU.Index(s.text); m != nil {
		s.addCount(model.TermDefaultPIU, s.countIn(m), matched(m))
	}
}

// readAllowance reads the minutes that come with a plan.
func (s sentence) readAllowance() {
	// Fewer minutes are the length of one call.
	const fewest = 10
	m := someMinutes.Index(s.text)
	if m == nil || s.countIn(m) < fewest || s.has(notIncluded, outageWord, exampleWord) {
		return
	}
	if s.has(included) || s.has(provides) && strings.HasPrefix(s.text[m[1]:], " of ") {
		term := model.Term{Kind: model.TermIncludedMinutes, Value: amountOf(s.countIn(m)), Subject: s.text[m[0]:]}
		s.add(term, matched(m))
	}
}
