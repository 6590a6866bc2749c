package filing

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
)

// mostQuoted is the longest passage, in bytes, that a letter quotes whole.
const mostQuoted = 400

var otherNoun = regexp.MustCompile(`(?i)\b(page|leaf)\b`)

// noun is the book's word for a sheet.
func (f *Filing) noun() string {
	for _, sheet := range f.Sheets {
		if word := otherNoun.FindString(sheet.Printed); word != "" && !strings.Contains(sheet.Printed, "Sheet") {
			return strings.ToUpper(word[:1]) + strings.ToLower(word[1:])
		}
	}
	return "Sheet"
}

// sheetLines names each sheet as the book does, with the schedule or section that its number counts within.
func (f *Filing) sheetLines() (lines []string) {
	doc := f.Changes.New.Tariff()
	series := map[int]string{}
	for i := range doc.Sheets {
		series[doc.Sheets[i].Start.Page] = doc.Sheets[i].Series
	}
	for _, sheet := range f.Sheets {
		line := cmp.Or(sheet.Printed, sheet.String())
		if sheet.Section != "" && !strings.Contains(strings.ToLower(line), "section") {
			line = "Section " + sheet.Section + ", " + line
		}
		if len(sheet.Pages) > 0 && !strings.Contains(line, series[sheet.Pages[0]]) {
			line = series[sheet.Pages[0]] + ", " + line
		}
		lines = append(lines, line)
	}
	return lines
}

func (f *Filing) cancelledLines() (lines []string) {
	for _, sheet := range f.Changes.Sheets {
		if sheet.Status == diff.SheetCancelled && sheet.Old != nil {
			lines = append(lines, strings.TrimSpace(sheet.Old.Revision.String()+" "+f.noun()+" "+sheet.Name))
		}
	}
	return lines
}

// deed is what a change does, as a verb and its object.
type deed struct{ verb, noun string }

var (
	increases = deed{"increases", "rate"}
	reduces   = deed{"reduces", "rate"}
	restates  = deed{"restates", "rate"}
	adds      = deed{"introduces", "rate"}
	withdraws = deed{"withdraws", "rate"}
	rewords   = deed{"makes", "text change"}
)

func deedOf(c *diff.Change) deed {
	switch {
	case !c.IsPrice():
		return rewords
	case c.Kind == diff.Added:
		return adds
	case c.Kind == diff.Removed:
		return withdraws
	case c.Meaning == model.MeansIncrease:
		return increases
	case c.Meaning == model.MeansReduction:
		return reduces
	}
	return restates
}

// summary counts the changes in a sentence.
func (f *Filing) summary() string {
	var parts []string
	for _, d := range [...]deed{increases, reduces, restates, adds, withdraws, rewords} {
		if n := f.Changes.Count(func(c *diff.Change) bool { return deedOf(c) == d }); n > 0 {
			parts = append(parts, d.verb+" "+words.Counted(n, d.noun))
		}
	}
	last := len(parts) - 1
	switch last {
	case -1:
		return "This filing changes no rate or text."
	case 0:
		return "This filing " + parts[0] + "."
	}
	return "This filing " + strings.Join(parts[:last], ", ") + " and " + parts[last] + "."
}

func (f *Filing) priceTable() prepare.Field {
	table := prepare.Field{Columns: []prepare.Column{
		{Heading: f.noun(), Percent: 8},
		{Heading: "Section", Percent: 9},
		{Heading: "Rate", Percent: 36},
		{Heading: "Present", Percent: 12, Figures: true},
		{Heading: "Proposed", Percent: 12, Figures: true},
		{Heading: "Change", Percent: 12, Figures: true},
		{Heading: "Percent", Percent: 11, Figures: true},
	}}
	for i := range f.Changes.Changes {
		if c := &f.Changes.Changes[i]; c.IsPrice() {
			name := shortName(c.Name)
			row := said(c.Sheet, c.Section, name, priceOf(c.OldRate), priceOf(c.NewRate), difference(c), percent(c))
			table.Rows = append(table.Rows, row.Lines)
		}
	}
	return table
}

// shortName keeps the innermost headings of a price's name. Its sheet and section say the rest.
func shortName(name string) string {
	const mostParts = 3
	parts := strings.Split(name, " / ")
	return strings.Join(parts[max(len(parts)-mostParts, 0):], ", ")
}

func priceOf(rate *model.Rate) string {
	if rate == nil {
		return "None"
	}
	return rate.Price()
}

// difference gives the change of a price in the money that it is printed in.
func difference(c *diff.Change) string {
	signed := c.SignedDifference()
	switch {
	case c.Kind == diff.Added:
		return "New"
	case c.Kind == diff.Removed:
		return "Withdrawn"
	case signed == "" || c.DifferenceCents != "":
		return signed
	case model.Amount(c.New).IsPercent():
		return strings.TrimSuffix(signed, "%") + " points"
	}
	return signed[:1] + "$" + signed[1:]
}

func percent(c *diff.Change) string {
	if c.Percent == "" || c.Percent[0] == '-' {
		return string(c.Percent)
	}
	return "+" + string(c.Percent)
}

// changeLines gives a sentence for each change that is not to a price.
func (f *Filing) changeLines() (lines []string) {
	noun := f.noun()
	for i := range f.Changes.Changes {
		c := &f.Changes.Changes[i]
		if c.IsPrice() {
			continue
		}
		var place []string
		if c.Sheet != "" && c.Zone == "" {
			place = append(place, noun+" "+c.Sheet)
		}
		if c.Section != "" {
			place = append(place, "Section "+c.Section)
		}
		lines = append(lines, strings.TrimPrefix(strings.Join(place, ", ")+": "+described(c), ": "))
	}
	return lines
}

// described quotes a short passage whole, and says only what differs in a long one.
func described(c *diff.Change) string {
	quoted := func(text string) string { return strings.TrimPrefix(text, c.Section+" ") }
	switch {
	case c.Zone != "" || max(len(c.Old), len(c.New)) > mostQuoted:
		return c.Summary
	case c.Kind == diff.Text:
		return fmt.Sprintf("Revised to read “%s”", quoted(c.New))
	case c.Kind == diff.Added:
		return fmt.Sprintf("Adds “%s”", quoted(c.New))
	case c.Kind == diff.Removed:
		return fmt.Sprintf("Deletes “%s”", quoted(c.Old))
	}
	return c.Summary
}
