package wording

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
)

const partialNotice = "The new file holds only some sheets, so it was laid over the old one. " +
	"Use --partial=no to compare them whole."

// tallies are the kinds of change that a summary counts.
var tallies = [...]struct {
	noun, verb string
	test       func(*diff.Change) bool
}{
	{"price", "raised", repricedAs(model.MeansIncrease)},
	{"price", "cut", repricedAs(model.MeansReduction)},
	{"price", "restated", repricedAs(model.MeansChanged)},
	{"price", "added", func(c *diff.Change) bool { return c.Kind == diff.Added && c.IsPrice() }},
	{"price", "withdrawn", func(c *diff.Change) bool { return c.Kind == diff.Removed && c.IsPrice() }},
	{"text change", "", func(c *diff.Change) bool { return !c.IsPrice() }},
}

func repricedAs(meaning model.Meaning) func(*diff.Change) bool {
	return func(c *diff.Change) bool { return c.Kind == diff.Rate && c.Meaning == meaning }
}

// DiffSummary counts the changes in a sentence.
func DiffSummary(r *diff.Result) string {
	if !r.Differs() {
		return "No changes."
	}
	var parts []string
	for _, tally := range tallies {
		if n := r.Count(tally.test); n > 0 {
			parts = append(parts, phrase.JoinKnown(" ", phrase.Count(n, tally.noun), tally.verb))
		}
	}
	if len(r.Sheets) > 0 {
		parts = append(parts, phrase.Count(len(r.Sheets), "sheet")+" affected")
	}
	return strings.Join(parts, ", ") + "."
}

// DiffNotices says what a reader should know of how two filings were compared.
func DiffNotices(r *diff.Result) []string {
	var notices []string
	if r.Partial {
		notices = append(notices, partialNotice)
	}
	for _, caveat := range r.Caveats {
		notices = append(notices, "Note: "+caveat+".")
	}
	return notices
}

func priceOf(r *model.Rate) string {
	if r == nil {
		return "none"
	}
	return r.Price()
}

// Signed puts a plus before an amount that is not negative.
func Signed(a model.Amount) string {
	if a == "" || a[0] == '-' {
		return string(a)
	}
	return "+" + string(a)
}

// PriceRows is the table of price changes, under its headings, or nothing.
func PriceRows(r *diff.Result) [][]string {
	rows := [][]string{{"Sheet", "Section", "Old", "New", "Change", "Percent", "Needs", "Price"}}
	for i := range r.Changes {
		c := &r.Changes[i]
		if !c.IsPrice() {
			continue
		}
		rows = append(rows, []string{
			c.Sheet, c.Section, priceOf(c.OldRate), priceOf(c.NewRate),
			c.SignedDifference(), Signed(c.Percent), NeededSymbol(c), c.Name,
		})
	}
	return UnlessBare(rows)
}

// NeededSymbol gives the margin symbol that a change calls for, as "(I)", or nothing.
func NeededSymbol(c *diff.Change) string {
	if c.RequiredSymbol == "" {
		return ""
	}
	return "(" + string(c.RequiredSymbol) + ")"
}

// SheetRows is the table of the sheets affected, or nothing.
func SheetRows(r *diff.Result) [][]string {
	describe := func(s *model.Sheet) string {
		if s == nil {
			return ""
		}
		name := s.Revision.String()
		if name == "" {
			name = string(s.Number)
		}
		issued := phrase.Labelled("issued", s.Issued.String())
		return phrase.JoinKnown(", ", name, issued, phrase.Labelled("effective", s.Effective.String()))
	}
	rows := [][]string{{"Sheet", "Status", "Old", "New"}}
	for _, s := range r.Sheets {
		rows = append(rows, []string{s.Name, string(s.Status), describe(s.Old), describe(s.New)})
	}
	return UnlessBare(rows)
}

// ImpactRows is the table of what calls cost under each revision, or nothing.
func ImpactRows(r *diff.Result) [][]string {
	subject := "A month of 100 standard calls under"
	if len(r.Impact) > 0 && r.Impact[0].Own {
		subject = "Calls"
	}
	rows := [][]string{{"Section", "Old", "New", "Change", "Percent", subject}}
	for _, i := range r.Impact {
		rows = append(rows, []string{
			i.Section, Dollars(i.Old), Dollars(i.New), Signed(i.Difference), Signed(i.Percent), i.Name,
		})
	}
	return UnlessBare(rows)
}

// TextRows is the table of the changes that are not to prices, or nothing.
func TextRows(r *diff.Result) [][]string {
	rows := [][]string{{"Sheet", "Section", "Needs", "Change"}}
	for i := range r.Changes {
		if c := &r.Changes[i]; !c.IsPrice() {
			rows = append(rows, []string{c.Sheet, c.Section, NeededSymbol(c), c.Summary})
		}
	}
	return UnlessBare(rows)
}

// NoticesToSend returns the notices with the files' names in place of their paths.
func NoticesToSend(r *diff.Result) []string {
	old, revised := FileNames(r)
	// One path may begin with the other, so the longer is tried first.
	paths := []string{r.OldFile, old, r.NewFile, revised}
	if len(r.NewFile) > len(r.OldFile) {
		paths = []string{r.NewFile, revised, r.OldFile, old}
	}
	notices := DiffNotices(r)
	if r.OldFile == "" || r.NewFile == "" {
		return notices
	}
	names := strings.NewReplacer(paths...)
	for i, notice := range notices {
		notices[i] = names.Replace(notice)
	}
	return notices
}

// DiffTables are the tables that stand above a redline.
func DiffTables(r *diff.Result) []TitledRows {
	return []TitledRows{{"Prices", PriceRows(r)}, {"Bill impact", ImpactRows(r)}, {"Sheets", SheetRows(r)}}
}
