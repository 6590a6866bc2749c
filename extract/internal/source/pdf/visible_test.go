package pdf

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

var hiddenCases = []paintCase{
	{"white box", fee + "1 g " + overFee + "f", ""},
	{"coloured box", fee + "0.9 0.8 0.1 rg " + overFee + "B", ""},
	{"box drawn as lines", fee + "1 g 195 495 m 255 495 l 255 511 l 195 511 l h f*", ""},
	{"box under a turned matrix", fee + "0 2 -2 0 255 495 cm 0 0 8 30 re f", ""},
	{"two boxes that meet inside a digit", fee + "1 g 195 495 13 16 re 208 495 40 16 re f", ""},
	{"broad pen", fee + "1 G 14 w 195 503 m 255 503 l S", ""},
	{"image", fee + feeImage + "/Photo Do Q", ""},
	{"large image", fee + "q 500 0 0 300 50 300 cm /Photo Do Q", ""},
	{"inline image", fee + feeImage + "BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q", ""},
	{"box in a group", fee + "/Group Do", ""},
	{"box over the last digits", fee + "1 g 219.3 495 30 16 re f", "$61."},
	{"retyped", fee + "1 g " + overFee + "f 0 g BT /F1 10 Tf 200 500 Td ($64.10) Tj ET", "$64.10"},

	{"white grey", "1 g " + fee, ""},
	{"white CMYK", "0 0 0 0 k " + fee, ""},
	{"white by colour space", "/DeviceRGB cs 1 1 0.99 scn " + fee, ""},
	{"no spot ink", "/Spot cs 0 scn " + fee, ""},
	{"white outline", "1 G 1 Tr " + fee, ""},
	{"white on a white box on a dark one", overFee + "f 1 g " + overFee + "f " + fee, ""},
	{"white beside a dark box", "300 495 60 16 re f 1 g " + fee, ""},
	{"black on black", overFee + "f " + fee, ""},

	{"clip", "0 0 612 400 re W n " + fee, ""},
	{"clip within a clip", overFee + "W n 0 0 100 792 re W* n " + fee, ""},
	{"clip through a word", "0 0 216.5 792 re W n " + fee, "$61"},
	{"form's box", "/Narrow Do", ""},
	{"off the page", "1 0 0 1 -240 0 cm " + fee, ""},

	{"layer", "/OC /Off BDC /Span BMC EMC " + fee + "EMC", ""},
	{"layer for the screen", "/OC /Screen BDC " + fee + "EMC", ""},
	{"all of two layers", "/OC /Both BDC " + fee + "EMC", ""},
	{"expression of layers", "/OC /Unless BDC " + fee + "EMC", ""},
	{"form on a layer", "/Layered Do", ""},
	{"watermark", "/Artifact << /Attached [/Top] /On true /Subtype /Watermark >> BDC " + fee + "EMC", ""},
	{"watermark by name", "/Artifact /Mark BDC " + fee + "EMC", ""},

	{"no alpha", "/Clear gs " + fee, ""},
	{"invisible", "3 Tr " + fee, ""},
	{"clip only", "7 Tr " + fee, ""},
	{"invisible on a logo", feeImage + "/Photo Do Q 3 Tr " + fee, ""},
}

// shownCases are the near misses, in each of which the fee prints.
var shownCases = []paintCase{
	{name: "box beneath", content: "0.8 g " + overFee + "f 0 g " + fee},
	{name: "box not filled", content: fee + overFee + "S"},
	{name: "box not painted", content: fee + overFee + "n"},
	{name: "box over the feet", content: fee + "1 g 195 490 60 12 re f"},
	{name: "sheer box", content: fee + "/Half gs " + overFee + "f"},
	{name: "box in a sheer group", content: fee + "/Half gs /Group Do"},
	{name: "highlighter", content: fee + "/Multiply gs 1 1 0 rg " + overFee + "f"},
	{name: "masked box", content: fee + "/Masked gs " + overFee + "f"},
	{name: "pattern", content: fee + "/Pattern cs /Hatch scn " + overFee + "f"},
	{name: "frame", content: fee + "190 490 70 26 re " + overFee + "f*"},
	{name: "triangle", content: fee + "190 400 m 300 400 l 300 520 l f"},
	{name: "box clipped away", content: fee + "0 0 100 100 re W n " + overFee + "f"},
	{name: "box in a ragged clip", content: fee + "190 400 m 300 400 l 300 520 l W n " + overFee + "f"},
	{name: "box on a hidden layer", content: fee + "/OC /Off BDC " + overFee + "f EMC"},
	{name: "rule through the point", content: fee + "216.7 480 2.8 40 re f"},
	{name: "image with a mask", content: fee + feeImage + "/Cutout Do Q"},
	{name: "stencil", content: fee + feeImage + "/Stencil Do Q"},
	{name: "white on dark", content: "0 0 0.4 rg " + overFee + "f 1 g " + fee},
	{name: "white on an image", content: feeImage + "/Photo Do Q 1 g " + fee},
	{name: "white on a gradient", content: "q " + overFee + "W n /Fade sh Q 1 g " + fee},
	{name: "white with a black outline", content: "1 g 2 Tr " + fee},
	{name: "pale grey", content: "0.85 g " + fee},
	{name: "full spot ink", content: "/Spot cs 1 scn " + fee},
	{name: "clip that has ended", content: "q 0 0 9 9 re W n Q " + fee},
	{name: "paint through letters", content: "q 7 Tr " + fee + overFee + "f Q"},
	{name: "layer with a hidden namesake", content: "/OC /On BDC " + fee + "EMC"},
	{name: "either of two layers", content: "/OC /Either BDC " + fee + "EMC"},
	{name: "docket stamp", content: "/OC /Docket BDC " + fee + "EMC"},
	{name: "after a hidden layer", content: "/OC /Off BDC EMC " + fee},
	{name: "after an unbalanced form", content: "q /Unbalanced Do " + fee + "Q"},
	{name: "footer", content: "/Artifact << /Subtype /Footer >> BDC " + fee + "EMC"},
}

func TestLeavesOutWhatDoesNotPrint(t *testing.T) {
	for _, c := range hiddenCases {
		t.Run(c.name, func(t *testing.T) { expectPrinted(t, studio(caption+c.content, ""), c.want) })
	}
}

func TestKeepsWhatPrints(t *testing.T) {
	for _, c := range shownCases {
		t.Run(c.name, func(t *testing.T) { expectPrinted(t, studio(caption+c.content, ""), "$61.75") })
	}
}

func TestOCRLayer(t *testing.T) {
	for _, c := range []struct {
		name, content, want string
		recognised          bool
	}{
		{"over a scan", wholeImage + "3 Tr " + fee, "$61.75", true},
		{"under a scan", fee + wholeImage, "$61.75", true},
		{"with a stamp", wholeImage + caption + "3 Tr " + fee, "Fee $61.75", true},
		{"over real text", wholeImage + fee + "3 Tr 1 0 0 1 0 -20 cm " + fee, "$61.75", false},
		{"whited out", wholeImage + "3 Tr " + caption + fee + "1 g " + overFee + "f", "Fee", true},
	} {
		p := paintFirst(t, studio(c.content, ""))
		if got := printedText(p); got != c.want || p.page.OCR != c.recognised {
			t.Errorf("%s: got %q, OCR %v", c.name, got, p.page.OCR)
		}
	}
}

func TestDrawing(t *testing.T) {
	const rule = "[{100 91 200 93}] []"
	for _, c := range []paintCase{
		{"stroked", "2 w 100 700 m 200 700 l S", rule},
		{"filled", "100 699 100 2 re f", rule},
		{"scaled and turned", "0 0.1 -0.1 0 0 0 cm 20 w 7000 -1000 m 7000 -2000 l S", rule},
		{"image mask", "100 0 0 2 100 699 cm /Stencil Do", rule},
		{"inline mask", "100 0 0 2 100 699 cm BI /IM true /W 1 /H 1 ID x EI", rule},
		{"clipped short", "100 0 100 792 re W n 0 699 612 2 re f", rule},
		{"upright", "2 w 100 700 m 100 600 l S", "[{99 92 101 192}] []"},
		{"partly covered", "100 699 100 2 re f 1 g 120 690 30 20 re f", "[{100 91 120 93} {150 91 200 93}] []"},
		{"shade", "0.9 g 100 600 100 20 re f", "[] [{100 172 200 192}]"},
		{"covered", "100 699 100 2 re f 100 600 100 20 re f 1 g 90 590 200 200 re f", "[] []"},
		{"white", "1 G 100 700 m 200 700 l S", "[] []"},
		{"slanted", "100 700 m 200 650 l S", "[] []"},
		{"clip only", "100 699 100 2 re W n", "[] []"},
	} {
		page := paintFirst(t, studio(c.content, "")).page
		if got := fmt.Sprint(page.Strokes, page.Shades); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestMarksThatCouldBeWriting(t *testing.T) {
	const blob = "100 100 m 105 110 110 110 115 100 c f "
	for content, want := range map[string]bool{
		wholeImage:                                true,
		strings.Repeat(blob, 40):                  true,
		strings.Repeat(blob, 3):                   false,
		strings.Repeat("100 699 100 2 re f ", 40): false,
		"/OC /Off BDC " + wholeImage + "EMC":      false,
	} {
		if got := paintFirst(t, studio(content, "")).marked; got != want {
			t.Errorf("%.40s: marked is %v", content, got)
		}
	}
}

func TestEffortIsBounded(t *testing.T) {
	const count = 20_000
	p := paintFirst(t, studio(strings.Repeat(fee+"200 500 4 4 re f ", count), ""))
	if p.canvas.effort > 0 || p.canvas.effort < -2*count*count/100 {
		t.Errorf("effort left: %d", p.canvas.effort)
	}
	if len(p.page.Glyphs) != count*len("$61.75") {
		t.Errorf("kept %d glyphs", len(p.page.Glyphs))
	}
}

func TestCropBox(t *testing.T) {
	for box, want := range map[string][]float32{
		"[-50 -50 3000 3000]": {612, 792},
		"[100 900 400 100]":   {300, 692},
		"[700 800 900 900]":   {612, 792},
	} {
		page := paintFirst(t, fixture.PDF([]fixture.PDFPage{{Entries: "/CropBox " + box}})).page
		if !slices.Equal([]float32{page.Width, page.Height}, want) {
			t.Errorf("%s: the page is %g by %g", box, page.Width, page.Height)
		}
	}
}
