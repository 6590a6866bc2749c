package reports

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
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
	s.Line("%s", s.Paint(terminal.Bold, fmt.Sprintf("%s, issued %s, effective %s",
		phrase.Count(len(p.Sheets), "sheet"), p.Issued, p.Effective)))
	for _, sheet := range p.Sheets {
		s.Line("  %s", sheet)
	}
	s.title("Notice")
	s.Wrapped("  ", strings.Join(p.Working, " "))
	s.heading("Edits", len(p.Edits))
	s.Table("  ", editRows(p.Edits))
	s.choices(p.Choices)
	s.title("The result, checked against the tariff on file")
	if err := cmp.Or(s.Flush(), CheckText(w, p.Check, style)); err != nil {
		return err
	}
	s.inherited(p.Inherited)
	s.tasks(p.ByHand)
	s.Blank()
	for _, notice := range p.Notices {
		s.Wrapped("", notice)
	}
	s.Wrapped("", cmp.Or(phrase.Labelled("Wrote", strings.Join(p.Written, ", ")), "Nothing was written")+".")
	s.Line("%s", s.Paint(terminal.Bold, p.verdict()))
	return s.Flush()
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
		beside := phrase.Shorten(strings.Join(strings.Fields(e.Beside), " "), mostQuoted)
		if strings.HasPrefix(e.New, beside+" ") {
			beside = "" // an entry of the check sheet names its own sheet
		}
		rows = append(rows, []string{e.Sheet, e.Kind, phrase.JoinKnown(", at ", what, beside)})
	}
	return wording.UnlessBare(rows)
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
		place := phrase.JoinKnown(", ", phrase.Labelled("sheet", c.Sheet), phrase.Labelled("section", c.Section))
		alternatives := strings.Join(others, " or ")
		s.Line("  %d. (%s) on %s", c.Number, c.Symbol, phrase.JoinKnown("; could be ", place, alternatives))
		s.Wrapped("     ", c.Summary)
	}
	if example != "" {
		s.Line("  To choose otherwise, run it again with a flag such as %s.", example)
	}
}

func (s *screen) inherited(findings []rules.Finding) {
	if len(findings) == 0 {
		return
	}
	s.heading("Already in the tariff on file, on sheets outside this filing", len(findings))
	for _, f := range listed(findings) {
		s.Line("  %s [%s] %s", f.Severity, f.Rule, phrase.JoinKnown(": ", wording.SheetAndSection(f.Place), f.Message))
	}
	s.more("  ", len(findings))
}

func (s *screen) tasks(tasks []PreparedTask) {
	if len(tasks) == 0 {
		return
	}
	s.heading("Left to do by hand", len(tasks))
	for _, task := range tasks {
		s.Line("  %s", phrase.JoinKnown(": ", phrase.Labelled("Sheet", task.Sheet), task.What))
	}
}

func (p *Prepared) verdict() string {
	if p.Ready {
		return "Nothing is left to edit in the sheets. Review them, and fill in the highlighted blanks of the letter."
	}
	return fmt.Sprintf("Not ready to file: %s to do by hand, %s in the check.",
		phrase.Count(len(p.ByHand), "thing"), phrase.Count(p.Check.Count(rules.Error), "error"))
}
