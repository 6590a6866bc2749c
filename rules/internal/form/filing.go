package form

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
	"github.com/tariffcheck/tariffcheck/rules/internal/sheets"
)

// DateNotBlank is the rule date-not-blank.
var DateNotBlank = engine.Rule{
	Name: "date-not-blank", Severity: engine.Note,
	Summary: "A date that the pack leaves to the commission",
	Doc: `Some commissions fill in a date themselves. A copy that has been through their hands rightly shows it, so this
is one note for the whole tariff.`,
	Citation: "IAC 199-19.2, for Iowa gas",
	Example: engine.NewExample("Original Page 7\nBills are sent by mail.\nIssued: March 2, 2026   Effective:",
		"Effective:", "Effective: April 1, 2026").Under(`
version: 1
name: House rules
entries:
  - kind: left-blank
    citation: Drafting guide, part 4
    dates: effective`),
	Run: inPass(func(p *pass) {
		p.reportIfBound(law.LeftBlank, func(e *law.Entry) (engine.Finding, bool) {
			for _, date := range e.Dates {
				kind := sheets.DateKind(date)
				if i := slices.IndexFunc(p.Sheets, kind.HasDay); i >= 0 {
					return p.Finding(cmp.Or(kind.At(p.Sheets[i]), p.Sheets[i].At), "The %s date is filled in", kind).
						WithFix("Leave it blank on the sheets to be filed.").About(string(kind)), true
				}
			}
			return engine.Finding{}, false
		})
	}),
}

// TariffForbidden is the rule tariff-forbidden.
var TariffForbidden = engine.Rule{
	Name: "tariff-forbidden", Severity: engine.Note,
	Summary: "A tariff for a service that must not be tariffed",
	Doc: `Where a service has been detariffed by order, its terms belong in a guide or a contract. The book may be just
that, or may hold other services too, so this is a note.`,
	Example: engine.NewExample("Quillon Water Tariff No. 1\nWater service is metered by the gallon."+engine.OneSheet,
		"Water Tariff No. 1\nWater service is metered by the gallon.",
		"Long Distance Tariff No. 1\nLong distance calls are timed by the minute.").Under(`
version: 1
name: House rules
entries:
  - kind: exemption
    citation: Order 12
    binds: {services: telephone}
    tariffing: forbidden`),
	Run: inPass(func(p *pass) {
		p.reportIfBound(law.Exemption, func(e *law.Entry) (engine.Finding, bool) {
			f := p.Finding(p.Doc.At, "This service is to be kept out of tariffs").
				WithFix("Confirm that the commission takes this filing.").About(e.Citation)
			return f, e.Tariffing == law.Forbidden && p.Doc.Form != model.FormPriceList
		})
	}),
}

// reportIfBound reports each entry of a kind that the filing breaks. It asks whether one binds only if it is broken.
func (p *pass) reportIfBound(kind law.Kind, broken func(*law.Entry) (engine.Finding, bool)) {
	c := p.Case()
	entries := p.MayBind(kind)
	p.Cover(engine.NoProvision)
	judged := 0
	for _, e := range entries {
		f, isBroken := broken(e)
		if isBroken && !engine.SurelyBinds(e, c) {
			p.AskAbout(e, c)
			continue
		}
		if isBroken {
			p.Report(f.Under(e))
		}
		judged++
		p.Examined("examined", judged, len(entries), "provision")
	}
}
