package rules_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func TestCoverageCountsTheSheetsThatWereRead(t *testing.T) {
	result := rules.Check(ruletest.BookOf("1 2 ? 4").On(ruletest.NoRevision, 4).Listing(ruletest.Whole, "1 2 3 4").Filing(), rules.Options{})
	want := rules.Coverage{
		Rule: "check-sheet-revision", File: "book.pdf", Tariff: "Tariff from page 1",
		Examined: 2, Total: 4, Unit: "sheet", Summary: "revision read and listed for 2 of 4 sheets",
	}
	if !slices.Contains(result.Coverage, want) {
		t.Errorf("got %+v", result.Coverage)
	}
}

func TestALongListOfPagesIsWholeOnlyInWhere(t *testing.T) {
	result := rules.Check(ruletest.BookOf("1 ? 3 ? 5 ? 7 ? 9 ? 11 ? 13 ? 15 ? 17 ? ? 20").Filing(), rules.Options{})
	got := result.NotChecked[0]
	if got.Reason != "could not read a sheet label on pages 2, 4, 6, 8, 10, 12, 14, 16 and others, 10 in all" {
		t.Errorf("the reason is %q", got.Reason)
	}
	if got.Where != "pages 2, 4, 6, 8, 10, 12, 14, 16, 18-19" {
		t.Errorf("the pages are %q", got.Where)
	}
}

func TestLeftToProofread(t *testing.T) {
	listed := func() *ruletest.Book { return ruletest.BookOf("1 2").Listing(ruletest.Whole, "1 2") }
	revised := func(s *model.Sheet) { s.Revision, s.Cancels = model.Rev(1), model.Rev(0) }
	for name, c := range map[string]struct {
		book *ruletest.Book
		want []rules.Topic
	}{
		"a new tariff":   {listed(), nil},
		"no check sheet": {ruletest.BookOf("1 2"), []rules.Topic{rules.CheckSheet}},
		"a date unread":  {listed().On(ruletest.Without(model.FieldEffective), 2), []rules.Topic{rules.SheetDates}},
		"no previous":    {listed().On(revised, 2), []rules.Topic{rules.ChangeSymbols}},
	} {
		if got := rules.Check(c.book.Filing(), rules.Options{}).LeftToProofread(); !slices.Equal(got, c.want) {
			t.Errorf("%s leaves %q, want %q", name, got, c.want)
		}
	}
}

func TestResultsAddUpAndDivideAgain(t *testing.T) {
	corrected := func(s *model.Sheet) {
		s.Corrections = []model.Correction{{Field: model.FieldNumber, Was: "Z", Now: "2", At: s.At}}
	}
	total, each := rules.NewResult(), map[string]*rules.Result{}
	for _, file := range []string{"a.pdf", "b.pdf"} {
		filing := ruletest.BookOf("1 2 ?").On(corrected, 2).Filing()
		filing.File, filing.AddedWords = file, []string{"issued"}
		each[file] = rules.Check(filing, rules.Options{})
		total.Add(each[file])
	}
	for file, part := range total.ByFile() {
		part.Files.Checked = 1
		if !reflect.DeepEqual(part, each[file]) || len(part.Corrections) != 1 || len(part.AddedWords) != 1 {
			t.Errorf("%s came back as %+v, from %+v", file, part, each[file])
		}
	}
}

func TestAWaiverIsUnusedOnlyIfItsRuleWasChecked(t *testing.T) {
	for rule, want := range map[rules.Name]int{"symbol-missing": 0, "sheet-duplicate": 1} {
		waivers := []*rules.Waiver{{Rule: rule, Reason: "Agreed with staff"}}
		result := rules.Check(ruletest.BookOf("1 2").Filing(), rules.Options{Waivers: waivers})
		result.ReviewWaivers(model.Date{}, func(*rules.Waiver) bool { return true })
		if got := ruletest.Only(result, "waiver-unused"); len(got) != want {
			t.Errorf("the waiver of %s gave %+v", rule, got)
		}
	}
}
