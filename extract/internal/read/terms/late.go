package terms

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	lateness          = lexicon.Means("credits.lateness")
	compoundedDaily   = lexicon.Means("credits.compounded-daily")
	compoundedMonthly = lexicon.Means("credits.compounded-monthly")
	legalLimit        = lexicon.Means("credits.legal-limit")
	lateCondition     = lexicon.Means("credits.late-condition")
)

// lateFactor's groups are a number under one, and any sign of a percentage.
const lateFactor = `(0?\.\d+) ?(%|percent)?`

var (
	factorPerDay = scan.NewPattern(`(?:^|[ (])` + lateFactor + `\)?,? (?:per day|a day|(?:for )?each day|daily)\b`)
	dailyFactor  = scan.NewPattern(`\bdaily (?:[a-z]+ ){0,3}(?:factor|rate) (?:of|is) ` + lateFactor)
	leastFee     = scan.NewPattern(`\b(?:minimum (?:[a-z]+ ){0,3}(?:of|is)|(?:not|no) (?:be )?less than) ` + dollarSum)
	mostFee      = scan.NewPattern(
		`\b(?:maximum (?:[a-z]+ ){0,3}(?:of|is)|not (?:to )?exceed|no more than) ` + dollarSum)
	overBalance = scan.NewPattern(
		`\b(?:balances?|amounts?) (?:of |is |that is )?(?:over|(?:more|greater) than|in excess of|exceed(?:s|ing)) ` +
			dollarSum)
	// daysUnpaid says when a fee starts, which does not change its amount.
	daysUnpaid = scan.NewPattern(`\b(?:exceed(?:s|ing)?|more than|in excess of) ` + count + ` ?days\b`)
	// lawsCeiling is the grammar around a legal limit, which sets no further condition.
	lawsCeiling = scan.NewPattern(`\b(?:exceed the )?(?:maximum|highest)\b`)
)

// readLateFee reads how a late fee grows, and its limits. Its price in dollars or by the month is read with the others.
func (c *clause) readLateFee() {
	// Interest on a deposit or a refund is worded in the same way.
	if c.has(notPayment) && !c.has(lateFee) {
		return
	}
	c.readDailyFactor()
	c.takeWording(model.Term{Kind: model.TermLateCompounding, Text: "day"}, compoundedDaily)
	c.takeWording(model.Term{Kind: model.TermLateCompounding, Text: "month"}, compoundedMonthly)
	if c.takeWording(model.Term{Kind: model.TermLateLegalLimit}, legalLimit) {
		c.passOver(lawsCeiling)
	}
	statesTerm := len(c.understood) > 0
	c.passOver(daysUnpaid)
	namesFee := c.has(lateFee) || c.under(lateFee)
	if namesFee {
		c.takeSum(model.TermLateLeast, leastFee)
		c.takeSum(model.TermLateMost, mostFee)
		c.takeSum(model.TermLateOver, overBalance)
	}
	mayChangeFee := namesFee || statesTerm || strings.Contains(c.text, "%")
	if mayChangeFee && slices.ContainsFunc(c.lex.All(lateCondition, c.text), c.isUnread) {
		c.quoteAs(model.TermLateUnread)
	}
}

func (c *clause) readDailyFactor() {
	m := factorPerDay.Index(c.text)
	if m == nil {
		m = dailyFactor.Index(c.text)
	}
	if m == nil {
		return
	}
	factor := decimalOf(c.group(m, 1))
	if c.group(m, 2) != "" {
		factor += "%"
	}
	c.take(model.Term{Kind: model.TermLateDaily, Value: factor}, matched(m))
}

// takeWording adds a term if the sentence has a wording of a meaning, and reports whether it does.
func (c *clause) takeWording(term model.Term, m lexicon.Meaning) bool {
	at, found := c.lex.Find(m, c.text)
	if found {
		c.take(term, at)
	}
	return found
}

// passOver counts a pattern's matches as understood, though they make no term.
func (c *clause) passOver(pattern *scan.Pattern) {
	for _, m := range pattern.All(c.text) {
		c.understood = append(c.understood, matched(m))
	}
}
