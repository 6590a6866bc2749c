package ocr

import (
	"image"
	"image/color"
	"image/draw"
	"testing"
)

func sheetWith(ground, ink uint8, marks ...image.Rectangle) *image.Gray {
	page := image.NewGray(image.Rect(0, 0, 600, 600))
	draw.Draw(page, page.Rect, image.NewUniform(color.Gray{Y: ground}), image.Point{}, draw.Src)
	for _, mark := range marks {
		draw.Draw(page, mark, image.NewUniform(color.Gray{Y: ink}), image.Point{}, draw.Src)
	}
	return page
}

var (
	threeLetters = []image.Rectangle{image.Rect(50, 50, 65, 80), image.Rect(70, 58, 85, 80), image.Rect(90, 50, 99, 80)}
	threeTowns   = []image.Rectangle{
		image.Rect(50, 50, 70, 70),
		image.Rect(300, 50, 320, 70),
		image.Rect(80, 400, 99, 420),
	}
)

func TestGlanceTakesAnyDoubtForWriting(t *testing.T) {
	var specks []image.Rectangle
	for i := range 2500 {
		specks = append(specks, image.Rect(0, 0, 2, 2).Add(image.Pt(i%50*10, i/50*10)))
	}
	for name, c := range map[string]struct {
		page *image.Gray
		want bool
	}{
		"a word":          {sheetWith(white, 0, threeLetters...), true},
		"sideways":        {sheetWith(white, 0, transposed(threeLetters)...), true},
		"faint":           {sheetWith(white, 220, threeLetters...), true},
		"white on black":  {sheetWith(0, white, threeLetters...), true},
		"on a dark tint":  {sheetWith(100, 0, threeLetters...), true},
		"specks":          {sheetWith(white, 0, specks...), true},
		"scattered marks": {sheetWith(white, 0, threeTowns...), false},
	} {
		if got := mayHoldWriting(c.page, DPI); got != c.want {
			t.Errorf("%s: got %t", name, got)
		}
	}
}

func TestADrawingNeedsNoTesseract(t *testing.T) {
	t.Setenv("PATH", "")
	result, err := Read(t.Context(), sheetWith(white, 0, threeTowns...), DPI, Scanned)
	if err != nil || result.Verdict != Picture {
		t.Errorf("got %+v, %v", result, err)
	}
}

func TestLevelLabelsRunAcross(t *testing.T) {
	if !hasLevelLabels(sheetWith(white, 0, threeLetters...), DPI) {
		t.Error("a level word is not seen")
	}
	if hasLevelLabels(sheetWith(white, 0, transposed(threeLetters)...), DPI) {
		t.Error("a sideways word is taken for a level one")
	}
}
