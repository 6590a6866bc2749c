package prices

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const withPaymentTerms = `
Virginia Local Exchange Telephone Service Tariff No. 1
2.1 Payment
Bills are due within twenty (20) days of the date on the bill.
2.2 Late Payment
A late fee of 1.5% is added to a bill unpaid twenty (20) days after the invoice date.
Issued: March 2, 2026   Effective: April 1, 2026`

// PaymentPeriod is the rule payment-period.
var PaymentPeriod = engine.Rule{
	Name: "payment-period", Severity: engine.Error,
	Summary: "A bill that is past due sooner than the law allows",
	Doc: `Some states give customers a least number of days to pay. The rule reads when a bill is past due,
or failing that when it is due. Some also set the least days before a late fee. A rule for one class of customer
binds a term whose words, headings or schedule name that class, or a general term of a book that serves it.`,
	Citation: "each pack's own, such as 20VAC5-414-50",
	Example:  engine.NewExample(withPaymentTerms, "within twenty (20)", "within ten (10)"),
	Run: inPass(func(p *pass) {
		p.NeedLaw()
		toPay := p.Doc.TermsOf(model.TermPastDueDays)
		if len(toPay) == 0 {
			toPay = p.Doc.TermsOf(model.TermDueDays)
		}
		beforeFee := p.Doc.TermsOf(model.TermLateFeeDays)
		examined, applies := 0, false
		for _, e := range p.MayBind(law.PaymentPeriod) {
			examined, applies = len(toPay), true
			checkPeriod(p, e, toPay, "A bill falls due")
			if len(toPay) == 0 {
				p.Skip("could not find how many days a customer has to pay")
			}
		}
		lateFeeLaw := p.MayBind(law.LateFeePeriod)
		for _, e := range lateFeeLaw {
			checkPeriod(p, e, beforeFee, "A late fee starts")
		}
		if len(lateFeeLaw) > 0 {
			examined, applies = examined+len(beforeFee), true
			if len(beforeFee) == 0 && slices.ContainsFunc(p.Doc.Rates, isLateFee) {
				p.Skip("could not find how many days pass before the late fee")
			}
		}
		if applies {
			p.ExaminedAll(examined, "payment term")
		} else {
			p.Cover(engine.NoProvision)
		}
	}),
}

func isLateFee(r model.Rate) bool { return r.Purpose == model.ForLatePayment }

// checkPeriod reports each term that allows fewer days than an entry does. The event is what follows those days.
func checkPeriod(p *pass, e *law.Entry, terms []*model.Term, event string) {
	for _, term := range terms {
		if term.Int() >= *e.Days || inSideContract(p.Doc, term.SectionID) {
			continue
		}
		c := p.Case()
		if len(e.Binds.Customers) > 0 {
			c.Customers = p.customersAt(term.At, term.SectionID, nil)
		}
		switch {
		case engine.SurelyBinds(e, c):
			f := p.Finding(term.At, "%s after %s, and the least allowed is %d",
				event, words.Counted(term.Int(), "day"), *e.Days)
			p.Report(f.WithFix("Allow at least %d days.", *e.Days).Under(e))
		case e.Fits(c) == law.Perhaps:
			p.AskAbout(e, c)
		}
	}
}

// LateFeeTiming is the rule late-fee-timing.
var LateFeeTiming = engine.Rule{
	Name: "late-fee-timing", Severity: engine.Warning,
	Summary: "A late fee that starts before the bill is due",
	Doc: `The days after which a late fee applies are compared with the days allowed for payment
in the same part of the tariff.`,
	Example: engine.NewExample(withPaymentTerms, "unpaid twenty (20)", "unpaid fifteen (15)"),
	Run: inPass(func(p *pass) {
		lateFees, compared := p.Doc.TermsOf(model.TermLateFeeDays), 0
		for _, late := range lateFees {
			due := soonestDue(p.Doc, late)
			if due == nil {
				continue
			}
			compared++
			if late.Value.Decimal().LessThan(due.Value.Decimal()) {
				p.Report(p.Finding(late.At, "The late fee starts after %s days, but bills are not due for %s",
					late.Value, due.Value).
					WithFix("Start the late fee no sooner than %s days after the bill.", due.Value).
					SeeAlso(p.Place(due.At), "when bills are due"))
			}
		}
		p.Examined("due date found for", compared, len(lateFees), "late fee")
	}),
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
