package rules_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/rules"
)

func TestOnlyExplicitMarkupMakesAWrongSymbolCertain(t *testing.T) {
	const label, dates = "1st Revised Page 9", "Issued: March 2, 2026   Effective: April 1, 2026"
	// The lines are drawn through the first amount and under the second.
	printed := fixture.Text(400, 40, label) + fixture.Text(72, 92, "Home line, per month:") +
		fixture.Text(200, 92, "$4.00") + fixture.Text(230, 92, "$5.00") + fixture.Text(270, 92, "(R)") +
		fixture.Text(72, 740, dates) + " 200 703 25 0.5 re f 230 698.5 25 0.5 re f"
	typed := label + "\n\nHome line, per month: ~~$4.00~~ <ins>$5.00</ins> (R)\n\n" + dates
	for want, data := range map[rules.Severity][]byte{
		rules.Warning: fixture.PDF([]fixture.PDFPage{{Content: printed}}),
		rules.Error:   []byte(typed),
	} {
		filing, err := extract.Read(t.Context(), "redline", data, extract.Options{AssumeTariff: true, Original: true})
		if err != nil {
			t.Fatal(err)
		}
		var got []rules.Severity
		for _, f := range rules.Check(filing, rules.Options{}).Findings {
			if f.Rule == "symbol-wrong" {
				got = append(got, f.Severity)
			}
		}
		if len(got) != 1 || got[0] != want {
			t.Errorf("as %s: got %v, want one %s", filing.Format, got, want)
		}
	}
}
