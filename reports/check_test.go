package reports_test

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

// tariffFrom makes a sound tariff of three listed sheets, starting on a page.
func tariffFrom(page int, number string) model.Document {
	issued, _ := model.NewDate(2026, 3, 2)
	doc := model.Document{Kind: model.KindTariff, TariffNumber: number, At: model.Position{Page: page, Line: 1}}
	for i := range 3 {
		label := model.Label{Number: model.SheetNumber(fmt.Sprint(i + 1)), Revision: model.Rev(0)}
		at := model.Position{Page: page + i, Line: 1}
		doc.Sheets = append(doc.Sheets, model.Sheet{Label: label, At: at, Start: at, Issued: issued, Effective: issued})
		doc.CheckSheet = append(doc.CheckSheet, model.CheckEntry{Label: label, At: doc.At})
	}
	return doc
}

func filingOf(docs ...model.Document) *model.Filing {
	return &model.Filing{File: "book.pdf", Format: model.FormatPDF, Documents: docs}
}

// checkReports writes a filing's check in each format that tells more than the findings.
func checkReports(t *testing.T, filing *model.Filing) map[string]string {
	t.Helper()
	result := rules.Check(filing, rules.Options{})
	written := map[string]string{}
	for format, write := range map[string]func(io.Writer) error{
		"text":     func(w io.Writer) error { return reports.CheckText(w, result, reports.Style{}) },
		"html":     func(w io.Writer) error { return reports.CheckHTML(w, result, []reports.Review{{Filing: filing}}) },
		"markdown": func(w io.Writer) error { return reports.CheckMarkdown(w, result) },
		"junit":    func(w io.Writer) error { return reports.JUnit(w, result, rules.Error) },
		"sarif":    func(w io.Writer) error { return reports.SARIF(w, result, "1") },
	} {
		var out bytes.Buffer
		if err := write(&out); err != nil {
			t.Fatal(err)
		}
		written[format] = out.String()
	}
	return written
}

// requireSays compares without regard to case or line breaks.
func requireSays(t *testing.T, format, report string, phrases ...string) {
	t.Helper()
	fold := func(text string) string { return strings.ToLower(strings.Join(strings.Fields(text), " ")) }
	for _, phrase := range phrases {
		if !strings.Contains(fold(report), fold(phrase)) {
			t.Errorf("%s does not say %q:\n%.3000s", format, phrase, report)
		}
	}
}

func TestTheVerdictIsGreenOnlyWhenTheCoreChecksCoveredTheFiling(t *testing.T) {
	filing := filingOf(tariffFrom(1, "4"))
	covered := checkReports(t, filing)
	requireSays(t, "html", covered["html"], `class="verdict clean"`)
	if strings.Contains(covered["text"], "proofread") {
		t.Errorf("nothing is left, but:\n%s", covered["text"])
	}

	filing.Documents[0].Sheets[2].Effective = model.Date{}
	short := checkReports(t, filing)
	requireSays(t, "html", short["html"], `class="verdict unchecked"`, "Left to proofread:</b> dates.")
	requireSays(t, "text", short["text"], "seen on 2 of 3 sheets: date-missing", "; left to proofread: dates")
}

func TestReportsSayWhichTariffWasNotChecked(t *testing.T) {
	filing := filingOf(tariffFrom(1, "4"), tariffFrom(4, "9"))
	filing.Documents[1].Sheets[1].Effective = model.Date{}
	written := checkReports(t, filing)
	const reason, tariff = "could not read an effective date on page 5", "Tariff No. 9, from page 4"
	for format, phrase := range map[string]string{
		"text":     reason + " (" + tariff + "):",
		"html":     "<b>" + tariff + ":</b> " + reason,
		"markdown": reason + " | date-missing, date-order | book.pdf: " + tariff,
		"junit":    `name="date-missing, ` + tariff + `" classname="book.pdf"> <skipped message="` + reason,
		"sarif":    "(book.pdf: " + tariff + "): " + reason,
	} {
		requireSays(t, format, written[format], phrase)
	}
}

func TestReportsShowCorrections(t *testing.T) {
	filing := filingOf(tariffFrom(1, "4"))
	sheet := &filing.Documents[0].Sheets[1]
	sheet.Corrections = []model.Correction{{Field: model.FieldNumber, Was: "Z", Now: "2", At: sheet.At}}
	filing.AddedWords = []string{"issued"}
	written := checkReports(t, filing)
	written["extract"] = extractText(t, filing)
	for format, report := range written {
		requireSays(t, format, report, "number set to 2 (read as Z)", "wordings added for issued")
	}
}

func TestAFolderGetsTotalsAndAShortList(t *testing.T) {
	total := rules.NewResult()
	for i := range 100 {
		filing := filingOf(tariffFrom(1+i, "4"))
		if i >= 40 {
			filing.Documents[0].Sheets[0].Effective = model.Date{}
		}
		filing.File = fmt.Sprint(i, ".pdf")
		total.Add(rules.Check(filing, rules.Options{}))
	}
	var out bytes.Buffer
	if err := reports.CheckText(&out, total, reports.Style{}); err != nil {
		t.Fatal(err)
	}
	requireSays(t, "text", out.String(), "covered 40 of 100 files", "give it with --previous (0.pdf and 99 more)")
	if lines := strings.Count(out.String(), "\n"); lines > 120 {
		t.Errorf("the report has %d lines", lines)
	}
}

func extractText(t *testing.T, filing *model.Filing) string {
	t.Helper()
	var out bytes.Buffer
	if err := reports.ExtractText(&out, filing, reports.Style{}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestExtractShowsSeriesPartsMonthsAndBlanks(t *testing.T) {
	filing := filingOf(tariffFrom(1, "4"))
	requireSays(t, "extract", extractText(t, filing), "(3) Sheet Revision Cancels Issued Effective At 1 Original")

	s := &filing.Documents[0].Sheets[1]
	s.Series, s.Part, s.Parts = "Rate GS", 2, 5
	s.EffectiveMonth, s.Effective = model.MonthOf(s.Effective), model.Date{}
	s.Issued, s.Blank = model.Date{}, []model.Field{model.FieldIssued}
	requireSays(t, "extract", extractText(t, filing), "Rate GS 2 2 of 5 Original (blank) 2026-03 page 2")
}
