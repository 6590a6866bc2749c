package reports

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

var severityInk = map[rules.Severity]ink{rules.Error: red, rules.Warning: yellow, rules.Note: cyan}

// CheckText writes findings for a terminal, then what could not be checked, then the counts.
func CheckText(w io.Writer, result *rules.Result, style Style) error {
	s := newScreen(w, style)
	const mostListed = 30
	for _, doc := range result.Documents[:min(len(result.Documents), mostListed)] {
		s.line("%s: %s", s.paint(bold, doc.File), describe(doc))
	}
	if more := len(result.Documents) - mostListed; more > 0 {
		s.line("...and %d more", more)
	}
	for i := range result.Findings {
		s.blank()
		s.finding(&result.Findings[i])
	}
	s.problems(result.Problems)
	s.notChecked(result)
	s.blank()
	s.line("%s", s.paint(bold, counts(result)))
	return s.flush()
}

func describe(doc rules.Summary) string {
	if doc.Kind != model.KindTariff {
		return joinKnown(", ", strings.ReplaceAll(string(doc.Kind), "-", " "), doc.Issuer)
	}
	partial := ""
	if doc.Partial {
		partial = "partial filing"
	}
	return joinKnown(", ", doc.Issuer, labelled("No.", doc.TariffNumber), joinKnown(" ", doc.Jurisdiction.Name(), string(doc.Service), strings.ReplaceAll(string(doc.Form), "-", " ")),
		labelled("class", doc.CarrierClass),
		partial, count(doc.Sheets, "sheet"), count(doc.Rates, "rate"))
}

func counts(result *rules.Result) string {
	text := joinKnown(", ", count(result.Count(rules.Error), "error"), count(result.Count(rules.Warning), "warning"), count(result.Count(rules.Note), "note"))
	if result.Scenarios > 0 {
		text = fmt.Sprintf("%d of %s passed", result.Scenarios-len(result.Findings), count(result.Scenarios, "scenario"))
	}
	if len(result.Accepted) > 0 {
		text += fmt.Sprintf("; %d waived or in the baseline", len(result.Accepted))
	}
	skipped := map[rules.Name]bool{}
	for _, entry := range result.NotChecked {
		skipped[entry.Rule] = true
	}
	if len(skipped) > 0 {
		text += "; " + count(len(skipped), "rule") + " not fully checked"
	}
	if files := result.Files; files.Checked != 1 && result.Scenarios == 0 || files.Skipped+files.Unchanged > 0 {
		text += "; " + joinKnown(", ", count(files.Checked, "file")+" checked", counted(files.Unchanged, "unchanged"), counted(files.Skipped, "skipped as no tariff"))
	}
	if result.Incomplete() {
		text += "; INCOMPLETE: part of the input could not be read"
	}
	return text
}

func counted(n int, what string) string {
	if n == 0 {
		return ""
	}
	return fmt.Sprint(n, " ", what)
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
		s.line("  See %s: %s", joinKnown(", ", where(related.File, related.At), within(related.Place)), shorten(related.Message, 100))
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
	s.blank()
	s.line("%s", s.paint(bold, "Not read with certainty:"))
	for _, p := range problems {
		s.wrapped("  ", where(p.File, p.At)+": "+p.Message)
	}
}

// skipGroup is the rules that one reason kept from being checked.
type skipGroup struct {
	Reason       string
	Rules, Files []string
}

func (g *skipGroup) where() string {
	if len(g.Files) > 1 {
		return fmt.Sprintf("%s and %d more", g.Files[0], len(g.Files)-1)
	}
	return g.Files[0]
}

func groupSkips(entries []rules.NotChecked) []*skipGroup {
	var groups []*skipGroup
	byReason := map[string]*skipGroup{}
	for _, entry := range entries {
		g := byReason[entry.Reason]
		if g == nil {
			g = &skipGroup{Reason: entry.Reason}
			groups, byReason[entry.Reason] = append(groups, g), g
		}
		if !slices.Contains(g.Rules, string(entry.Rule)) {
			g.Rules = append(g.Rules, string(entry.Rule))
		}
		if len(g.Files) == 0 || g.Files[len(g.Files)-1] != entry.File {
			g.Files = append(g.Files, entry.File)
		}
	}
	return groups
}

func (s *screen) notChecked(result *rules.Result) {
	if len(result.NotChecked) == 0 {
		return
	}
	s.blank()
	s.line("%s", s.paint(bold, "Not checked:"))
	manyFiles := len(result.Documents) > 0 && result.Documents[0].File != result.Documents[len(result.Documents)-1].File
	for _, g := range groupSkips(result.NotChecked) {
		reason := sentence(g.Reason)
		if manyFiles {
			reason += " (" + g.where() + ")"
		}
		s.wrapped("  ", reason+":")
		s.wrapped("    ", strings.Join(g.Rules, ", "))
	}
}
