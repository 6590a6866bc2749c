package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/form"
	"github.com/tariffcheck/tariffcheck/rules/internal/notice"
	"github.com/tariffcheck/tariffcheck/rules/internal/prices"
	"github.com/tariffcheck/tariffcheck/rules/internal/sheets"
	"github.com/tariffcheck/tariffcheck/rules/internal/symbols"
	"github.com/tariffcheck/tariffcheck/rules/internal/text"
)

// registry lists every rule, in the order in which they run and are documented.
var registry = []struct {
	group Group
	rules []engine.Rule
}{
	{"Sheets", []engine.Rule{
		sheets.SheetLabelMissing,
		sheets.SheetDuplicate,
		sheets.SheetOverflow,
		sheets.SheetSequence,
		sheets.SheetCancels,
		sheets.SheetIdentity,
	}},
	{"Check sheet", []engine.Rule{
		form.CheckSheetMissing,
		sheets.CheckSheetRevision,
		sheets.CheckSheetDate,
		sheets.CheckSheetUnlisted,
		sheets.CheckSheetAbsent,
		sheets.CheckSheetAsterisk,
	}},
	{"Dates", []engine.Rule{
		sheets.DateMissing,
		sheets.DateInvalid,
		sheets.DateOrder,
		notice.NoticePeriod,
		notice.ChangedTooSoon,
	}},
	{"Symbols", []engine.Rule{
		symbols.SymbolUndefined,
		symbols.SymbolLegend,
	}},
	{"Revisions", []engine.Rule{
		symbols.SymbolMissing,
		symbols.SymbolWrong,
		symbols.SymbolStale,
		symbols.SymbolUnpaired,
		sheets.SheetNotRevised,
		sheets.RevisionDate,
	}},
	{"Rates", []engine.Rule{
		prices.RateAboveMaximum,
		prices.RateBelowMinimum,
		prices.MaximumMissing,
		prices.RateAboveCap,
		prices.SetAmount,
		prices.RateAboveBenchmark,
		prices.RateConflict,
	}},
	{"Text", []engine.Rule{
		text.ContentsMismatch,
		text.SectionDuplicate,
		text.SectionSequence,
		text.ContinuationMismatch,
		text.ContinuationMissing,
		text.ReferenceMissing,
		text.ReferenceSubject,
		text.DefinitionDuplicate,
		text.DefinitionCircular,
		text.NumberWords,
		text.WrongJurisdiction,
	}},
	{"Billing", []engine.Rule{
		prices.IncrementConflict,
		prices.PlanAboveMaximum,
		prices.ExampleArithmetic,
		prices.CreditFormula,
		prices.LateFeeTiming,
		prices.PaymentPeriod,
		prices.BandCoverage,
		prices.RateImplausible,
		scenarioFailed,
	}},
	{"Form", []engine.Rule{
		form.RequiredPart,
		form.TitleElement,
		form.PageElement,
		form.RequiredText,
		form.ForbiddenText,
		form.DateNotBlank,
		form.TariffForbidden,
	}},
	{"Waivers", []engine.Rule{
		waiverUnused,
	}},
}

// All lists the rules by group.
func All() []Rule {
	var all []Rule
	for _, entry := range registry {
		for _, rule := range entry.rules {
			all = append(all, Rule{
				Name: Name(rule.Name), Group: entry.group, Severity: Severity(rule.Severity),
				Summary: rule.Summary, Doc: rule.Doc, Citation: rule.Citation, Example: Example(rule.Example),
			})
		}
	}
	return all
}

// Lookup finds a rule by name.
func Lookup(name Name) (Rule, bool) {
	all := All()
	i := slices.IndexFunc(all, func(r Rule) bool { return r.Name == name })
	if i < 0 {
		return Rule{}, false
	}
	return all[i], true
}
