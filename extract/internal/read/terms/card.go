package terms

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	cardUnit     = lexicon.Means("calls.unit")
	payphone     = lexicon.Means("calls.payphone")
	onEachCall   = lexicon.Means("calls.each-call")
	specialCall  = lexicon.Means("calls.special-call")
	unitsOnTop   = lexicon.Means("calls.on-top")
	unanswered   = lexicon.Means("calls.unanswered")
	billedAnyway = lexicon.Means("calls.billed-anyway")
	negation     = lexicon.Means("calls.negation")
)

const (
	oneUnit = `\b(?:an?|one|each|1|one \(1\)) (?:[a-z]+ ){0,2}["“]?unit["”]?`
	isWorth = `(?:equals|is equal to|is equivalent to|is defined as|is worth|is|=|represents|provides|buys|consists of)`
)

var (
	unitLength = anyOf(
		oneUnit+`(?: of [a-z]+)? `+isWorth+` (?:up to )?`+duration,
		duration+`(?: of [a-z ]+?)? (?:`+isWorth+`|uses) `+oneUnit,
		duration+` per unit\b`,
		oneUnit+` (?:is [a-z]+ )?(?:per|for each) (?:`+duration+`|(minute)\b)`,
	)
	unitCount    = scan.NewPattern(`\b((?:[a-z]+ \()?\d+\)?|[a-z]+)[ -](?:additional |extra )?units?\b`)
	lastsAtLeast = anyOf(
		duration+` or (?:more|longer)`,
		`\b(?:after|exceeds?|exceeding|in excess of|(?:longer|more) than|at least) `+duration,
	)
)

// readUnits reads the length of a card's unit, and the units that a call uses besides its time.
func (s sentence) readUnits() {
	if !s.has(cardUnit) || s.has(exampleWord, specialCall) {
		return
	}
	rest := maskDurations(s.text)
	if m := unitLength.Index(rest); m != nil {
		s.addDuration(model.TermUnitSeconds, m)
		rest = without(rest, m)
	}
	if s.has(negation) {
		return
	}
	kind := model.TermCallUnits
	if s.has(payphone) {
		kind = model.TermPayphoneUnits
	} else if !s.has(onEachCall) || !s.has(unitsOnTop) {
		return
	}
	for _, m := range unitCount.All(rest) {
		if n := s.countIn(m); n > 0 {
			s.addCount(kind, n, matched(m))
			return
		}
	}
}

// readUnanswered reads that a call which rings for long enough is billed.
func (s sentence) readUnanswered() {
	if !s.has(unanswered) || !s.has(billedAnyway) || s.has(negation) {
		return
	}
	if m := lastsAtLeast.Index(maskDurations(s.text)); m != nil {
		s.addDuration(model.TermUnansweredSeconds, m)
	}
}
