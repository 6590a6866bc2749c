package form_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func TestFormRulesNeedEvidence(t *testing.T) {
	federal := rules.Options{Jurisdiction: model.Federal, Service: model.ServiceInterexchange}
	ruletest.RequireAnswers(t, "check-sheet-missing", federal, []ruletest.Answer{
		{"none found", ruletest.BookOf("1 2"), ruletest.Says("warning, page 1: No check sheet was found")},
		{"heading with no readable rows", ruletest.BookOf("1 2").Listing(model.ListUnread, ""), nil},
	})
	transmittal := func(s *model.Sheet) { s.Transmittal = "7" }
	address := func(s *model.Sheet) { s.Footer = []model.Position{{Excerpt: model.Excerpt{Text: "12 Elm Street"}}} }
	ruletest.RequireAnswers(t, "page-element", federal, []ruletest.Answer{
		{"on the other sheets", ruletest.BookOf("1 2 3").On(address, 1, 2, 3).On(transmittal, 1, 3),
			ruletest.Says("warning, page 2: No transmittal was found on sheet 2, though other sheets show one")},
		{"read nowhere", ruletest.BookOf("1 2 3").On(address, 1, 2, 3),
			ruletest.Says("could not read the transmittal, required by 47 CFR 61.52(a) and 61.54(c)(3)(ii), on pages 1-3")},
	})
}

// edited reads a rule's good example, with some texts replaced.
func edited(t *testing.T, name rules.Name, oldNew ...string) *ruletest.Book {
	t.Helper()
	rule, _ := rules.Lookup(name)
	return &ruletest.Book{Document: *ruletest.Read(t, strings.NewReplacer(oldNew...).Replace(rule.Example.Good)).Tariff()}
}

func TestTitleElement(t *testing.T) {
	oil := func(oldNew ...string) *ruletest.Book { return edited(t, "title-element", oldNew...) }
	lacks := func(name string) []string {
		return ruletest.Says("warning, line 1: No " + name + " was found on the title page")
	}
	scanned := func(b *ruletest.Book) { b.Blocks[0].At.OCR = true }
	ruletest.RequireAnswers(t, "title-element", rules.Options{Service: model.ServicePipeline}, []ruletest.Answer{
		{"phone with points", oil("(918) 555-0142", "918.555.0142"), nil},
		{"address", oil(", 12 Elm Street, Tulsa, OK 74103", ""), lacks("address")},
		{"post office box", oil("12 Elm Street, Tulsa, OK 74103", "P.O. Box 9, Tulsa"), nil},
		{"unknown kind of rate", oil("LOCAL TARIFF", "PIPELINE TARIFF"),
			ruletest.Says("could not find the kind of rate, required by 18 CFR 341.3(b)(1), on the title page")},
		{"cancelled number", oil("No. 4.1.0", "No. ____"), lacks("cancelled number")},
		{"a first issue cancels nothing", oil("(Cancels F.E.R.C. No. 4.1.0)\n", ""), nil},
		{"unknown commodity", oil("crude petroleum", "xylene", "Oil Tariff", "Tariff"),
			ruletest.Says("could not find the commodity, required by 18 CFR 341.3(b)(1), on the title page")},
		{
			"scan",
			oil("(918) 555-0142", "").With(scanned),
			ruletest.Says("the title page is a scan, from which words may be lost"),
		},
		{"not in the filing", oil("(918) 555-0142", "").With(ruletest.Partial), nil},
	})
}

func TestContentsFromTenPages(t *testing.T) {
	oil := rules.Options{Jurisdiction: model.Federal, Service: model.ServicePipeline}
	ruletest.RequireAnswers(t, "required-part", oil, []ruletest.Answer{
		{"nine", ruletest.BookOf("1 2 3 4 5 6 7 8 9"), nil},
		{"ten", ruletest.BookOf("1 2 3 4 5 6 7 8 9 10"), ruletest.Says(`warning, page 1: The required part "contents" was not found`)},
	})
}

func TestCheckSheetForm(t *testing.T) {
	federal := func(oldNew ...string) *ruletest.Book { return edited(t, "required-part", oldNew...) }
	runOn := func(b *ruletest.Book) (messages string) {
		for _, f := range ruletest.Only(rules.Check(b.Filing(), rules.Options{}), "required-part") {
			messages += string(f.Severity) + ": " + f.Message
		}
		return messages
	}
	for want, b := range map[string]*ruletest.Book{
		"": federal("1 to 1, inclusive,", "1-1"),
		"note: The check sheet is on page 2, not page 1":          federal("Original Page 1", "Original Page 2"),
		"note: The check sheet does not state the range of pages": federal("1 to 1, inclusive,", "listed here"),
	} {
		if got := runOn(b); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestConditionalText(t *testing.T) {
	rule, _ := rules.Lookup("required-part")
	with := func(oldNew ...string) string { return strings.NewReplacer(oldNew...).Replace(rule.Example.Good) }
	const title, revised = "Original Title", "1st Revised Title"
	const list = "There are no concurring carriers in this tariff."
	ruletest.RunOutcomes(t, rules.Options{}, []ruletest.Outcome{
		{"revised title", "required-text", with(title, revised), "warning"},
		{"with the first date", "required-text",
			with(title, revised, "DISTANCE TARIFF", "DISTANCE TARIFF\nOriginal tariff effective May 4, 2015"), ""},
		{"empty list", "required-text", with(list, "None"), "warning"},
		{"list of one", "required-text", with(list, "Tern Valley Telephone Co., Dover"), ""},
		{"informational by title", "required-text", with(list, "None", "INTERSTATE", "INFORMATIONAL INTERSTATE"), ""},
		{"informational by citation", "required-text",
			with(list, "None", "DISTANCE TARIFF", "DISTANCE TARIFF\nFiled under 47 U.S.C. § 226(h)(1)(A)."), ""},
		{"cited on a later page", "required-text", with(list, "None", "between states", "under 226(h)"), "warning"},
	})
}

func TestDateLeftToTheCommission(t *testing.T) {
	undated := ruletest.BookOf(
		"1 2",
	).On(ruletest.Blank(model.FieldEffective), 1).
		On(func(s *model.Sheet) { s.Effective = model.Date{} }, 1)
	iowa := func(regulated bool) rules.Options {
		facts := map[rules.Fact]bool{"rate-regulated": regulated}
		return rules.Options{Jurisdiction: "IA", Service: model.ServiceGas, Facts: facts}
	}
	ruletest.RequireAnswers(t, "date-missing", iowa(true), []ruletest.Answer{{"bound", undated, nil}})
	ruletest.RequireAnswers(t, "date-missing", iowa(false), []ruletest.Answer{
		{"free", undated, ruletest.Says("error, page 1: The effective date is blank")},
	})
	unsure := rules.Check(undated.Filing(), rules.Options{Jurisdiction: "IA", Service: model.ServiceGas})
	if len(ruletest.Only(unsure, "date-missing")) > 0 || !ruletest.Skipped(unsure, "date-missing") {
		t.Errorf("with the fact unknown, got %+v", unsure.Findings)
	}
}
