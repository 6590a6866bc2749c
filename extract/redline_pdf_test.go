package extract_test

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

// levelLine draws a line at a height measured from the top of the page.
func levelLine(left, right, y float64) string {
	return fmt.Sprintf("%g %g m %g %g l S\n", left, 792-y, right, 792-y)
}

func TestPDFPricesAsPrinted(t *testing.T) {
	label := at(72, 100, "Pier line")
	// Helvetica's digits and dollar sign are 5.56 points wide, and its point 2.78.
	for _, c := range []struct{ name, content, want string }{
		{"struck digits", at(300, 100, "$3847.25") + levelLine(305.6, 316.7, 97), "47.25"},
		{
			"red double strike",
			at(300, 100, "$6.10 $6.45") + "1 0 0 RG 0.4 w " + levelLine(300, 325, 98) + levelLine(300, 325, 96.5),
			"6.45",
		},
		{"underline", at(300, 100, "$6.10") + levelLine(300, 325, 101.5), "6.10"},
		{"rule through the row", at(300, 100, "$6.10") + levelLine(40, 560, 97), "6.10"},
		{"note mark by text rise", "BT /F1 10 Tf 300 692 Td ($6.10) Tj 4 Ts (2) Tj 0 Ts ET\n", "6.10"},
		{"level watermark", at(300, 100, "$6.10") + "0.8 g BT /F1 72 Tf 60 690 Td (SAMPLE 9) Tj ET 0 g\n", "6.10"},
	} {
		t.Run(c.name, func(t *testing.T) {
			describe := func(r model.Rate) string { return r.Name + " " + r.Price() }
			expect(t, readPDF(t, pdfSheet(label+c.content)).Rates, describe, "Pier line $"+c.want)
		})
	}
}
