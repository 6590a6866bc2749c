package reports

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// UsageText writes the audit of an access bill: each line billed wrongly with its working, and each not rated.
func UsageText(w io.Writer, a *rating.UsageAudit, style Style) error {
	s := newScreen(w, style)
	rated := phrase.Count(a.Rated.Lines, "line")
	s.Line("%s: %s of %d rated under %s", s.Paint(terminal.Bold, a.File), rated, len(a.Lines), a.Tariff)
	for _, note := range columnNotes(a) {
		s.Line("%s", note)
	}
	s.usageLines("Billed wrongly", linesJudged(a, rating.Overcharged, rating.Undercharged))
	s.usageLines("Priced, with no amount billed", linesJudged(a, rating.Priced))
	if a.NotRated.Lines > 0 {
		s.heading("Not rated", a.NotRated.Lines)
	}
	for _, line := range linesJudged(a, rating.NotRated) {
		s.Line("  Line %d: %s", line.Line, line.Problem)
	}
	s.notApplied(a.NotApplied)
	s.assumptions(a.Assumptions)
	s.Blank()
	var rows [][]string
	for _, total := range usageTotals(a) {
		rows = append(rows, []string{total.name, wording.Dollars(total.Amount), phrase.Count(total.Lines, "line")})
	}
	s.Table("", rows)
	return s.Flush()
}

func (s *screen) usageLines(title string, lines []rating.UsageLine) {
	if len(lines) > 0 {
		s.heading(title, len(lines))
	}
	for _, line := range lines {
		outcome := wording.Dollars(line.Charge)
		if line.Billed != "" {
			difference := wording.Signed(line.Difference)
			outcome = fmt.Sprintf("billed %s, tariff %s, %s", wording.Dollars(line.Billed), outcome, difference)
		}
		title := fmt.Sprintf("Line %d: %s", line.Line, outcome)
		s.Line("%s %s", s.Paint(terminal.Bold, title), phrase.Parenthesized(usageDays(line)))
		s.working(line.Working)
	}
}

func usageDays(line rating.UsageLine) string {
	if line.From == line.To {
		return line.From.String()
	}
	return line.From.String() + " to " + line.To.String()
}

func linesJudged(a *rating.UsageAudit, verdicts ...rating.Verdict) (lines []rating.UsageLine) {
	for _, line := range a.Lines {
		if slices.Contains(verdicts, line.Verdict) {
			lines = append(lines, line)
		}
	}
	return lines
}

// columnNotes says which of the user's columns were read, and as what.
func columnNotes(a *rating.UsageAudit) []string {
	var used, unused []string
	for _, column := range a.Columns {
		heading := strconv.Quote(column.Heading)
		switch {
		case strings.EqualFold(column.Heading, strings.ReplaceAll(column.ReadAs, "-", " ")) && column.ReadAs != "":
			used = append(used, heading)
		case column.ReadAs != "":
			used = append(used, heading+" as "+column.ReadAs)
		case column.Heading != "":
			unused = append(unused, heading)
		}
	}
	notes := []string{"Columns used: " + strings.Join(used, ", ")}
	if len(unused) > 0 {
		notes = append(notes, "Columns not used: "+strings.Join(unused, ", "))
	}
	return notes
}

type usageTotal struct {
	name string
	rating.LineTally
}

func usageTotals(a *rating.UsageAudit) []usageTotal {
	totals := []usageTotal{{"Charges under the tariff", a.Rated}}
	if a.Billed.Lines > 0 {
		net := rating.LineTally{Lines: a.Overcharged.Lines + a.Undercharged.Lines, Amount: a.Net}
		totals = append(totals,
			usageTotal{"Billed", a.Billed},
			usageTotal{"Overcharged", a.Overcharged},
			usageTotal{"Undercharged", a.Undercharged},
			usageTotal{"Net overcharge", net})
	}
	if a.NotRated.Lines > 0 {
		totals = append(totals, usageTotal{"Billed on lines not rated, and left out above", a.NotRated})
	}
	return totals
}
