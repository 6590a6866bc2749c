package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const withPaymentTerms = `
Virginia Local Exchange Telephone Service Tariff No. 1
2.1 Payment
Bills are due within twenty (20) days of the date on the bill.
2.2 Late Payment
A late fee of 1.5% is added to a bill unpaid twenty (20) days after the invoice date.
Issued: March 2, 2026   Effective: April 1, 2026`

var paymentPeriod = Rule{
	Name: "payment-period", Severity: Error,
	Summary: "A bill that is past due sooner than the law allows",
	Doc: `Some states give customers a least number of days to pay. The rule reads when a bill is past due,
or failing that when it is due. Some also set the least days before a late fee. A rule for one class of customer
binds a term whose words, headings or schedule name that class, or a general term of a book that serves it.`,
	Citation: "each pack's own, such as 20VAC5-414-50",
	Example:  example(withPaymentTerms, "within twenty (20)", "within ten (10)"),
	run: func(p *pass) {
		p.needLaw()
		toPay := p.doc.TermsOf(model.TermPastDueDays)
		if len(toPay) == 0 {
			toPay = p.doc.TermsOf(model.TermDueDays)
		}
		beforeFee := p.doc.TermsOf(model.TermLateFeeDays)
		examined, applies := 0, false
		for _, e := range p.mayBind(law.PaymentPeriod) {
			examined, applies = len(toPay), true
			checkPeriod(p, e, toPay, "A bill falls due")
			if len(toPay) == 0 {
				p.skip("could not find how many days a customer has to pay")
			}
		}
		lateFeeLaw := p.mayBind(law.LateFeePeriod)
		for _, e := range lateFeeLaw {
			checkPeriod(p, e, beforeFee, "A late fee starts")
		}
		if len(lateFeeLaw) > 0 {
			examined, applies = examined+len(beforeFee), true
			if len(beforeFee) == 0 && slices.ContainsFunc(p.doc.Rates, isLateFee) {
				p.skip("could not find how many days pass before the late fee")
			}
		}
		if applies {
			p.examinedAll(examined, "payment term")
		} else {
			p.cover(noProvision)
		}
	},
}

func isLateFee(r model.Rate) bool { return r.Purpose == model.ForLatePayment }

// mayBind returns the entries of a kind that the filing as a whole does not rule out.
func (p *pass) mayBind(kind law.Kind) (found []*law.Entry) {
	c := p.facts()
	for _, pack := range p.packs {
		found = append(found, p.entriesOf(pack, kind, c)...)
	}
	return found
}

// checkPeriod reports each term that allows fewer days than an entry does. The event is what follows those days.
func checkPeriod(p *pass, e *law.Entry, terms []*model.Term, event string) {
	for _, term := range terms {
		if term.Int() >= *e.Days || inSideContract(p.doc, term.SectionID) {
			continue
		}
		c := p.facts()
		if len(e.Binds.Customers) > 0 {
			c.Customers = p.customersAt(term.At, term.SectionID, nil)
		}
		switch {
		case surelyBinds(e, c):
			f := p.finding(term.At, "%s after %s, and the least allowed is %d",
				event, plural(term.Int(), "day"), *e.Days)
			p.report(f.fix("Allow at least %d days.", *e.Days).under(e))
		case e.Fits(c) == law.Perhaps:
			p.askAbout(e, c)
		}
	}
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
