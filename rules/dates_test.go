package rules_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// without takes a date and its caption off a sheet, as when neither was found.
func without(field model.Field) func(*model.Sheet) {
	return func(s *model.Sheet) {
		if field == model.FieldIssued {
			s.Issued, s.IssuedAt = model.Date{}, model.Position{}
		} else {
			s.Effective, s.EffectiveAt = model.Date{}, model.Position{}
		}
	}
}

// omitIssued takes the issue date off a page whose design has a place for it.
func omitIssued(s *model.Sheet) {
	without(model.FieldIssued)(s)
	blank(model.FieldIssued)(s)
}

func effectiveIn(date string) func(*model.Sheet) {
	return func(s *model.Sheet) { s.Effective, s.EffectiveMonth = model.Date{}, model.MonthOf(day(date)) }
}

func TestDateMissing(t *testing.T) {
	captionOnly := func(s *model.Sheet) { s.Effective = model.Date{} }
	const omitted = "Sheet 2 has no issued date, though the sheets like it do"
	requireAnswers(t, "date-missing", rules.Options{}, []answer{
		{"blank caption", bookOf("1 2").on(captionOnly, 2).on(blank(model.FieldEffective), 2),
			says("error, page 2: The effective date is blank")},
		{"caption with other words", bookOf("1 2").on(captionOnly, 2),
			says("could not read an effective date on page 2")},
		{"omitted", bookOf("1 2 3").on(omitIssued, 2), says("error, page 2: " + omitted)},
		{"omitted by habit", bookOf("1 2 3 4 5").on(omitIssued, 2, 3, 4),
			says("note, page 2: 3 sheets omit the issued date, perhaps by habit; the first: " + omitted)},
		{"beside others where it was not found",
			bookOf("1 2 3 4").on(omitIssued, 2).on(without(model.FieldIssued), 3, 4),
			says("note, page 2: "+omitted, "could not read an issued date on pages 3-4")},
		{"not found", bookOf("1 2 3").on(without(model.FieldIssued), 2, 3),
			says("could not read an issued date on pages 2-3")},
		{"no issue dates in this state", bookOf("1 2").on(without(model.FieldIssued), 1, 2), nil},
		{"a month", bookOf("1 2").on(effectiveIn("2026-04-01"), 2), nil},
		{"scanned", bookOf("1 2").on(omitIssued, 2).on(func(s *model.Sheet) { s.At.OCR = true }, 2),
			says("could not read an issued date on page 2")},
	})
}

func TestAMonthServesWhereNoDayIsNeeded(t *testing.T) {
	requireAnswers(t, "date-order", rules.Options{}, []answer{
		{"the month before", bookOf("1").on(effectiveIn("2026-02-01"), 1),
			says("warning, page 1: Effective in 2026-02, before its issue in 2026-03")},
		{"the same month", bookOf("1").on(effectiveIn("2026-03-01"), 1), nil},
	})
	requireAnswers(t, "notice-period", rules.Options{Jurisdiction: "ID", Service: model.ServiceInterexchange}, []answer{
		{"days of notice", bookOf("1").on(effectiveIn("2026-03-01"), 1),
			says("could not read the day of taking effect on page 1")},
	})
}
