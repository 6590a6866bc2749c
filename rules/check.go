package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/prices"
	"github.com/tariffcheck/tariffcheck/rules/internal/symbols"
)

// Check runs every rule on each tariff in a filing.
func Check(filing *model.Filing, options Options) *Result {
	result := NewResult()
	result.Files.Checked = 1
	result.Problems = problemsOf(filing, options.Previous)
	if len(filing.AddedWords) > 0 {
		result.AddedWords = []AddedWords{{File: filing.File, Meanings: filing.AddedWords}}
	}
	comparison := result.compare(options.Previous, filing)
	given := options.forEngine()
	redline := symbols.RedlineOf(filing, given)
	var record engine.Record
	for _, doc := range filing.Documents {
		p := engine.NewPass(filing, given.Describe(doc), &given, &record)
		p.Comparison = comparison
		result.addDocument(p)
		result.addProblems(filing.File, prices.AmountDoubts(p.Doc))
		result.addProblems(filing.File, factProblems(p.Doc, options))
		applyRules(p, redline, &options)
	}
	slices.SortStableFunc(record.Findings, func(a, b engine.Finding) int { return a.At.Compare(b.At) })
	result.publish(&record)
	for i := range result.Findings {
		f := &result.Findings[i]
		f.Severity = cmp.Or(options.Severities[f.Rule], f.Severity)
	}
	result.waive(options.Waivers, options.Today)
	return result
}

// applyRules runs the rules on one document, and leaves one finding for each cause.
func applyRules(p *engine.Pass, redline *symbols.Redline, options *Options) {
	record := p.Record
	before := len(record.Findings)
	for _, group := range registry {
		for i := range group.rules {
			if rule := &group.rules[i]; options.runs(rule, p.Doc) {
				redline.PassFor(rule, p).Apply(rule)
			}
		}
	}
	record.Findings = append(record.Findings[:before], engine.FoldSideEffects(p.Doc, record.Findings[before:])...)
}

// compare returns the changes since the previous filing, if there is one, and warns if that is another book.
func (r *Result) compare(previous, filing *model.Filing) *diff.Result {
	if previous == nil {
		return nil
	}
	comparison := diff.Compare(previous, filing, diff.Options{})
	for _, warning := range comparison.WrongBook {
		r.Problems = append(r.Problems, Problem{filing.File, model.Problem{Message: warning}})
	}
	return comparison
}

// addDocument says what was read from a document, and what the user corrected.
func (r *Result) addDocument(p *engine.Pass) {
	r.Documents = append(r.Documents, summaryOf(p))
	r.Corrections = append(r.Corrections, correctionsOf(p)...)
}

func (r *Result) addProblems(file string, problems []model.Problem) {
	for _, problem := range problems {
		r.Problems = append(r.Problems, Problem{file, problem})
	}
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

// summaryOf copies its strings, so that a result does not keep a whole filing's text alive.
func summaryOf(p *engine.Pass) Summary {
	doc := p.Doc
	return Summary{
		File:         p.File,
		Tariff:       p.TariffName,
		Format:       p.Filing.Format,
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

func correctionsOf(p *engine.Pass) (applied []Correction) {
	add := func(sheet string, c model.Correction) {
		c.Was, c.At.Excerpt = strings.Clone(c.Was), model.Excerpt{}
		applied = append(
			applied,
			Correction{File: p.File, Tariff: p.TariffName, Sheet: strings.Clone(sheet), Correction: c},
		)
	}
	for i := range p.Doc.Sheets {
		s := &p.Doc.Sheets[i]
		for _, c := range s.Corrections {
			add(s.Name(), c)
		}
	}
	for _, c := range p.Doc.Corrections {
		add(p.Place(c.At).Sheet, c)
	}
	return applied
}
