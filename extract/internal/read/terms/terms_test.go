package terms_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/terms"
	"github.com/tariffcheck/tariffcheck/model"
)

// section makes a document of one section with a title, and a paragraph of each line of its text.
func section(title, text string) (doc *model.Document, paragraphs []outline.Paragraph) {
	doc = &model.Document{Sections: []model.Section{{Number: "1", Title: title}}}
	for n, row := range strings.Split(text, "\n") {
		line := &layout.Line{Number: n + 1}
		line.SetCells([]layout.Cell{{Text: row}})
		block := model.Block{Kind: model.BlockProse, Section: 1, Text: row, Lines: []model.BlockLine{{At: line.At()}}}
		p := outline.Paragraph{Block: block, Lower: line.Lower, Sources: []*layout.Line{line}}
		paragraphs = append(paragraphs, p)
	}
	return doc, paragraphs
}

func describe(found []model.Term, examples []model.WorkedExample) string {
	var parts []string
	for _, term := range found {
		text := fmt.Sprint(term.Kind, " ", term.Value, " ", term.Text)
		if p := term.Period; p != nil {
			text = fmt.Sprintf("%s %d-%d %d", p.Name, p.From, p.To, p.Days)
		}
		if term.Outage != nil {
			text += fmt.Sprint(*term.Outage)
		}
		parts = append(parts, text)
	}
	for _, e := range examples {
		parts = append(parts, fmt.Sprint(e.Expression, " ", e.Given, " = ", e.Stated))
	}
	return strings.Join(strings.Fields(strings.Join(parts, " ; ")), " ")
}

func expect(t *testing.T, title string, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		doc, paragraphs := section(title, text)
		if got := describe(terms.Read(lexicon.Builtin(), doc, paragraphs)); got != want {
			t.Errorf("%s\ngave %q, want %q", text, got, want)
		}
		if fresh, _ := section(title, text); !cmp.Equal(fresh.Sections, doc.Sections) || doc.Terms != nil {
			t.Errorf("%s: the document changed", text)
		}
	}
}

func TestPayment(t *testing.T) {
	expect(t, "Billing", map[string]string{
		"Bills are due within twenty-one (21) days.":                        "due-days 21",
		"A bill is past due 25 days after the date of mailing.":             "past-due-days 25",
		"A late payment charge applies ten days from the invoice date.":     "late-fee-days 10",
		"A disputed bill is due within 40 days.":                            "",
		"Bills are due within 10 business days.":                            "",
		"The late fee is $4 or 1%, whichever is greater.":                   "late-fee-choice greater",
		"The late fee is the lesser of $4 and 1%.":                          "late-fee-choice lesser",
		"We calculate the credit as $4 or 1%, whichever is less.":           "",
		"Demand is the nameplate rating or the load, whichever is greater.": "",
	})
}

func TestCallsAndMonths(t *testing.T) {
	expect(t, "Plan", map[string]string{
		"Calls have 30/6 billing.":                             "initial-seconds 30 ; increment-seconds 6",
		"Coinciding calls are billed in six second units.":     "increment-seconds 6",
		"Coin calls are billed in six second units.":           "",
		"Charges are rounded down to a whole cent.":            "money-rounding down",
		"Charges are rounded upon billing to a cent.":          "money-rounding nearest",
		"The plan includes 300 minutes.":                       "included-minutes 300",
		"Every month is taken to have thirty (30) days.":       "month-days 30",
		"Monthly charges are not prorated.":                    "month-days 0",
		"A monthly minimum of $1,200 applies.":                 "monthly-minimum 1200",
		"A default PIU of 40% is used.":                        "default-piu 40",
		"Each portion of a call takes the rate of its period.": "crossing split",
	})
}

func TestOutages(t *testing.T) {
	expect(t, "Interruptions", map[string]string{
		"No credit is given for an outage of less than six hours.": "outage-threshold-hours 6",
		"An outage earns 1/30 of the monthly fee for each day.":    "outage-share 30 day",
		"Credit = A/720 x B\nA = length in hours":                  "outage-formula 720 hour",
		"Less than 45 minutes: None":                               "outage-band {0 45 0 1}",
		"2 to 5 hours: 1/4 day":                                    "outage-band {120 300 1 4}",
	})
}

func TestCalendar(t *testing.T) {
	expect(t, "Rate Periods", map[string]string{
		"Day: 7:00 a.m. to 5:59 p.m. Monday through Wednesday": "Day 420-1080 [1 2 3]",
		"Off-peak: Saturday and Sunday, 9 to 11 pm":            "Off-Peak 1260-1380 [6 0]",
		"Day calls of 8 to 10 digits":                          "",
		"Holidays:\nPresidents' Day\nFourth of July":           "holiday president ; holiday independence day",
		"Our Vice President may add a holiday.":                "",
		"On holidays the Night/Weekend rate applies.":          "holiday-period Night",
	})
}

func TestExamples(t *testing.T) {
	expect(t, "Plan", map[string]string{
		"Example: 4 x $0.25 = $1.00.":                                   "4 * 0.25 [] = 1.00",
		"For example, a call of 70 seconds is billed as two minutes.":   "[70] = 120",
		"If PVU-A is 20% and PVU-B is 10%, the effective PVU is 28%.":   "[20 10] = 28%",
		"The charge is worked out as follows: 4 x $0.25 = $1.00 a day.": "",
	})
}

func TestWordingsOfTheUser(t *testing.T) {
	lex, err := lexicon.New(map[string][]string{"terms.past-due": {"in arrears"}})
	if err != nil {
		t.Fatal(err)
	}
	doc, paragraphs := section("Billing", "An account is in arrears 12 days after billing.")
	found, _ := terms.Read(lex, doc, paragraphs)
	if len(found) != 1 || found[0].Kind != model.TermPastDueDays {
		t.Fatalf("got %+v", found)
	}
	if at := found[0].At.Excerpt; at.Text[at.Start:at.End] != "12 days" {
		t.Errorf("the term is placed at %q", at.Text[at.Start:at.End])
	}
}
