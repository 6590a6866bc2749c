package sheets_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestLabelOfOneSheet(t *testing.T) {
	for _, c := range []struct{ name, header, want string }{
		{"no noun", `
Fernhollow Power Company      3rd Revised No. 62
                              Superseding
Fernhollow, Iowa              2nd Revised No. 62`, "3rd Revised 62 cancels 2nd Revised 62"},
		{"fields", `
Fernhollow Power Company      Leaf No.: 9
Gas Tariff                    Revision: Twelve`, "12th Revised 9"},
		{"fields with the cancelled revision", `
Tariff No. 4                  Leaf: 31
Fernhollow Power Company      Revision: 6
                              Superseding Revision: 4`, "6th Revised 31 cancels 4th Revised"},
		{"captions over values", `
PAGE        REVISION      PAGE NO.
2 of 4      Seventh       8.10`, "7th Revised 8.10 page 2/4"},
		{"captions over values, with no number", `
PAGE        EFFECTIVE DATE          REVISION
1 of 3      April 2026 Billings     Eighteenth`, "18th Revised 1"},
		{"cancelled sheet in the other corner", `
Superseding 1st Revised Sheet No. 7          2nd Revised Sheet No. 7`, "2nd Revised 7 cancels 1st Revised 7"},
		{"tariff number between", `
Tariff No. 5, Third Revision of Original Sheet No. 20
Canceling Tariff No. 5, Second Revision of Original Sheet No. 20`, "3rd Revised 20 cancels 2nd Revised 20"},
		{"revision after the number", `
Sheet No. K-2.00 Rev. 4
Replaces Sheet No. K-2.00 Rev. 3`, "4th Revised K-2.00 cancels 3rd Revised K-2.00"},
		{"the volume's own revision", `
Gas Tariff                       Fourth Revised Sheet No. 12
Second Revised Volume No. 1      Superseding Third Revised Sheet No. 12`, "4th Revised 12 cancels 3rd Revised 12"},
		{"volume first", `
First Revised Volume No. 1       Original Sheet No. 12`, "Original 12"},
		{"part and section", `
Fernhollow Telephone Company     Part 4 Section 2
                                 1st Revised Sheet 6`, "1st Revised 6 of section 2 part 4"},
		{"section under the label", `
RESIDENTIAL SERVICE              Section No. 5
RATE CODE A11                    31st Revised Sheet No. 2`, "31st Revised 2 of section 5"},
		{"named series in the number", `Sheet No. GS-TOU2-3`, "GS-TOU2-3"},
		{"page with its own revision", `
Fernhollow Power Company         Original Sheet 4
Fernhollow, Ohio                 2nd Revised Page 3 of 9`, "2nd Revised 4 page 3/9"},
		{"typed on a form", `
SCHEDULE NO.  6      4th Revised      SHEET NO.  18
CANCELLING SCHEDULE NO.  6      3rd Revised      SHEET NO.  18`, "4th Revised 18 cancels 3rd Revised 18"},
		{"in brackets", `
                  2nd Revised Sheet No. 18
(Canceling 1st Revised Sheet No. 18)`, "2nd Revised 18 cancels 1st Revised 18"},
		{"substitute among the ordinal's words", `
Third Substitute Revised Sheet No. 9
Cancels Second Revised Sheet No. 9`, "3rd Revised 9 cancels 2nd Revised 9"},
		{"cancelled revision alone", "Sheet No. 9 (Fourth Revised)\nSupersedes Third Revised", "4th Revised 9 cancels 3rd Revised"},
		{"ordinal before an abbreviation", "7th Rev Sheet No. E5.00\nReplaces 6th Rev Sheet No. E5.00", "7th Revised E5.00 cancels 6th Revised E5.00"},
		{"ordinal on the line above", "Twelfth\nRevised Sheet No. 9", "12th Revised 9"},
		{"ordinal typed apart", "Twelfth       Revised Sheet No.      9\nCancels      Eleventh      Revised Sheet No.     9", "12th Revised 9 cancels 11th Revised 9"},
		{"digits typed apart", "12     Revised Sheet No.      9\nCancels      11      Revised Sheet No.     9", "12th Revised 9 cancels 11th Revised 9"},
		{"state before the label", "NC Eighth Revised Leaf No. 11\nSuperseding NC Seventh Revised Leaf No. 11", "8th Revised 11 cancels 7th Revised 11"},
		{"with a word on continuing", "Second Revised Sheet No. 4 (Continued)", "2nd Revised 4"},
		{"in a run of other words", "Supplement No. 45 to Tariff No. 6 Fifth Revised Page No. 1", "5th Revised 1"},
		{"after a title", "Schedule for Service in the City - 2nd Revised Sheet 4", "2nd Revised 4"},
		{"misspelt ordinal", `Fortey-Second Revised Sheet No. 3`, "42nd Revised 3"},
		{"cancels nothing, in a box left empty", `
                 Original     Cal. P.U.C. Sheet No.   7012-W
Cancelling                    Cal. P.U.C. Sheet No.

SCHEDULE WA-1                    Sheet 4`, "Original 7012-W serial 4"},
		{"serial", `
                   Revised     Cal. P.U.C. Sheet No.   7012-W
Cancelling     Original     Cal. P.U.C. Sheet No.   6400-W

SCHEDULE WA-1                    Sheet 2`, "7012-W serial 2 cancels Original 6400-W"},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, read(book([2]string{c.header, dates})...), label, c.want) })
	}
}

func TestLabelInTheFooter(t *testing.T) {
	pages := book([2]string{company, dates + "\n1st Revised Page 7\nCancels Original Page 7"})
	expect(t, read(pages...), label, "1st Revised 7 cancels Original 7")
}

func TestPageCountIsNoSecondLabel(t *testing.T) {
	pages := book([2]string{"Original Sheet No. 40", dates + "\nPage 12"})
	expect(t, read(pages...), label, "Original 40")
}

func TestNumberComesFromTheSlotThatCountsUp(t *testing.T) {
	expect(t, read(labelled("Folio 11", "Folio 12", "Folio 12-A", "Folio 13")...), label, "11; 12; 12-A; 13")
	expect(t, read(labelled("Zone 11", "Zone 4", "Zone 30", "Zone 2")...), label, ";;;")
}

func TestNumberMovesBetweenCorners(t *testing.T) {
	odd, even := company+"                          ", "                          "+company
	pages := book([2]string{odd + "21", dates}, [2]string{"22" + even, dates}, [2]string{odd + "23", dates})
	expect(t, read(pages...), label, "21; 22; 23")
}

func TestPagesOfATariffDatedOnceAreNoSheets(t *testing.T) {
	pages := book([2]string{company, dates}, [2]string{company, "Page 2 of 3"}, [2]string{company, "Page 3 of 3"})
	expect(t, read(pages...), func(s model.Sheet) string { return string(s.Number) }, ";;")
}

func TestUserAddsANoun(t *testing.T) {
	lex, err := lexicon.New(map[string][]string{"sheets.noun": {"folio"}})
	if err != nil {
		t.Fatal(err)
	}
	pages := labelled("Original Folio 8")
	expect(t, read(pages...), label, "")
	expect(t, readWith(lex, pages...), label, "Original 8")
}

func TestNames(t *testing.T) {
	describe := func(s model.Sheet) string {
		return s.Company + " | " + s.Tariff + " | " + s.Schedule + " | " + s.Officer + " | " + s.Transmittal
	}
	header := company + "      Tariff No. 9\nCancels Tariff No. 8      Original Page 2\nRate Schedule GS-2"
	for footer, officer := range map[string]string{
		"Issued by: Ona Example, President, 4 Mill Road":                  "Ona Example, President",
		"Issued by                 Docket 12\nO. B. Example\nTreasurer":   "O. B. Example",
		"Ona B. Example\nVice President":                                  "Ona B. Example",
		"ISSUED BY:     /s/ Ona Example":                                  "Ona Example",
		"Ona Example - Vice President, Rates                  Fernhollow": "Ona Example - Vice President, Rates",
	} {
		pages := book([2]string{header, "Transmittal No. 77\n" + dates + "\n" + footer})
		expect(t, read(pages...), describe, company+" | 9 | Rate Schedule GS-2 | "+officer+" | 77")
	}
}
