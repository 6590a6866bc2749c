package prices

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	charging        = lexicon.Means("prices.charging")
	notCharging     = lexicon.Means("prices.not-charging")
	liability       = lexicon.Means("prices.liability")
	limited         = lexicon.Means("prices.limited")
	limitedAfter    = lexicon.Means("prices.limited-after")
	termination     = lexicon.Means("prices.termination")
	deposit         = lexicon.Means("prices.deposit")
	discount        = lexicon.Means("prices.discount")
	percentOff      = lexicon.Means("prices.percent-off")
	percentCharge   = lexicon.Means("prices.percent-charge")
	thresholdBefore = lexicon.Means("prices.threshold-before")
	thresholdAfter  = lexicon.Means("prices.threshold-after")
	capped          = lexicon.Means("prices.capped")
)

// statesPrices reports whether a sentence's amounts can be prices at all.
func statesPrices(lex *lexicon.Lexicon, s string) bool {
	otherMoney := lex.Has(notCharging, s) || limitsLiability(lex, s) || strings.Contains(s, "=")
	if otherMoney && !lex.Has(termination, s) {
		return false
	}
	return lex.Has(charging, s) || lex.Has(lateCharge, s)
}

func limitsLiability(lex *lexicon.Lexicon, s string) bool {
	span, found := lex.Find(liability, s)
	return found && (lex.Has(limited, s) || lex.Has(limitedAfter, s[span.End:]))
}

// isStatedPrice tells a price in a sentence from a threshold, a discount or a plain number.
func isStatedPrice(lex *lexicon.Lexicon, s string, v *value) bool {
	const reach = 64
	if v.Denomination == scan.Bare && !isUsageRate(lex, v) {
		return false
	}
	near := strings.TrimRight(s[max(0, v.Start-reach):v.Start], " (")
	before := strings.Join(trimSpelledAmount(lex, strings.Fields(near)), " ")
	if strings.HasSuffix(near, " and") {
		before = near // "$5 over and $2 under": the word belongs to the amount before
	}
	after := strings.TrimLeft(s[v.End:], ") ")
	if v.Denomination == scan.Percent && !isChargedPercent(lex, s, before, after) {
		return false
	}
	isCapped := lex.Has(capped, before) && lex.Has(charging, before)
	return (isCapped || !endsWith(lex, thresholdBefore, before)) && !startsWith(lex, thresholdAfter, after)
}

// isUsageRate reports whether a number with no currency sign has the places and the unit of a price.
func isUsageRate(lex *lexicon.Lexicon, v *value) bool {
	const fewestPlaces = 3
	return v.Amount.Places() >= fewestPlaces && cueOf(lex, layout.Lower(v.unit)).kind == model.Usage
}

func isChargedPercent(lex *lexicon.Lexicon, s, before, after string) bool {
	isCredited := (lex.Has(deposit, s) || lex.Has(discount, s)) && !lex.Has(lateWord, s)
	if isCredited || startsWith(lex, percentOff, after) {
		return false
	}
	return lex.Has(lateCharge, s) || endsWith(lex, percentCharge, before)
}
