package pdfium

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

// printed gives a page's live text, and then what is struck, in brackets.
func printed(t *testing.T, file []byte) string {
	t.Helper()
	doc, err := Open(file, "")
	if err != nil {
		t.Fatal(err)
	}
	defer doc.Close()
	text, err := doc.Text(0)
	if err != nil {
		t.Fatal(err)
	}
	var parts []string
	page := text.Layout()
	for _, line := range page.Lines {
		parts = append(parts, strings.Fields(line.Text)...)
	}
	for _, struck := range page.Struck {
		parts = append(parts, "["+struck.Text+"]")
	}
	return strings.Join(parts, " ")
}

func TestTextIsWhatPrints(t *testing.T) {
	name := fixture.Text(72, 100, "Mill-line")
	old, fresh := fixture.Text(300, 100, "$61.20"), fixture.Text(300, 100, "$68.75")
	const area = "/Rect [298 688 334 702]"
	for title, c := range map[string]struct{ content, annotation, want string }{
		"plain":          {content: old, want: "$61.20"},
		"white":          {content: "1 g " + old},
		"white on black": {content: "290 685 60 20 re f 1 g " + old, want: "$61.20"},
		"invisible":      {content: "q 3 Tr " + old + "Q " + fresh, want: "$68.75"},
		"clipped":        {content: "0 0 200 792 re W n " + old},
		"blacked out":    {content: old + "290 685 60 20 re f"},
		"typed over":     {content: old + "1 g 290 685 60 20 re f 0 g " + fresh, want: "$68.75"},
		"part typed over": {
			content: fixture.Text(283.88, 100, "Fee$61.20") + "1 g 301 685 60 20 re f 0 g " +
				fixture.Text(301.1, 100, "$68.75"),
			want: "Fee$68.75",
		},
		"struck":         {content: old + "300 695 m 331 695 l S", want: "[$61.20]"},
		"underlined":     {content: old + "300 690 31 0.6 re f", want: "$61.20"},
		"struck by note": {content: old, annotation: "/Subtype /StrikeOut " + area, want: "[$61.20]"},
		"field":          {annotation: "/Subtype /Widget /FT /Tx /V ($4.15) " + area, want: "$4.15"},
		"hidden field":   {annotation: "/Subtype /Widget /FT /Tx /F 2 /V ($4.15) " + area},
		"typed note":     {annotation: "/Subtype /FreeText /AP << /N 6 0 R >> " + area, want: "$9.80"},
	} {
		t.Run(title, func(t *testing.T) {
			page := fixture.PDFPage{Content: name + c.content, Entries: "/Annots [<< " + c.annotation + " >>]"}
			appearance := fixture.Stream("/Subtype /Form /BBox [0 0 36 14] /Resources << /Font << /F1 3 0 R >> >>",
				"BT /F1 10 Tf 2 4 Td ($9.80) Tj ET")
			got := printed(t, fixture.PDF([]fixture.PDFPage{page}, appearance))
			if want := strings.TrimSpace("Mill-line " + c.want); got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
}
