package reports

import (
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/rules"
)

// coverageOfLaw says in a few words what is held for a jurisdiction.
func coverageOfLaw(law *rules.Law) string {
	var held []string
	for _, p := range law.Checked {
		if kind := strings.ReplaceAll(p.Kind, "-", " "); !slices.Contains(held, kind) {
			held = append(held, kind)
		}
	}
	if len(law.Exemptions) > 0 {
		held = append(held, "tariffing or exemptions")
	}
	if len(law.Reminders) > 0 {
		held = append(held, phrase.Count(len(law.Reminders), "reminder"))
	}
	if len(held) == 0 {
		return "nothing of its own"
	}
	return strings.Join(held, ", ")
}

// LawIndexText lists jurisdictions, each with what is checked there.
func LawIndexText(w io.Writer, all []*rules.Law, style Style) error {
	s := newScreen(w, style)
	for _, law := range all {
		s.Line("%s  %s", s.Paint(terminal.Bold, law.ID), law.Name)
		s.Wrapped("    ", coverageOfLaw(law))
	}
	s.Blank()
	s.Line("For the provisions of one, with their citations: tariffcheck law ID")
	return s.Flush()
}

// LawIndexMarkdown writes a table of jurisdictions, with what is checked in each and how firm it is.
func LawIndexMarkdown(w io.Writer, all []*rules.Law) error {
	var page strings.Builder
	page.WriteString("| ID | Where | What is held | Most severe finding |\n|---|---|---|---|\n")
	for _, law := range all {
		for _, cell := range []string{law.ID, law.Name, coverageOfLaw(law), string(worstOf(law.Checked))} {
			page.WriteString("| " + markdownText(cell) + " ")
		}
		page.WriteString("|\n")
	}
	_, err := io.WriteString(w, page.String())
	return err
}

func worstOf(provisions []rules.Provision) rules.Severity {
	for _, severity := range []rules.Severity{rules.Error, rules.Warning, rules.Note} {
		if slices.ContainsFunc(provisions, func(p rules.Provision) bool { return p.Severity == severity }) {
			return severity
		}
	}
	return ""
}
