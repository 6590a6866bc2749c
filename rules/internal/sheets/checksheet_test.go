package sheets_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func selective(b *ruletest.Book) { b.Lists[0].Selective = true }

func TestCheckSheetRevision(t *testing.T) {
	twoSchedules := func() *ruletest.Book {
		return ruletest.BookOf("1 1").On(ruletest.Series("RS"), 1).On(ruletest.Series("GS"), 2).On(ruletest.Revision(1), 2).Listing(ruletest.Whole, "1 1")
	}
	named := func(b *ruletest.Book) { b.CheckSheet[0].Series, b.CheckSheet[1].Series = "RS", "GS" }
	inSection := func(s *model.Sheet) { s.Section = "2" }
	const differs = "error, page 2: Sheet 2 is 1st Revised, but the check sheet lists it as Original"
	ruletest.RequireAnswers(t, "check-sheet-revision", rules.Options{}, []ruletest.Answer{
		{"differs", ruletest.BookOf("1 2").On(ruletest.Revision(1), 2).Listing(ruletest.Whole, "1 2"), ruletest.Says(differs)},
		{"differs in a partial list", ruletest.BookOf("1 2 3").On(ruletest.Revision(1), 2).Listing(ruletest.InPart, "1 2"),
			ruletest.Says(differs, "could not read all of the check sheet, and found no row for page 3")},
		{"revision not found", ruletest.BookOf("1 2").On(ruletest.NoRevision, 2).Listing(ruletest.Whole, "1 2"),
			ruletest.Says("could not read a revision on page 2")},
		{"no list", ruletest.BookOf("1 2"), ruletest.Says("no check sheet was found")},
		{"heading alone", ruletest.BookOf("1 2").Listing(model.ListUnread, ""),
			ruletest.Says("could not read the rows of the check sheet at page 1")},
		{"listed by schedule", twoSchedules().With(named),
			ruletest.Says("error, page 2: Sheet 1 is 1st Revised, but the check sheet lists it as Original")},
		{"schedules not named in the list", twoSchedules(),
			ruletest.Says("could not tell which row of the check sheet belongs to pages 1-2")},
		{"section written into the number", ruletest.BookOf("1 5").On(inSection, 2).On(ruletest.Revision(1), 2).Listing(ruletest.Whole, "1 2-5"),
			ruletest.Says("error, page 2: Sheet 5 of section 2 is 1st Revised, but the check sheet lists it as Original")},
		{"most of the book", ruletest.BookOf("1 2 3 4 5").On(ruletest.Revision(1), 2, 3, 4, 5).Listing(ruletest.Whole, "1 2 3 4 5"), ruletest.Says(
			"warning, page 2: 4 of 5 sheets differ from the check sheet in revision; " +
				"the first: Sheet 2 is 1st Revised, but the check sheet lists it as Original")},
	})
}

func TestCheckSheetDate(t *testing.T) {
	listedOn := func(dates ...string) *ruletest.Book {
		b := ruletest.BookOf("1 2").Listing(ruletest.Whole, "1 2")
		b.CheckSheet[0].Date, b.CheckSheet[1].Date = ruletest.Day(dates[0]), ruletest.Day(dates[1])
		return b
	}
	ruletest.RequireAnswers(t, "check-sheet-date", rules.Options{}, []ruletest.Answer{
		{"differs", listedOn("2026-04-01", "2026-05-01"),
			ruletest.Says("error, page 2: Sheet 2 is effective 2026-04-01, but the check sheet says 2026-05-01")},
		{"issue dates", listedOn("2026-03-02", "2026-03-02"), nil},
		{"issue date not found", listedOn("2026-03-02", "2026-03-02").On(ruletest.Without(model.FieldIssued), 2),
			ruletest.Says("could not read the issued day on page 2")},
	})
}

func TestCheckSheetUnlisted(t *testing.T) {
	unreadElsewhere := func(b *ruletest.Book) { b.Lists[0].Unread[0].Page = 2 }
	ruletest.RequireAnswers(t, "check-sheet-unlisted", rules.Options{}, []ruletest.Answer{
		{"whole list", ruletest.BookOf("1 2 3").Listing(ruletest.Whole, "1 3"), ruletest.Says("error, page 2: Sheet 2 is not on the check sheet")},
		{"partial list", ruletest.BookOf("1 2 3").Listing(ruletest.InPart, "1 3"),
			ruletest.Says("could not read all of the check sheet, and found no row for page 2")},
		{"partial list, read at that place", ruletest.BookOf("1 2 3").Listing(ruletest.InPart, "1 3").With(unreadElsewhere),
			ruletest.Says("warning, page 2: Sheet 2 is not on the check sheet")},
		{"selective list", ruletest.BookOf("1 2 3").Listing(ruletest.Whole, "1 3").With(selective), nil},
		{"front pages", ruletest.BookOf("Title ii 1").Listing(ruletest.Whole, "1"), nil},
		{"much of the book", ruletest.BookOf("1 2 3 4 5 6").Listing(ruletest.Whole, "1 2"),
			ruletest.Says("could not read all of the check sheet, and found no row for pages 3-6")},
	})
}

func TestCheckSheetAbsent(t *testing.T) {
	star := func(b *ruletest.Book) { b.CheckSheet[1].Starred = true }
	const absent = "error, page 1: The check sheet lists Original Sheet 2, but the filing has no such sheet"
	ruletest.RequireAnswers(t, "check-sheet-absent", rules.Options{}, []ruletest.Answer{
		{"absent", ruletest.BookOf("1 3 4").Listing(ruletest.Whole, "1 2 3 4"), ruletest.Says(absent)},
		{"named by a selective list", ruletest.BookOf("1 3 4").Listing(ruletest.Whole, "1 2").With(selective), ruletest.Says(absent)},
		{"an unread page in its place", ruletest.BookOf("1 ? 3").Listing(ruletest.Whole, "1 2 3"),
			ruletest.Says("could not read a sheet label on page 2",
				"could not match 1 listed sheet to the labels that were read")},
		{"an unread page elsewhere", ruletest.BookOf("1 3 ? 4").Listing(ruletest.Whole, "1 2 3 4"),
			ruletest.Says(absent, "could not read a sheet label on page 3")},
		{"misprinted", ruletest.BookOf("1 2 3").Listing(ruletest.Whole, "1 22 3"), nil},
		{"unstarred, in a partial filing", ruletest.BookOf("1").Listing(ruletest.Whole, "1 2 3").With(ruletest.Partial), nil},
		{"starred, in a partial filing", ruletest.BookOf("1").Listing(ruletest.Whole, "1 2 3").With(ruletest.Partial).With(star), ruletest.Says(absent)},
	})
}
