package terms

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	billWord   = lexicon.Means("terms.bill")
	billDate   = lexicon.Means("terms.bill-date")
	notPayment = lexicon.Means("terms.not-payment")
	dueWord    = lexicon.Means("terms.due")
	pastDue    = lexicon.Means("terms.past-due")
	lateFee    = lexicon.Means("terms.late-fee")
	lateWord   = lexicon.Means("terms.late")
	greater    = lexicon.Means("terms.greater")
	lesser     = lexicon.Means("terms.lesser")
)

// Business days are left out: they cannot be compared with calendar days.
var (
	// daysFrom's groups are the count, and the word "days". It ends where the starting day is named.
	daysFrom = scan.NewPattern(`\b` + count + ` ?(?:calendar )?(days) (?:of|after|from|following) ` +
		`(?:the |its |their )?(?:date (?:of|on|that|printed on|shown on) (?:the |its |each )?)?`)
	dueWithin = scan.NewPattern(`\b(?:due|payable)(?: and payable| in full| upon receipt and)? ` +
		`(?:within|in|no later than) ` + count + ` ?(?:calendar )?days\b`)
)

// readPayment reads when a bill is due, when it is past due, and when a late fee starts.
func (s sentence) readPayment() {
	if !s.has(dayWord) || s.has(notPayment) {
		return
	}
	if m := dueWithin.Index(s.text); m != nil && s.has(billWord) {
		s.addCount(model.TermDueDays, s.countIn(m), matched(m))
		return
	}
	for _, m := range daysFrom.All(s.text) {
		if !s.lex.Starts(billDate, s.text[m[1]:]) {
			continue
		}
		if kind := s.paymentKind(s.text[:m[0]]); kind != "" {
			s.addCount(kind, s.countIn(m), lexicon.Span{Start: m[0], End: m[5]})
		}
		return
	}
}

// paymentKind says what a count of days from the bill leads to, given the words before the count.
func (s sentence) paymentKind(before string) model.TermKind {
	switch {
	case s.has(lateFee):
		return model.TermLateFeeDays
	case s.has(pastDue):
		return model.TermPastDueDays
	case s.lex.Has(dueWord, before):
		return model.TermDueDays
	}
	return ""
}

// readLateFeeChoice reads which of two late fees applies.
func (s sentence) readLateFeeChoice() {
	choice := "greater"
	at, found := s.lex.Find(greater, s.text)
	low, saysLesser := s.lex.Find(lesser, s.text)
	if saysLesser && (!found || low.Start < at.Start) {
		choice, at, found = "lesser", low, true
	}
	if found && (s.has(lateWord) || s.under(lateWord)) {
		s.addText(model.TermLateFeeChoice, choice, at)
	}
}
