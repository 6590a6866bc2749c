package reports

import (
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/rules"
)

// RulesText lists rules by group.
func RulesText(w io.Writer, all []rules.Rule, style Style) error {
	s := newScreen(w, style)
	for i, rule := range all {
		if i == 0 || rule.Group != all[i-1].Group {
			s.line("%s", s.paint(bold, string(rule.Group)))
		}
		s.line("  %-22s %-8s %s", rule.Name, rule.Severity, rule.Summary)
	}
	s.blank()
	s.line("For a rule's purpose and examples: tariffcheck rules NAME")
	return s.flush()
}

// RuleText explains one rule, with its examples.
func RuleText(w io.Writer, rule rules.Rule, style Style) error {
	s := newScreen(w, style)
	s.line("%s (%s): %s", s.paint(bold, string(rule.Name)), rule.Severity, rule.Summary)
	s.blank()
	s.wrapped("", rule.Doc)
	if rule.Citation != "" {
		s.blank()
		s.wrapped("", "Law: "+rule.Citation)
	}
	for _, example := range examplesOf(rule) {
		s.blank()
		s.line("%s", s.paint(bold, example.title+":"))
		for line := range strings.Lines(example.text) {
			s.line("    %s", strings.TrimSuffix(line, "\n"))
		}
	}
	return s.flush()
}

type titledText struct{ title, text string }

func examplesOf(rule rules.Rule) []titledText {
	return []titledText{{"Bad", rule.Example.Bad}, {"Good", rule.Example.Good}}
}
