package text_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func TestTextRulesStayQuiet(t *testing.T) {
	section := func(text string) string {
		return "Idaho Tariff No. 1\nSECTION 1 - RULES\n1.1 Use\n" + text + ruletest.Footer
	}
	ruletest.RunOutcomes(t, rules.Options{}, []ruletest.Outcome{
		{"letter moved into the text", "section-sequence", section("A. Lines are shared.\n\nTrunks are B. not shared by the Customer.\n\nC. Ports are not."), ""},
		{"letter skipped", "section-sequence", section("A. Lines are shared.\n\nC. Ports are not."), "warning"},
		{"list restarts", "section-duplicate", section("1. One is shared.\n\nThe Customer may also choose as follows:\n\n1. Two is not."), ""},
		{"dollars and cents", "number-words", section("The fee is Eight Dollars and Six Cents ($8.06) or two and one-half percent (2.5%)."), ""},
		{"cents differ", "number-words", section("The fee is Eight Dollars and Six Cents ($8.60) a month."), "error"},
		{"garbled start", "number-words", section("The Company gives f orty-five (45) days of notice."), ""},
		{"start on another page", "number-words", section("Notice.\n\nand twenty (120) days is the longest term."), ""},
		{"only the last digit agrees", "number-words", section("The Company gives five (45) days of notice."), "error"},
		{"numbered list", "number-words", section("The Customer may (1) keep one (2) return it."), ""},
		{"state of incorporation", "wrong-jurisdiction", section("The Company is organized under the laws of the State of Delaware."), ""},
		{"abbreviation", "definition-circular", "DEFINITIONS\nLEC - Local Exchange Carrier." + ruletest.Footer, ""},
		{"see each other", "definition-circular", "DEFINITIONS\nLine - See Loop.\n\nLoop - See Line." + ruletest.Footer, "warning"},
		{"two returned-check fees", "rate-conflict", section("A fee of $15.00 is charged for a returned check.\n1.2 Fees\nReturned check charge: $20.00"), "warning"},
		{"new condition between tables", "rate-conflict", section("Line, per month: $5.00\n\nThe next price applies to orders after May.\n\nLine, per month: $6.00"), ""},
	})
}

// typed prints a book in which "|" ends a paragraph and "||" a page.
func typed(text string) string {
	var pages []string
	for i, page := range strings.Split(text, "||") {
		header := fmt.Sprintf("Quillwort Telephone Company\nIowa Tariff No. 3\nOriginal Page %d\n\n", i+1)
		pages = append(pages, header+strings.ReplaceAll(page, "|", "\n\n")+"\n"+ruletest.Footer)
	}
	return strings.Join(pages, "\f")
}

// verdictOf gives a rule's findings with their pages, and then its reasons for not checking.
func verdictOf(filing *model.Filing, rule rules.Name) string {
	result := rules.Check(filing, rules.Options{})
	var lines []string
	for _, f := range ruletest.Only(result, rule) {
		lines = append(lines, fmt.Sprintf("%s, %s: %s", f.Severity, f.At, f.Message))
	}
	for _, n := range result.NotChecked {
		if n.Rule == rule {
			lines = append(lines, n.Reason)
		}
	}
	return strings.Join(lines, "\n")
}

type textCase struct{ name, text, want string }

func requireVerdicts(t *testing.T, rule rules.Name, cases []textCase) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if diff := cmp.Diff(c.want, verdictOf(ruletest.Read(t, typed(c.text)), rule)); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}

func TestSectionDuplicate(t *testing.T) {
	requireVerdicts(t, "section-duplicate", []textCase{
		{"prefixed", "E1.1 Use|E1.2 Bills||E1.2 Taxes", "error, page 2: The number E1.2 is used twice"},
		{"rule", "Rule 1 - Use|Rule 2 - Bills||Rule 2 - Taxes", "error, page 2: The number Rule 2 is used twice"},
		{"item", "A. Use|1. Homes||2. Shops|2. Farms", "warning, page 2: The number A.2 is used twice"},
		{
			"with its subsections",
			"SECTION 1 - USE|1.1 Scope|SECTION 2 - BILLS|2.1 Dates||SECTION 2 - TAXES|2.1 Sales",
			"error, page 2: The number 2 is used twice",
		},
		{"each schedule", "Schedule R - Homes|1.1 Use|1.2 Rate||Schedule F - Farms|1.1 Scope|1.2 Term", ""},
		{
			"item goes on overleaf",
			"A. Use|B. Poles are rented by the year and||B. are billed in advance to the Customer.",
			"could not follow the numbering at page 2",
		},
		{
			"no numbers", "Poles are rented by the year.||Ducts are not rented at all.",
			"could not read any numbered section",
		},
	})
}

func TestSectionSequence(t *testing.T) {
	requireVerdicts(t, "section-sequence", []textCase{
		{"prefixed", "E1.1 Use||E1.3 Taxes", "warning, page 2: Section E1.3 follows E1.1, where E1.2 is expected"},
		{
			"Roman", "I. Use|II. Bills||III. Moves|V. Taxes",
			"warning, page 2: Section V follows III, where IV is expected",
		},
		{"rule", "Rule 1 - Use||Rule 3 - Taxes", "warning, page 2: Rule 3 follows Rule 1, where Rule 2 is expected"},
		{
			"in a schedule", "Schedule R - Homes|A. Use|B. Rate||Schedule F - Farms|A. Use|C. Rate",
			"warning, page 2: Schedule F.C follows Schedule F.A, where Schedule F.B is expected",
		},
		{
			"in another section", "SECTION 1 - USE|1.1 Scope||4.2 Moves|1.3 Taxes",
			"warning, page 2: Section 4.2 stands inside section 1",
		},
		{"schedules have gaps", "Schedule 1 - Homes|A. Use||Schedule 3 - Farms|A. Use", ""},
		{"a selection", "1. Fuel|3. Tax||5. Storm", "could not follow the numbering at page 1 and 1 other place"},
	})
}

func TestContinuations(t *testing.T) {
	const start = "Rule 1 - Pole Rent|Rent is due each year.||"
	requireVerdicts(t, "continuation-mismatch", []textCase{
		{
			"number", start + "Rule 4 - Pole Rent (Continued)",
			"warning, page 2: Rule 1 continues under the number Rule 4",
		},
		{
			"title", start + "Rule 1 - Duct Rent (Continued)",
			`warning, page 2: Rule 1 continues as "Duct Rent", but began as "Pole Rent"`,
		},
		{
			"nothing", start + "Rule 2 - Moves (Continued)",
			"warning, page 2: Rule 2 is marked as continued, but this is its first heading",
		},
		{"shortened", start + "Rule 1 - Pole (Continued)", ""},
		{"part of a schedule", "Schedule R Monthly Rate|It is due each month.||Schedule R Late Fees (Continued)", ""},
	})
	const marked = start + "Rule 1 - Pole Rent (Continued)|It is paid by check.||"
	requireVerdicts(t, "continuation-missing", []textCase{
		{
			"unmarked", marked + "Rule 1 - Pole Rent",
			`warning, page 3: The heading of Rule 1 is repeated without "(Cont'd.)"`,
		},
		{"never marked", start + "Rule 1 - Pole Rent", ""},
	})
}

func TestReferenceMissing(t *testing.T) {
	const lettered = "A. Use|1. Homes|2. Shops||B. Bills|Bills are sent as stated in "
	requireVerdicts(t, "reference-missing", []textCase{
		{"lettered", lettered + "Section A.3.", "error, page 2: There is no section A.3"},
		{"found", lettered + "Section A.2.", ""},
		{"doubt elsewhere", lettered + "Section A.3.|d. Stray", "warning, page 2: There is no section A.3"},
		{
			"another document", lettered + "Section A.3 of Bulletin 9.",
			"could not tell which section is cited at page 2",
		},
		{"rule", "Rule 1 - Use||Rule 2 - Bills|Bills are sent under Rule 3.", "error, page 2: There is no Rule 3"},
	})
}

func TestALostPageLeavesAReferenceUnchecked(t *testing.T) {
	filing := ruletest.Read(t, typed("1.1 Use||1.2 Bills|Bills are sent as stated in Section 1.3."))
	filing.Problems = []model.Problem{{Message: "page 3 is an image", Lost: true}}
	if got := verdictOf(filing, "reference-missing"); got != "could not tell which section is cited at page 2" {
		t.Errorf("got %q", got)
	}
}

func TestReferenceSubject(t *testing.T) {
	const start = "A. Deposits|Cash is taken from new Customers.|B. Outage Credits||" +
		"C. Limits|Damages are the outage credits in "
	requireVerdicts(t, "reference-subject", []textCase{
		{
			"wrong", start + "Section A.",
			"warning, page 2: The sentence cites A Deposits, but describes B Outage Credits",
		},
		{"right", start + "Section B.", ""},
	})
}

func TestContentsMismatch(t *testing.T) {
	book := func(entry string) string {
		return "TABLE OF CONTENTS|Rule 1 - Use..........2|" + entry +
			"||Rule 1 - Use|Service is for homes and for shops.||Rule 2 - Late Fees|A fee is due on any late bill."
	}
	requireVerdicts(t, "contents-mismatch", []textCase{
		{"agrees", book("Rule 2 - Late Fee..........3"), ""},
		{"range of pages", book("Rule 2 - Late Fees..........3-5"), ""},
		{
			"page", book("Rule 2 - Late Fees..........2"),
			"warning, page 1: The contents put Rule 2 on page 2, but it starts on 3",
		},
		{
			"title", book("Rule 2 - Deposits..........3"),
			`warning, page 1: The contents call Rule 2 "Deposits", but its heading is "Late Fees"`,
		},
		{
			"absent", book("Rule 3 - Deposits..........3"),
			"warning, page 1: The contents list section 3, which the tariff lacks",
		},
		{
			"another list", book("Rider 2 - Storm Costs..........9"),
			"could not find the section that the contents list at page 1",
		},
	})
}

func TestWordingRules(t *testing.T) {
	const defined = "1.1 Definitions|Board - The Iowa Utilities Board.|Pole - A post that holds wires.||"
	requireVerdicts(t, "wrong-jurisdiction", []textCase{
		{
			"another name", defined + "1.2 Fees|Fees are set by the Authority.",
			"warning, page 2: The regulator is called the Authority here, but is defined as the Board",
		},
		{"another body", defined + "1.2 Fees|Fees are set by the Port Authority.", ""},
		{
			"another state", defined + "1.2 Fees|Fees are set by the State of Ohio.",
			"warning, page 2: This Iowa tariff names Ohio",
		},
	})
	requireVerdicts(t, "number-words", []textCase{
		{
			"differs", defined + "Loss is one-fifth of one percent (0.5%).",
			"error, page 2: The words say 0.2 and the digits say 0.5",
		},
		{"agrees", defined + "Loss is one-fifth of one percent (0.2%).", ""},
	})
	requireVerdicts(t, "definition-duplicate", []textCase{
		{"twice", defined + "Pole - A mast that holds lamps.", `warning, page 2: "Pole" is defined twice`},
		{"in another list", defined + "1.2 Lighting Definitions|Pole - A mast that holds lamps.", ""},
		{"unread", "1.1 Definitions||Words have their usual sense here.", "could not read the definitions at page 1"},
	})
	requireVerdicts(t, "definition-circular", []textCase{
		{
			"itself", defined + "Buried Duct - A duct that is buried.",
			`warning, page 2: "Buried Duct" is defined only by itself`,
		},
		{"more", defined + "Buried Duct - A duct that is buried in soil.", ""},
	})
}
