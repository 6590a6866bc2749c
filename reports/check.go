package reports

import (
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
	"github.com/tariffcheck/tariffcheck/rules"
)

var severityInk = map[rules.Severity]terminal.Ink{
	rules.Error:   terminal.Red,
	rules.Warning: terminal.Yellow,
	rules.Note:    terminal.Cyan,
}

// mostListed is how many documents, reasons or corrections a terminal is given. JSON has them all.
const mostListed = 30

// CheckText writes findings for a terminal, then what was examined and what could not be checked, then the counts.
func CheckText(w io.Writer, result *rules.Result, style Style) error {
	s := newScreen(w, style)
	names := wording.SubjectsOf(result)
	for _, doc := range listed(result.Documents) {
		about := wording.Describe(doc)
		if name := names.Tariff(doc.File, doc.Tariff); name != "" {
			about += " (" + name + ")"
		}
		s.Line("%s: %s", s.Paint(terminal.Bold, doc.File), about)
	}
	s.more("", len(result.Documents))
	s.redlines(wording.RedlineFiles(result))
	for i := range result.Findings {
		s.Blank()
		s.finding(&result.Findings[i])
	}
	s.problems(result.Problems)
	s.adjustments(wording.Adjustments(result))
	s.examined(result, names)
	s.notChecked(result, names)
	s.Blank()
	s.Line("%s", s.Paint(terminal.Bold, wording.ClosingLine(result)))
	return s.Flush()
}

func listed[T any](all []T) []T { return all[:min(len(all), mostListed)] }

// more closes a list that was cut short.
func (s *screen) more(indent string, total int) {
	if total > mostListed {
		s.Line(indent+"...and %d more", total-mostListed)
	}
}

func (s *screen) title(text string) {
	s.Blank()
	s.Line("%s", s.Paint(terminal.Bold, text+":"))
}

func (s *screen) finding(f *rules.Finding) {
	const mostRelated = 3
	s.Line("%s: %s %s %s", s.Paint(terminal.Bold, phrase.Where(f.File, f.At)),
		s.Paint(severityInk[f.Severity], string(f.Severity)),
		s.Paint(terminal.Faint, "["+string(f.Rule)+"]"), wording.SheetAndSection(f.Place))
	s.Wrapped("  ", f.Message+".")
	s.excerpt("    ", f.At.Excerpt, severityInk[f.Severity])
	for _, related := range f.Related[:min(len(f.Related), mostRelated)] {
		place := phrase.JoinKnown(", ", phrase.Where(related.File, related.At), wording.SheetAndSection(related.Place))
		s.Line("  See %s: %s", place, phrase.Shorten(related.Message, 100))
		if len(f.Related) <= mostRelated {
			s.excerpt("    ", related.At.Excerpt, terminal.Bold)
		}
	}
	if more := len(f.Related) - mostRelated; more > 0 {
		s.Line("  ...and %d more (--format json lists them all)", more)
	}
	if f.Fix != "" {
		s.Wrapped("  ", "Fix: "+f.Fix)
	}
	if f.Citation != "" {
		s.Line("  Law: %s", f.Citation)
	}
}

func (s *screen) excerpt(indent string, e model.Excerpt, color terminal.Ink) {
	if e.Text == "" {
		return
	}
	before, words, after := phrase.Clip(e, 40)
	if !s.Color && before+after != "" {
		words = ">>" + words + "<<"
	}
	s.Line(indent+"%s %s%s%s", s.Paint(terminal.Faint, "|"), before, s.Paint(color, words), after)
}

func (s *screen) problems(problems []rules.Problem) {
	if len(problems) == 0 {
		return
	}
	s.title(wording.DoubtsTitle)
	for _, p := range problems {
		s.Wrapped("  ", phrase.Where(p.File, p.At)+": "+p.Message)
	}
}

func (s *screen) adjustments(lines []string) {
	if len(lines) == 0 {
		return
	}
	s.title(wording.AdjustedTitle)
	for _, line := range listed(lines) {
		s.Wrapped("  ", line)
	}
	s.more("  ", len(lines))
}

// examined gives the figures of the rules that fell short, and one line for all the rest. A folder gets only a total.
func (s *screen) examined(result *rules.Result, names wording.Subjects) {
	if !slices.ContainsFunc(result.Coverage, wording.ExaminedAny) {
		return
	}
	s.title("Examined")
	if names.ManyFiles {
		s.Wrapped("  ", wording.CoveredFiles(result)+" (--format json has each rule's figures)")
		return
	}
	s.ruleGroups(wording.GroupCoverage(result, wording.FellShort), names)
	for _, line := range wording.ExaminedInFull(result) {
		s.Wrapped("  ", line)
	}
}

func (s *screen) notChecked(result *rules.Result, names wording.Subjects) {
	if len(result.NotChecked) > 0 {
		s.title("Not checked")
		s.ruleGroups(wording.GroupSkips(result), names)
	}
}

func (s *screen) ruleGroups(groups []*wording.RuleGroup, names wording.Subjects) {
	for _, g := range listed(groups) {
		about := g.Tariff
		if names.ManyFiles {
			about = g.Where()
		}
		s.Wrapped("  ", phrase.JoinKnown(" ", phrase.Sentence(g.Text), phrase.Parenthesized(about))+":")
		s.Wrapped("    ", strings.Join(g.Rules, ", "))
	}
	s.more("  ", len(groups))
}
