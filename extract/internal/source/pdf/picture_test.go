package pdf

import (
	"bytes"
	"image"
	"image/jpeg"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestOnlyAnUndisturbedImageIsDrawnDirectly(t *testing.T) {
	for content, want := range map[string]bool{
		wholeImage:                                true,
		wholeImage + fee:                          true,
		wholeImage + "1 g " + overFee + "f":       false,
		wholeImage + feeImage + "/Photo Do Q":     false,
		overFee + "W n " + wholeImage:             false,
		"/Half gs " + wholeImage:                  false,
		"612 0 0 792 0 0 cm /Cutout Do":           false,
		"-612 0 0 -792 612 792 cm /Photo Do":      false,
		"0 792 -612 0 612 0 cm /Photo Do":         false,
		"9 0 0 9 0 0 cm BI /W 1 /H 1 ID \xff EI ": false,
	} {
		if got := paintFirst(t, studio(content, "")).soleImage() != nil; got != want {
			t.Errorf("%q: got %t", content, got)
		}
	}
}

func TestImageIsDrawnWhereItLies(t *testing.T) {
	// Each image is black on the left, and white on the right.
	var photo bytes.Buffer
	halves := &image.Gray{Pix: []byte{0, 0xff}, Stride: 2, Rect: image.Rect(0, 0, 2, 1)}
	if err := jpeg.Encode(&photo, halves, &jpeg.Options{Quality: 100}); err != nil {
		t.Fatal(err)
	}
	const gray = "/ColorSpace /DeviceGray /BitsPerComponent "
	for entries, data := range map[string]string{
		gray + "8":                                   "\x00\xff",
		gray + "1 /Filter /FlateDecode":              deflated("\x40"),
		gray + "8 /Filter /DCTDecode":                photo.String(),
		"/ColorSpace /DeviceRGB /BitsPerComponent 8": "\x00\x00\x00\xff\xff\xff",
	} {
		page := fixture.PDFPage{Content: "144 0 0 72 72 648 cm /Im Do", Resources: "/XObject << /Im 6 0 R >>"}
		stream := fixture.Stream("/Subtype /Image /Width 2 /Height 1 "+entries, data)
		p := paintFirst(t, fixture.PDF([]fixture.PDFPage{page}, stream))
		drawn, err := p.doc.render(p.soleImage(), p.page.Width, p.page.Height)
		if err != nil {
			t.Fatalf("%s: %v", entries, err)
		}
		darkAt := map[image.Point]bool{{310, 450}: true, {890, 450}: false, {290, 450}: false, {310, 610}: false}
		for at, want := range darkAt {
			if dark := drawn.GrayAt(at.X, at.Y).Y < 128; dark != want {
				t.Errorf("%s: at %v, dark is %t", entries, at, dark)
			}
		}
	}
}
