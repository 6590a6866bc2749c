package reports_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/reports"
)

// markPDF marks a revision of oldSheets, twice to see that the bytes repeat. It returns a folder with marked.pdf.
func markPDF(t *testing.T, revised []byte, options reports.PDFOptions) (dir string) {
	t.Helper()
	r := comparePages(t, printPDF(oldSheets, ""), revised, options.Password)
	var files [2]bytes.Buffer
	for i := range files {
		if err := reports.DiffPDF(t.Context(), &files[i], r, revised, options); err != nil {
			t.Fatal(err)
		}
	}
	if !bytes.Equal(files[0].Bytes(), files[1].Bytes()) {
		t.Error("the same input gave other bytes")
	}
	dir = t.TempDir()
	fixture.Write(t, dir, "marked.pdf", files[0].Bytes())
	fixture.Run(t, dir, "qpdf", "--password="+options.Password, "--check", "marked.pdf")
	return dir
}

// annotation is one as qpdf reads it.
type annotation struct {
	Subtype    string          `json:"/Subtype"`
	Author     string          `json:"/T"`
	Contents   string          `json:"/Contents"`
	Appearance json.RawMessage `json:"/AP"`
}

// notesIn returns each annotation of marked.pdf as its subtype, author and text.
func notesIn(t *testing.T, dir, password string) string {
	t.Helper()
	listing := fixture.Run(t, dir, "qpdf", "--password="+password, "--json", "--json-key=qpdf", "marked.pdf")
	var notes []string
	// An annotation may be an object of its own or part of its page, so look at every dictionary.
	for i, c := range listing {
		var a annotation
		if c != '{' || json.NewDecoder(bytes.NewReader(listing[i:])).Decode(&a) != nil || a.Author == "" {
			continue
		}
		if a.Appearance == nil {
			t.Errorf("no appearance for %q", a.Contents)
		}
		notes = append(notes, strings.ReplaceAll(a.Subtype+" "+a.Author+": "+a.Contents, "u:", ""))
	}
	return strings.Join(notes, "\n")
}

func TestTheMarkedPDFHoldsTheOldWording(t *testing.T) {
	revised := printPDF(newSheets, "")
	dir := markPDF(t, revised, reports.PDFOptions{Author: "Zoë (counsel)"})
	wantAll(
		t,
		notesIn(t, dir, ""),
		"/Text Zoë (counsel): Changes from filed.pdf to draft.pdf.",
		"/Highlight Zoë (counsel): Changed.\n“thirty” is now “twenty”",
		"Was: Bills are due within thirty days of mailing.",
		"/Stamp Zoë (counsel): Changed.\n“promptly” is removed",
		"“Original” is now “1st Revised”",
		"$20.00 to $25.00",
		"Original Sheet 3 is cancelled.\nWas: 3.1 Telegrams\nMessengers deliver <b>telegrams</b> (by hand)",
		"Original Sheet 5 is new.",
	)
	fixture.Write(t, dir, "plain.pdf", revised)
	textOf := func(file string) []byte { return fixture.Run(t, dir, "pdftotext", "-layout", file, "-") }
	if !bytes.Equal(textOf("marked.pdf"), textOf("plain.pdf")) {
		t.Error("the pages' text changed")
	}
}

func TestTheMarkedPDFCanHoldOnlyTheChangedPages(t *testing.T) {
	dir := markPDF(t, printPDF(newSheets, ""), reports.PDFOptions{ChangedOnly: true})
	text := string(fixture.Run(t, dir, "pdftotext", "marked.pdf", "-"))
	wantAll(t, text, "Sheet No. 2", "Sheet No. 5")
	if pages := strings.Count(text, "\f"); pages != 2 {
		t.Errorf("%d pages, want 2", pages)
	}
	wantAll(t, notesIn(t, dir, ""), "tariffcheck: Changes from", "Pages with no change are left out.")
}

func TestAnEncryptedPDFIsMarkedAndStaysEncrypted(t *testing.T) {
	for _, cipher := range [][]string{{"128", "--use-aes=y"}, {"256"}} {
		dir := t.TempDir()
		fixture.Write(t, dir, "plain.pdf", printPDF(newSheets, ""))
		args := slices.Concat([]string{"--encrypt", "open", "owner"}, cipher, []string{"--", "plain.pdf", "-"})
		dir = markPDF(t, fixture.Run(t, dir, "qpdf", args...), reports.PDFOptions{Password: "open"})
		fixture.Run(t, dir, "qpdf", "--password=open", "--is-encrypted", "marked.pdf")
		wantAll(t, notesIn(t, dir, "open"), "“thirty” is now “twenty”")
	}
}

// TestAHighlightCoversJustItsWord has another program draw the page, and read the words under the tint.
func TestAHighlightCoversJustItsWord(t *testing.T) {
	revised := slices.Clone(oldSheets)
	revised[3] = printedSheet{"Original Sheet No. 4", "4.1 Liability", "The Company is never liable for storms."}
	const cropped = "/CropBox [30 40 590 770]"
	for _, entries := range []string{"", cropped, "/Rotate 90", "/Rotate 180", "/Rotate 270 " + cropped} {
		t.Run(entries, func(t *testing.T) {
			dir := markPDF(t, printPDF(revised, entries), reports.PDFOptions{})
			drawn := fixture.Run(t, dir, "pdftoppm", "-png", "-r", "72", "-f", "4", "marked.pdf")
			picture, err := png.Decode(bytes.NewReader(drawn))
			if err != nil {
				t.Fatal(err)
			}
			tint := tintedArea(picture).Inset(-1) // pdftotext drops a letter that begins on the very edge
			area := fmt.Sprintf(
				"-f 4 -x %d -y %d -W %d -H %d marked.pdf -",
				tint.Min.X,
				tint.Min.Y,
				tint.Dx(),
				tint.Dy(),
			)
			under := fixture.Run(t, dir, "pdftotext", strings.Fields(area)...)
			if got := strings.TrimSpace(string(under)); got != "never" {
				t.Errorf("the tint at %v covers %q", tint, got)
			}
		})
	}
}

func tintedArea(picture image.Image) (area image.Rectangle) {
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if red, _, blue, _ := picture.At(x, y).RGBA(); red > blue {
				area = area.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return area
}
