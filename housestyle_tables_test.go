package tariffcheck_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/internal/fixture/housestyle"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// reading is one printed edition, and what was read from it.
type reading struct {
	housestyle.Edition
	format housestyle.Format
	file   housestyle.File
	filing *model.Filing
}

func readEdition(t *testing.T, edition housestyle.Edition, format housestyle.Format) reading {
	t.Helper()
	file := edition.Print(format)
	return reading{edition, format, file, readPrinted(t, file)}
}

func TestHouseStyleTables(t *testing.T) {
	forEachStyle(t, housestyle.CoveringSeeds, func(t *testing.T, edition housestyle.Edition) {
		for _, format := range formatsToTry(int(edition.Style.Seed)) {
			t.Run(string(format), func(t *testing.T) {
				r := readEdition(t, edition, format)
				r.expect(t, "prices", comparePrices)
				r.expect(t, "names", requireDistinctNames)
				r.expect(t, "check-sheet", compareCheckSheet)
				r.expect(t, "legend", compareLegend)
				r.expect(t, "clean", requireNoAlarm)
				if format == housestyle.Word {
					r.expect(t, "diff", requireSameAsPDF)
				}
			})
		}
	})
}

// The generator draws its own PDFs. This one is drawn by a word processor, from the Word file.
func TestHouseStyleTablesPrintedFromWord(t *testing.T) {
	const usualSeeds = 1
	forEachStyle(t, usualSeeds, func(t *testing.T, edition housestyle.Edition) {
		word := readEdition(t, edition, housestyle.Word)
		file := housestyle.File{Name: "printed.pdf", Data: fixture.Convert(t, word.file.Data, "pdf")}
		printed := reading{edition, housestyle.PDF, file, readPrinted(t, file)}
		printed.expect(t, "printed", func(t *testing.T, printed reading) {
			comparePrices(t, printed)
			compareLines(t, describeRates(printed), describeRates(word))
		})
	})
}

// formatsToTry keeps the usual run quick by taking the formats in turn.
func formatsToTry(turn int) []housestyle.Format {
	formats := housestyle.Formats()
	if os.Getenv(seedsVariable) != "" {
		return formats
	}
	return []housestyle.Format{formats[turn%len(formats)]}
}

func (r reading) expect(t *testing.T, aspect string, test func(*testing.T, reading)) {
	t.Run(aspect, func(t *testing.T) {
		skipKnownGap(t)
		test(t, r)
	})
}

func (r reading) pageOf(at model.Position) int { return r.file.PageAt(at.Page, at.Line) }

// tableRates returns the rates with an amount, on the pages that have tables of prices.
func (r reading) tableRates() []model.Rate {
	prices := r.Prices()
	return slices.DeleteFunc(slices.Clone(r.filing.Tariff().Rates), func(rate model.Rate) bool {
		isOnPage := func(p housestyle.Price) bool { return p.Page == r.pageOf(rate.At) }
		return rate.Amount == "" || !slices.ContainsFunc(prices, isOnPage)
	})
}

// comparePrices reports the first fault on each page.
func comparePrices(t *testing.T, r reading) {
	rates := r.tableRates()
	faulty := map[int]bool{}
	report := func(page int, fault string) {
		if fault != "" && !faulty[page] {
			faulty[page] = true
			t.Errorf("page %d: %s", page, fault)
		}
	}
	for _, want := range r.Prices() {
		i := slices.IndexFunc(rates, func(rate model.Rate) bool {
			return r.pageOf(rate.At) == want.Page && string(rate.Amount) == want.Amount
		})
		if i < 0 {
			report(want.Page, fmt.Sprintf("%s (%s, %s) was not read", want.Amount, want.Row, want.Column))
			continue
		}
		report(want.Page, misreading(rates[i], want))
		rates = slices.Delete(rates, i, i+1)
	}
	for _, extra := range rates {
		report(r.pageOf(extra.At), fmt.Sprintf("%s (%s) is no price", extra.Amount, extra.Name))
	}
}

// misreading says how a rate differs from the price that was printed, if it does.
func misreading(got model.Rate, want housestyle.Price) string {
	differs := func(field string, got, expected any) string {
		return fmt.Sprintf("%s has %s %q, want %q", want.Amount, field, got, expected)
	}
	// A style may state the denomination and the unit in any heading or label.
	statement := "rates in cents per " + want.Unit
	row := slices.Concat(got.Caption, got.RowPath)
	var symbols string
	for _, symbol := range got.Symbols {
		symbols += string(symbol)
	}
	switch {
	case !says(row, want.Row, want.Beside+" "+statement):
		return differs("caption and row", row, want.Row)
	case !says(got.ColumnPath, want.Column, statement):
		return differs("column", got.ColumnPath, want.Column)
	case got.Cents != want.Cents:
		return differs("cents", fmt.Sprint(got.Cents), fmt.Sprint(want.Cents))
	case got.Undenominated:
		return want.Amount + " is undenominated"
	case string(got.Unit) != want.Unit:
		return differs("unit", got.Unit, want.Unit)
	case symbols != want.Symbol:
		return differs("symbols", symbols, want.Symbol)
	}
	return ""
}

// says reports whether a path has the wanted words in order, and no others but those allowed.
// Where the path is cut does not matter, since a style decides that.
func says(path []string, wanted, allowed string) bool {
	rest, spare := wordsOf(wanted), wordsOf(allowed)
	for _, word := range wordsOf(strings.Join(path, " ")) {
		switch {
		case len(rest) > 0 && word == rest[0]:
			rest = rest[1:]
		case !slices.Contains(spare, word):
			return false
		}
	}
	return len(rest) == 0
}

// wordsOf drops case and punctuation. It keeps a footnote's star, which belongs in no path.
func wordsOf(s string) []string {
	return strings.FieldsFunc(strings.ToLower(s), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsNumber(r) && r != '*'
	})
}

func describeRates(r reading) []string {
	var lines []string
	for _, rate := range r.tableRates() {
		row, column := strings.Join(slices.Concat(rate.Caption, rate.RowPath), " "), strings.Join(rate.ColumnPath, " ")
		lines = append(lines, fmt.Sprint(rate.Price(), " per ", rate.Unit, " ", wordsOf(row), wordsOf(column)))
	}
	return lines
}

func requireDistinctNames(t *testing.T, r reading) {
	named := map[string]model.Amount{}
	for _, rate := range r.tableRates() {
		name := fmt.Sprintf("%q on page %d", rate.Name, r.pageOf(rate.At))
		if other, isTaken := named[name]; isTaken {
			t.Fatalf("%s and %s are both %s", other, rate.Amount, name)
		}
		named[name] = rate.Amount
	}
}

func compareCheckSheet(t *testing.T, r reading) {
	const form = "section=%s number=%s revision=%d starred=%t"
	tariff := r.filing.Tariff()
	var got, want []string
	for _, e := range tariff.CheckSheet {
		section := sectionNumber(e.Section, e.Series)
		got = append(got, fmt.Sprintf(form, section, foldNumber(string(e.Number)), e.Revision.Int(), e.Starred))
	}
	if r.Style.HasCheckSheet {
		for _, l := range r.Listed {
			want = append(
				want,
				fmt.Sprintf(form, l.Label.Section, foldNumber(l.Label.Number), l.Label.Revision, l.Starred),
			)
		}
		requireWhole(t, tariff.List(model.RoleCheckSheet))
	}
	compareLines(t, got, want)
}

func compareLegend(t *testing.T, r reading) {
	tariff := r.filing.Tariff()
	var got, want []string
	for _, entry := range tariff.Legend {
		got = append(got, fmt.Sprint(entry.Symbol, wordsOf(entry.Text)))
	}
	for _, symbol := range r.Legend() {
		want = append(want, fmt.Sprint(model.Symbol(symbol.Letter), wordsOf(symbol.Meaning)))
	}
	// The key at the foot of a page speaks only for that page, so it need not count as the whole legend.
	if list := tariff.List(model.RoleSymbols); r.Style.Legend.Place != housestyle.LegendAtFoot || len(list.Unread) > 0 {
		requireWhole(t, list)
	}
	// A legend at the foot of the page explains a symbol as often as it is used.
	slices.Sort(got)
	compareLines(t, slices.Compact(got), want)
}

func requireWhole(t *testing.T, list model.List) {
	t.Helper()
	if list.Extent != model.ListWhole {
		t.Fatalf("the list is %s, with %d rows unread", list.Extent, len(list.Unread))
	}
}

// compareLines ignores order.
func compareLines(t *testing.T, got, want []string) {
	t.Helper()
	lacking := func(these, those []string) []string {
		return slices.DeleteFunc(slices.Clone(these), func(s string) bool { return slices.Contains(those, s) })
	}
	extra, missing := lacking(got, want), lacking(want, got)
	if len(extra)+len(missing) > 0 || len(got) != len(want) {
		t.Errorf("read %d, want %d: got %q, want %q", len(got), len(want), extra, missing)
	}
}

func requireNoAlarm(t *testing.T, r reading) {
	isNote := func(f rules.Finding) bool { return f.Severity == rules.Note }
	if alarms := slices.DeleteFunc(findingsIn(r.filing, r.Style), isNote); len(alarms) > 0 {
		t.Errorf("want no error or warning, got:%s", describeFindings(r.file, alarms))
	}
}

func requireSameAsPDF(t *testing.T, word reading) {
	result := tariffcheck.Diff(word.filing, readEdition(t, word.Edition, housestyle.PDF).filing, diff.Options{})
	if len(result.Sheets) > 0 {
		t.Errorf("sheet %s is %s", result.Sheets[0].Name, result.Sheets[0].Status)
	}
	if len(result.Changes) > 0 {
		first := result.Changes[0]
		t.Errorf("%d changes, the first on page %d: %s", len(result.Changes), first.At.Page, first.Summary)
	}
}
