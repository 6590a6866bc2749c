// Package rules checks a filing. Each rule is one value, with its documentation
// beside its logic, and has three outcomes: passed, violated, or not checked.
package rules

import (
	"slices"
	"strings"
)

// Name is a rule's stable name, such as sheet-duplicate.
type Name string

// Group is a family of rules.
type Group string

// Rule is one check.
type Rule struct {
	Name  Name  `json:"name"`
	Group Group `json:"group"`
	// Severity is the usual one. A finding that is less sure gets a lower one.
	Severity Severity `json:"severity"`
	Summary  string   `json:"summary"`
	Doc      string   `json:"doc"`
	Citation string   `json:"citation,omitempty"`
	Example  Example  `json:"example"`

	// core is what the rule leaves to be proofread when it cannot check. Most rules have none.
	core Topic
	// run is nil for a rule that Check does not apply.
	run func(*pass)
}

// Example is a short tariff of an invented carrier that breaks a rule, and the same mended.
type Example struct {
	Bad  string `json:"bad"`
	Good string `json:"good"`
	// Other is the second filing that the rule needs: the benchmark, or the previous revision.
	Other     string `json:"other,omitempty"`
	Pack      string `json:"pack,omitempty"`
	Config    string `json:"config,omitempty"`
	Scenarios string `json:"scenarios,omitempty"`
}

func (e Example) against(other string) Example {
	e.Other = strings.TrimPrefix(other, "\n")
	return e
}

func (e Example) under(pack string) Example {
	e.Pack = strings.TrimPrefix(pack, "\n")
	return e
}

func (e Example) expecting(scenarios string) Example {
	e.Scenarios = strings.TrimPrefix(scenarios, "\n")
	return e
}

// example makes the bad text from the good by replacing the last occurrence of right.
func example(good, right, wrong string) Example {
	good = strings.TrimPrefix(good, "\n")
	i := strings.LastIndex(good, right)
	return Example{Good: good, Bad: good[:i] + wrong + good[i+len(right):]}
}

var registry = []struct {
	group Group
	rules []Rule
}{
	{"Sheets", []Rule{sheetLabelMissing, sheetDuplicate, sheetOverflow, sheetSequence, sheetCancels, sheetIdentity}},
	{"Check sheet", []Rule{
		checkSheetMissing, checkSheetRevision, checkSheetDate, checkSheetUnlisted, checkSheetAbsent, checkSheetAsterisk,
	}},
	{"Dates", []Rule{dateMissing, dateInvalid, dateOrder, noticePeriod, changedTooSoon}},
	{"Symbols", []Rule{symbolUndefined, symbolLegend}},
	{"Revisions", []Rule{symbolMissing, symbolWrong, symbolStale, symbolUnpaired, sheetNotRevised, revisionDate}},
	{"Rates", []Rule{
		rateAboveMaximum, rateBelowMinimum, maximumMissing, rateAboveCap, setAmount, rateAboveBenchmark, rateConflict,
	}},
	{
		"Text",
		[]Rule{
			contentsMismatch,
			sectionDuplicate,
			sectionSequence,
			continuationMismatch,
			continuationMissing,
			referenceMissing,
			referenceSubject,
			definitionDuplicate,
			definitionCircular,
			numberWords,
			wrongJurisdiction,
		},
	},
	{"Billing", []Rule{
		incrementConflict, planAboveMaximum, exampleArithmetic, creditFormula, lateFeeTiming, paymentPeriod,
		bandCoverage, rateImplausible, scenarioFailed,
	}},
	{
		"Form",
		[]Rule{requiredPart, titleElement, pageElement, requiredText, forbiddenText, dateNotBlank, tariffForbidden},
	},
	{"Waivers", []Rule{waiverUnused}},
}

// All lists the rules by group.
func All() []Rule {
	var all []Rule
	for _, entry := range registry {
		for _, rule := range entry.rules {
			rule.Group = entry.group
			all = append(all, rule)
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
