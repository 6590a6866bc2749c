package reports_test

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/reports"
)

// redline compares the samples, with a row and a paragraph both added and removed for good measure.
func redline(t *testing.T) (*diff.Result, []byte) {
	t.Helper()
	old, err := tariffcheck.Read(corpus.PreviousSample())
	if err != nil {
		t.Fatal(err)
	}
	name, data := corpus.Sample()
	revised, err := tariffcheck.Read(name, []byte(strings.NewReplacer(
		"| Change of plan | $5.00 |", "| Paper bill & copies | $2.00 |",
		"A caller may ask for two numbers on each call.", "",
		"lawful purpose.", "lawful purpose.\n\nNo call may last more than 1 < 2 days.").Replace(string(data))))
	if err != nil {
		t.Fatal(err)
	}
	result := tariffcheck.Diff(old, revised, diff.Options{})
	var docx bytes.Buffer
	if err := reports.DiffWord(&docx, result); err != nil {
		t.Fatal(err)
	}
	return result, docx.Bytes()
}

func TestAcceptingOrRejectingGivesEachSide(t *testing.T) {
	result, docx := redline(t)
	dir := t.TempDir()
	fixture.Write(t, dir, "redline.docx", docx)
	letters := func(s string) string { return regexp.MustCompile(`[\s|+=-]`).ReplaceAllString(s, "") }
	for choice, without := range map[string]diff.Op{"accept": diff.Delete, "reject": diff.Insert} {
		var want strings.Builder
		for _, p := range result.Redline {
			want.WriteString(p.Side(without))
		}
		got := fixture.Run(t, dir, "pandoc", "--track-changes="+choice, "--wrap=none", "-t", "plain", "redline.docx")
		if letters(string(got)) != letters(want.String()) {
			t.Errorf("%s gives\n%s\nwant\n%s", choice, letters(string(got)), letters(want.String()))
		}
	}
}

func TestRedlineHasTablesAndUniqueRevisionIDs(t *testing.T) {
	_, docx := redline(t)
	archive, err := zip.NewReader(bytes.NewReader(docx), int64(len(docx)))
	if err != nil {
		t.Fatal(err)
	}
	body, err := fs.ReadFile(archive, "word/document.xml")
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	for _, id := range regexp.MustCompile(`w:id="\d+"`).FindAllString(string(body), -1) {
		if seen[id] {
			t.Errorf("%s is used twice", id)
		}
		seen[id] = true
	}
	if len(seen) < 10 || !bytes.Contains(body, []byte("<w:tbl>")) {
		t.Errorf("%d revisions, or no table", len(seen))
	}
}

func TestLibreOfficeOpensTheRedline(t *testing.T) {
	_, docx := redline(t)
	if text := string(fixture.Convert(t, docx, "txt")); !strings.Contains(text, "Paper bill & copies") {
		t.Errorf("the new row is missing from:\n%s", text)
	}
}
