// Package engine runs a rule on a tariff. It holds what every group of rules needs: the pass that a rule sees, its
// findings, the evidence that it may go by, the law that binds, and its account of what it examined.
package engine

import "strings"

// Name is a rule's stable name, such as sheet-duplicate.
type Name string

// Rule is one check, with its documentation and an example beside its logic.
type Rule struct {
	Name Name
	// Severity is the usual one. A finding that is less sure gets a lower one.
	Severity Severity
	Summary  string
	Doc      string
	Citation string
	Example  Example

	// Core is what the rule leaves to be proofread when it cannot check. Most rules have none.
	Core Topic
	// Run is nil for a rule that Check does not apply.
	Run func(*Pass)
}

// Example is a short tariff of an invented carrier that breaks a rule, and the same mended.
type Example struct {
	Bad  string
	Good string
	// Other is the second filing that the rule needs: the benchmark, or the previous revision.
	Other     string
	Pack      string
	Config    string
	Scenarios string
}

// Against gives the example its second filing.
func (e Example) Against(other string) Example {
	e.Other = strings.TrimPrefix(other, "\n")
	return e
}

// Under gives the example its pack.
func (e Example) Under(pack string) Example {
	e.Pack = strings.TrimPrefix(pack, "\n")
	return e
}

// Expecting gives the example its scenarios.
func (e Example) Expecting(scenarios string) Example {
	e.Scenarios = strings.TrimPrefix(scenarios, "\n")
	return e
}

// NewExample makes the bad text from the good by replacing the last occurrence of right.
func NewExample(good, right, wrong string) Example {
	good = strings.TrimPrefix(good, "\n")
	i := strings.LastIndex(good, right)
	return Example{Good: good, Bad: good[:i] + wrong + good[i+len(right):]}
}
