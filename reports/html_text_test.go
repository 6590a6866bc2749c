package reports_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/reports"
)

func TestTextViewShowsSheetsAndColumns(t *testing.T) {
	const table = "1. Fees\n\n| Service | Monthly | Once |\n|-|-|-|\n| Meter | $4.00 | $9.00 |\n| Visit | | $20.00 |"
	old := waterSheet("Original Sheet No. 1", table)
	revised := strings.NewReplacer("Original", "1st Revised", "$20.00", "$25.00 (I)", "April", "May").Replace(old)
	var page strings.Builder
	if err := reports.DiffHTML(&page, compareTexts(t, old, revised)); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"Sheet 1, 1st Revised",
		"<del>April</del><ins>May</ins>",
		`>Visit</td><td class="align0 indent0"></td><td `,
		"<del>$20.00</del><ins>$25.00</ins>",
		"(I)</ins>",
	} {
		if !strings.Contains(page.String(), want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}
