package rules_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

func TestSheetOverflow(t *testing.T) {
	runsOn := func(part int) func(*model.Sheet) {
		return func(s *model.Sheet) { s.Part, s.Overflow = part, true }
	}
	requireAnswers(t, "sheet-overflow", rules.Options{}, []answer{
		{"one page over", bookOf("1 2 2 3").on(runsOn(2), 3),
			says("warning, page 3: Sheet 2 runs on to a second page with no label of its own")},
		{"two pages over", bookOf("1 1 1 2").on(runsOn(2), 2).on(runsOn(3), 3),
			says("warning, page 2: Sheet 1 runs on to 2 more pages with no label of its own")},
		{"counted pages", bookOf("1 2 2").on(func(s *model.Sheet) { s.Part = 2 }, 3), nil},
		{"a number used twice", bookOf("1 2 2"), nil},
	})
}
