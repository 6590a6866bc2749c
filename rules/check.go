package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// Options adjusts a check. The zero value uses what the filing says of itself.
type Options struct {
	// Jurisdiction overrides the one detected.
	Jurisdiction model.Jurisdiction
}

// Check runs every rule on each tariff in a filing.
func Check(filing *model.Filing, options Options) *Result {
	result := &Result{Findings: []Finding{}, NotChecked: []NotChecked{}}
	for _, problem := range filing.Problems {
		result.Problems = append(result.Problems, Problem{filing.File, problem})
	}
	for _, doc := range filing.Documents {
		if options.Jurisdiction != "" {
			doc.Jurisdiction = options.Jurisdiction
		}
		result.Documents = append(result.Documents, summarize(filing.File, &doc))
		p := newPass(filing.File, &doc, result)
		for _, rule := range All() {
			if p.rule = &rule; doc.Kind == model.KindTariff || rule.Name == dateInvalid.Name {
				rule.run(p)
			}
		}
	}
	slices.SortStableFunc(result.Findings, func(a, b Finding) int { return a.At.Compare(b.At) })
	return result
}

func summarize(file string, doc *model.Document) Summary {
	return Summary{
		File: file, Kind: doc.Kind, Title: doc.Title, Issuer: doc.Issuer, TariffNumber: doc.TariffNumber,
		Jurisdiction: doc.Jurisdiction, Service: doc.Service, Partial: doc.Partial, Sheets: len(doc.Sheets), Rates: len(doc.Rates),
	}
}
