package main

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

var sheetLines = []string{
	"Tamarack Telephone Company", "Idaho Tariff No. 5", "Original Page 6", "3.1 Calling Rates",
	"Calls are charged at $0.07 per minute.", "Issued: March 2, 2026   Effective: April 1, 2026",
}

// inFolderWith works in a new folder that holds a filing as book/filing, a sound one and a scenario file.
func inFolderWith(t *testing.T, filing []byte) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.Mkdir("book", 0o750); err != nil {
		t.Fatal(err)
	}
	const scenarios = "version: 1\ntariff: book/filing\n" +
		"scenarios:\n  - {name: A minute, plan: Calling, call: {seconds: 60}, total: 0.07}\n"
	fixture.Write(t, "book", "filing", filing)
	fixture.Write(t, ".", "sound.md", []byte(strings.Join(sheetLines, "\n\n")))
	fixture.Write(t, ".", "calls.scenarios.yaml", []byte(scenarios))
	fixture.Write(t, ".", "calls.csv", []byte("seconds\n60\n"))
}

// withLostPage is a PDF whose second page is only a picture. Without Tesseract it cannot be read.
func withLostPage() []byte {
	var sheet fixture.PDFPage
	for i, top := range []float64{40, 54, 68, 200, 230, 740} {
		sheet.Content += fixture.Text(72, top, sheetLines[i])
	}
	picture := fixture.PDFPage{Content: "612 0 0 792 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 ID \x80 EI"}
	return fixture.PDF([]fixture.PDFPage{sheet, picture})
}

// runLine runs a command line, and unpacks a result that is an Office file.
func runLine(t *testing.T, line string) (code int, result, messages string) {
	t.Helper()
	var stdout, stderr bytes.Buffer
	code = run(t.Context(), strings.Fields(line), nil, &stdout, &stderr)
	files, err := zip.NewReader(bytes.NewReader(stdout.Bytes()), int64(stdout.Len()))
	if err != nil {
		return code, stdout.String(), stderr.String()
	}
	var parts strings.Builder
	for _, file := range files.File {
		part, err := file.Open()
		if err == nil {
			_, err = io.CopyN(&parts, part, int64(file.UncompressedSize64))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return code, parts.String(), stderr.String()
}

const (
	findingFormats = "text json csv markdown sarif junit github gitlab"
	diffFormats    = "text json html docx markdown csv xlsx"
)

func TestEveryCommandAndFormatTellsOfALostPage(t *testing.T) {
	t.Setenv("PATH", "")
	inFolderWith(t, withLostPage())
	for command, formats := range map[string]string{
		"extract book/filing":                               "text json csv xlsx",
		"check book/filing":                                 findingFormats + " html xlsx",
		"check sound.md --previous book/filing":             "text",
		"diff book/filing sound.md":                         diffFormats,
		"diff sound.md book/filing":                         diffFormats,
		"diff sound.md book@2026-05-01":                     "text",
		"rate book/filing":                                  "text json",
		"rate book/filing --plan Calling --seconds 60":      "text json",
		"rate book/filing --plan Calling --calls calls.csv": "text json csv",
		"rate sound.md --with book/filing":                  "text",
		"checksheet book/filing":                            "text json csv docx",
		"checksheet sound.md --previous book/filing":        "text",
		"rates book":                       "text json csv xlsx",
		"history book":                     "text json csv html",
		"in-effect book --date 2026-05-01": "text json csv tariff",
		"test":                             findingFormats,
	} {
		for format := range strings.FieldsSeq(formats) {
			line := command + " --format " + format
			code, result, messages := runLine(t, line)
			if code != exitFailure || result == "" || !strings.Contains(messages, "filing: not read: page 2") {
				t.Errorf("%s: exit code %d, %d bytes of result, and %q", line, code, len(result), messages)
			}
		}
	}
}

func TestTextconvShowsALostPageAndLetsGitGoOn(t *testing.T) {
	t.Setenv("PATH", "")
	inFolderWith(t, withLostPage())
	code, result, _ := runLine(t, "textconv book/filing")
	if code != exitClean || !strings.HasPrefix(result, "[not read: page 2") || !strings.Contains(result, "$0.07") {
		t.Errorf("exit code %d, and %q", code, result)
	}
}

func TestEveryFormatTellsOfARedline(t *testing.T) {
	inFolderWith(t, []byte(strings.Replace(strings.Join(sheetLines, "\n\n"), "$0.07", "~~$0.09~~ $0.07", 1)))
	for _, c := range []struct{ command, formats, want string }{
		{"check FILE", "text csv markdown sarif junit github gitlab html xlsx", "is a redline"},
		{"check FILE", "json", `"redline": true`},
		{"diff sound.md FILE", diffFormats, "is a redline"},
		{"diff FILE sound.md", diffFormats, "is a redline"},
		{"extract FILE", "text json xlsx", "$0.09"},
		{"extract FILE", "csv", "is a redline"},
	} {
		for format := range strings.FieldsSeq(c.formats) {
			for file, isRedline := range map[string]bool{"book/filing": true, "sound.md": false} {
				line := strings.Replace(c.command, "FILE", file, 1) + " --format " + format
				code, result, messages := runLine(t, line)
				if code == exitFailure || strings.Contains(result+messages, c.want) != isRedline {
					t.Errorf("%s: exit code %d, %q and %.300q", line, code, messages, result)
				}
			}
		}
	}
}
