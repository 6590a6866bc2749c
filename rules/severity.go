package rules

import (
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// Severity says how sure a finding is.
type Severity string

// An error is certain, a warning needs a person, and a note is style or unconfirmed law.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Note    Severity = "note"
	// Off turns a rule off in Options.Severities. No finding has it.
	Off Severity = "off"
)

var severities = []Severity{Note, Warning, Error}

// ParseSeverity reads error, warning or note.
func ParseSeverity(s string) (Severity, error) {
	if !slices.Contains(severities, Severity(s)) {
		return "", fmt.Errorf("%q is not a severity: use error, warning or note", s)
	}
	return Severity(s), nil
}

// Validate reports a severity that a config cannot set.
func (s Severity) Validate() error {
	if _, err := ParseSeverity(string(s)); err != nil && s != Off {
		return fmt.Errorf("%w, or off", err)
	}
	return nil
}

// AtLeast reports whether s is as severe as other, or more.
func (s Severity) AtLeast(other Severity) bool {
	return engine.Severity(s).AtLeast(engine.Severity(other))
}
