package sheets_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func TestSheetOverflow(t *testing.T) {
	runsOn := func(part int) func(*model.Sheet) {
		return func(s *model.Sheet) { s.Part, s.Overflow = part, true }
	}
	ruletest.RequireAnswers(t, "sheet-overflow", rules.Options{}, []ruletest.Answer{
		{"one page over", ruletest.BookOf("1 2 2 3").On(runsOn(2), 3),
			ruletest.Says("warning, page 3: Sheet 2 runs on to a second page with no label of its own")},
		{"two pages over", ruletest.BookOf("1 1 1 2").On(runsOn(2), 2).On(runsOn(3), 3),
			ruletest.Says("warning, page 2: Sheet 1 runs on to 2 more pages with no label of its own")},
		{"counted pages", ruletest.BookOf("1 2 2").On(func(s *model.Sheet) { s.Part = 2 }, 3), nil},
		{"a number used twice", ruletest.BookOf("1 2 2"), nil},
	})
}
