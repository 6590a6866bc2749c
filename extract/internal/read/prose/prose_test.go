package prose_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/prose"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

// linesOf makes a page of text in which "|" ends a paragraph.
func linesOf(text string) (lines []*layout.Line) {
	for words := range strings.SplitSeq(text, "|") {
		line := &layout.Line{Page: 1, Number: len(lines) + 1}
		line.SetCells([]layout.Cell{{Text: words}})
		lines = append(lines, line)
	}
	return lines
}

func read(text string) (prose.Facts, *model.Document) {
	lex := lexicon.Builtin()
	o := outline.Read(lex, &model.Document{}, grid.Read(lex, [][]*layout.Line{linesOf(text)}, nil))
	return prose.Read(lex, &o), &model.Document{Sections: o.Sections}
}

func require[T any](t *testing.T, text string, items []T, describe func(T) string, want string) {
	t.Helper()
	var got []string
	for _, item := range items {
		got = append(got, describe(item))
	}
	if joined := strings.Join(got, ", "); joined != want {
		t.Errorf("%s\ngot  %q\nwant %q", text, joined, want)
	}
}

// requireReferences puts each sentence in place of the outline's %s, and checks where its references lead.
func requireReferences(t *testing.T, outline string, sentences map[string]string) {
	t.Helper()
	for sentence, want := range sentences {
		facts, doc := read(fmt.Sprintf(outline, sentence))
		require(t, sentence, facts.References, func(ref model.Reference) string {
			switch {
			case ref.Unverified:
				return "unverified"
			case ref.To == model.NoSection:
				return "missing"
			}
			return doc.SectionNumber(ref.To)
		}, want)
	}
}

func TestReferencesInADecimalOutline(t *testing.T) {
	const outline = "SECTION 1 - USE|1.1 Scope|%s|1.2 Bills|A. Due Date|B. Disputes|1.3 Moves|" +
		"A move is (a) ordered or (b) forced. 1.4 Taxes are extra.|SECTION 2 - RATES|2.1 Lines"
	requireReferences(t, outline, map[string]string{
		"Fees are in Sections 1.2.B and 2.1.":                      "1.2.B, 2.1",
		"Fees are in Section 1.2(b).":                              "1.2.B",
		"Fees are in Section 1.2.C.":                               "missing",
		"Fees are in 2.4 following.":                               "missing",
		"Fees are in Section 2.4 of the Company's tariff.":         "missing",
		"Fees are in Section 1.3(b).":                              "unverified",
		"Fees are in Section 1.4.":                                 "unverified",
		"Fees are in Section 2.4 of Bulletin 9.":                   "unverified",
		"The Code governs deposits, as Section 3 says.":            "unverified",
		"Fees are in Section 2.4 of the General Exchange Tariff.":  "",
		"Fees are in Section 2.4 of the Tariff F.C.C. No. 2.":      "",
		"Fees are in Sections 2.4 and 2.5 of the Pole Agreement.":  "",
		"Fees are in the Company's Access Tariff, Section 2.4.":    "",
		"Fees are in 12 KAR 3:010, Section 3.":                     "",
		"Fees are in Section 214, and are due in 2.5 days or less": "",
	})
}

func TestReferencesWithALetterPrefix(t *testing.T) {
	requireReferences(t, "E4. USE|E4.1 Scope|%s|E5. RATES|E5.1 Lines|E5.1.1 Homes", map[string]string{
		"Fees are in E5.1.1 following.":     "E5.1.1",
		"Fees are in Section E5.":           "E5",
		"Fees are in E5.2.1.":               "missing",
		"Fees are in E6.1 of this Tariff.":  "missing",
		"Signals are as stated in T1.403.":  "",
		"Fees are in Section B2.1 as well.": "",
	})
}

func TestReferencesInOtherOutlines(t *testing.T) {
	requireReferences(t, "A. Use|%s|B. Bills|1. Due Date|2. Disputes|C. Taxes", map[string]string{
		"Fees are in Section B.2.":          "B.2",
		"Fees are in Section B.4.":          "missing",
		"Fees are in Section E below.":      "missing",
		"Fees are in Section C.1.":          "unverified",
		"Fees are in Section T.":            "unverified",
		"Fees are in paragraph E of Form 9": "",
	})
	requireReferences(t, "I. Use|%s|II. Bills|A. Due Date|B. Disputes|III. Taxes", map[string]string{
		"Fees are in Section II.B.": "II.B",
		"Fees are in Section II.D.": "missing",
		"Fees are in Section IV.":   "missing",
	})
	const byRule = "Rule 1 - Use|%s|Rule 2 - Bills|A. Due Date|B. Disputes|Rule 3 - Taxes|3.1 Sales"
	requireReferences(t, byRule, map[string]string{
		"Fees are in Rule No. 2.B.":           "Rule 2.B",
		"Fees are in Rule 3.1.":               "3.1",
		"Fees are in Rule 5.":                 "missing",
		"Fees are in Rule 2.D.":               "missing",
		"Fees are in Rule 30.":                "unverified",
		"Fees are in Commission Rule 5.":      "unverified",
		"Fees are in Rule 5 of the Board.":    "unverified",
		"Fees are in Rule 5 of the Gas Code.": "",
	})
	const schedules = "Schedule R - Homes|1. Use|%s|2. Rate|Schedule F - Farms|1. Use|2. Rate|3. Term"
	requireReferences(t, schedules, map[string]string{
		"Fees are in Section 2.":                  "Schedule R.2",
		"Fees are in Section 3 of this Schedule.": "missing",
		"Fees are in Section 3.":                  "unverified",
	})
	const selection = "1. Fuel|%s|2. Tax|4. Storm|6. Solar"
	requireReferences(t, selection, map[string]string{"Fees are in Section 5.": "unverified"})
}

func TestWhatASentenceDescribes(t *testing.T) {
	const outline = "1.1 Deposits|Cash is taken from new Customers.|1.2 Outage Credits|1.3 Limits|%s"
	for sentence, want := range map[string]string{
		"Damages are only the outage credits in Section 1.1.":            "1.2",
		"Damages are only the outage credits in Section 1.2.":            "",
		"This is subject to outage credits and Section 1.1, Deposits.":   "",
		"This is subject to Section 1.2, Outage Credits and Section 1.1": ", ",
	} {
		facts, doc := read(fmt.Sprintf(outline, sentence))
		described := func(r model.Reference) string { return doc.SectionNumber(r.Describes) }
		require(t, sentence, facts.References, described, want)
	}
}

func TestNumerals(t *testing.T) {
	for text, want := range map[string]string{
		"ninety (60) days":                            "90 60",
		"one thousand, two hundred (1,200) feet":      "1200 1200",
		"one hundred and five (105) feet":             "105 105",
		"between two and six (6) feet":                "6 6",
		"four dollars and five cents ($4.05)":         "4.05 4.05",
		"sixty cents ($.60)":                          "0.6 .60",
		"sixty cents ($60)":                           "0.6 60",
		"sixty ($0.60) cents":                         "0.6 0.60",
		"seven per cent (0.07)":                       "0.07 0.07",
		"three-tenths of one percent (.3%)":           "0.3 .3",
		"three-tenths of one percent (3%)":            "0.3 3",
		"a quarter of one (1) percent":                "1 1",
		"two and three-quarters percent (2.25%)":      "2.75 2.25",
		"fifteen hundredths of one percent (0.15%)":   "0.15 0.15",
		"a period of two (2) years":                   "2 2",
		"one-third of one percent (0.33%)":            "",
		"1/8 of one percent (0.125%)":                 "",
		"the twenty-fifth (25) day":                   "",
		"one quarter (3) of months":                   "",
		"nine one one (911)":                          "",
		"dial one (800) 555-0100":                     "",
		"two million five hundred thousand (2500000)": "",
	} {
		facts, _ := read("It is " + text)
		both := func(n model.Numeral) string { return fmt.Sprint(n.Words, " ", n.Digits) }
		require(t, text, facts.Numerals, both, want)
	}
}

func TestDefinitions(t *testing.T) {
	const text = `DEFINITIONS|Pole - A post that holds wires.|The term "Duct" shall mean a buried pipe.|` +
		`Note 2 - Both are the Company's own.|EXPLANATION OF ABBREVIATIONS|POP - Point of Presence`
	facts, _ := read(text)
	require(t, text, facts.Definitions, func(d model.Definition) string { return d.Term + "=" + d.Text },
		"Pole=A post that holds wires., Duct=a buried pipe., POP=Point of Presence")
}

func TestRegulatorByAnotherName(t *testing.T) {
	const start = "1.1 Definitions|Board - The Iowa Utilities Board.|1.2 Deposits|"
	for text, want := range map[string]string{
		"Interest is set by the Board.":                                             "",
		"Interest is set by the Commission.":                                        "Commission",
		"Interest is set by the Iowa Public Service Commission.":                    "Public Service Commission",
		"Interest is as the Utah Public Service Commission sets it for Utah.":       "",
		"Permits are from the Department of Roads.|Fees are set by the Department.": "",
		"Bills are sent by the Billing Department.":                                 "",
		"Agents are paid the commission that is due.":                               "",
		"The Federal Communications Commission sets it, as the Commission may.":     "",
	} {
		facts, _ := read(start + text)
		var used []string
		for _, m := range facts.Mentions {
			if m.Misnomer != nil {
				used = append(used, m.Misnomer.Used)
			}
		}
		require(t, text, used, strings.TrimSpace, want)
	}
}

func TestRegulatorDefinedByItsInitials(t *testing.T) {
	const text = "1.1 Definitions|Commission (PUC) - The Maine P.U.C.|1.2 Fees|Fees are set by the Department."
	facts, _ := read(text)
	last := facts.Mentions[len(facts.Mentions)-1].Misnomer
	if last == nil || last.Used != "Department" || last.Defined != "Commission" {
		t.Errorf("got %+v", last)
	}
}

func TestImpossibleDates(t *testing.T) {
	const text = "due June 31, 2027|since 14-40-27|under Code 14-40-27|by 2/30/2027|Session 14-40-27|due June 30, 2027"
	found := prose.ImpossibleDates(lexicon.Builtin(), linesOf(text))
	require(t, text, found, func(at model.Position) string { return fmt.Sprint(at.Line) }, "1, 2, 4")
}

func TestAnyTextGivesPlacesWithinIt(t *testing.T) {
	pieces := strings.Fields(`| | | Section Rule paragraph in of and this above 1 2. 1.1 1.2 A2.1 A. (a) (2) I. II ii
		one hundred half cents (.5%) ($1) ( , . § No. DEFINITIONS " - the Board (Cont'd) Schedule é`)
	rapid.Check(t, func(t *rapid.T) {
		text := "Use " + strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 60).Draw(t, "words"), " ") + " end"
		text = strings.NewReplacer(" | ", "|", "| ", "x|").Replace(text)
		facts, _ := read(text)
		for _, ref := range facts.References {
			_, number, _ := strings.Cut(strings.TrimPrefix(ref.Target, "Rule"), " ")
			if words := ref.At.Excerpt.Words(); !strings.Contains(words, number) {
				t.Fatalf("%q was read as %q", words, ref.Target)
			}
		}
		for _, n := range facts.Numerals {
			if words := n.At.Excerpt.Words(); !strings.Contains(words, string(n.Digits)) {
				t.Fatalf("%q was read as %q", words, n.Digits)
			}
		}
	})
}
