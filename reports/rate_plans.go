package reports

import (
	"fmt"

	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// planRows gives a plan's row of the listing, and under it a row for each of its choices.
func planRows(p rating.Offer) [][]string {
	timing := timingText(p.Initial, p.Increment, p.Assumed)
	rows := [][]string{{p.Section, p.Price, timing, wording.Dollars(p.Monthly), p.Name}}
	if p.Choices == nil {
		return rows
	}
	for _, c := range *p.Choices {
		monthly := wording.Dollars(c.Monthly)
		if c.Monthly == p.Monthly {
			monthly = "" // it is charged once, for the plan
		}
		timing := timingText(c.Initial, c.Increment, c.Assumed)
		rows = append(rows, []string{"", c.Price, timing, monthly, "- " + c.Kind})
	}
	return rows
}

func timingText(initial, increment int, assumed bool) string {
	if assumed {
		return fmt.Sprintf("%d/%d assumed", initial, increment)
	}
	return fmt.Sprintf("%d/%d", initial, increment)
}
