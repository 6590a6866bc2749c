package engine

import "slices"

// Severity says how sure a rule is of a finding. The values are those of rules.Severity.
type Severity string

// An error is certain, a warning needs a person, and a note is style or unconfirmed law.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Note    Severity = "note"
)

var leastFirst = []Severity{Note, Warning, Error}

// AtLeast reports whether s is as severe as other, or more.
func (s Severity) AtLeast(other Severity) bool {
	return slices.Index(leastFirst, s) >= slices.Index(leastFirst, other)
}
