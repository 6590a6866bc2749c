package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// cue is what some words say about how a price is billed.
type cue struct {
	kind model.RateKind
	unit model.Unit
}

// worded is a cue with the words that give it.
type worded struct {
	cue
	words lexicon.Meaning
}

func wordedCue(meaning string, kind model.RateKind, unit model.Unit) worded {
	return worded{cue{kind, unit}, lexicon.Means(meaning)}
}

const (
	perMile   model.Unit = "mile"
	perSecond model.Unit = "second"
)

// units holds the nouns that follow "per". Those with no kind say only what is counted.
var units = [...]worded{
	wordedCue("prices.unit-minute", model.Usage, model.PerMinute),
	wordedCue("prices.unit-second", model.Usage, perSecond),
	wordedCue("prices.unit-kwh", model.Usage, "kWh"),
	wordedCue("prices.unit-mwh", model.Usage, "MWh"),
	wordedCue("prices.unit-kw", model.Usage, "kW"),
	wordedCue("prices.unit-kva", model.Usage, "kVA"),
	wordedCue("prices.unit-kvar", model.Usage, "kVar"),
	wordedCue("prices.unit-therm", model.Usage, "therm"),
	wordedCue("prices.unit-dth", model.Usage, "Dth"),
	wordedCue("prices.unit-mmbtu", model.Usage, "MMBtu"),
	wordedCue("prices.unit-ccf", model.Usage, "Ccf"),
	wordedCue("prices.unit-mcf", model.Usage, "Mcf"),
	wordedCue("prices.unit-barrel", model.Usage, "barrel"),
	wordedCue("prices.unit-gallon", model.Usage, "gallon"),
	wordedCue("prices.unit-month", model.Recurring, model.PerMonth),
	wordedCue("prices.unit-day", model.Recurring, "day"),
	wordedCue("prices.unit-year", model.Recurring, "year"),
	wordedCue("prices.unit-bill", model.Recurring, "bill"),
	wordedCue("prices.unit-call", model.PerCall, "call"),
	wordedCue("prices.unit-query", model.PerCall, model.PerQuery),
	wordedCue("prices.unit-use", model.PerCall, "use"),
	wordedCue("prices.unit-message", model.PerCall, "message"),
	wordedCue("prices.unit-order", model.Nonrecurring, "order"),
	wordedCue("prices.unit-visit", model.Nonrecurring, "visit"),
	wordedCue("prices.unit-occurrence", model.Nonrecurring, "occurrence"),
	wordedCue("prices.unit-check", model.Nonrecurring, "check"),
	wordedCue("prices.unit-change", model.Nonrecurring, "change"),
	wordedCue("prices.unit-hour", "", "hour"),
	wordedCue("prices.unit-mile", "", perMile),
	wordedCue("prices.unit-line", "", "line"),
	wordedCue("prices.unit-trunk", "", "trunk"),
	wordedCue("prices.unit-number", "", "number"),
	wordedCue("prices.unit-account", "", "account"),
	wordedCue("prices.unit-feature", "", "feature"),
	wordedCue("prices.unit-request", "", "request"),
	wordedCue("prices.unit-meter", "", "meter"),
	wordedCue("prices.unit-lamp", "", "lamp"),
	wordedCue("prices.unit-foot", "", "foot"),
}

var (
	perWord      = lexicon.Means("prices.per")
	unitModifier = lexicon.Means("prices.unit-modifier")
	flow         = lexicon.Means("prices.flow")
	hundred      = lexicon.Means("prices.hundred")
	thousand     = lexicon.Means("prices.thousand")
	// timedPeriod's groups are the length of a billed period, and what that counts.
	timedPeriod = scan.NewPattern(`\b(?:initial|first|1st|additional|add'?l\.?|each) (?:\w+ )?` +
		`(?:\(?(\d+)\)?[ -])?(sec(?:ond)?|min(?:ute)?|period|increment)s?\b`)
)

// unitOf reads the units of a phrase. The first that has a kind wins, but a minute beats all.
func unitOf(lex *lexicon.Lexicon, s string) cue {
	var found counted
	byMile := false
	for _, start := range unitStarts(lex, s) {
		next := countedAt(lex, s[start:])
		if next.kind == model.Recurring && lex.Ends(flow, s[:start]) {
			continue
		}
		byMile = byMile || next.unit == perMile
		if found.kind == "" && next.unit != "" || next.unit == model.PerMinute {
			found = next
		}
	}
	if period := timedPeriod.Find(s); period != nil {
		found = found.inPeriod(period[1], period[2])
	}
	if found.unit == model.PerMinute && byMile {
		found.unit = model.PerMinuteMile
	}
	return found.spelled()
}

// counted is a unit and how many of it the price buys, as in "per 100 minutes". The count is empty for one.
type counted struct {
	cue
	count string
	// start and end are those of the noun.
	start, end int
}

// inPeriod returns the unit of a price for a billed period of a call, such as "each additional 6 seconds".
func (c counted) inPeriod(length, noun string) counted {
	const longest = len("99") // a period of 100 minutes is a block that is sold whole
	switch {
	case c.kind != "" && c.kind != model.PerCall && c.unit != model.PerMinute:
		return c
	case c.unit == model.PerMinute && c.count != length:
		return c
	case length != "" && strings.HasPrefix(noun, "sec"):
		return counted{cue: cue{model.Usage, perSecond}, count: length}
	case len(length) > longest:
		return counted{cue: cue{model.Usage, model.PerMinute}, count: length}
	}
	return counted{cue: cue{model.Usage, model.PerMinute}}
}

// spelled gives a price for several units a unit of its own, so that it is never taken for the price of one.
func (c counted) spelled() cue {
	if c.count == "" || c.count == "1" || c.unit == "" {
		return c.cue
	}
	kind := c.kind
	if kind == model.PerCall {
		kind = model.Usage // it is not added to each call
	}
	return cue{kind, model.Unit(c.count + " " + plural(string(c.unit)))}
}

func plural(unit string) string {
	switch {
	case unit != layout.Lower(unit):
		return unit // a symbol, such as kWh
	case unit == "foot":
		return "feet"
	case unit == string(model.PerQuery):
		return "queries"
	}
	return unit + "s"
}

// unitStarts returns the offset after each "per" and each slash, in order. A slash between digits is neither.
func unitStarts(lex *lexicon.Lexicon, s string) (starts []int) {
	for _, span := range lex.All(perWord, s) {
		starts = append(starts, span.End)
	}
	for i := range len(s) - 1 {
		betweenDigits := i > 0 && scan.IsDigit(s[i-1]) && scan.IsDigit(s[i+1])
		if s[i] == '/' && !betweenDigits {
			starts = append(starts, i+1)
		}
	}
	slices.Sort(starts)
	return starts
}

// unitAt reads the unit that s starts with, and returns its end.
func unitAt(lex *lexicon.Lexicon, s string) (c cue, end int) {
	found := countedAt(lex, s)
	return found.spelled(), found.end
}

// countedAt reads the unit that s starts with, stepping over the "1,000 access" of "1,000 access minutes".
// If the noun is no known unit, only its start is set.
func countedAt(lex *lexicon.Lexicon, s string) counted {
	var c counted
	for {
		c.start = len(s) - len(strings.TrimLeft(s[c.start:], " -."))
		rest := s[c.start:]
		if rest == "" || !scan.IsAlnum(rest[0]) {
			return counted{start: c.start}
		}
		noun, length := longestUnit(lex, rest)
		modifier := lex.Prefix(unitModifier, rest)
		count, digits := countAt(lex, rest)
		switch {
		case length > 0 && length >= modifier:
			c.cue, c.end = noun, c.start+length
			return c
		case modifier > 0 && modifier < len(rest):
			c.start += modifier
		case digits > 0 && digits < len(rest):
			c.count, c.start = count, c.start+digits
		default:
			return counted{start: c.start}
		}
	}
}

func longestUnit(lex *lexicon.Lexicon, s string) (c cue, end int) {
	for _, unit := range units {
		if length := lex.Prefix(unit.words, s); length > end {
			c, end = unit.cue, length
		}
	}
	return c, end
}

// countAt reads the "1,000" or "thousand" that s starts with, and returns its digits and its length.
func countAt(lex *lexicon.Lexicon, s string) (count string, length int) {
	if length := lex.Prefix(hundred, s); length > 0 {
		return "100", length
	}
	if length := lex.Prefix(thousand, s); length > 0 {
		return "1000", length
	}
	length = len(s) - len(strings.TrimLeft(s, "0123456789,"))
	if strings.HasPrefix(s[length:], ".") {
		return "", 0 // a decimal or a section's number
	}
	return strings.ReplaceAll(s[:length], ",", ""), length
}

var (
	// unitOpening is what opens a unit after an amount, or is one by itself.
	unitOpening = scan.NewPattern(`^[ \t]*(?:(/ ?|per )|each\b|monthly\b|a (?:month|minute|call)\b)`)
	// unitRest is the noun of a unit, known or not, and any further units.
	unitRest = scan.NewPattern(`^[a-z][a-z-]*\.?(?: of use)?(?:,? ?(?:per |/)[a-z-]+\.?)*`)
)

// unitLength returns the length of the unit, such as " per line, per month", that follows an amount.
func unitLength(lex *lexicon.Lexicon, s string) int {
	const reach = 12
	m := unitOpening.Index(s[:min(len(s), len(s)-len(strings.TrimLeft(s, " \t"))+reach)])
	if m == nil {
		return 0
	}
	if m[2] < 0 {
		return m[1]
	}
	unit := countedAt(lex, s[m[1]:])
	noun := m[1] + unit.start
	// Of a unit in several words, such as "kilowatt hour", go on from the last.
	if unit.end > 0 {
		noun += strings.LastIndexByte(s[noun:m[1]+unit.end], ' ') + 1
	}
	if rest := unitRest.Index(s[noun:]); rest != nil {
		return noun + rest[1]
	}
	return 0
}
