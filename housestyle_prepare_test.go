package tariffcheck_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/beevik/etree"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture/housestyle"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/rules"
)

// A draft with random edits is prepared into a filing that passes the check, whatever the format of the book on file.
func TestHouseStylePrepared(t *testing.T) {
	const usualSeeds = 20
	forEachStyle(t, usualSeeds, func(t *testing.T, edition housestyle.Edition) {
		amendment := edition.Amend(edition.Style.Seed)
		for _, formats := range formatsToPrepare(int(edition.Style.Seed)) {
			t.Run(string(formats.draft)+"-on-"+string(formats.filed), func(t *testing.T) {
				filed := readEdition(t, edition, formats.filed)
				draft := readEdition(t, amendment.Draft, formats.draft)
				p := prepared{Amendment: amendment, filed: filed, draft: draft}
				p.Revision = p.revise(t, draft.file)
				filed.expect(t, "sheets", p.requireEditedSheets)
				filed.expect(t, "passes", p.requireNoNewFinding)
				filed.expect(t, "untouched", p.requireOthersUntouched)
				filed.expect(t, "again", p.requireNothingMoreToDo)
			})
		}
	})
}

type formatPair struct{ draft, filed housestyle.Format }

// formatsToPrepare keeps the usual run quick by taking the pairs in turn.
func formatsToPrepare(turn int) []formatPair {
	pairs := []formatPair{
		{housestyle.Word, housestyle.Word}, {housestyle.WordTyped, housestyle.WordTyped},
		{housestyle.Word, housestyle.PDF}, {housestyle.WordTyped, housestyle.PDF},
	}
	if os.Getenv(seedsVariable) != "" {
		return pairs
	}
	return []formatPair{pairs[turn%len(pairs)]}
}

// prepared is an amendment, and what was made of its draft.
type prepared struct {
	housestyle.Amendment
	*prepare.Revision
	filed, draft reading
}

func (p prepared) revise(t *testing.T, file housestyle.File) *prepare.Revision {
	t.Helper()
	draft, err := prepare.Open(
		prepare.Source{Content: file.Data, Filing: readPrinted(t, file)},
		prepare.Source{Content: p.filed.file.Data, Filing: p.filed.filing},
		extract.Limits{},
	)
	if err != nil {
		t.Fatal(err)
	}
	revision, err := draft.Revise(prepare.Options{Issued: dayOf(p.Filing.Issued), Effective: dayOf(p.Filing.Effective)})
	if err != nil {
		t.Fatal(err)
	}
	return revision
}

func dayOf(date housestyle.Date) model.Date {
	day, _ := model.NewDate(date.Year, date.Month, date.Day)
	return day
}

func (p prepared) output() housestyle.File {
	return housestyle.File{Name: "prepared.docx", Data: p.Tariff}
}

// pages returns those of the filing.
func (p prepared) pages() (pages []int) {
	for _, sheet := range p.Sheets {
		pages = append(pages, sheet.Pages...)
	}
	return pages
}

// requireEditedSheets wants in the filing the sheets that the generator itself would reissue, and no other.
func (p prepared) requireEditedSheets(t *testing.T, _ reading) {
	var want []int
	for i, page := range p.Revised.Pages {
		if page.Filing == p.Filing {
			want = append(want, i+1)
		}
	}
	if got := p.pages(); !slices.Equal(got, want) {
		t.Errorf("filed pages %v, want %v", got, want)
	}
}

// fault is a finding apart from its wording.
type fault struct {
	rule rules.Name
	page int
}

// knownFaults returns those of the book on file, and the one that the drafter made by renaming the company on a sheet.
func (p prepared) knownFaults(t *testing.T) map[fault]bool {
	known := map[fault]bool{}
	for _, f := range findingsIn(readPrinted(t, p.filed.Print(p.draft.format)), p.filed.Style) {
		known[fault{f.Rule, f.At.Page}] = true
	}
	for _, edit := range p.Amendment.Edits {
		if edit.Kind == housestyle.RenameCompany {
			known[fault{"sheet-identity", edit.Page}] = true
		}
	}
	return known
}

// awaitingNumbers returns the words of the tasks that ask for serial numbers, among which are the names of the sheets.
// The number of an advice letter or docket is the only other thing that may be left to do.
func (p prepared) awaitingNumbers(t *testing.T) (words []string) {
	for _, task := range p.ByHand {
		switch {
		case p.filed.Style.Numbering == housestyle.Serial && strings.Contains(task.What, "number"):
			words = append(words, strings.Fields(strings.ReplaceAll(task.What, ",", ""))...)
		case !strings.Contains(task.What, "this filing's number"):
			t.Errorf("left to do on sheet %s: %s", task.Sheet, task.What)
		}
	}
	return words
}

func (p prepared) requireNoNewFinding(t *testing.T, filed reading) {
	known, excused := p.knownFaults(t), p.awaitingNumbers(t)
	output := readPrinted(t, p.output())
	findings := tariffcheck.Check(output, rules.Options{Previous: filed.filing}).Findings
	findings = slices.DeleteFunc(findings, func(f rules.Finding) bool {
		sheet := output.Tariff().SheetAt(f.At)
		isExcused := sheet != nil && slices.Contains(excused, sheet.Name())
		return f.Severity == rules.Note || known[fault{f.Rule, f.At.Page}] || isExcused
	})
	if len(findings) > 0 {
		t.Errorf("want no new finding, got:%s", describeFindings(p.output(), findings))
	}
}

func (p prepared) requireOthersUntouched(t *testing.T, _ reading) {
	before, after := xmlByPage(t, p.draft.file.Data), xmlByPage(t, p.Tariff)
	if len(before) != len(p.Draft.Pages) || len(after) != len(before) {
		t.Fatalf("%d pages became %d, want %d", len(before), len(after), len(p.Draft.Pages))
	}
	for i := range before {
		if !slices.Contains(p.pages(), i+1) && before[i] != after[i] {
			t.Errorf("page %d is not in the filing, but\n%s\nbecame\n%s", i+1, before[i], after[i])
		}
	}
}

func (p prepared) requireNothingMoreToDo(t *testing.T, _ reading) {
	again := p.revise(t, p.output())
	if len(again.Edits) > 0 {
		t.Errorf("a second run made %+v", again.Edits)
	}
	if !slices.Equal(xmlByPage(t, again.Tariff), xmlByPage(t, p.Tariff)) {
		t.Error("a second run changed the XML")
	}
}

var (
	pageEnd       = regexp.MustCompile(`(?s).*?(?:</w:sectPr>|<w:br w:type="page"/>)`)
	furnitureName = regexp.MustCompile(`r:id="(\w+)"`)
)

// xmlByPage returns the XML of each page of a generated Word file, with that of its header and footer.
func xmlByPage(t *testing.T, file []byte) []string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	targets := map[string]string{}
	for _, link := range parsePart(t, archive, "_rels/document.xml.rels").Root().ChildElements() {
		targets[link.SelectAttrValue("Id", "")] = link.SelectAttrValue("Target", "")
	}
	pages := pageEnd.FindAllString(contentOf(parsePart(t, archive, "document.xml")), -1)
	for i, page := range pages {
		for _, found := range furnitureName.FindAllStringSubmatch(page, -1) {
			pages[i] += fmt.Sprintln(contentOf(parsePart(t, archive, targets[found[1]])))
		}
	}
	return pages
}

func parsePart(t *testing.T, archive *zip.Reader, name string) *etree.Document {
	t.Helper()
	data, err := fs.ReadFile(archive, "word/"+name)
	if err != nil {
		t.Fatal(err)
	}
	part := etree.NewDocument()
	if err := part.ReadFromBytes(data); err != nil {
		t.Fatal(err)
	}
	return part
}

// contentOf writes a part in one spelling, without its root, which declares whatever namespaces any page needs.
func contentOf(part *etree.Document) string {
	var xml bytes.Buffer
	for _, child := range part.Root().ChildElements() {
		child.WriteTo(&xml, &part.WriteSettings)
	}
	return xml.String()
}
