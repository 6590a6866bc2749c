package extract_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

const ratesHead = "Tamarack Telephone Company\n\nOriginal Page 6\n\n## 3.1 Calling Rates\n\n"

func TestStruckPricesAreKeptApart(t *testing.T) {
	for name, rows := range map[string]string{
		"Markdown":  "| Item | Monthly |\n|---|---|\n| Hold | ~~$3.10~~ $3.40 (I) |",
		"converted": "Item\tMonthly\n\nHold\t<del>$3.10</del> $3.40 (I)",
	} {
		t.Run(name, func(t *testing.T) {
			doc := readOne(t, ratesHead+rows+footer)
			expect(t, doc.Rates, func(r model.Rate) string { return fmt.Sprint(r.Price(), r.Symbols) }, "$3.40[I]")
			expect(t, doc.Struck, func(s model.StruckText) string {
				e := s.At.Excerpt
				return fmt.Sprintf("%s: %s[%s]%s", s.At, e.Text[:e.Start], s.Text, e.Text[e.End:])
			}, "line 9: Hold [$3.10]$3.40 (I)")
		})
	}
}

func TestAnUndecodedAmountIsReportedAndNeverShortened(t *testing.T) {
	body := "Item\tMonthly\nHold\t$2?7.00\nPark\t$1.50\n\nA fee of ?$6.00 is charged for each visit.\n\nCaf? 9 is open."
	filing := read(t, strings.ReplaceAll(ratesHead+body+footer, "?", "\uFFFD"))
	expect(t, filing.Tariff().Rates, func(r model.Rate) string { return r.Price() }, "unreadable\n$1.50\nunreadable")
	expect(t, filing.Problems, func(p model.Problem) string { return fmt.Sprint(p.At, " ", p.Lost) },
		"line 8 true\nline 11 true")
}

func TestAnUndecodedDateOrNumberIsNeitherReadNorBlank(t *testing.T) {
	text := strings.Replace(
		ratesHead,
		"Page 6",
		"Page 6?",
		1,
	) + "Hold\t$1.50\n\nIssued: ?2/3/2026   Effective: 1/4/2027"
	sheet := readOne(t, strings.ReplaceAll(text, "?", "\uFFFD")).Sheets[0]
	for _, field := range []model.Field{model.FieldNumber, model.FieldIssued} {
		if evidence := sheet.Evidence(field); evidence == model.Read || evidence == model.Blank {
			t.Errorf("%s is %v in %+v", field, evidence, sheet)
		}
	}
}

func TestTheSampleKeepsItsPricesThroughPandoc(t *testing.T) {
	fixture.Need(t, "pandoc")
	var want strings.Builder
	for _, r := range readOne(t, sampleText()).Rates {
		fmt.Fprintln(&want, describeRate(r))
	}
	sample := fixture.Write(t, t.TempDir(), "sample.md", []byte(sampleText()))
	// Without pipe tables, pandoc writes tables as HTML.
	for _, dialect := range []string{"gfm", "gfm-pipe_tables"} {
		t.Run(dialect, func(t *testing.T) {
			rewritten := fixture.Run(t, "", "pandoc", "--from=commonmark+pipe_tables", "--to="+dialect, sample)
			expect(t, readOne(t, string(rewritten)).Rates, describeRate, squeezeLines(want.String()))
		})
	}
}
