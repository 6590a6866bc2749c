package rules

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

const withReference = `
SECTION 1 - REGULATIONS
1.1 Deposits
The Company may require a deposit from a new Customer.
1.2 Interruption Allowances
The Company credits the Customer for an interruption of a day or more.
1.3 Liability
Under this tariff, liability is limited to the interruption allowances in Section 1.2.`

var referenceMissing = Rule{
	Name: "reference-missing", Severity: Error,
	Summary: "A reference to a section or paragraph that does not exist",
	Doc: `Each "Section 2.4.1" must lead somewhere. Citations of statutes, commission rules and other tariffs are
left alone, as is 2.9.1(b) written for 2.9.1.B.`,
	Example: example(withReference, "Section 1.2", "Section 1.5"),
	run: func(p *pass) {
		if !p.needWholeOutline() {
			return
		}
		var found []Finding
		for _, ref := range p.doc.References {
			if ref.To != model.NoSection || ref.Relative {
				continue
			}
			f := p.finding(ref.At, "There is no section %s", ref.Target).fix("Cite the section that was meant.")
			if nearest := p.doc.Section(ref.Nearest); nearest != nil {
				f = f.see(p.place(nearest.At), "the nearest section that exists")
			}
			if meant := p.doc.Section(ref.Describes); meant != nil {
				f = f.fix("It probably means section %s.", strings.TrimSpace(meant.Number+" "+meant.Title)).see(p.place(meant.At), "the section that the sentence describes")
			}
			found = append(found, f)
		}
		p.reportEach(found, max(len(p.doc.References), 12), "references lead nowhere")
	},
}

var referenceSubject = Rule{
	Name: "reference-subject", Severity: Warning,
	Summary: "A reference whose sentence plainly describes another section",
	Doc: `The section cited exists but says nothing of the subject, while one other section has that subject as its
title, or is one slip of the number away and discusses it. This is what renumbering leaves behind.`,
	Example: example(withReference, "Section 1.2", "Section 1.1"),
	run: func(p *pass) {
		if !p.needWholeOutline() {
			return
		}
		for _, ref := range p.doc.References {
			if cited, meant := p.doc.Section(ref.To), p.doc.Section(ref.Describes); cited != nil && meant != nil {
				p.report(p.finding(ref.At, "The sentence cites %s, but describes %s", strings.TrimSpace(cited.Number+" "+cited.Title), strings.TrimSpace(meant.Number+" "+meant.Title)).
					fix("Cite section %s.", meant.Number).see(p.place(cited.At), "the section cited").see(p.place(meant.At), "the section described"))
			}
		}
	},
}

// needWholeOutline reports whether the document's numbered sections are all there to be cited.
func (p *pass) needWholeOutline() bool {
	switch {
	case len(p.doc.References) == 0:
	case p.doc.Partial:
		p.skip("the filing holds only part of the tariff, so the section cited may be on another sheet")
	default:
		return p.needOutline()
	}
	return false
}
