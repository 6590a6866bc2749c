package rules

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

var dateNotBlank = Rule{
	Name: "date-not-blank", Severity: Note,
	Summary: "A date that the pack leaves to the commission",
	Doc: `Some commissions fill in a date themselves. A copy that has been through their hands rightly shows it, so this
is one note for the whole tariff.`,
	Citation: "IAC 199-19.2, for Iowa gas",
	Example: example("Original Page 7\nBills are sent by mail.\nIssued: March 2, 2026   Effective:",
		"Effective:", "Effective: April 1, 2026").under(`
version: 1
name: House rules
entries:
  - kind: left-blank
    citation: Drafting guide, part 4
    dates: effective`),
	run: func(p *pass) {
		p.reportIfBound(law.LeftBlank, func(e *law.Entry) (Finding, bool) {
			for _, date := range e.Dates {
				kind := dateKind(date)
				if i := slices.IndexFunc(p.sheets, kind.hasDay); i >= 0 {
					return p.finding(cmp.Or(kind.at(p.sheets[i]), p.sheets[i].At), "The %s date is filled in", kind).
						fix("Leave it blank on the sheets to be filed.").about(string(kind)), true
				}
			}
			return Finding{}, false
		})
	},
}

// mayLeaveBlank reports whether a date is the commission's to fill in. Where it may be, it says what would settle that.
func (p *pass) mayLeaveBlank(kind dateKind) (may bool) {
	c := p.facts()
	for _, e := range p.mayBind(law.LeftBlank) {
		if !slices.Contains(e.Dates, law.SheetDate(kind)) {
			continue
		}
		may = true
		if !surelyBinds(e, c) {
			p.askAbout(e, c)
		}
	}
	return may
}

var tariffForbidden = Rule{
	Name: "tariff-forbidden", Severity: Note,
	Summary: "A tariff for a service that must not be tariffed",
	Doc: `Where a service has been detariffed by order, its terms belong in a guide or a contract. The book may be just
that, or may hold other services too, so this is a note.`,
	Example: example("Quillon Water Tariff No. 1\nWater service is metered by the gallon."+oneSheet,
		"Water Tariff No. 1\nWater service is metered by the gallon.",
		"Long Distance Tariff No. 1\nLong distance calls are timed by the minute.").under(`
version: 1
name: House rules
entries:
  - kind: exemption
    citation: Order 12
    binds: {services: telephone}
    tariffing: forbidden`),
	run: func(p *pass) {
		p.reportIfBound(law.Exemption, func(e *law.Entry) (Finding, bool) {
			f := p.finding(p.doc.At, "This service is to be kept out of tariffs").
				fix("Confirm that the commission takes this filing.").about(e.Citation)
			return f, e.Tariffing == law.Forbidden && p.doc.Form != model.FormPriceList
		})
	},
}

// reportIfBound reports each entry of a kind that the filing breaks. It asks whether one binds only if it is broken.
func (p *pass) reportIfBound(kind law.Kind, broken func(*law.Entry) (Finding, bool)) {
	c := p.facts()
	entries := p.mayBind(kind)
	p.cover(noProvision)
	judged := 0
	for _, e := range entries {
		f, isBroken := broken(e)
		if isBroken && !surelyBinds(e, c) {
			p.askAbout(e, c)
			continue
		}
		if isBroken {
			p.report(f.under(e))
		}
		judged++
		p.examined("examined", judged, len(entries), "provision")
	}
}
