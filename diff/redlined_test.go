package diff_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func redlinedChanges(t *testing.T, data []byte) (lines []string, err error) {
	t.Helper()
	filing, err := extract.Read(t.Context(), "marked", data, extract.Options{Original: true, AssumeTariff: true})
	if err != nil {
		t.Fatal(err)
	}
	r, err := diff.Redlined(filing, diff.Options{})
	if err != nil {
		return nil, err
	}
	for _, c := range r.Changes {
		lines = append(lines, c.Old+" > "+c.New)
	}
	return append(lines, r.Caveats...), nil
}

func TestRedlined(t *testing.T) {
	const plain = "Bills are sent by mail."
	run := fixture.WordRun
	const strike, underline = `<w:strike/>`, `<w:u w:val="single"/>`
	word := func(runs ...string) []byte {
		heading := "<w:p>" + run(underline, "Payment of Bills") + "</w:p>"
		return fixture.Word(heading+"<w:p>"+strings.Join(runs, "")+"</w:p>", nil)
	}
	fee := run("", "A late fee of ")
	rest := run("", " applies to each bill.")
	// The lines are drawn through the first amount and under the second.
	printed := fixture.Text(72, 92, "Late fee, per bill:") + fixture.Text(200, 92, "$4.00") +
		fixture.Text(230, 92, "$5.00") + " 200 703 25 0.5 re f 230 698.5 25 0.5 re f"
	price := []string{"4.00 > 5.00"}
	for name, test := range map[string]struct {
		data []byte
		want []string
	}{
		"markdown":        {[]byte("A late fee of ~~$4.00~~ <ins>$5.00</ins> applies to each bill."), price},
		"unmarked amount": {[]byte("A late fee of ~~$4.00~~ $5.00 applies to each bill."), price},
		"underlined": {
			[]byte("<u>Payment of Bills</u>\n\nA late fee of ~~$4.00~~ <u>$5.00</u> applies to each bill."), price,
		},
		"only an insertion": {[]byte(plain + "\n\n<ins>Meters are read monthly.</ins>"), []string{
			" > Meters are read monthly.",
		}},
		"tracked": {word(fee, "<w:del>"+run("", "$4.00")+"</w:del><w:ins>"+run("", "$5.00")+"</w:ins>",
			run(underline, " applies to each bill.")), price},
		"printed":   {fixture.PDF([]fixture.PDFPage{{Content: printed}}), price},
		"formatted": {word(fee, run(strike, "$4.00"), run(underline, "$5.00"), rest), price},
	} {
		t.Run(name, func(t *testing.T) {
			got, err := redlinedChanges(t, test.data)
			if d := cmp.Diff(test.want, got); d != "" || err != nil {
				t.Error(d, err)
			}
		})
	}
	for _, clean := range []string{"<u>" + plain + "</u>", plain + "~~.~~"} {
		if _, err := redlinedChanges(t, []byte(clean)); err == nil || !strings.Contains(err.Error(), "no redline") {
			t.Errorf("%s: got %v, want it refused", clean, err)
		}
	}
}
