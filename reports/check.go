package reports

import (
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

var severityInk = map[rules.Severity]ink{rules.Error: red, rules.Warning: yellow, rules.Note: cyan}

// mostListed is how many documents, reasons or corrections a terminal is given. JSON has them all.
const mostListed = 30

// CheckText writes findings for a terminal, then what was examined and what could not be checked, then the counts.
func CheckText(w io.Writer, result *rules.Result, style Style) error {
	s := newScreen(w, style)
	names := subjectsOf(result)
	for _, doc := range listed(result.Documents) {
		about := describe(doc)
		if name := names.tariff(doc.File, doc.Tariff); name != "" {
			about += " (" + name + ")"
		}
		s.line("%s: %s", s.paint(bold, doc.File), about)
	}
	s.more("", len(result.Documents))
	s.redlines(redlines(result))
	for i := range result.Findings {
		s.blank()
		s.finding(&result.Findings[i])
	}
	s.problems(result.Problems)
	s.adjustments(adjustments(result))
	s.examined(result, names)
	s.notChecked(result, names)
	s.blank()
	s.line("%s", s.paint(bold, counts(result)))
	return s.flush()
}

func listed[T any](all []T) []T { return all[:min(len(all), mostListed)] }

// more closes a list that was cut short.
func (s *screen) more(indent string, total int) {
	if total > mostListed {
		s.line(indent+"...and %d more", total-mostListed)
	}
}

func (s *screen) title(text string) {
	s.blank()
	s.line("%s", s.paint(bold, text+":"))
}

func describe(doc rules.Summary) string {
	if doc.Kind != model.KindTariff {
		return joinKnown(", ", strings.ReplaceAll(string(doc.Kind), "-", " "), doc.Issuer)
	}
	form := strings.ReplaceAll(string(doc.Form), "-", " ")
	partial := ""
	if doc.Partial {
		partial = "partial filing"
	}
	return joinKnown(", ",
		doc.Issuer,
		labelled("No.", doc.TariffNumber),
		joinKnown(" ", doc.Jurisdiction.Name(), string(doc.Service), form),
		labelled("class", doc.CarrierClass),
		partial,
		count(doc.Sheets, "sheet"),
		count(doc.Rates, "rate"))
}

func within(place rules.Place) string {
	return joinKnown(", ", labelled("sheet", place.Sheet), labelled("section", place.Section))
}

func (s *screen) finding(f *rules.Finding) {
	const mostRelated = 3
	s.line("%s: %s %s %s", s.paint(bold, where(f.File, f.At)), s.paint(severityInk[f.Severity], string(f.Severity)),
		s.paint(faint, "["+string(f.Rule)+"]"), within(f.Place))
	s.wrapped("  ", f.Message+".")
	s.excerpt("    ", f.At.Excerpt, severityInk[f.Severity])
	for _, related := range f.Related[:min(len(f.Related), mostRelated)] {
		place := joinKnown(", ", where(related.File, related.At), within(related.Place))
		s.line("  See %s: %s", place, shorten(related.Message, 100))
		if len(f.Related) <= mostRelated {
			s.excerpt("    ", related.At.Excerpt, bold)
		}
	}
	if more := len(f.Related) - mostRelated; more > 0 {
		s.line("  ...and %d more (--format json lists them all)", more)
	}
	if f.Fix != "" {
		s.wrapped("  ", "Fix: "+f.Fix)
	}
	if f.Citation != "" {
		s.line("  Law: %s", f.Citation)
	}
}

func (s *screen) excerpt(indent string, e model.Excerpt, color ink) {
	if e.Text == "" {
		return
	}
	before, words, after := clip(e, 40)
	if !s.Color && before+after != "" {
		words = ">>" + words + "<<"
	}
	s.line(indent+"%s %s%s%s", s.paint(faint, "|"), before, s.paint(color, words), after)
}

func (s *screen) problems(problems []rules.Problem) {
	if len(problems) == 0 {
		return
	}
	s.title(doubtsTitle)
	for _, p := range problems {
		s.wrapped("  ", where(p.File, p.At)+": "+p.Message)
	}
}

func (s *screen) adjustments(lines []string) {
	if len(lines) == 0 {
		return
	}
	s.title(adjustedTitle)
	for _, line := range listed(lines) {
		s.wrapped("  ", line)
	}
	s.more("  ", len(lines))
}

// examined gives the figures of the rules that fell short, and one line for all the rest. A folder gets only a total.
func (s *screen) examined(result *rules.Result, names subjects) {
	if !slices.ContainsFunc(result.Coverage, examinedAny) {
		return
	}
	s.title("Examined")
	if names.manyFiles {
		s.wrapped("  ", coveredFiles(result)+" (--format json has each rule's figures)")
		return
	}
	s.ruleGroups(groupCoverage(result, fellShort), names)
	for _, line := range examinedInFull(result) {
		s.wrapped("  ", line)
	}
}

func (s *screen) notChecked(result *rules.Result, names subjects) {
	if len(result.NotChecked) > 0 {
		s.title("Not checked")
		s.ruleGroups(groupSkips(result), names)
	}
}

func (s *screen) ruleGroups(groups []*ruleGroup, names subjects) {
	for _, g := range listed(groups) {
		about := g.Tariff
		if names.manyFiles {
			about = g.Where()
		}
		s.wrapped("  ", joinKnown(" ", sentence(g.Text), parenthesized(about))+":")
		s.wrapped("    ", strings.Join(g.Rules, ", "))
	}
	s.more("  ", len(groups))
}
