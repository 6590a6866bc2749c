package reports

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/rules"
)

// LawPage is a jurisdiction's law as people read it, in any format.
type LawPage struct {
	Title    string
	Caveats  []string
	Sections []LawSection
}

// LawSection is a list with a heading.
type LawSection struct {
	Title string
	Items []LawItem
}

// LawItem is a provision, a fact or a date. Source names the copy that was read, if it rests on one.
type LawItem struct{ Heading, Text, Source string }

// LawPageOf arranges the law of a jurisdiction, and leaves out the empty sections.
func LawPageOf(law *rules.Law) LawPage {
	page := LawPage{Title: phrase.JoinKnown(", ",
		law.Name+" ("+law.ID+")",
		phrase.Labelled("service:", law.Service),
		phrase.Labelled("carrier class:", law.CarrierClass),
		phrase.Labelled("in force on", law.InForce.String()),
	)}
	page.Caveats = []string{
		"This is not legal advice. It comes from unofficial copies, which may lag the law in force.",
	}
	switch {
	case !law.Covered:
		page.Caveats = append(page.Caveats, "There is no pack for it, so none of its own law is checked.")
	case len(law.Checked) == 0:
		page.Caveats = append(page.Caveats, "None of its own law is checked for such a filing.")
	}
	lists := slices.DeleteFunc([]LawSection{
		{"Checked", provisionItems(law.Checked)},
		{"Tariffing and exemptions", provisionItems(law.Exemptions)},
		{"Reminders: law that is not checked", provisionItems(law.Reminders)},
		{"Federal law that reaches the state's filings", provisionItems(law.Federal)},
		{"Facts that can be given", factItems(law.Facts)},
	}, func(section LawSection) bool { return len(section.Items) == 0 })
	page.Sections = append(dateSections(law.Dates), lists...)
	return page
}

func provisionItems(provisions []rules.Provision) (items []LawItem) {
	for _, p := range provisions {
		items = append(items, LawItem{p.Citation, p.Says, p.Edition})
	}
	return items
}

func factItems(facts []rules.LawFact) (items []LawItem) {
	for _, fact := range facts {
		item := LawItem{Heading: string(fact.Name), Text: "Whether " + fact.Whether + "."}
		switch {
		case fact.Holds == nil:
		case *fact.Holds:
			item.Text += " Given: yes."
		default:
			item.Text += " Given: no."
		}
		items = append(items, item)
	}
	return items
}

// LawText lists the law of a jurisdiction.
func LawText(w io.Writer, law *rules.Law, style Style) error {
	s, page := newScreen(w, style), LawPageOf(law)
	s.Line("%s", s.Paint(terminal.Bold, page.Title))
	for _, caveat := range page.Caveats {
		s.Wrapped("", caveat)
	}
	for _, section := range page.Sections {
		s.Blank()
		s.Line("%s", s.Paint(terminal.Bold, section.Title))
		for _, item := range section.Items {
			source := phrase.Parenthesized(item.Source)
			s.Line("  %s  %s", s.Paint(terminal.Cyan, item.Heading), s.Paint(terminal.Faint, source))
			s.Wrapped("    ", item.Text)
		}
	}
	if len(law.Facts) > 0 {
		s.Blank()
		s.Line("To give a fact: --fact %s=yes, or =no", law.Facts[0].Name)
	}
	return s.Flush()
}

// LawMarkdown lists the law of a jurisdiction.
func LawMarkdown(w io.Writer, law *rules.Law) error {
	var text strings.Builder
	page := LawPageOf(law)
	fmt.Fprintf(&text, "# %s\n\n%s\n", markdownText(page.Title), strings.Join(page.Caveats, " "))
	for _, section := range page.Sections {
		fmt.Fprintf(&text, "\n## %s\n\n", markdownText(section.Title))
		for _, item := range section.Items {
			source := markdownText(phrase.Parenthesized(item.Source))
			heading := phrase.JoinKnown(" ", "**"+markdownText(item.Heading)+"**", source)
			fmt.Fprintf(&text, "- %s: %s\n", heading, markdownText(item.Text))
		}
	}
	_, err := io.WriteString(w, text.String())
	return err
}
