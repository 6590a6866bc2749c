package sheets_test

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

func TestDatesOfOneSheet(t *testing.T) {
	const both = "2026-05-04 > 2026-06-03"
	for _, c := range []struct{ name, footer, want string }{
		{"columns with a stamp between", `
Issued May 4, 2026 by                              Effective for service rendered on
                        Public Service
O. B. Example           Commission                 and after June 3, 2026
President
                        May 11, 2026
Fernhollow, Iowa        Filed                      Issued under authority of the
                                                   Commission dated April 1, 2026`, both},
		{"captions over dates", `
Advice No.      Date Issued       Effective Date
26-04           May 4, 2026       June 3, 2026`, both},
		{"captions under dates", `
May 4, 2026                       June 3, 2026
(Issued)                          (Effective)`, both},
		{"boxes on a form", `
Issued     May      4      2026
           Month    Day    Year
Effective  June     3      2026
           Month    Day    Year`, both},
		{"unknown words before the date", `
Filed with the Commerce Commission on May 4, 2026      Date Effective: June 3, 2026
Issued by Ona Example, President`, both},
		{"date wraps", `
Filed: May 4, 2026           Effective with usage on and after June 3,
2026`, both},
		{"unknown words run on to the next line", `
Issued May 4, 2026           Effective for steam drawn under this
Ona Example, President       schedule beginning June 3, 2026`, both},
		{"issued outranks filed", "Filed: May 1, 2026\n" + dates, both},
		{"run on, with an expiry", "ISSUED 05-04-2026. EFFECTIVE FOR SERVICE ON AND AFTER 06-03-2026, EXPIRING 09-30-2026.",
			both + " until 2026-09-30"},
		{"expiry on its own line", dates + "\nExpires: September 30, 2026", both + " until 2026-09-30"},
		{"superseded filing", `
Filed 05-04-26       Superseding Filing Effective For Usage On and After 01-01-24.
Electric             This Filing Effective For Usage On and After 06-03-26.`, both + " was 2024-01-01"},
		{"billing month", "Issued: May, 2026      Effective with Billing Month of July 2026", "2026-05 > 2026-07"},
		{"billing cycle", "Issued: May 4, 2026      Effective: Cycle 1 July 2026", "2026-05-04 > 2026-07"},
		{"an order's date", "Issued pursuant to Order dated April 1, 2026\nEffective: June 3, 2026", "> 2026-06-03"},
		{"misspelt month", "Issued: May 4, 2026      Effective: Sepember 3, 2026", "2026-05-04 > 2026-09-03"},
		{"a stamp's date", dates + "\n\n                    COMMISSION\n                    EFFECTIVE\n                    7/1/2026", both},
	} {
		t.Run(
			c.name,
			func(t *testing.T) { expect(t, read(book([2]string{"Original Sheet 3", c.footer})...), dated, c.want) },
		)
	}
}

func TestSupersededDateBesideTheSheetsOwn(t *testing.T) {
	header := `
Superseding Sheet No. 8                  Revised Sheet No. 8
Effective March 1, 2022                  Effective June 3, 2026`
	expect(t, read(book([2]string{header, company})...), dated, "> 2026-06-03 was 2022-03-01")
}

func TestRepetitionMakesALooseCaptionSure(t *testing.T) {
	const footer = "Effective for steam drawn after June 3, 2026\nOna Example\nFernhollow Mills"
	page := func(n int) [2]string { return [2]string{fmt.Sprint("Original Page ", n), footer} }
	expect(t, read(book(page(1))...), dated, ">")
	expect(t, read(book(page(1), page(2), page(3))...), dated, "> 2026-06-03; > 2026-06-03; > 2026-06-03")
}

func TestTitlePageDatesAmidTheBody(t *testing.T) {
	const notice = "The rules in this tariff will have no effect on the environment.\n\n"
	title := company + "\n\n" + notice + dates + "\n\n" + notice + notice + notice + "Ona Example"
	expect(t, read(title), dated, "2026-05-04 > 2026-06-03")
}

func TestHistoryStamps(t *testing.T) {
	header := `
Received: 05/04/2026                    Status: CANCELLED
                                        Effective Date: 10/01/2026
Leaf: 5                                 Revision: 2
Initial Effective Date: June 3, 2026`
	footer := "Suspended to 10/01/2026 by order in Case 9\nCancelled by 3 Rev. Leaf No. 5 Effective 01/01/2027"
	got := read(book([2]string{header, footer})...)
	expect(t, got, dated, "> 2026-06-03")
	expect(t, got, func(s model.Sheet) (text string) {
		for _, stamp := range s.Stamps {
			text += fmt.Sprintln(stamp.Kind, stamp.Date, stamp.By)
		}
		return text
	}, "received 2026-05-04 effective 2026-10-01 suspended 2026-10-01 cancelled 2027-01-01 3rd Revised")
}

func TestEvidenceOfAnOddPage(t *testing.T) {
	for _, c := range []struct {
		name, header, footer string
		field                model.Field
		want                 model.Evidence
	}{
		{"empty caption", "Original Page 3", "Issued: May 4, 2026         Effective:", model.FieldEffective, model.Blank},
		{"empty slot", "Original Page 3", "Issued: May 4, 2026", model.FieldEffective, model.Blank},
		{"no footer", "Original Page 3", "", model.FieldIssued, model.Blank},
		{"words for a date", "Original Page 3", "Issued: May 4, 2026         Effective: Upon approval", model.FieldEffective, model.NotFound},
		{"unknown caption", "Original Page 3", "Issued: May 4, 2026         In force June 3, 2026", model.FieldEffective, model.NotFound},
		{"misspelt caption", "Original Page 3", "Issued: May 4, 2026         Efective: June 3, 2026", model.FieldEffective, model.Read},
		{"divider", "Page 3", "", model.FieldEffective, model.NotFound},
		{"no label", "", dates, model.FieldNumber, model.Blank},
		{"half a label", "Original Page #?", dates, model.FieldNumber, model.NotFound},
		{"cancels nothing", "2nd Revised Page 3", dates, model.FieldCancels, model.Blank},
		{"unknown verb", "2nd Revised Page 3\nOusts 1st Revised Page 3", dates, model.FieldCancels, model.NotFound},
	} {
		t.Run(c.name, func(t *testing.T) {
			page := func(label string) [2]string { return [2]string{company + "\n" + label, dates} }
			got := read(
				book(
					page("Original Page 1"),
					page("Original Page 2"),
					[2]string{company + "\n" + c.header, c.footer},
					page("Original Page 4"),
				)...)
			expect(t, got, func(s model.Sheet) string {
				if s.Start.Page != 3 {
					return fmt.Sprint(s.Blank)
				}
				return string(s.Evidence(c.field))
			}, "[]; []; "+string(c.want)+"; []")
		})
	}
}

func TestLoneSheetOwesACancellingLineByItsForm(t *testing.T) {
	cancels := func(s model.Sheet) string { return string(s.Evidence(model.FieldCancels)) }
	expect(t, read(labelled("2nd Revised Sheet 4")...), cancels, "blank")
	expect(t, read(labelled("Sheet 4 Revision 2")...), cancels, "not-found")
}
