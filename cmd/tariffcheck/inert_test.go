package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"io"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func outputOf(t *testing.T, args ...string) []byte {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if code := run(t.Context(), args, nil, &stdout, &stderr); code > exitFindings {
		t.Fatalf("%v: exit code %d: %s", args, code, &stderr)
	}
	return stdout.Bytes()
}

func openWorkbook(t *testing.T, data []byte) *excelize.File {
	t.Helper()
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// The same hostile words go into a filing's names and into its file's name, and then through every format.
func TestTextStaysText(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the file name is not allowed here")
	}
	const hostile = `=1+1 <img src=x> [a](b) ##[error] 100% "x"`
	t.Chdir(t.TempDir())
	name := hostile + "\n::error::\x1b[2J.md"
	_, old := corpus.PreviousSample()
	_, revised := corpus.Sample()
	poison := strings.NewReplacer(
		"Directory Assistance",
		strings.NewReplacer("<", "&lt;", "[", `\[`).Replace(hostile)+" Directory Assistance",
	)
	fixture.Write(t, ".", "old.md", []byte(poison.Replace(string(old))))
	fixture.Write(t, ".", name, []byte(poison.Replace(string(revised))))
	for formats, args := range map[string][]string{
		"text json html xlsx csv markdown sarif junit github gitlab": {"check", name, "--previous", "old.md"},
		"text json html xlsx csv markdown":                           {"diff", "old.md", name},
		"text json xlsx csv":                                         {"rates", "."},
		"text json html csv":                                         {"history", "."},
	} {
		for format := range strings.FieldsSeq(formats) {
			t.Run(
				args[0]+"/"+format,
				func(t *testing.T) { requireInert(t, format, outputOf(t, append(args, "--format", format)...)) },
			)
		}
	}
}

// requireNoFormula returns the text of a workbook's cells.
func requireNoFormula(t *testing.T, content []byte) (text []byte) {
	t.Helper()
	book := openWorkbook(t, content)
	for _, sheet := range book.GetSheetList() {
		rows, _ := book.GetRows(sheet)
		for r, row := range rows {
			for c, cell := range row {
				reference, _ := excelize.CoordinatesToCellName(c+1, r+1)
				if formula, _ := book.GetCellFormula(sheet, reference); formula != "" {
					t.Errorf("%s is the formula %s", reference, formula)
				}
				text = append(text, cell...)
			}
		}
	}
	return text
}

func requireInert(t *testing.T, format string, out []byte) {
	t.Helper()
	forbidden := map[string]string{
		"text":     `(?m)\x1b|^\s*::|##\[`,
		"github":   `(?m)\x1b|^::error::|##\[`,
		"html":     `<img`,
		"markdown": `[^\\]<img|[^\\]\[a\]`,
	}[format]
	switch format {
	case "xlsx":
		out = requireNoFormula(t, out)
	case "csv":
		rows, err := csv.NewReader(bytes.NewReader(out)).ReadAll()
		forbidden = `(?m)(^|,)"?=`
		if err != nil || len(rows) < 2 {
			t.Errorf("%d rows: %v", len(rows), err)
		}
	case "junit":
		err := xml.Unmarshal(out, new(struct{}))
		if err != nil && err != io.EOF { //nolint:errorlint // the decoder returns it bare
			t.Error(err)
		}
	case "json", "sarif", "gitlab":
		if !json.Valid(out) {
			t.Error("not JSON")
		}
	}
	if !bytes.Contains(out, []byte("img src=x")) {
		t.Error("the words are not in the output at all")
	}
	if found := regexp.MustCompile(forbidden).Find(out); forbidden != "" && found != nil {
		t.Errorf("the output holds %q", found)
	}
}

func TestWorkbook(t *testing.T) {
	const worksheets = "Findings, Not checked, Examined, Rates, Sheets, Price changes, Amounts set aside"
	book := openWorkbook(
		t,
		outputOf(
			t,
			"check",
			"../../corpus/samples/larkspur-2026.md",
			"--previous",
			"../../corpus/samples/larkspur-2024.md",
			"--format",
			"xlsx",
		),
	)
	if got := strings.Join(book.GetSheetList(), ", "); got != worksheets {
		t.Errorf("the worksheets are %s", got)
	}
	shownAndRaw := map[string][2]string{"F3": {"0.1100", "0.11"}, "J3": {"-9.09%", "-0.0909"}, "C3": {"4.1", "4.1"}}
	for cell, want := range shownAndRaw {
		shown, _ := book.GetCellValue("Price changes", cell)
		raw, _ := book.GetCellValue("Price changes", cell, excelize.Options{RawCellValue: true})
		kind, _ := book.GetCellType("Price changes", cell)
		if [2]string{shown, raw} != want ||
			(kind == excelize.CellTypeInlineString) != (cell == "C3") {
			t.Errorf("%s shows %s for %s, as type %d", cell, shown, raw, kind)
		}
	}
	panes, err := book.GetPanes("Rates")
	if err != nil || !panes.Freeze || panes.YSplit != 1 ||
		len(book.GetDefinedName()) != 7 {
		t.Errorf("no frozen header or no filters: %+v %v", panes, err)
	}
}
