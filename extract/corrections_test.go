package extract_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

// sheetsLabelled prints a sheet of eight lines for each label, with a page break or none between them.
func sheetsLabelled(pageBreak string, labels ...string) string {
	var pages []string
	for i, label := range labels {
		pages = append(pages, fmt.Sprintf("Quillon Water Company\n%s\n\n%d.1 The Customer pays $%[2]d.00 a month.\n\n"+
			"Issued: March 2, 2026   Effective: April 1, 2026\n\n\n", label, i+1))
	}
	return strings.Join(pages, pageBreak)
}

func readWith(t *testing.T, text string, options extract.Options) *model.Filing {
	t.Helper()
	filing, err := extract.Read(t.Context(), "test.txt", []byte(text), options)
	if err != nil {
		t.Fatal(err)
	}
	return filing
}

func readCorrected(t *testing.T, text string, corrections ...extract.Correction) *model.Filing {
	t.Helper()
	return readWith(t, text, extract.Options{Corrections: corrections, AssumeTariff: true})
}

func describeCorrected(s model.Sheet) string {
	text := s.String()
	if s.Part > 1 {
		text += fmt.Sprint(" part ", s.Part)
	}
	for _, c := range s.Corrections {
		text += fmt.Sprintf("; %s %q > %q", c.Field, c.Was, c.Now)
	}
	return text
}

func mayFirst() model.Date {
	day, _ := model.NewDate(2026, 5, 1)
	return day
}

func TestACorrectionFindsItsSheet(t *testing.T) {
	labels := []string{"Original Page 1", "Original Page 7", "Original Page 3"}
	for name, c := range map[string]struct {
		pageBreak string
		place     extract.Correction
	}{
		"by page":             {"\f", extract.Correction{Page: 2}},
		"by number":           {"\f", extract.Correction{Sheet: "7"}},
		"by page and number":  {"\f", extract.Correction{Page: 2, Sheet: "7"}},
		"by line":             {"", extract.Correction{Line: 12}},
		"by a blank line":     {"", extract.Correction{Line: 11}},
		"by line, with pages": {"\f", extract.Correction{Line: 12}},
	} {
		t.Run(name, func(t *testing.T) {
			c.place.Number, c.place.Revision = "2", model.Rev(1)
			filing := readCorrected(t, sheetsLabelled(c.pageBreak, labels...), c.place)
			expect(t, filing.Tariff().Sheets, describeCorrected, `
				Original Sheet 1
				1st Revised Sheet 2; number "7" > "2"; revision "Original" > "1st Revised"
				Original Sheet 3`)
			if len(filing.Problems) > 0 {
				t.Error(filing.Problems)
			}
		})
	}
}

func TestEveryFieldCanBeCorrected(t *testing.T) {
	section := "4"
	sheet := readCorrected(t, sheetsLabelled("\f", "Original Page 1", "Original Page 3"), extract.Correction{
		Page: 1, Section: &section, Number: "2", Revision: model.Rev(3), Cancels: model.Rev(2), CancelsNumber: "2",
		Issued: mayFirst(), Effective: mayFirst(),
	}).Tariff().Sheets[0]
	expectText(t, describeSheet(sheet), "3rd Revised 2 of section 4 cancels 2nd Revised 2 2026-05-01 2026-05-01")
	expect(t, sheet.Corrections, func(c model.Correction) string { return fmt.Sprint(c.Field, " ", c.Was, " ", c.At) }, `
		section page 1
		number 1 page 1
		revision Original page 1
		cancels page 1
		issued 2026-03-02 page 1
		effective 2026-04-01 page 1`)
}

func TestCorrectionsNameSheetsAsReadAndTheLaterWins(t *testing.T) {
	filing := readCorrected(t, sheetsLabelled("\f", "Original Page 2", "Original Page 1"),
		extract.Correction{Sheet: "2", Number: "9"},
		extract.Correction{Sheet: "2", Number: "1"},
		extract.Correction{Sheet: "1", Number: "2"},
	)
	expect(t, filing.Tariff().Sheets, describeCorrected, `
		Original Sheet 1; number "2" > "1"
		Original Sheet 2; number "1" > "2"`)
}

func TestACorrectedLabelJoinsOrPartsPages(t *testing.T) {
	joined := readCorrected(t, sheetsLabelled("\f", "Original Page 1", "Original Page 7"),
		extract.Correction{Page: 2, Number: "1"})
	expect(t, joined.Tariff().Sheets, describeCorrected, `
		Original Sheet 1
		Original Sheet 1 part 2; number "7" > "1"`)

	parted := readCorrected(t, sheetsLabelled("\f", "Original Page 1", "Original Page 1"),
		extract.Correction{Page: 2, Number: "2"})
	expect(t, parted.Tariff().Sheets, describeCorrected, `
		Original Sheet 1
		Original Sheet 2; number "1" > "2"`)
}

func TestAPageThatGainsANumberIsCountedWithItsNeighbour(t *testing.T) {
	text := sheetsLabelled("\f", "Section 1 Original Page 1", "", "", "Section 2 Original Page 2")
	filing := readCorrected(t, text, extract.Correction{Page: 2, Number: "2"}, extract.Correction{Page: 3, Number: "1"})
	expect(t, filing.Tariff().Sheets, model.Sheet.Name, `
		1 of section 1
		2 of section 1
		1 of section 2
		2 of section 2`)
}

func TestAPageWithNoSheetCanBeCorrected(t *testing.T) {
	const first, second = "Water is sold by the gallon.\n\n", "Meters are read in spring.\n"
	paged := readCorrected(t, first+"\f"+second, extract.Correction{Page: 2, Number: "8", Effective: mayFirst()})
	expect(t, paged.Tariff().Sheets, describeCorrected, `
		Sheet
		Sheet 8; number "" > "8"; effective "" > "2026-05-01"`)
	for _, field := range []model.Field{model.FieldNumber, model.FieldEffective} {
		if got := paged.Tariff().Sheets[1].Evidence(field); got != model.Read {
			t.Errorf("the corrected %s is %s", field, got)
		}
	}

	unpaged := readCorrected(t, first+second,
		extract.Correction{Line: 1, Number: "7"}, extract.Correction{Line: 3, Number: "8"})
	expect(t, unpaged.Tariff().Sheets, func(s model.Sheet) string { return s.Name() + " " + s.Start.String() }, `
		7 line 1
		8 line 3`)
}

func TestACorrectionThatIsNotMadeIsAProblem(t *testing.T) {
	labels := []string{"Original Page 1", "Original Page 2", "Original Page 1"}
	for want, c := range map[string]struct {
		pageBreak string
		place     extract.Correction
	}{
		"page 9 (c.yaml:3) was not made: no sheet of a tariff is there":    {"\f", extract.Correction{Page: 9}},
		"line 99 (c.yaml:3) was not made: no sheet of a tariff is there":   {"", extract.Correction{Line: 99}},
		"page 1 (c.yaml:3) was not made: the file has no pages":            {"", extract.Correction{Page: 1}},
		"sheet 5 (c.yaml:3) was not made: no such sheet was read":          {"\f", extract.Correction{Sheet: "5"}},
		"sheet 1, page 2 (c.yaml:3) was not made: no such sheet was read":  {"\f", extract.Correction{Sheet: "1", Page: 2}},
		"sheet 1 (c.yaml:3) was not made: it fits 2 sheets; give the page": {"\f", extract.Correction{Sheet: "1"}},
	} {
		c.place.Source, c.place.Effective = "c.yaml:3", mayFirst()
		sound := extract.Correction{Sheet: "2", Revision: model.Rev(1)}
		filing := readCorrected(t, sheetsLabelled(c.pageBreak, labels...), c.place, sound)
		expect(t, filing.Tariff().Sheets, describeCorrected, `
			Original Sheet 1
			1st Revised Sheet 2; revision "Original" > "1st Revised"
			Original Sheet 1`)
		if p := filing.Problems; len(p) != 1 || !p[0].Correction || !strings.Contains(p[0].Message, want) {
			t.Errorf("got %v, want %q", p, want)
		}
	}
}

func TestMistakenOptionsAreRefused(t *testing.T) {
	for want, options := range map[string]extract.Options{
		"must say which sheet":  {Corrections: []extract.Correction{{Number: "1"}}},
		"needs a value to set":  {Corrections: []extract.Correction{{Page: 1}}},
		"is not a sheet number": {Corrections: []extract.Correction{{Page: 1, Number: "?"}}},
		`no meaning "nonesuch"`: {Lexicon: map[extract.MeaningName][]extract.Wording{"nonesuch": {"word"}}},
	} {
		_, err := extract.Read(t.Context(), "test.txt", []byte(sheetsLabelled("", "Original Page 1")), options)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAssumeTariffOverrulesARefusal(t *testing.T) {
	for _, text := range []string{
		"Water the roses on Tuesday.\n",
		"Dear Ms. Alder:\n\nThe roses are watered.\n\nSincerely,\nA. Birch\n",
	} {
		_, err := extract.Read(t.Context(), "test.txt", []byte(text), extract.Options{})
		if !errors.Is(err, extract.ErrNotTariff) {
			t.Errorf("%q: got %v", text, err)
		}
		if doc := readWith(t, text, extract.Options{AssumeTariff: true}).Tariff(); len(doc.Blocks) == 0 {
			t.Errorf("%q: the text was not read", text)
		}
	}
}
