package terms

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	assistance = lexicon.Means("credits.assistance")
	reduction  = lexicon.Means("credits.reduction")
	lineRate   = lexicon.Means("credits.line-rate")
	belowZero  = lexicon.Means("credits.below-zero")
	below      = lexicon.Means("credits.below")
	ceiling    = lexicon.Means("credits.ceiling")
	denial     = lexicon.Means("credits.denial")
)

// dollarSum matches an amount of money, with its digits as a group.
const dollarSum = `(?:[a-z]+ dollars? \()?\\?\$ ?(\d[\d,]*(?:\.\d+)?|\.\d+)`

// clause is a sentence, with the stretches of it that have been understood.
type clause struct {
	sentence
	understood []lexicon.Span
}

// readAdjustments reads what a paragraph adds to a bill or takes off it: late fees and credits.
func (s sentence) readAdjustments() {
	onOutages := s.has(outageWord, outageCredit)
	onLateness := s.has(lateness, compoundedDaily) || s.has(dayWord, legalLimit) && s.under(lateness)
	onAssistance := s.has(reduction) && (s.has(assistance) || s.under(assistance))
	if !onOutages && !onLateness && !onAssistance {
		return
	}
	for _, span := range scan.Sentences(s.text) {
		one := sentence{s.reader, s.paragraph, s.text[span[0]:span[1]], span[0]}
		if onOutages {
			(&clause{sentence: one}).readOutage()
		}
		if onLateness {
			(&clause{sentence: one}).readLateFee()
		}
		if onAssistance {
			(&clause{sentence: one}).readCreditFloor()
		}
	}
}

// take adds a term, and counts its words as understood.
func (c *clause) take(term model.Term, at lexicon.Span) {
	c.add(term, at)
	c.understood = append(c.understood, at)
}

// takeSum adds a term for the amount of money that a pattern captures, and reports whether there was one.
func (c *clause) takeSum(kind model.TermKind, pattern *scan.Pattern) bool {
	m := pattern.Index(c.text)
	if m != nil {
		c.take(model.Term{Kind: kind, Value: decimalOf(c.words(captured(m)))}, matched(m))
	}
	return m != nil
}

// decimalOf writes printed digits as an amount.
func decimalOf(digits string) model.Amount {
	if strings.HasPrefix(digits, ".") {
		digits = "0" + digits
	}
	return model.Amount(strings.ReplaceAll(digits, ",", ""))
}

// isUnread reports whether no term came from some words.
func (c *clause) isUnread(at lexicon.Span) bool {
	overlaps := func(read lexicon.Span) bool { return at.Start < read.End && read.Start < at.End }
	return !slices.ContainsFunc(c.understood, overlaps)
}

// quoteAs keeps the sentence as printed, so that a charge can say that it was not applied.
func (c *clause) quoteAs(kind model.TermKind) {
	printed := c.text
	if len(c.paragraph.Text) == len(c.paragraph.Lower) {
		printed = c.paragraph.Text[c.offset : c.offset+len(c.text)]
	}
	c.addText(kind, strings.Join(strings.Fields(printed), " "), lexicon.Span{End: len(c.text)})
}

var (
	floorSum = scan.NewPattern(`\b(?:reduce|bring|rate|pay|bill)[^$]*\b(?:below|less than) ` + dollarSum)
	// exceedsCharge is a credit that is limited by a charge, and not by a sum.
	exceedsCharge = scan.NewPattern(`\bexceed the [a-z' ]*\b(?:rate|charge|bill)s?\b[^$]*$`)
)

// readCreditFloor reads the least that credits such as Lifeline may leave to pay.
func (c *clause) readCreditFloor() {
	if !c.has(denial) || !c.has(reduction) {
		return
	}
	kind := model.TermBillFloor
	if c.has(lineRate) {
		kind = model.TermLineFloor
	}
	switch {
	case c.takeSum(kind, floorSum):
	case c.has(belowZero), exceedsCharge.Match(c.text):
		c.addCount(kind, 0, lexicon.Span{End: len(c.text)})
	case c.has(ceiling, below):
		c.quoteAs(model.TermCreditUnread)
	}
}
