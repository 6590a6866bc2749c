package terms

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	forBilling = `(?:,? for (?:billing|rating) purposes,?)?`
	linking    = forBilling + `(?: (?:for|on|per) (?:each |a |all )?(?:completed |connected )?calls?)?(?::|\t| -| of| is| are| will be| shall be| equal to)?[ \t]+`
	periodNoun = `(?: (?:billing|billable|billed|chargeable|call|calling|connect|usage|time|period|periods|duration|increment|increments|length|charge|interval|unit))`
)

var (
	bothPeriods   = scan.NewPattern(`\b(?:initial|minimum)` + periodNoun + `* and (?:each |all )?(?:additional|subsequent)` + periodNoun + `+` + linking + `(?:each |an? )?` + duration + `|` + duration + ` (?:initial|minimum) and (?:additional|subsequent)`)
	initialPeriod = scan.NewPattern(`\b(?:initial|minimum|first)` + periodNoun + `*` + linking + `(?:an? )?` + duration + `|` + duration + ` (?:initial|minimum)\b|\b(?:initial|first) (minute)\b`)
	increment     = scan.NewPattern(duration + `[ -](?:billing |additional |timing )*(?:increments?|intervals?|units?\b|periods?\b|thereafter|billing\b)` +
		`|\b(?:increments?|intervals?|(?:additional|subsequent|overtime)` + periodNoun + `*)(?: thereafter)?` + linking + `(?:billed in )?` + duration +
		`|\b(?:next|nearest)(?: higher| highest)? (?:` + duration + `|(minute|second)\b)` +
		`|\b(?:(?:billed|charged|timed|measured) (?:by the|to the)|each additional) (minute|second)\b|\b(?:billed|charged|timed|measured) in ` + duration)
	// "18/6 billing" is an initial period and an increment.
	slashed = scan.NewPattern(`\b(1|6|12|18|24|30|60)/(1|6|30|60)(?: second)? (?:billing|increments?)`)
)

// readTiming reads the initial period and the increment.
func (s sentence) readTiming() {
	if !scan.ContainsAny(s.text, "sec", "min", "/6", "/1") || strings.Contains(s.text, "$") && s.paragraph.Kind == model.BlockRow ||
		!scan.ContainsAny(s.text, "bill", "increment", "round", "initial period", "additional period", "call duration", "timed", "charged", "minimum call") ||
		scan.ContainsAny(s.text, "example", "e.g.", "demand", "labor", "technician", "interrupt", "outage", "accumulat", "deposit", "coin") {
		return
	}
	if m := slashed.Index(s.text); m != nil {
		s.addSeconds(model.TermInitialSeconds, valueOf(scan.Group(s.text, m, 1)), m)
		s.addSeconds(model.TermIncrementSeconds, valueOf(scan.Group(s.text, m, 2)), m)
		return
	}
	rest := maskDurations(s.text)
	if m := bothPeriods.Index(rest); m != nil {
		s.addSeconds(model.TermInitialSeconds, secondsIn(s.text, m), m)
		s.addSeconds(model.TermIncrementSeconds, secondsIn(s.text, m), m)
		return
	}
	// The words of the initial period must not be read again, as in "an initial increment of 30 seconds".
	if m := initialPeriod.Index(rest); m != nil {
		s.addSeconds(model.TermInitialSeconds, secondsIn(s.text, m), m)
		rest = rest[:m[0]] + strings.Repeat("#", m[1]-m[0]) + rest[m[1]:]
	}
	if m := increment.Index(rest); m != nil {
		s.addSeconds(model.TermIncrementSeconds, secondsIn(s.text, m), m)
	}
}

func (s sentence) addSeconds(kind model.TermKind, seconds int, m []int) {
	const longest = 300
	if seconds > 0 && seconds <= longest {
		s.addCount(kind, seconds, m[0], m[1])
	}
}

var rounded = scan.NewPattern(`\b(?:round(?:ed|s|ing)?|truncated)\b[^.;]{0,60}?\b(cents?|penny|two decimal|minutes?|seconds?|increments?|units?|periods?)\b`)

// readRounding reads which way money, or time, is rounded.
func (s sentence) readRounding() {
	m := rounded.Index(s.text)
	if m == nil || scan.ContainsAny(s.text, "example", "mile", "percent") {
		return
	}
	kind, way, words := model.TermTimeRounding, model.RoundUp, s.text[m[0]:m[1]]
	if scan.HasAnyPrefix(scan.Group(s.text, m, 1), "cent", "penny", "two") {
		kind, way = model.TermMoneyRounding, model.RoundNearest
	}
	switch {
	case scan.ContainsAny(words, " down", "-down", "lower", "truncated"):
		way = model.RoundDown
	case scan.ContainsAny(words, " up", "-up", "next", "higher"):
		way = model.RoundUp
	case strings.Contains(words, "nearest"):
		way = model.RoundNearest
	}
	s.addText(kind, string(way), m[0], m[1])
}

var (
	included     = scan.NewPattern(`\b` + count + ` (?:free |included )?minutes\b`)
	monthMinimum = scan.NewPattern(`\b(?:minimum monthly|monthly minimum)(?: usage| billing| revenue)?(?: commitment| charge| fee| requirement| level)?(?: of| is| will be)? (?:[a-z -]+ dollars \()?\$ ?([\d,]+(?:\.\d+)?)|\$ ?([\d,]+(?:\.\d+)?)\)? (?:minimum monthly|monthly minimum)`)
	monthDays    = scan.NewPattern(`\bmonth\b[^.]{0,30}\b(?:have|has|contain|consist of|be) ` + count + ` days|\b` + count + `[- ]day month`)
	notProrated  = scan.NewPattern(`\bnot (?:be |subject to )?pro-? ?rat(?:ed|ing|ion)`)
	defaultPIU   = scan.NewPattern(`\bdefault piu (?:factor )?(?:of|is|will be) (?:[a-z -]+ \()?(\d+)|\bpiu (?:factor )?of (?:[a-z -]+ \()?(\d+)(?:%| percent)\)? (?:will|shall) be (?:applied|assumed|used)`)
)

// readMonth reads the terms of a monthly bill.
func (s sentence) readMonth() {
	if m := included.Index(s.text); m != nil && !scan.ContainsAny(s.text, "up to a max", "not included", "interrupt", "example", "exceed", "redial") &&
		(scan.ContainsAny(s.text, "include", "including", "allowance", "free minutes") || strings.Contains(s.text, "provides") && strings.HasPrefix(s.text[m[1]:], " of ")) {
		if n := valueOf(scan.Group(s.text, m, 1)); n >= 10 {
			s.add(model.Term{Kind: model.TermIncludedMinutes, Value: amountOf(n), Subject: s.text[m[0]:]}, m[0], m[1])
		}
	}
	if m := monthMinimum.Index(s.text); m != nil && s.paragraph.Kind == model.BlockProse {
		amount := strings.ReplaceAll(scan.Group(s.text, m, 1)+scan.Group(s.text, m, 2), ",", "")
		s.add(model.Term{Kind: model.TermMonthlyMinimum, Value: model.Amount(amount)}, m[0], m[1])
	}
	if m := monthDays.Index(s.text); m != nil {
		s.addCount(model.TermMonthDays, valueOf(scan.Group(s.text, m, 1)+scan.Group(s.text, m, 2)), m[0], m[1])
	} else if m := notProrated.Index(s.text); m != nil && scan.ContainsAny(s.text, "monthly", "recurring") {
		s.addCount(model.TermMonthDays, 0, m[0], m[1])
	}
	if m := defaultPIU.Index(s.text); m != nil {
		s.addCount(model.TermDefaultPIU, valueOf(scan.Group(s.text, m, 1)+scan.Group(s.text, m, 2)), m[0], m[1])
	}
}
