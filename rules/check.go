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
	// Without it, the symbols of a redline are audited against its Original, if that was read.
	Previous *model.Filing
	// Jurisdiction, Service and CarrierClass override those detected.
	Jurisdiction model.Jurisdiction
	Service      model.Service
	CarrierClass model.CarrierClass
	// Facts says which of the packs' facts hold. An entry that depends on any other is listed as not checked.
	Facts map[Fact]bool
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
	doc.Jurisdiction = cmp.Or(o.Jurisdiction, doc.Jurisdiction)
	doc.Service = cmp.Or(o.Service, doc.Service)
	doc.CarrierClass = cmp.Or(o.CarrierClass, doc.CarrierClass)
	return &doc
}

// runs reports whether a rule is applied to a document. Of a letter, only the dates are checked.
func (o *Options) runs(rule *Rule, doc *model.Document) bool {
	if rule.run == nil || o.Severities[rule.Name] == Off {
		return false
	}
	return doc.Kind == model.KindTariff || rule.Name == dateInvalid.Name
}

// Check runs every rule on each tariff in a filing.
func Check(filing *model.Filing, options Options) *Result {
	result := NewResult()
	result.Files.Checked = 1
	result.Problems = problemsOf(filing, options.Previous)
	if len(filing.AddedWords) > 0 {
		result.AddedWords = []AddedWords{{File: filing.File, Meanings: filing.AddedWords}}
	}
	var comparison *diff.Result
	if options.Previous != nil {
		comparison = diff.Compare(options.Previous, filing, diff.Options{})
		for _, warning := range comparison.WrongBook {
			result.Problems = append(result.Problems, Problem{filing.File, model.Problem{Message: warning}})
		}
	}
	shown := redlineOf(filing, options)
	all := All()
	for _, doc := range filing.Documents {
		p := newPass(filing, options.describe(doc), &options, result)
		p.comparison = comparison
		result.Documents = append(result.Documents, p.summary())
		result.Problems = append(result.Problems, p.amountDoubts()...)
		result.Problems = append(result.Problems, p.factProblems()...)
		result.Corrections = append(result.Corrections, p.corrections()...)
		before := len(result.Findings)
		for i := range all {
			if rule := &all[i]; options.runs(rule, p.doc) {
				shown.passFor(rule, p).apply(rule)
			}
		}
		result.Findings = append(result.Findings[:before], foldSideEffects(p.doc, result.Findings[before:])...)
	}
	slices.SortStableFunc(result.Findings, func(a, b Finding) int { return a.At.Compare(b.At) })
	setFingerprints(result.Findings)
	for i := range result.Findings {
		f := &result.Findings[i]
		f.Severity = cmp.Or(options.Severities[f.Rule], f.Severity)
	}
	result.waive(options.Waivers, options.Today)
	// A folder's results are all held at once, so they keep no spare room.
	result.Coverage, result.NotChecked = slices.Clone(result.Coverage), slices.Clone(result.NotChecked)
	return result
}

// problemsOf lists the filing's problems, and whatever was lost from the previous one.
func problemsOf(filing, previous *model.Filing) (problems []Problem) {
	for _, problem := range filing.Problems {
		problem.At.Excerpt = model.Excerpt{}
		problems = append(problems, Problem{filing.File, problem})
	}
	if previous == nil {
		return problems
	}
	for _, problem := range previous.Problems {
		if problem.Lost {
			problems = append(problems, Problem{previous.File, problem})
		}
	}
	return problems
}

// summary copies its strings, so that a result does not keep a whole filing's text alive.
func (p *pass) summary() Summary {
	doc := p.doc
	return Summary{
		File:         p.file,
		Tariff:       p.name,
		Format:       p.filing.Format,
		Kind:         doc.Kind,
		Title:        strings.Clone(doc.Title),
		Issuer:       strings.Clone(doc.Issuer),
		TariffNumber: strings.Clone(doc.TariffNumber),
		Jurisdiction: doc.Jurisdiction,
		Service:      doc.Service,
		CarrierClass: doc.CarrierClass,
		Form:         doc.Form,
		Partial:      doc.Partial,
		Sheets:       len(doc.Sheets),
		Rates:        len(doc.Rates),
		Redline:      len(doc.Struck) > 0,
	}
}

func (p *pass) corrections() (applied []Correction) {
	add := func(sheet string, c model.Correction) {
		c.Was, c.At.Excerpt = strings.Clone(c.Was), model.Excerpt{}
		applied = append(applied, Correction{File: p.file, Tariff: p.name, Sheet: strings.Clone(sheet), Correction: c})
	}
	for i := range p.doc.Sheets {
		s := &p.doc.Sheets[i]
		for _, c := range s.Corrections {
			add(s.Name(), c)
		}
	}
	for _, c := range p.doc.Corrections {
		add(p.place(c.At).Sheet, c)
	}
	return applied
}
