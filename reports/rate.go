package reports

import (
	"fmt"
	"io"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// CatalogText lists a tariff's plans and access routes.
func CatalogText(w io.Writer, c *rating.Catalog, style Style) error {
	s := newScreen(w, style)
	s.Line("%s", s.Paint(terminal.Bold, c.File))
	if len(c.Plans)+len(c.Routes) == 0 {
		s.Line("No price in this tariff is by the minute. 'tariffcheck extract' lists the others.")
	}
	if len(c.Plans) > 0 {
		s.heading("Plans", len(c.Plans))
		rows := [][]string{{"Section", "Price", "Seconds", "Monthly", "Name"}}
		for _, p := range c.Plans {
			rows = append(rows, planRows(p)...)
		}
		s.Table("  ", rows)
		s.Blank()
		s.Line("Price a call with --plan 'WORDS OF ITS SECTION AND NAME' --seconds N.")
		if len(rows) > 1+len(c.Plans) {
			s.Line("Where a plan has choices, pick one with --kind.")
		}
	}
	if len(c.Routes) > 0 {
		s.heading("Switched access, per minute", len(c.Routes))
		var rows [][]string
		for _, route := range c.Routes {
			rows = append(rows, []string{route.Price, route.Name})
		}
		s.Table("  ", rows)
		s.Blank()
		s.Line("Price traffic with --minutes N --direction D --territory WORDS --miles N.")
	}
	return s.Flush()
}

// cite says where a line of working comes from. It names the file only where two are in use.
func cite(source rating.Source, usual string) string {
	if source.At.IsZero() {
		return ""
	}
	file := source.File
	if file == usual {
		file = ""
	}
	sheet := phrase.Labelled("sheet", source.Sheet)
	return phrase.JoinKnown(", ", file, sheet, phrase.Labelled("section", source.Section), source.At.String())
}

func (s *screen) working(lines []rating.Line) {
	width, usual := 0, ""
	for _, line := range lines {
		width = max(width, len(wording.Dollars(line.Amount)))
		if usual == "" {
			usual = line.File
		}
	}
	for _, line := range lines {
		source := phrase.Parenthesized(cite(line.Source, usual))
		s.Line("  %*s  %s %s", width, wording.Dollars(line.Amount), line.Text, s.Paint(terminal.Faint, source))
	}
}

func (s *screen) assumptions(list []rating.Assumption) {
	if len(list) > 0 {
		s.Blank()
		s.Line("%s", s.Paint(terminal.Bold, "Assumed, since the tariff does not say:"))
	}
	for _, a := range list {
		flag := ""
		if a.Setting != "" {
			flag = "set with --" + a.Setting
		}
		s.Line("  %s %s", a.Text, s.Paint(terminal.Faint, phrase.Parenthesized(flag)))
	}
}

func (s *screen) notApplied(lines []rating.Line) {
	if len(lines) > 0 {
		s.Blank()
		s.Line("%s", s.Paint(terminal.Bold, "Not applied, or only in part, and may change the total:"))
	}
	for _, line := range lines {
		source := phrase.Parenthesized(cite(line.Source, lines[0].File))
		s.Line("  \"%s\" %s", line.Text, s.Paint(terminal.Faint, source))
	}
}

func totalOf(total, unrounded model.Amount) string {
	switch {
	case total == "":
		return "Not rateable from this tariff. Name the tariff that has the price with --with."
	case total.Decimal().Equal(unrounded.Decimal()):
		return "Total " + wording.Dollars(total)
	}
	return fmt.Sprintf("Total %s (%s before rounding)", wording.Dollars(total), wording.Dollars(unrounded))
}

// QuoteText writes a charge with its working.
func QuoteText(w io.Writer, q *rating.Quote, style Style) error {
	s := newScreen(w, style)
	s.Line("%s", s.Paint(terminal.Bold, q.Title))
	s.working(q.Working)
	if len(q.NotRateable) > 0 {
		s.Blank()
		s.Line("%s", s.Paint(terminal.Bold, "Not rateable, and not in the total:"))
		s.working(q.NotRateable)
	}
	s.assumptions(q.Assumptions)
	s.notApplied(q.NotApplied)
	s.Blank()
	s.Line("%s", s.Paint(terminal.Bold, totalOf(q.Total, q.Unrounded)))
	return s.Flush()
}
