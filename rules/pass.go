package rules

import (
	"fmt"
	"sync"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/pairing"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// pass is what a rule sees of one document, and how it answers.
type pass struct {
	filing *model.Filing
	file   string
	doc    *model.Document
	// name tells a tariff from the others in its file. A letter has none.
	name    string
	rule    *Rule
	options *Options
	result  *Result
	// coverage is the running rule's account of what it examined.
	coverage Coverage

	packs []*law.Pack
	// covered is set when the jurisdiction has a pack of its own.
	covered bool
	// sheets holds every sheet but the cover, and labelled those whose labels were read, not inferred.
	sheets, labelled []*model.Sheet
	// order gives each sheet's place in the document. Like the other functions, it does its work once.
	order     func() map[*model.Sheet]int
	numbering func() *numbering
	listing   func() *listing
	maximums  func() []pairing.Pair
	tariff    func() *rating.Tariff
	wording   func() *wording
	readFacts func() map[law.Fact]bool

	// ceilings, if it is set, receives the caps that bind each price.
	ceilings map[*model.Rate][]Ceiling
	// comparison is nil without a previous filing.
	comparison   *diff.Result
	verdicts     []verdict
	marksBySheet map[*model.Sheet][]model.Mark
}

func newPass(filing *model.Filing, doc *model.Document, options *Options, result *Result) *pass {
	p := &pass{filing: filing, file: filing.File, doc: doc, name: tariffName(doc), options: options, result: result}
	p.packs, p.covered = packsFor(doc.Jurisdiction, doc.Service, options.Packs)
	for i := range doc.Sheets {
		if !isCover(doc, i) {
			p.sheets = append(p.sheets, &doc.Sheets[i])
		}
	}
	p.labelled = filter(p.sheets, wasRead(model.FieldNumber))
	p.order = sync.OnceValue(func() map[*model.Sheet]int { return orderOf(doc) })
	p.numbering = sync.OnceValue(func() *numbering { return numberingOf(doc, p.labelled) })
	p.listing = sync.OnceValue(func() *listing { return listingOf(doc, p.numbering()) })
	p.maximums = sync.OnceValue(func() []pairing.Pair { return pairing.Find(doc, model.Maximum) })
	p.tariff = sync.OnceValue(func() *rating.Tariff { return rating.New(p.file, doc, rating.Options{}) })
	p.wording = sync.OnceValue(func() *wording { return wordingIn(doc) })
	p.readFacts = sync.OnceValue(p.factsOnFirstPage)
	return p
}

// apply runs one rule, and files its account of what it examined.
func (p *pass) apply(rule *Rule) {
	p.rule, p.coverage = rule, Coverage{}
	rule.run(p)
	if p.coverage.Summary != "" && p.doc.Kind == model.KindTariff {
		p.result.Coverage = append(p.result.Coverage, p.coverage)
	}
}

// tariffName gives "Tariff No. 2, from page 40".
func tariffName(doc *model.Document) string {
	switch {
	case doc.Kind != model.KindTariff:
		return ""
	case doc.TariffNumber == "":
		return fmt.Sprintf("Tariff from %s", doc.At)
	}
	return fmt.Sprintf("Tariff No. %s, from %s", doc.TariffNumber, doc.At)
}

func orderOf(doc *model.Document) map[*model.Sheet]int {
	order := make(map[*model.Sheet]int, len(doc.Sheets))
	for i := range doc.Sheets {
		order[&doc.Sheets[i]] = i
	}
	return order
}

// isCover reports whether a page opens the book, and has none of the label and dates that the next page has.
func isCover(doc *model.Document, i int) bool {
	if i > 0 || len(doc.Sheets) < 2 {
		return false
	}
	first := &doc.Sheets[0]
	return first.Number == "" && !isDated(first) && doc.Sheets[1].Number != ""
}

func isDated(s *model.Sheet) bool {
	return s.Evidence(model.FieldIssued) == model.Read || s.Evidence(model.FieldEffective) == model.Read
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
