package extract_test

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

func TestOutline(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"every level", "SECTION 2.0 - RULES\n## 2.1 Use\n- **2.1.1** Scope\nA. Lines\n1. Homes\n(a) Urban\nI. North\nII. South\n(b) Rural\nB. Trunks", `
			2 RULES
			2.1 Use
			2.1.1 Scope
			2.1.1.A Lines
			2.1.1.A.1 Homes
			2.1.1.A.1.(a) Urban
			2.1.1.A.1.(a).I North
			2.1.1.A.1.(a).II South
			2.1.1.A.1.(b) Rural
			2.1.1.B Trunks`},
		{"I after H is a letter", "2.1 Use\nG. Gee\nH. Aitch\nI. Eye\nJ. Jay", "2.1 Use\n2.1.G Gee\n2.1.H Aitch\n2.1.I Eye\n2.1.J Jay"},
		{"fused and continued", "SECTION 2 - RULES**2.1 Use****A. Lines**" + footer + "SECTION 2 - RULES (CONT'D.)**2.1 Use, (Cont'd.)****B. Trunks**",
			"2 RULES\n2.1 Use\n2.1.A Lines\n2.1.B Trunks"},
		{"numbered like a list", "2. Regulations\n2.1 Use\n1. Homes\n2. Shops\n3. Rates\n3.1 Toll", "2 Regulations\n2.1 Use\n2.1(1) Homes\n2.1(2) Shops\n3 Rates\n3.1 Toll"},
		{"quantities and samples", "TARIFF FORMAT\n2.1\n2.1.1\nSECTION 1 - SPEEDS\n1.5 Mbps circuits are offered to any Customer.", "TARIFF FORMAT\n1 SPEEDS"},
		{"wrapped reference", "2.1 Use\nThe Customer shall use the service only in the ways that are set out in Section\n2.4 and in no other way.", "2.1 Use"},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, readOne(t, c.text+footer).Sections, describeSection, c.want) })
	}
}

func TestReferences(t *testing.T) {
	doc := readOne(t, `
SECTION 1 - RULES
1.1 Use

A. The Customer is bound by Sections 1.1.B and 1.2 of this tariff.

B. Use is subject to Section 1.1 (a), to Section 2 and to paragraph A above.

1.2 Law

Section 251 of the Act applies, as do Subsection 503.01 and Section 1.7 of the Company's FCC Tariff No. 1.

A fee is due in 1.5 days.`+footer)
	expect(t, doc.References, func(r model.Reference) string { return r.Target + " > " + doc.SectionNumber(r.To) }, `
		1.1.B > 1.1.B
		1.2 > 1.2
		1.1 (a) > 1.1.A
		2 >
		A > 1.1.A`)
}

func TestFrontMatter(t *testing.T) {
	doc := readOne(t, `
TABLE OF CONTENTS
Symbols.......... 2
Section 1 - Definitions	3`+footer+`
SYMBOLS
- **D** Deleted or discontinued.
- I Change resulting in an increase.`+footer+`
SECTION 1 - DEFINITIONS

<u>Line</u>: A path to the Customer's premises.

"Trunk" means a path between two switches.

<sup>1</sup>Both are furnished by the Company.`+footer)
	expect(t, doc.Contents, func(e model.ContentsEntry) string { return fmt.Sprint(e.Section, " ", e.Title, " ", e.Page) }, "Symbols 2\n1 Definitions 3")
	expect(t, doc.Legend, func(e model.LegendEntry) string { return fmt.Sprint(e.Symbol, " ", e.Meaning) }, "D discontinued\nI increase")
	expect(t, doc.Definitions, func(d model.Definition) string { return d.Term + "=" + d.Text }, "Line=A path to the Customer's premises.\nTrunk=a path between two switches.")
	expect(t, doc.Footnotes, func(f model.Footnote) string { return f.Mark + " " + f.Text }, "1 Both are furnished by the Company.")
}

func TestFlattenedFiguresAreNoSections(t *testing.T) {
	doc := readOne(t, "4.1 Lighting\n$12.97\n11.47\nWood Pole Charges\n4.12\nMetal Pole Charges"+footer)
	expect(t, doc.Sections, describeSection, "4.1 Lighting\n4.12 Metal Pole Charges")
}

func TestHeadingsRunOnWithNoMarkup(t *testing.T) {
	doc := readOne(t, "SECTION 2 - RULES2.1 Billing2.1.1 Due Date\nBills are due in a month.\n2.2 Exceptions to Section2.1 Above"+footer)
	expect(t, doc.Sections, describeSection, "2 RULES\n2.1 Billing\n2.1.1 Due Date\n2.2 Exceptions to Section2.1 Above")
}
