package libreoffice_test

import (
	"bytes"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/internal/program/libreoffice"
)

func TestTheSameFileGivesTheSameSoundPDF(t *testing.T) {
	fixture.Need(t, "soffice")
	file := fixture.Word(fixture.WordParagraph("", "A line costs $4.00."), nil)
	var runs [2][]byte
	for i := range runs {
		rendered, err := libreoffice.ToPDF(t.Context(), [][]byte{file})
		if err != nil {
			t.Fatal(err)
		}
		runs[i] = rendered[0]
	}
	if !bytes.Equal(runs[0], runs[1]) {
		t.Error("two runs gave different bytes")
	}
	dir := t.TempDir()
	fixture.Run(t, dir, "qpdf", "--check", fixture.Write(t, dir, "out.pdf", runs[0]))
}
