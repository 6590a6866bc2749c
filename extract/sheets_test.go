package extract_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

const body = "\nThe Company will send a bill each month.\n"

func TestLabels(t *testing.T) {
	for label, want := range map[string]string{
		"Original Title Page": "Original Title",
		"2<sup>nd</sup> Revised Page 14.1\nCancels 1st Revised Page 14.1":              "2nd Revised 14.1 cancels 1st Revised 14.1",
		"Section 4 Third Revised Sheet No. 44A Replacing Second Revised Sheet No. 44A": "3rd Revised 44A of section 4 cancels 2nd Revised 44A",
		"Tariff No. 3\nCancels Tariff No. 2\nOriginal Pg. A-12.00":                     "Original A-12.00",
		"One Hundred Twelfth Revised Leaf 9\nSuperseding 111th Rev. Leaf 9":            "112th Revised 9 cancels 111th Revised 9",
		"Fourth Revision of Sheet No. 7-2\nIn lieu of Third Revision of Sheet No. 7-2": "4th Revised 7-2 cancels 3rd Revised 7-2",
		"Revision 12 Sheet 2C": "12th Revised 2C",
		"Twenty-First Revised\nSheet No. R40\nCancelling Twentieth Revised\nSheet No. R40": "21st Revised R40 cancels 20th Revised R40",
	} {
		for _, pageBreak := range []string{"", "\f"} {
			t.Run(label, func(t *testing.T) {
				doc := readOne(t, label+body+footer+pageBreak)
				expect(t, doc.Sheets, describeSheet, want+" 2026-03-02 2026-04-01")
				expect(t, doc.Blocks, func(b model.Block) string { return b.Text }, body)
			})
		}
	}
}

func TestFooters(t *testing.T) {
	for _, footer := range []string{
		"Issued: March 2, 2026\n\nIssued By:\n\nTreasurer 1 Example Street\n\nEffective: April 1, 2026",
		"ISSUED: 3/2/26\n\nISSUED BY:\n\nTreasurer 1 Example Street Sampletown, AZ 00000 EFFECTIVE: Apr. 1st, 2026\n\nAPPROVED FOR FILING",
		"Date of Issue 2 March 2026\nEffective for service rendered on and after 2026-04-01",
		"ISSUED: March 2, 2026\nISSUED BY:\nTreasurer 1 Example Street Sampletown, AZ 00000 EFFECTIVE:\nApril 1, 2026",
		"Issued               Effective\n03-02-2026           04-01-2026",
	} {
		t.Run(footer, func(t *testing.T) {
			doc := readOne(t, strings.Repeat(body+"\n"+footer+"\n", 3))
			expect(t, doc.Sheets, describeSheet, strings.Repeat("2026-03-02 2026-04-01\n", 3))
			expect(t, doc.Blocks, func(b model.Block) string { return b.Text }, strings.Repeat(body[1:], 3))
		})
	}
}

func TestDatedSentenceIsNoFooter(t *testing.T) {
	doc := readOne(t, "Effective May 5, 2020, this plan is closed to new Customers."+footer)
	expect(t, doc.Sheets, describeSheet, "2026-03-02 2026-04-01")
}

func TestFooterAmidThePage(t *testing.T) {
	towns := strings.Repeat("Sampletown\n", 20)
	page := "Original Page 4\n" + towns + "Date of Issue:\nMarch 2, 2026\nEffective: April 1, 2026\n" + towns
	expect(t, readOne(t, page+"\f").Sheets, describeSheet, "Original 4 2026-03-02 2026-04-01")
	expect(t, readOne(t, page+"Issued: May 1, 2026   Effective: June 1, 2026\n\f").Sheets, describeSheet, "Original 4 2026-05-01 2026-06-01")
}

func TestInference(t *testing.T) {
	list := "CHECK SHEET\nPAGE\tREVISION\n1\tOriginal\n2\t1st Revised\n" + footer + body + footer
	expect(t, readOne(t, list).Sheets, describeSheet, `
		Original 1 inferred 2026-03-02 2026-04-01
		1st Revised 2 inferred 2026-03-02 2026-04-01`)
	expect(t, readOne(t, list+body+footer).Sheets, describeSheet, strings.Repeat("2026-03-02 2026-04-01\n", 3))
}

func describeEntry(e model.CheckEntry) string {
	return fmt.Sprintf("%s %s %s %s", e.Name(), e.Revision, map[bool]string{true: "*"}[e.Starred]+map[bool]string{true: "unreadable"}[e.Unreadable], e.Date)
}

func TestCheckSheet(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"column groups and echoes", "PAGE\tREVISION\t\tPAGE\tREVISION\nTitle\tOriginal\t*\t3\t2<sup>nd</sup> Revised\t*\n1\tOriginal\t\t4\tOriginal\n1 2\tFirst Revised\n\t\t\t?\tOriginal", `
			Title Original *
			1 Original
			2 1st Revised
			3 2nd Revised *
			4 Original
			Original unreadable`},
		{"sections, blank and doubled", "SECTION\tPAGE\tREVISION\n1\t1\tOriginal\n1 1 2\t2\tOriginal\n\t1\t1st Revised", `
			1 of section 1 Original
			2 of section 1 Original
			1 of section 2 1st Revised`},
		{"range", "Pages 1 to 3, inclusive, are effective as of the date shown.\nPage   Revision\n2      4th*", "1 Original\n2 4th Revised *\n3 Original"},
		{"flattened", "Page Revision Page Revision\n1 Original 3 Original\n2 1st Rev. * 4 Original", "1 Original\n2 1st Revised *\n3 Original\n4 Original"},
		{"bare revisions with dates", "Sheet No.\tRevision\tEffective Date\n8\t0\t1/5/24\n8.1\t12\t4/1/26", "8 Original 2024-01-05\n8.1 12th Revised 2026-04-01"},
	} {
		t.Run(c.name, func(t *testing.T) {
			expect(t, readOne(t, "CHECK SHEET\n"+c.text+footer).CheckSheet, describeEntry, c.want)
		})
	}
}

func TestMarginSymbols(t *testing.T) {
	doc := readOne(t, `
4.1 Lines
Home line, per month: $20.00

**(I)**

Service Class 11(M) is closed, as stated in paragraph (C)

The Company may move a line. (T)(M)

(C) The Customer may keep the number.`+footer)
	expect(t, doc.Marks, func(m model.Mark) string { return fmt.Sprint(m.Symbol, " ", m.At.Line, m.Displaced) }, "I 2 true\nT 8 false\nM 8 false")
}
