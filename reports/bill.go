package reports

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// BillText writes the monthly bills for a file of calls, then the calls that were billed wrongly.
func BillText(w io.Writer, r *rating.Audit, style Style) error {
	s := newScreen(w, style)
	s.Line("%s: %s rated", s.Paint(terminal.Bold, r.File), phrase.Count(r.Calls, "call"))
	for _, note := range readingNotes(r) {
		s.Line("%s", s.Paint(terminal.Faint, note))
	}
	for _, month := range r.Months {
		whose := phrase.JoinKnown(", ", phrase.Labelled("account", month.Account), month.Month)
		title := phrase.JoinKnown(" for ", "Bill", whose)
		s.Blank()
		s.Line("%s", s.Paint(terminal.Bold, title+": "+wording.Dollars(month.Total)))
		s.working(month.Lines)
	}
	s.accounts(r.Accounts)
	s.mismatches(r)
	s.notApplied(r.NotApplied)
	s.assumptions(r.Assumptions)
	s.Blank()
	s.Line("%s", s.Paint(terminal.Bold, billTotal(r)))
	return s.Flush()
}

func billTotal(r *rating.Audit) string {
	total := totalOf(r.Total, r.Unrounded)
	if r.BadRowCount > 0 {
		total += "; " + phrase.Count(r.BadRowCount, "row") + " could not be rated"
	}
	return total
}

func accountName(account string) string { return cmp.Or(account, "(none)") }

func (s *screen) accounts(accounts []rating.AccountTotal) {
	if len(accounts) < 2 {
		return
	}
	s.heading("Accounts", len(accounts))
	rows := [][]string{{"Account", "Calls", "Total"}}
	for _, a := range accounts {
		rows = append(rows, []string{accountName(a.Account), strconv.Itoa(a.Calls), wording.Dollars(a.Total)})
	}
	s.Table("  ", rows)
}

func (s *screen) mismatches(r *rating.Audit) {
	wrong := r.Overcharged.Calls + r.Undercharged.Calls
	if wrong == 0 {
		return
	}
	s.heading("Billed wrongly", wrong)
	rows := [][]string{{"Line", "Start", "Seconds", "Billed", "Tariff", "Difference"}}
	for _, m := range r.Mismatches {
		line, seconds := strconv.Itoa(m.Line), strconv.Itoa(int(m.Seconds))
		rows = append(rows, []string{
			line, m.Start, seconds,
			wording.Dollars(m.Billed), wording.Dollars(m.Amount), wording.Signed(m.Difference),
		})
	}
	s.Table("  ", rows)
	if wrong > len(r.Mismatches) {
		s.Line("  ...and %d more (--format csv lists every call)", wrong-len(r.Mismatches))
	}
	s.tally(r.Overcharged, "overcharged")
	s.tally(r.Undercharged, "undercharged")
}

func (s *screen) tally(tally rating.Tally, how string) {
	if tally.Calls > 0 {
		s.Line("  %s %s by %s in all.", phrase.Count(tally.Calls, "call"), how, wording.Dollars(tally.Amount))
	}
}

// readingNotes says how a file of calls was read.
func readingNotes(r *rating.Audit) (notes []string) {
	if r.Layout != "" {
		notes = append(notes, fmt.Sprintf("Read as %s's default file", r.Layout))
	}
	var columns []string
	for _, c := range r.Columns {
		origin := fmt.Sprintf("%s from %q", c.Use, c.Heading)
		columns = append(columns, phrase.JoinKnown(" ", origin, phrase.Parenthesized(c.Unit)))
	}
	if len(columns) > 0 {
		notes = append(notes, "Columns: "+strings.Join(columns, ", "))
	}
	if r.TotalRows > 0 {
		notes = append(notes, "Left out: "+phrase.Count(r.TotalRows, "total row"))
	}
	return notes
}

// BillNotes says, for the formats that are tables, how the calls were read, what was assumed and what was not applied.
func BillNotes(r *rating.Audit) []string {
	notes := readingNotes(r)
	for _, a := range r.Assumptions {
		note := "Assumed: " + a.Text
		if a.Setting != "" {
			note += " (set with --" + a.Setting + ")"
		}
		notes = append(notes, note)
	}
	for _, line := range r.NotApplied {
		source := phrase.Parenthesized(cite(line.Source, line.File))
		notes = append(notes, phrase.JoinKnown(" ", "Not applied: "+line.Text, source))
	}
	return notes
}
