package prices

import (
	"slices"
	"strings"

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

const perMile model.Unit = "mile"

// units holds the nouns that follow "per". Those with no kind say only what is counted.
var units = [...]worded{
	wordedCue("prices.unit-minute", model.Usage, model.PerMinute),
	wordedCue("prices.unit-second", model.Usage, "second"),
	wordedCue("prices.unit-kwh", model.Usage, "kWh"),
	wordedCue("prices.unit-mwh", model.Usage, "MWh"),
	wordedCue("prices.unit-kw", model.Usage, "kW"),
	wordedCue("prices.unit-kva", model.Usage, "kVA"),
	wordedCue("prices.unit-kvar", model.Usage, "kVar"),
	wordedCue("prices.unit-therm", model.Usage, "therm"),
	wordedCue("prices.unit-dth", model.Usage, "Dth"),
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
	// timedPeriod's groups are the length of a billed period, and what that counts.
	timedPeriod = scan.NewPattern(`\b(?:initial|first|1st|additional|add'?l\.?|each) (?:\w+ )?` +
		`(?:\(?(\d+)\)?[ -])?(sec(?:ond)?|min(?:ute)?|period|increment)s?\b`)
)

// unitOf reads the units of a phrase. The first that has a kind wins, but a minute beats all.
func unitOf(lex *lexicon.Lexicon, s string) cue {
	var c cue
	byMile := false
	for _, start := range unitStarts(lex, s) {
		next, _ := unitAt(lex, s[start:])
		byMile = byMile || next.unit == perMile
		if c.kind == "" && next.unit != "" || next.unit == model.PerMinute {
			c = next
		}
	}
	if m := timedPeriod.Find(s); m != nil && (c.kind == "" || c.kind == model.PerCall) {
		c = cue{model.Usage, model.PerMinute}
		if m[1] != "" && strings.HasPrefix(m[2], "sec") {
			c.unit = model.Unit(m[1] + " seconds")
		}
	}
	if c.unit == model.PerMinute && byMile {
		c.unit = model.PerMinuteMile
	}
	return c
}

// unitStarts returns the offset after each "per" and each slash, in order.
func unitStarts(lex *lexicon.Lexicon, s string) (starts []int) {
	for _, span := range lex.All(perWord, s) {
		starts = append(starts, span.End)
	}
	for i := range len(s) {
		if s[i] == '/' {
			starts = append(starts, i+1)
		}
	}
	slices.Sort(starts)
	return starts
}

// unitAt reads the unit that s starts with, and returns its end.
func unitAt(lex *lexicon.Lexicon, s string) (c cue, end int) {
	start := afterModifiers(lex, s)
	if start == len(s) || !scan.IsLetter(s[start]) {
		return cue{}, 0
	}
	for _, unit := range units {
		if length := lex.Prefix(unit.words, s[start:]); length > 0 && start+length > end {
			c, end = unit.cue, start+length
		}
	}
	return c, end
}

// afterModifiers steps over the "1,000 access" of "1,000 access minutes".
func afterModifiers(lex *lexicon.Lexicon, s string) int {
	rest := strings.TrimLeft(s, " -")
	for {
		word, after, more := strings.Cut(rest, " ")
		isCount := strings.Trim(word, "0123456789,") == ""
		if !more || !isCount && !lex.Is(unitModifier, word) {
			return len(s) - len(rest)
		}
		rest = after
	}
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
	noun := m[1] + afterModifiers(lex, s[m[1]:])
	// Of a unit in several words, such as "kilowatt hour", go on from the last.
	if _, length := unitAt(lex, s[noun:]); length > 0 {
		noun += strings.LastIndexByte(s[noun:noun+length], ' ') + 1
	}
	if rest := unitRest.Index(s[noun:]); rest != nil {
		return noun + rest[1]
	}
	return 0
}
