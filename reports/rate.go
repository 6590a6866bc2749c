package reports

import (
	"fmt"
	"io"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

// CatalogText lists a tariff's plans and access routes.
func CatalogText(w io.Writer, c *rating.Catalog, style Style) error {
	s := newScreen(w, style)
	s.line("%s", s.paint(bold, c.File))
	if len(c.Plans)+len(c.Routes) == 0 {
		s.line("No price in this tariff is by the minute. 'tariffcheck extract' lists the others.")
	}
	if len(c.Plans) > 0 {
		s.heading("Plans", len(c.Plans))
		rows := [][]string{{"Section", "Price", "Seconds", "Monthly", "Name"}}
		for _, p := range c.Plans {
			rows = append(rows, planRows(p)...)
		}
		s.table("  ", rows)
		s.blank()
		s.line("Price a call with --plan 'WORDS OF ITS SECTION AND NAME' --seconds N.")
		if len(rows) > 1+len(c.Plans) {
			s.line("Where a plan has choices, pick one with --kind.")
		}
	}
	if len(c.Routes) > 0 {
		s.heading("Switched access, per minute", len(c.Routes))
		var rows [][]string
		for _, route := range c.Routes {
			rows = append(rows, []string{route.Price, route.Name})
		}
		s.table("  ", rows)
		s.blank()
		s.line("Price traffic with --minutes N --direction D --territory WORDS --miles N.")
	}
	return s.flush()
}

func dollars(a model.Amount) string { return (&model.Rate{Amount: a}).Price() }

// cite says where a line of working comes from. It names the file only where two are in use.
func cite(source rating.Source, usual string) string {
	if source.At.IsZero() {
		return ""
	}
	file := source.File
	if file == usual {
		file = ""
	}
	return joinKnown(", ", file, labelled("sheet", source.Sheet), labelled("section", source.Section), source.At.String())
}

func (s *screen) working(lines []rating.Line) {
	width, usual := 0, ""
	for _, line := range lines {
		if width = max(width, len(dollars(line.Amount))); usual == "" {
			usual = line.File
		}
	}
	for _, line := range lines {
		s.line("  %*s  %s %s", width, dollars(line.Amount), line.Text, s.paint(faint, parenthesized(cite(line.Source, usual))))
	}
}

func (s *screen) assumptions(list []rating.Assumption) {
	if len(list) > 0 {
		s.blank()
		s.line("%s", s.paint(bold, "Assumed, since the tariff does not say:"))
	}
	for _, a := range list {
		flag := ""
		if a.Setting != "" {
			flag = "set with --" + a.Setting
		}
		s.line("  %s %s", a.Text, s.paint(faint, parenthesized(flag)))
	}
}

func (s *screen) notApplied(lines []rating.Line) {
	if len(lines) > 0 {
		s.blank()
		s.line("%s", s.paint(bold, "Not applied, or only in part, and may change the total:"))
	}
	for _, line := range lines {
		s.line("  \"%s\" %s", line.Text, s.paint(faint, parenthesized(cite(line.Source, lines[0].File))))
	}
}

func totalOf(total, unrounded model.Amount) string {
	switch {
	case total == "":
		return "Not rateable from this tariff. Name the tariff that has the price with --with."
	case total.Decimal().Equal(unrounded.Decimal()):
		return "Total " + dollars(total)
	}
	return fmt.Sprintf("Total %s (%s before rounding)", dollars(total), dollars(unrounded))
}

// QuoteText writes a charge with its working.
func QuoteText(w io.Writer, q *rating.Quote, style Style) error {
	s := newScreen(w, style)
	s.line("%s", s.paint(bold, q.Title))
	s.working(q.Working)
	if len(q.NotRateable) > 0 {
		s.blank()
		s.line("%s", s.paint(bold, "Not rateable, and not in the total:"))
		s.working(q.NotRateable)
	}
	s.assumptions(q.Assumptions)
	s.notApplied(q.NotApplied)
	s.blank()
	s.line("%s", s.paint(bold, totalOf(q.Total, q.Unrounded)))
	return s.flush()
}
