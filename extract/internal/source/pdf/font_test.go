package pdf

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

// readFirst reads a file's first page without PDFium.
func readFirst(t *testing.T, file []byte) outcome {
	t.Helper()
	doc, err := open(file, "", testLimits)
	if err != nil {
		t.Fatal(err)
	}
	return doc.readPages(t.Context(), Options{})[0]
}

func (o outcome) liveText() string {
	var lines []string
	for _, line := range o.page.Lines {
		lines = append(lines, line.Text)
	}
	return strings.Join(lines, "\n")
}

func TestOddCharacterInAnAmount(t *testing.T) {
	const composite = "/Subtype /Type0 /BaseFont /SymbolMT /Encoding /Identity-H /DescendantFonts "
	for name, c := range map[string]struct{ font, target, before, code, after, want string }{
		"Symbol minus":      {font: "/BaseFont /Symbol", code: "2D", after: "$8.25", want: "-$8.25"},
		"declared encoding": {font: "/BaseFont /Symbol /Encoding /WinAnsiEncoding", code: "A3", after: "9", want: "≤9"},
		"named cent": {
			font: "/BaseFont /Symbol /Encoding << /Differences [65 /cent] >>", before: "6.2", code: "41", want: "6.2¢",
		},
		"private minus":    {font: "/BaseFont /SymbolMT", target: "F02D", code: "41", after: "$8.25", want: "-$8.25"},
		"numbered glyph":   {font: composite + "[<< /DW 549 >>]", code: "0010", after: "$8.25", want: "-$8.25"},
		"renumbered glyph": {font: composite + "[<< /DW 460 >>]", code: "0010", after: "$8.25", want: "\ufffd$8.25"},
		"dingbat":          {font: "/BaseFont /ZapfDingbats", code: "33", want: "✓"},
		"private digit": {
			font: "/BaseFont /Arial", target: "E207", before: "$5", code: "41", after: ".10", want: "$5\ufffd.10",
		},
		"unknown digit": {
			font: "/BaseFont /Arial", target: "FFFD", before: "$5", code: "8F", after: ".10", want: "$5\ufffd.10",
		},
		"bullet for digit": {font: "/BaseFont /Wingdings", before: "$5", code: "A7", after: ".10", want: "$5\ufffd.10"},
		"bullet in number": {font: "/BaseFont /Symbol", before: "555", code: "B7", after: "0142", want: "555•0142"},
	} {
		t.Run(name, func(t *testing.T) {
			font := "<< /Subtype /Type1 " + c.font + " /ToUnicode 7 0 R >>"
			cmap := ""
			if c.target != "" {
				cmap = "1 beginbfchar <" + c.code + "> <" + c.target + "> endbfchar"
			}
			content := "BT /F1 10 Tf 72 700 Td (Mill line " + c.before + ") Tj /X 10 Tf <" + c.code + "> Tj " +
				"/F1 10 Tf (" + c.after + ") Tj ET"
			o := readFirst(
				t,
				fixture.PDF([]fixture.PDFPage{{Content: content, Fonts: "/X 6 0 R"}}, font, fixture.Stream("", cmap)),
			)
			if got := o.liveText(); got != "Mill line "+c.want {
				t.Errorf("got %q, %v", got, o.err)
			}
			if reported := len(o.problems) > 0; reported != strings.Contains(c.want, undecoded) {
				t.Errorf("problems: %+v", o.problems)
			}
		})
	}
}
