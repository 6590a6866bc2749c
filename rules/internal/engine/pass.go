package engine

import (
	"fmt"
	"reflect"
	"sync"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Record is all that the rules have said of a filing.
type Record struct {
	Findings   []Finding
	NotChecked []NotChecked
	Coverage   []Coverage
}

// Pass is what a rule sees of one document, and how it answers.
type Pass struct {
	Filing *model.Filing
	File   string
	Doc    *model.Document
	// TariffName tells a tariff from the others in its file. A letter has none.
	TariffName string
	Rule       *Rule
	Options    *Options
	Record     *Record
	// Inferred is set where the previous filing was worked out from lines drawn on a page, so nothing is certain.
	Inferred bool
	// coverage is the running rule's account of what it examined.
	coverage Coverage

	Packs []*law.Pack
	// Covered is set when the jurisdiction has a pack of its own.
	Covered bool
	// Sheets holds every sheet but the cover, and Labelled those whose labels were read, not inferred.
	Sheets, Labelled []*model.Sheet
	// Order gives each sheet's place in the document. Like the other functions, it does its work once.
	Order     func() map[*model.Sheet]int
	readFacts func() map[law.Fact]bool

	// Comparison is nil without a previous filing.
	Comparison   *diff.Result
	marksBySheet map[*model.Sheet][]model.Mark
	// shared holds the state of each group of rules.
	shared map[reflect.Type]any
}

// NewPass readies a document for the rules, which add what they say to the record.
func NewPass(filing *model.Filing, doc *model.Document, options *Options, record *Record) *Pass {
	p := &Pass{
		Filing: filing, File: filing.File, Doc: doc, TariffName: tariffName(doc),
		Options: options, Record: record, shared: map[reflect.Type]any{},
	}
	p.Packs, p.Covered = PacksFor(doc.Jurisdiction, doc.Service, options.Packs)
	for i := range doc.Sheets {
		if !isCover(doc, i) {
			p.Sheets = append(p.Sheets, &doc.Sheets[i])
		}
	}
	p.Labelled = Filter(p.Sheets, WasRead(model.FieldNumber))
	p.Order = sync.OnceValue(func() map[*model.Sheet]int { return orderOf(doc) })
	p.readFacts = sync.OnceValue(p.factsOnFirstPage)
	return p
}

// Shared returns what a group of rules keeps for the length of a pass. The first of them to ask starts it.
func Shared[T any](p *Pass, start func(*Pass) *T) *T {
	kind := reflect.TypeFor[T]()
	if p.shared[kind] == nil {
		p.shared[kind] = start(p)
	}
	return p.shared[kind].(*T)
}

// Apply runs one rule, and files its account of what it examined.
func (p *Pass) Apply(rule *Rule) {
	p.Rule, p.coverage = rule, Coverage{}
	rule.Run(p)
	if p.coverage.Summary != "" && p.Doc.Kind == model.KindTariff {
		p.Record.Coverage = append(p.Record.Coverage, p.coverage)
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
	return first.Number == "" && !IsDated(first) && doc.Sheets[1].Number != ""
}

// IsDated reports whether either of a sheet's dates was read.
func IsDated(s *model.Sheet) bool {
	return s.Evidence(model.FieldIssued) == model.Read || s.Evidence(model.FieldEffective) == model.Read
}
