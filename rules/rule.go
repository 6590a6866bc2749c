// Package rules checks a filing. Each rule has three outcomes: passed, violated, or not checked.
//
// This package is the public face: Check and its Result, the list of rules, waivers, scenarios, packs, and answers
// about the law. The engine and the groups of rules are its internal packages.
package rules

import "fmt"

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

// Validate reports a name that is no rule's.
func (n Name) Validate() error {
	if _, known := Lookup(n); !known {
		return fmt.Errorf("there is no rule %q; 'tariffcheck rules' lists them", n)
	}
	return nil
}
