package rules

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const withPaymentTerms = `
Arizona Long Distance Tariff No. 1
2.1 Payment
Bills are due within twenty (20) days of the date on the bill.
2.2 Late Payment
A late fee of 1.5% is added to a bill unpaid twenty (20) days after the invoice date.
Issued: March 2, 2026   Effective: April 1, 2026`

var paymentPeriod = Rule{
	Name: "payment-period", Severity: Error,
	Summary: "A bill that is past due sooner than the law allows",
	Doc: `Some states give customers a least number of days to pay. The rule reads when a bill is past due,
or failing that when it is due.`,
	Citation: "A.A.C. R14-2-508(C); Utah Admin. Code R746-240-6(A)(1)",
	Example:  example(withPaymentTerms, "within twenty (20)", "within ten (10)"),
	run: func(p *pass) {
		p.needLaw()
		for _, e := range p.binding(law.PaymentPeriod) {
			terms := p.doc.TermsOf(model.TermPastDueDays)
			if len(terms) == 0 {
				terms = p.doc.TermsOf(model.TermDueDays)
			}
			p.examinedAll(len(terms), "payment term")
			if len(terms) == 0 {
				p.skip("could not find how many days a customer has to pay")
			}
			for _, term := range terms {
				days := int(term.Value.Decimal().IntPart())
				if days >= *e.Days {
					continue
				}
				f := p.finding(term.At, "A bill falls due after %s, and the least allowed is %d",
					plural(days, "day"), *e.Days)
				p.report(f.fix("Allow at least %d days.", *e.Days).under(e))
			}
		}
	},
}

var lateFeeTiming = Rule{
	Name: "late-fee-timing", Severity: Warning,
	Summary: "A late fee that starts before the bill is due",
	Doc: `The days after which a late fee applies are compared with the days allowed for payment
in the same part of the tariff.`,
	Example: example(withPaymentTerms, "unpaid twenty (20)", "unpaid fifteen (15)"),
	run: func(p *pass) {
		lateFees, compared := p.doc.TermsOf(model.TermLateFeeDays), 0
		for _, late := range lateFees {
			due := soonestDue(p.doc, late)
			if due == nil {
				continue
			}
			compared++
			if late.Value.Decimal().LessThan(due.Value.Decimal()) {
				p.report(p.finding(late.At, "The late fee starts after %s days, but bills are not due for %s",
					late.Value, due.Value).
					fix("Start the late fee no sooner than %s days after the bill.", due.Value).
					see(p.place(due.At), "when bills are due"))
			}
		}
		p.examined("due date found for", compared, len(lateFees), "late fee")
	},
}

// soonestDue returns the shortest time to pay that is stated in the same part of the tariff as a late fee.
func soonestDue(doc *model.Document, late *model.Term) (soonest *model.Term) {
	for _, due := range doc.TermsOf(model.TermDueDays, model.TermPastDueDays) {
		near := doc.Numbered || outermost(doc, due.SectionID) == outermost(doc, late.SectionID)
		if near && (soonest == nil || due.Value.Decimal().LessThan(soonest.Value.Decimal())) {
			soonest = due
		}
	}
	return soonest
}
