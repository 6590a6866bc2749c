package reports

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// Prepared is the account of a draft that was made into a filing.
type Prepared struct {
	// Sheets holds the label of each, as printed.
	Sheets            []string
	Issued, Effective model.Date
	// Working explains the effective date, and Notices what was left out. Both are sentences.
	Working, Notices []string
	Edits            []PreparedEdit
	Choices          []PreparedChoice
	ByHand           []PreparedTask
	Check            *rules.Result
	Inherited        []rules.Finding
	Written          []string
	Ready            bool
}

// PreparedEdit is one thing that was done to a draft.
type PreparedEdit struct{ Sheet, Kind, Old, New, Beside string }

// PreparedChoice is a symbol that was placed, with all that could have been.
type PreparedChoice struct {
	Number                  int
	Sheet, Section, Summary string
	Symbol                  model.Symbol
	Options                 []model.Symbol
}

// PreparedTask is one thing that is left to do by hand.
type PreparedTask struct{ Sheet, What string }

// PreparedText writes the sheets, dates, edits and choices of a filing, then its check and what is left to do.
func PreparedText(w io.Writer, p *Prepared, style Style) error {
	s := newScreen(w, style)
	s.line("%s", s.paint(bold, fmt.Sprintf("%s, issued %s, effective %s",
		count(len(p.Sheets), "sheet"), p.Issued, p.Effective)))
	for _, sheet := range p.Sheets {
		s.line("  %s", sheet)
	}
	s.title("Notice")
	s.wrapped("  ", strings.Join(p.Working, " "))
	s.heading("Edits", len(p.Edits))
	s.table("  ", editRows(p.Edits))
	s.choices(p.Choices)
	s.title("The result, checked against the tariff on file")
	if err := cmp.Or(s.flush(), CheckText(w, p.Check, style)); err != nil {
		return err
	}
	s.inherited(p.Inherited)
	s.tasks(p.ByHand)
	s.blank()
	for _, notice := range p.Notices {
		s.wrapped("", notice)
	}
	s.wrapped("", cmp.Or(labelled("Wrote", strings.Join(p.Written, ", ")), "Nothing was written")+".")
	s.line("%s", s.paint(bold, p.verdict()))
	return s.flush()
}

// mostQuoted is how much of a line of the tariff a row of a table shows.
const mostQuoted = 60

func editRows(edits []PreparedEdit) [][]string {
	rows := [][]string{{"Sheet", "Edit", "What"}}
	for _, e := range edits {
		what := e.Old + " -> " + e.New
		switch {
		case e.Old == "":
			what = "add " + e.New
		case e.New == "":
			what = "remove " + e.Old
		}
		beside := shorten(strings.Join(strings.Fields(e.Beside), " "), mostQuoted)
		if strings.HasPrefix(e.New, beside+" ") {
			beside = "" // an entry of the check sheet names its own sheet
		}
		rows = append(rows, []string{e.Sheet, e.Kind, joinKnown(", at ", what, beside)})
	}
	return unlessBare(rows)
}

func (s *screen) choices(choices []PreparedChoice) {
	if len(choices) == 0 {
		return
	}
	s.heading("Symbols to review", len(choices))
	example := ""
	for _, c := range choices {
		var others []string
		for _, symbol := range c.Options {
			if symbol != c.Symbol {
				others = append(others, "("+string(symbol)+")")
				example = cmp.Or(example, fmt.Sprintf("--symbol %d=%s", c.Number, symbol))
			}
		}
		place := joinKnown(", ", labelled("sheet", c.Sheet), labelled("section", c.Section))
		s.line("  %d. (%s) on %s", c.Number, c.Symbol, joinKnown("; could be ", place, strings.Join(others, " or ")))
		s.wrapped("     ", c.Summary)
	}
	if example != "" {
		s.line("  To choose otherwise, run it again with a flag such as %s.", example)
	}
}

func (s *screen) inherited(findings []rules.Finding) {
	if len(findings) == 0 {
		return
	}
	s.heading("Already in the tariff on file, on sheets outside this filing", len(findings))
	for _, f := range listed(findings) {
		s.line("  %s [%s] %s", f.Severity, f.Rule, joinKnown(": ", within(f.Place), f.Message))
	}
	s.more("  ", len(findings))
}

func (s *screen) tasks(tasks []PreparedTask) {
	if len(tasks) == 0 {
		return
	}
	s.heading("Left to do by hand", len(tasks))
	for _, task := range tasks {
		s.line("  %s", joinKnown(": ", labelled("Sheet", task.Sheet), task.What))
	}
}

func (p *Prepared) verdict() string {
	if p.Ready {
		return "Nothing is left to edit in the sheets. Review them, and fill in the highlighted blanks of the letter."
	}
	return fmt.Sprintf("Not ready to file: %s to do by hand, %s in the check.",
		count(len(p.ByHand), "thing"), count(p.Check.Count(rules.Error), "error"))
}
