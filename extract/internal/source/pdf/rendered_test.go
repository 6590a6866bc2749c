package pdf

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

// treatments are ways to draw an amount, %[1]s, that stands at the origin. %[2]s is another amount in the same place.
var treatments = []string{
	"%[1]s",
	"0.9 g -4 -4 70 20 re f 0 g %[1]s",
	"%[1]s /Multiply gs 1 1 0.6 rg -4 -4 70 20 re f",
	"%[1]s 1 g -4 -4 70 20 re f",
	"%[1]s 1 g -4 -4 70 20 re f 0 g %[2]s",
	"%[1]s q 70 0 0 20 -4 -4 cm /Photo Do Q %[2]s",
	"1 g %[1]s",
	"3 Tr %[1]s 0 Tr %[2]s",
	"/Clear gs %[1]s",
	"80 -4 70 20 re W n %[1]s",
	"-4 -4 70 20 re W n %[1]s",
	"/OC /Off BDC %[1]s EMC %[2]s",
	"/OC /On BDC %[1]s EMC",
	struckTreatment,
}

const struckTreatment = "%[1]s 0 4 50 0.8 re f"

var amountShape = regexp.MustCompile(`\d\d\d\.\d\d`)

// generatedPage has a row for each treatment, in a random order. It also returns the page with its struck row left
// blank, since OCR reads through a strike or not as it pleases, and the struck amount.
func generatedPage(random *rand.Rand) (content, live, struck string) {
	amount := func() string { return fmt.Sprintf("%d.%02d", 200+random.IntN(700), random.IntN(100)) }
	show := func(text string) string { return "BT /F1 14 Tf (" + text + ") Tj ET" }
	for row, i := range random.Perm(len(treatments)) {
		y, first := 700-30*row, amount()
		label := fmt.Sprintf("BT /F1 14 Tf 72 %d Td (Monthly charge) Tj ET\n", y)
		drawn := fmt.Sprintf(treatments[i], show(first), show(amount()))
		drawn = fmt.Sprintf("q 1 0 0 1 %d %d cm %s Q\n", 200+random.IntN(20), y, drawn)
		content, live = content+label+drawn, live+label
		if treatments[i] == struckTreatment {
			struck = first
		} else {
			live += drawn
		}
	}
	return content, live, struck
}

func TestAgreesWithOCROfTheRenderedPage(t *testing.T) {
	t.Setenv("OMP_THREAD_LIMIT", "1")
	for seed := range uint64(3) {
		content, live, struck := generatedPage(rand.New(rand.NewPCG(seed, 1)))
		dir := t.TempDir()
		fixture.Write(t, dir, "page.pdf", studio(live, ""))
		fixture.Run(t, dir, "pdftoppm", "-r", "200", "-gray", "-singlefile", "page.pdf", "page")
		recognised := fixture.Run(t, dir, "tesseract", "page.pgm", "-", "--psm", "6")
		want := amountShape.FindAllString(string(recognised), -1)
		if got := amountShape.FindAllString(
			printedText(paintFirst(t, studio(content, ""))),
			-1,
		); !slices.Equal(
			got,
			want,
		) {
			t.Errorf("seed %d: we read %v, and OCR %v", seed, got, want)
		}
		page := paintFirst(t, studio(content, "")).page.Layout()
		if len(page.Struck) != 1 || strings.TrimSpace(page.Struck[0].Text) != struck {
			t.Errorf("seed %d: struck %v, want %s", seed, page.Struck, struck)
		}
	}
}
