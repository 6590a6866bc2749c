package reports

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/rules"
)

// RulesText lists rules by group.
func RulesText(w io.Writer, all []rules.Rule, style Style) error {
	s := newScreen(w, style)
	for i, rule := range all {
		if i == 0 || rule.Group != all[i-1].Group {
			s.Line("%s", s.Paint(terminal.Bold, string(rule.Group)))
		}
		s.Line("  %-22s %-8s %s", rule.Name, rule.Severity, rule.Summary)
	}
	s.Blank()
	s.Line("For a rule's purpose and examples: tariffcheck rules NAME")
	return s.Flush()
}

// RuleText explains one rule, with its examples.
func RuleText(w io.Writer, rule rules.Rule, style Style) error {
	s := newScreen(w, style)
	s.Line("%s (%s): %s", s.Paint(terminal.Bold, string(rule.Name)), rule.Severity, rule.Summary)
	s.Blank()
	s.Wrapped("", rule.Doc)
	if rule.Citation != "" {
		s.Blank()
		s.Wrapped("", "Law: "+rule.Citation)
	}
	for _, example := range examplesOf(rule) {
		s.Blank()
		s.Line("%s", s.Paint(terminal.Bold, example.title+":"))
		for line := range strings.Lines(example.text) {
			s.Line("    %s", strings.TrimSuffix(line, "\n"))
		}
	}
	return s.Flush()
}

type titledText struct{ title, text string }

func examplesOf(rule rules.Rule) []titledText {
	e := rule.Example
	all := []titledText{
		{"With this pack", e.Pack},
		{"With this config", e.Config},
		{"With these scenarios", e.Scenarios},
		{"Against this other filing", e.Other},
		{"Bad", e.Bad},
		{"Good", e.Good},
	}
	return slices.DeleteFunc(all, func(t titledText) bool { return t.text == "" })
}

// RulesMarkdown writes the reference page. Each example shows the bad text, and the lines that mend it.
func RulesMarkdown(w io.Writer, all []rules.Rule) error {
	var page strings.Builder
	page.WriteString("# Rules\n\nWritten by `tariffcheck rules --format markdown`; " +
		"edit the rules, not this page. The examples use invented\n" +
		"carriers. In each, the lines marked `-` are bad and those marked `+` are good.\n\n" +
		"| Group | Rule | Severity | Reports |\n|---|---|---|---|\n")
	for _, rule := range all {
		fmt.Fprintf(&page, "| %s | [`%s`](#%[2]s) | %s | %s |\n", rule.Group, rule.Name, rule.Severity, rule.Summary)
	}
	for _, rule := range all {
		fmt.Fprintf(&page, "\n## %s\n\n%s. %s\n", rule.Name, rule.Summary, rule.Doc)
		if rule.Citation != "" {
			fmt.Fprintf(&page, "\nLaw: %s.\n", rule.Citation)
		}
		examples := examplesOf(rule)
		for _, context := range examples[:len(examples)-2] {
			fmt.Fprintf(&page, "\n%s:\n\n```\n%s\n```\n", context.title, context.text)
		}
		fmt.Fprintf(&page, "\n```diff\n%s```\n", mended(rule.Example))
	}
	_, err := io.WriteString(w, page.String())
	return err
}

// mended shows where the two examples differ, with a few lines around.
func mended(e rules.Example) string {
	const context = 3
	bad, good := strings.Split(e.Bad, "\n"), strings.Split(e.Good, "\n")
	head, tail := 0, 0
	for head < min(len(bad), len(good)) && bad[head] == good[head] {
		head++
	}
	for tail < min(len(bad), len(good))-head && bad[len(bad)-1-tail] == good[len(good)-1-tail] {
		tail++
	}
	var text strings.Builder
	write := func(mark string, lines []string) {
		for _, line := range lines {
			text.WriteString(mark + " " + line + "\n")
		}
	}
	write(" ", bad[max(0, head-2*context):head])
	write("-", bad[head:len(bad)-tail])
	write("+", good[head:len(good)-tail])
	write(" ", bad[len(bad)-tail:][:min(tail, context)])
	return text.String()
}
