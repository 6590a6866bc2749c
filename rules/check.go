package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// Options adjusts a check. The zero value uses what the filing says of itself.
type Options struct {
	// Previous is the filing that this one revises. It turns on the revision rules.
	Previous *model.Filing
	// Jurisdiction, Service and CarrierClass override those detected.
	Jurisdiction model.Jurisdiction
	Service      model.Service
	CarrierClass model.CarrierClass
	// AsOf is the day whose caps apply, in place of each sheet's effective date.
	AsOf model.Date
	// Filed is the day from which notice runs, in place of the issue date.
	Filed model.Date
	// Benchmark holds the incumbent's access rates.
	Benchmark *model.Filing
	// Packs are applied as well as the built-in ones.
	Packs []*Pack
	// Severities overrides each named rule's, or turns it Off.
	Severities map[Name]Severity
	Waivers    []*Waiver
	// Today is the day by which waivers expire.
	Today model.Date
}

// describe returns a document with the options in place of what was detected.
func (o *Options) describe(doc model.Document) *model.Document {
	doc.Jurisdiction, doc.Service, doc.CarrierClass = cmp.Or(o.Jurisdiction, doc.Jurisdiction), cmp.Or(o.Service, doc.Service), cmp.Or(o.CarrierClass, doc.CarrierClass)
	return &doc
}

// Check runs every rule on each tariff in a filing.
func Check(filing *model.Filing, options Options) *Result {
	result := NewResult()
	result.Files.Checked = 1
	for _, problem := range filing.Problems {
		problem.At.Excerpt = model.Excerpt{}
		result.Problems = append(result.Problems, Problem{filing.File, problem})
	}
	var comparison *diff.Result
	if options.Previous != nil {
		comparison = diff.Compare(options.Previous, filing, diff.Options{})
		for _, problem := range options.Previous.Problems {
			if problem.Lost {
				result.Problems = append(result.Problems, Problem{options.Previous.File, problem})
			}
		}
	}
	for _, doc := range filing.Documents {
		p := newPass(filing.File, options.describe(doc), &options, result)
		p.comparison = comparison
		result.Documents = append(result.Documents, p.summary(filing.Format))
		for _, rule := range All() {
			if p.rule = &rule; options.Severities[rule.Name] != Off && (doc.Kind == model.KindTariff || rule.Name == dateInvalid.Name) {
				rule.run(p)
			}
		}
	}
	slices.SortStableFunc(result.Findings, func(a, b Finding) int { return a.At.Compare(b.At) })
	setFingerprints(result.Findings)
	for i := range result.Findings {
		f := &result.Findings[i]
		f.Severity = cmp.Or(options.Severities[f.Rule], f.Severity)
	}
	result.waive(options.Waivers, options.Today)
	return result
}

// summary copies its strings, so that a result does not keep a whole filing's text alive.
func (p *pass) summary(format model.Format) Summary {
	doc := p.doc
	return Summary{
		File: p.file, Format: format, Kind: doc.Kind, Title: strings.Clone(doc.Title), Issuer: strings.Clone(doc.Issuer), TariffNumber: strings.Clone(doc.TariffNumber),
		Jurisdiction: doc.Jurisdiction,
		Service:      doc.Service, CarrierClass: doc.CarrierClass, Form: doc.Form, Partial: doc.Partial, Sheets: len(doc.Sheets), Rates: len(doc.Rates),
	}
}
