package sheets_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// omitIssued takes the issue date off a page whose design has a place for it.
func omitIssued(s *model.Sheet) {
	ruletest.Without(model.FieldIssued)(s)
	ruletest.Blank(model.FieldIssued)(s)
}

func effectiveIn(date string) func(*model.Sheet) {
	return func(s *model.Sheet) { s.Effective, s.EffectiveMonth = model.Date{}, model.MonthOf(ruletest.Day(date)) }
}

func TestDateMissing(t *testing.T) {
	captionOnly := func(s *model.Sheet) { s.Effective = model.Date{} }
	const omitted = "Sheet 2 has no issued date, though the sheets like it do"
	ruletest.RequireAnswers(t, "date-missing", rules.Options{}, []ruletest.Answer{
		{"blank caption", ruletest.BookOf("1 2").On(captionOnly, 2).On(ruletest.Blank(model.FieldEffective), 2),
			ruletest.Says("error, page 2: The effective date is blank")},
		{"caption with other words", ruletest.BookOf("1 2").On(captionOnly, 2),
			ruletest.Says("could not read an effective date on page 2")},
		{"omitted", ruletest.BookOf("1 2 3").On(omitIssued, 2), ruletest.Says("error, page 2: " + omitted)},
		{"omitted by habit", ruletest.BookOf("1 2 3 4 5").On(omitIssued, 2, 3, 4),
			ruletest.Says("note, page 2: 3 sheets omit the issued date, perhaps by habit; the first: " + omitted)},
		{"beside others where it was not found",
			ruletest.BookOf("1 2 3 4").On(omitIssued, 2).On(ruletest.Without(model.FieldIssued), 3, 4),
			ruletest.Says("note, page 2: "+omitted, "could not read an issued date on pages 3-4")},
		{"not found", ruletest.BookOf("1 2 3").On(ruletest.Without(model.FieldIssued), 2, 3),
			ruletest.Says("could not read an issued date on pages 2-3")},
		{"no issue dates in this state", ruletest.BookOf("1 2").On(ruletest.Without(model.FieldIssued), 1, 2), nil},
		{"a month", ruletest.BookOf("1 2").On(effectiveIn("2026-04-01"), 2), nil},
		{"scanned", ruletest.BookOf("1 2").On(omitIssued, 2).On(func(s *model.Sheet) { s.At.OCR = true }, 2),
			ruletest.Says("could not read an issued date on page 2")},
	})
}

func TestAMonthServesWhereNoDayIsNeeded(t *testing.T) {
	ruletest.RequireAnswers(t, "date-order", rules.Options{}, []ruletest.Answer{
		{"the month before", ruletest.BookOf("1").On(effectiveIn("2026-02-01"), 1),
			ruletest.Says("warning, page 1: Effective in 2026-02, before its issue in 2026-03")},
		{"the same month", ruletest.BookOf("1").On(effectiveIn("2026-03-01"), 1), nil},
	})
	ruletest.RequireAnswers(t, "notice-period", rules.Options{Jurisdiction: "ID", Service: model.ServiceInterexchange}, []ruletest.Answer{
		{"days of notice", ruletest.BookOf("1").On(effectiveIn("2026-03-01"), 1),
			ruletest.Says("could not read the day of taking effect on page 1")},
	})
}
