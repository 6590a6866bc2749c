package tariffcheck_test

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/internal/fixture/housestyle"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// seedsVariable names the styles to try, as a range such as 1-500 or as one seed.
const seedsVariable = "TARIFFCHECK_STYLES"

// faultSeeds is how many styles each fault is usually planted in.
const faultSeeds = 20

func TestHouseStyles(t *testing.T) {
	forEachStyle(t, housestyle.CoveringSeeds, func(t *testing.T, edition housestyle.Edition) {
		edition = withPlainTables(edition)
		for _, format := range housestyle.Formats() {
			t.Run(string(format), func(t *testing.T) {
				file := edition.Print(format)
				filing := readPrinted(t, file)
				t.Run("sheets", func(t *testing.T) { compareSheets(t, sheetsRead(file, filing), edition.Sheets()) })
				t.Run("clean", func(t *testing.T) {
					if findings := findingsIn(filing, edition.Style); len(findings) > 0 {
						t.Errorf("want no finding, got:%s", describeFindings(file, findings))
					}
				})
			})
		}
	})
}

func TestHouseStyleFaults(t *testing.T) {
	forEachStyle(t, faultSeeds, func(t *testing.T, edition housestyle.Edition) {
		edition = withPlainTables(edition)
		for i, fault := range housestyle.Faults() {
			faulty, pages := edition.Plant(fault)
			if len(pages) == 0 {
				continue
			}
			for _, format := range formatsToTry(int(edition.Style.Seed) + i) {
				t.Run(string(format)+"/"+fault.Name, func(t *testing.T) {
					skipKnownGap(t)
					file := faulty.Print(format)
					findings := findingsIn(readPrinted(t, file), edition.Style)
					isPlanted := func(f rules.Finding) bool {
						return string(f.Rule) == fault.Rule && slices.Contains(pages, file.PageAt(f.At.Page, f.At.Line))
					}
					if len(findings) != 1 || !isPlanted(findings[0]) {
						t.Errorf("want only %s on page %v, got:%s", fault.Rule, pages, describeFindings(file, findings))
					}
				})
			}
		}
	})
}

// withPlainTables leaves only the page design to vary.
func withPlainTables(edition housestyle.Edition) housestyle.Edition {
	style := edition.Style
	style.Tables, style.CheckSheet = housestyle.TableStyle{}, housestyle.CheckStyle{}
	style.Legend = housestyle.LegendStyle{}
	return housestyle.Compose(housestyle.Invented(), style)
}

// forEachStyle runs a subtest for each seed, and describes the style of one that fails.
func forEachStyle(t *testing.T, usualSeeds int, test func(*testing.T, housestyle.Edition)) {
	first, last := seedRange(t, cmp.Or(os.Getenv(seedsVariable), fmt.Sprint("1-", usualSeeds)))
	for seed := first; seed <= last; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			style := housestyle.Draw(seed)
			test(t, housestyle.Compose(housestyle.Invented(), style))
			if t.Failed() {
				const dump = "go run ./internal/fixture/housestyle/dump"
				t.Logf("%sto see it: %s -seed %d [-fault NAME] -o DIR", style, dump, seed)
			}
		})
	}
}

func seedRange(t *testing.T, seeds string) (first, last uint64) {
	t.Helper()
	from, to, _ := strings.Cut(seeds, "-")
	first, firstErr := strconv.ParseUint(from, 10, 32)
	last, lastErr := strconv.ParseUint(cmp.Or(to, from), 10, 32)
	if firstErr != nil || lastErr != nil || last < first {
		t.Fatalf("%s=%s is neither a seed nor a range such as 1-500", seedsVariable, seeds)
	}
	return first, last
}

func readPrinted(t *testing.T, file housestyle.File) *model.Filing {
	t.Helper()
	filing, err := tariffcheck.Read(file.Name, file.Data)
	if err != nil {
		t.Fatal(err)
	}
	if len(filing.Documents) != 1 || filing.Documents[0].Kind != model.KindTariff {
		var kinds []model.DocumentKind
		for _, document := range filing.Documents {
			kinds = append(kinds, document.Kind)
		}
		t.Fatalf("read %v, want one tariff", kinds)
	}
	return filing
}

// findingsIn checks a filing. A style that never says what a sheet cancels earns a note for that, which is left out.
func findingsIn(filing *model.Filing, style housestyle.Style) []rules.Finding {
	return slices.DeleteFunc(tariffcheck.Check(filing, rules.Options{}).Findings, func(f rules.Finding) bool {
		return !style.SaysCancels && f.Rule == "sheet-cancels" && f.Severity == rules.Note
	})
}

// compareSheets reports the first page that was misread.
func compareSheets(t *testing.T, got, want []housestyle.Expected) {
	t.Helper()
	if len(got) != len(want) {
		t.Errorf("read %d labelled sheets, want %d", len(got), len(want))
	}
	for _, sheet := range want {
		i := slices.IndexFunc(got, func(s housestyle.Expected) bool { return s.Page == sheet.Page })
		if i < 0 {
			t.Fatalf("no label read on page %d, want %s", sheet.Page, describeSheet(sheet))
		}
		if describeSheet(got[i]) != describeSheet(sheet) {
			t.Fatalf("page %d\n got %s\nwant %s", sheet.Page, describeSheet(got[i]), describeSheet(sheet))
		}
	}
}

// sheetsRead puts the sheets whose labels were read into the generator's terms.
func sheetsRead(file housestyle.File, filing *model.Filing) []housestyle.Expected {
	var sheets []housestyle.Expected
	for _, sheet := range filing.Tariff().Sheets {
		if sheet.Evidence(model.FieldNumber) != model.Read {
			continue
		}
		sheets = append(sheets, housestyle.Expected{
			Page: file.PageAt(sheet.At.Page, sheet.At.Line),
			Label: housestyle.Label{
				Section:       sectionNumber(sheet.Section, sheet.Series),
				Number:        string(sheet.Number),
				Revision:      sheet.Revision.Int(),
				Cancels:       sheet.Cancels.Int(),
				CancelsNumber: string(sheet.CancelsNumber),
				Part:          sheet.Part,
				Parts:         sheet.Parts,
			},
			Issued:    printedDate(sheet.Issued),
			Effective: printedDate(sheet.Effective),
		})
	}
	return sheets
}

// sectionNumber is that of a section or else of a series, which is named in the book's own words, such as "Schedule 3".
func sectionNumber(section, series string) string {
	return cmp.Or(section, strings.TrimLeftFunc(series, func(r rune) bool { return !unicode.IsDigit(r) }))
}

func foldNumber(number string) string { return strings.Join(model.SheetNumber(number).Parts(), ".") }

func printedDate(date model.Date) housestyle.Date {
	if date.IsZero() {
		return housestyle.Date{}
	}
	year, month, day := date.Time().Date()
	return housestyle.Date{Year: year, Month: int(month), Day: day}
}

// describeSheet words a sheet so that two right readings of it are the same: 14-A is 14A, "Page 1 of 1" says nothing,
// and a sheet cancels its own number unless it names another.
func describeSheet(s housestyle.Expected) string {
	if s.Parts == 1 {
		s.Part, s.Parts = 0, 0
	}
	return fmt.Sprintf("section=%s number=%s revision=%d part=%d/%d cancels=%d of=%s issued=%s effective=%s",
		s.Section, foldNumber(s.Number), s.Revision, s.Part, s.Parts,
		s.Cancels, foldNumber(cmp.Or(s.CancelsNumber, s.Number)), s.Issued, s.Effective)
}

func describeFindings(file housestyle.File, findings []rules.Finding) string {
	var lines strings.Builder
	for _, f := range findings {
		fmt.Fprintf(&lines, "\npage %d: %s %s: %s", file.PageAt(f.At.Page, f.At.Line), f.Severity, f.Rule, f.Message)
	}
	return cmp.Or(lines.String(), " none")
}
