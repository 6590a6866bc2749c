package terms

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Business days are left out: they cannot be compared with calendar days.
var (
	daysFromBill = scan.NewPattern(`\b` + count + ` ?(?:calendar )?days (?:of|after|from|following) (?:the |its |their )?(?:date (?:of|on|that|printed on|shown on) (?:the |its |each )?)?(?:mail|invoice|bill|postmark|rendition|render|statement|issu)`)
	dueWithin    = scan.NewPattern(`\b(?:due|payable)(?: and payable| in full| upon receipt and)? (?:within|in|no later than) ` + count + ` ?(?:calendar )?days`)
	lateFee      = scan.NewPattern(`\blate[- ](?:pay[a-z]* )?(?:charge|fee|penalty)`)
)

// readPayment reads when a bill is due, when it is past due, and when a late fee starts.
func (s sentence) readPayment() {
	if !strings.Contains(s.text, "days") || scan.ContainsAny(s.text, "disput", "deposit", "objection", "refund", "discontinu", "disconnect", "terminat") {
		return
	}
	if due := dueWithin.Index(s.text); due != nil && scan.ContainsAny(s.text, "bill", "invoice", "charges") {
		s.addCount(model.TermDueDays, valueOf(scan.Group(s.text, due, 1)), due[0], due[1])
		return
	}
	m := daysFromBill.Index(s.text)
	var kind model.TermKind
	switch {
	case m == nil:
		return
	case lateFee.Match(s.text):
		kind = model.TermLateFeeDays
	case scan.ContainsAny(s.text, "past due", "past-due", "delinquent", "overdue"):
		kind = model.TermPastDueDays
	case strings.Contains(s.text[:m[0]], " due "):
		kind = model.TermDueDays
	default:
		return
	}
	s.addCount(kind, valueOf(scan.Group(s.text, m, 1)), m[0], m[3]+strings.Index(s.text[m[3]:], "days")+len("days"))
}

var whichever = scan.NewPattern(`whichever (?:amount )?is (?:the )?(greater|higher|more|larger|less|lower|smaller)|the (greater|higher|larger|less|lower|smaller)(?:er)? of`)

func (s sentence) readLateFeeChoice() {
	if m := whichever.Index(s.text); m != nil && (strings.Contains(s.text, "late ") || s.under("late ")) {
		choice := "greater"
		if scan.HasAnyPrefix(scan.Group(s.text, m, 1)+scan.Group(s.text, m, 2), "less", "lower", "smaller") {
			choice = "lesser"
		}
		s.addText(model.TermLateFeeChoice, choice, m[0], m[1])
	}
}
