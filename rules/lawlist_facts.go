package rules

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
	"github.com/tariffcheck/tariffcheck/rules/internal/notice"
)

// factsOf returns the facts that some entries of a pack turn on, and what each is.
func factsOf(pack *law.Pack, counts func(*law.Entry) bool) map[Fact]string {
	facts := map[Fact]string{}
	for i := range pack.Entries {
		e := &pack.Entries[i]
		named := slices.Concat(e.Binds.If, e.Binds.Unless)
		if !counts(e) {
			continue
		}
		if slices.Contains(e.Binds.Changes, law.NewService) {
			facts[Fact(notice.WhetherNewService.Fact)] = notice.WhetherNewService.Whether
		}
		for _, fact := range named {
			facts[Fact(fact)] = pack.Explain(fact)
		}
	}
	return facts
}

// strayFact describes the first given fact that no pack knows, or is empty. A fact of another jurisdiction is let
// be, since one config can serve the filings of several.
func strayFact(options Options) string {
	if len(options.Facts) == 0 {
		return ""
	}
	packs, _ := engine.PacksFor(options.Jurisdiction, options.Service, lawsOf(options.Packs))
	for _, pack := range options.Packs {
		packs = append(packs, pack.law)
	}
	for _, fact := range slices.Sorted(maps.Keys(options.Facts)) {
		knows := func(pack *law.Pack) bool { return pack.Explain(law.Fact(fact)) != "" }
		isKnown := law.Fact(fact) == law.IsNewService || slices.ContainsFunc(packs, knows)
		if !isKnown && !slices.ContainsFunc(law.All(), knows) {
			return fmt.Sprintf("no pack has a fact named %q; %s", fact, factsThatApply(options))
		}
	}
	return ""
}

func factsThatApply(options Options) string {
	var names []string
	for _, fact := range newInquiry(options, "").facts() {
		names = append(names, string(fact.Name))
	}
	if len(names) == 0 {
		return "none applies here"
	}
	return "those that apply here are " + strings.Join(names, ", ")
}

// factProblems tells of a fact that was given in vain.
func factProblems(doc *model.Document, options Options) []model.Problem {
	options.Jurisdiction, options.Service, options.CarrierClass = doc.Jurisdiction, doc.Service, doc.CarrierClass
	stray := strayFact(options)
	if stray == "" || doc.Kind != model.KindTariff {
		return nil
	}
	return []model.Problem{{Message: stray}}
}
