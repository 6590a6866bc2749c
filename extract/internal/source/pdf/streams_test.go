package pdf

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"testing"

	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestStreamIsReadToItsEnd(t *testing.T) {
	content := fixture.Text(72, 100, "First") + fixture.Text(72, 200, "Second")
	for filter, data := range map[string]string{
		"":                        content,
		"/Filter [/FlateDecode]":  deflated(content),
		"/Filter /ASCIIHexDecode": hex.EncodeToString([]byte(content)) + ">",
	} {
		for _, length := range []int{0, len(data) / 2, len(data) + 90} {
			stream := fmt.Sprintf("<< %s /Length %d >>\nstream\n%s\nendstream", filter, length, data)
			neighbour := fixture.Stream("", fixture.Text(72, 300, "Another page"))
			file := fixture.PDF([]fixture.PDFPage{{Entries: "/Contents 6 0 R"}}, stream, neighbour)
			doc, err := Read(t.Context(), file, Options{Limits: testLimits})
			if err != nil {
				t.Fatalf("%q with length %d: %v", filter, length, err)
			}
			if got := (outcome{page: doc.Pages[0]}).liveText(); got != "First\nSecond" {
				t.Errorf("%q with length %d gave %q", filter, length, got)
			}
		}
	}
}

// TestLibraryInternals holds ledongthuc/pdf to the two things that we use and it does not promise.
func TestLibraryInternals(t *testing.T) {
	file := packedPDF()
	reader, err := lib.NewReader(newVersionless(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	table, err := crossReferences(reader)
	alone := location{offset: int64(bytes.Index(file, []byte("4 0 obj")))}
	if err != nil || table[4] != alone || !table[3].packed || table[3].holder != 5 {
		t.Errorf("the library's private table has changed, so crossReferences must follow it: %+v, %v", table, err)
	}
	stream := reader.Page(1).V.Key("Contents")
	if want := bytes.Index(file, []byte("BT")); offsetOf(stream) != want {
		t.Errorf("the library prints a stream as %s, so offsetOf no longer finds its data at %d", stream, want)
	}
}

func TestEncryptedFieldIsRead(t *testing.T) {
	const field = "/Annots [<< /Subtype /Widget /FT /Tx /V ($4.15) /Rect [298 588 334 602] >>]"
	dir := t.TempDir()
	fixture.Write(
		t,
		dir,
		"in.pdf",
		fixture.PDF([]fixture.PDFPage{{Content: fixture.Text(72, 100, "Fee"), Entries: field}}),
	)
	file := fixture.Run(t, dir, "qpdf", "--encrypt", "", "owner", "256", "--", "in.pdf", "-")
	doc, err := Read(t.Context(), file, Options{Limits: testLimits})
	if err != nil {
		t.Fatal(err)
	}
	if got := (outcome{page: doc.Pages[0]}).liveText(); got != "Fee\n$4.15" {
		t.Errorf("got %q", got)
	}
}
