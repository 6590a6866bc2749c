package reports_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
)

func readFiling(t *testing.T, name string, data []byte) *model.Filing {
	t.Helper()
	filing, err := tariffcheck.Read(name, data)
	if err != nil {
		t.Fatal(err)
	}
	return filing
}

func compareTexts(t *testing.T, old, revised string) *diff.Result {
	t.Helper()
	before, after := readFiling(t, "old.txt", []byte(old)), readFiling(t, "new.txt", []byte(revised))
	return tariffcheck.Diff(before, after, diff.Options{Scope: diff.Whole})
}

// compareSamples compares the samples, with a row and a paragraph both added and removed for good measure.
func compareSamples(t *testing.T) *diff.Result {
	t.Helper()
	_, old := corpus.PreviousSample()
	_, revised := corpus.Sample()
	return compareTexts(t, string(old), strings.NewReplacer(
		"| Change of plan | $5.00 |", "| Paper bill & copies | $2.00 |",
		"A caller may ask for two numbers on each call.", "",
		"lawful purpose.", "lawful purpose.\n\nNo call may last more than 1 < 2 days.").Replace(string(revised)))
}

func wordRedline(t *testing.T, result *diff.Result, options reports.WordOptions) []byte {
	t.Helper()
	var docx bytes.Buffer
	if err := reports.DiffWordWith(&docx, result, options); err != nil {
		t.Fatal(err)
	}
	return docx.Bytes()
}

// wordParts joins the parts of a Word file whose names fit a pattern.
func wordParts(t *testing.T, docx []byte, pattern string) string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(docx), int64(len(docx)))
	if err != nil {
		t.Fatal(err)
	}
	names, _ := fs.Glob(archive, pattern)
	var all []byte
	for _, name := range names {
		data, err := fs.ReadFile(archive, name)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, data...)
	}
	return string(all)
}

func waterSheet(label, body string) string {
	return "Tern Water Company          " + label + "\n\n" + body +
		"\n\nIssued: March 1, 2024          Effective: April 1, 2024\n\f"
}

const unpaged = `# Tern Water Company Tariff

## 1. Rules and Regulations

The company shall furnish service to each customer under the terms of this tariff.

## 2. Rates and Charges

The customer shall pay a charge of $5.00 per month.

Each visit is charged at $20.00, and each meter test at $30.00.
`

func TestAcceptingOrRejectingGivesEachSide(t *testing.T) {
	result := compareSamples(t)
	dir := t.TempDir()
	fixture.Write(t, dir, "redline.docx", wordRedline(t, result, reports.WordOptions{}))
	symbolsAndLayout := regexp.MustCompile(`\([A-Z]\)|[\s|+=-]`)
	for choice, without := range map[string]diff.Op{"accept": diff.Delete, "reject": diff.Insert} {
		var side strings.Builder
		for _, p := range result.Redline {
			side.WriteString(p.Side(without))
		}
		text := fixture.Run(t, dir, "pandoc", "--track-changes="+choice, "--wrap=none", "-t", "plain", "redline.docx")
		got := symbolsAndLayout.ReplaceAllString(string(text), "")
		if want := symbolsAndLayout.ReplaceAllString(side.String(), ""); got != want {
			t.Errorf("%s gives\n%s\nwant\n%s", choice, got, want)
		}
	}
}

func factsOf(doc *model.Document) (facts []string) {
	for _, s := range doc.Sheets {
		if !s.Overflow {
			facts = append(facts, fmt.Sprint("sheet ", s.Number, s.Revision, s.Issued, s.Effective))
		}
	}
	for _, e := range doc.CheckSheet {
		facts = append(facts, fmt.Sprint("entry ", e.Number, e.Revision, e.Starred))
	}
	for _, m := range doc.Marks {
		facts = append(facts, fmt.Sprint("symbol ", m.Symbol, doc.SheetAt(m.At).Number))
	}
	for _, r := range doc.Rates {
		facts = append(facts, fmt.Sprint("rate ", r.Price(), r.ColumnPath))
	}
	return facts
}

func TestRedlineReadsAsTheNewFiling(t *testing.T) {
	first := waterSheet("Original Sheet No. 1", "1. Meters\n\nThe company owns each meter.")
	withdrawn := waterSheet("Original Sheet No. 2", "2. Hydrants\n\nA hydrant costs $40.00 a year.")
	added := waterSheet("Original Sheet No. 3", "3. Pools\n\nTankers fill pools for $90.00 a load.")
	for name, result := range map[string]*diff.Result{
		"samples":             compareSamples(t),
		"added and cancelled": compareTexts(t, first+withdrawn, first+added),
		"no pages":            compareTexts(t, unpaged, strings.Replace(unpaged, "$5", "$6", 1)),
	} {
		redline := readFiling(t, "redline.docx", wordRedline(t, result, reports.WordOptions{}))
		got, want := factsOf(redline.Tariff()), factsOf(result.New.Tariff())
		if len(want) == 0 || !slices.Equal(got, want) {
			t.Errorf("%s: read\n%q\nwant\n%q", name, got, want)
		}
	}
}

func TestRevisionsHaveTheAuthorAndUniqueIDs(t *testing.T) {
	options := reports.WordOptions{Author: `Pike & "Roe"`}
	docx := wordRedline(t, compareSamples(t), options)
	seen := map[string]bool{}
	revision := regexp.MustCompile(`w:id="(\d+)" w:author="([^"]*)"`)
	for _, m := range revision.FindAllStringSubmatch(wordParts(t, docx, "word/*.xml"), -1) {
		if seen[m[1]] || m[2] != "Pike &amp; &#34;Roe&#34;" {
			t.Errorf("%s is used twice, or has the wrong author", m[0])
		}
		seen[m[1]] = true
	}
	if len(seen) < 10 || !strings.Contains(wordParts(t, docx, "word/header*.xml"), "<w:ins ") {
		t.Errorf("%d revisions, or none in a header", len(seen))
	}
	if !bytes.Equal(docx, wordRedline(t, compareSamples(t), options)) {
		t.Error("the same comparison gave other bytes")
	}
}

func TestChangedOnlyLeavesOutTheOtherSheets(t *testing.T) {
	first := waterSheet("Original Sheet No. 1", "1. Meters\n\nThe company owns each meter.")
	old := first + waterSheet("Original Sheet No. 2", "2. Hydrants\n\nA hydrant costs $40.00 a year.")
	options := reports.WordOptions{ChangedOnly: true}
	changed := compareTexts(t, old, strings.Replace(old, "$40", "$45", 1))
	body := wordParts(t, wordRedline(t, changed, options), "word/document.xml")
	if strings.Contains(body, "Meters") || !strings.Contains(body, "Hydrants") {
		t.Errorf("want sheet 2 alone, got %s", body)
	}
	body = wordParts(t, wordRedline(t, compareTexts(t, old, old), options), "word/document.xml")
	if !strings.Contains(body, "No changes.") {
		t.Errorf("want a page that says nothing changed, got %s", body)
	}
}

func TestOnlyAWideTableTurnsThePage(t *testing.T) {
	for columns, want := range map[int]string{3: "portrait", 10: "landscape"} {
		table := "| Size |" + strings.Repeat(" Zone |", columns) + "\n|" + strings.Repeat("-|", columns+1) +
			"\n| Small meter |" + strings.Repeat(" $0.12345 |", columns) + "\n"
		old := waterSheet("Original Sheet No. 1", table)
		result := compareTexts(t, old, strings.ReplaceAll(old, "345", "678"))
		body := wordParts(t, wordRedline(t, result, reports.WordOptions{}), "word/document.xml")
		if !strings.Contains(body, `w:orient="`+want) {
			t.Errorf("%d columns are not set in %s", columns, want)
		}
	}
}

func TestLibreOfficeOpensTheRedline(t *testing.T) {
	docx := wordRedline(t, compareSamples(t), reports.WordOptions{})
	if text := string(fixture.Convert(t, docx, "txt")); !strings.Contains(text, "Paper bill & copies") {
		t.Errorf("the new row is missing from:\n%s", text)
	}
}
