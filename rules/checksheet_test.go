package rules_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

const (
	whole  = model.ListWhole
	inPart = model.ListPartial
)

func selective(b *book) { b.Lists[0].Selective = true }

func TestCheckSheetRevision(t *testing.T) {
	twoSchedules := func() *book {
		return bookOf("1 1").on(series("RS"), 1).on(series("GS"), 2).on(revision(1), 2).listing(whole, "1 1")
	}
	named := func(b *book) { b.CheckSheet[0].Series, b.CheckSheet[1].Series = "RS", "GS" }
	inSection := func(s *model.Sheet) { s.Section = "2" }
	const differs = "error, page 2: Sheet 2 is 1st Revised, but the check sheet lists it as Original"
	requireAnswers(t, "check-sheet-revision", rules.Options{}, []answer{
		{"differs", bookOf("1 2").on(revision(1), 2).listing(whole, "1 2"), says(differs)},
		{"differs in a partial list", bookOf("1 2 3").on(revision(1), 2).listing(inPart, "1 2"),
			says(differs, "could not read all of the check sheet, and found no row for page 3")},
		{"revision not found", bookOf("1 2").on(noRevision, 2).listing(whole, "1 2"),
			says("could not read a revision on page 2")},
		{"no list", bookOf("1 2"), says("no check sheet was found")},
		{"heading alone", bookOf("1 2").listing(model.ListUnread, ""),
			says("could not read the rows of the check sheet at page 1")},
		{"listed by schedule", twoSchedules().with(named),
			says("error, page 2: Sheet 1 is 1st Revised, but the check sheet lists it as Original")},
		{"schedules not named in the list", twoSchedules(),
			says("could not tell which row of the check sheet belongs to pages 1-2")},
		{"section written into the number", bookOf("1 5").on(inSection, 2).on(revision(1), 2).listing(whole, "1 2-5"),
			says("error, page 2: Sheet 5 of section 2 is 1st Revised, but the check sheet lists it as Original")},
		{"most of the book", bookOf("1 2 3 4 5").on(revision(1), 2, 3, 4, 5).listing(whole, "1 2 3 4 5"), says(
			"warning, page 2: 4 of 5 sheets differ from the check sheet in revision; " +
				"the first: Sheet 2 is 1st Revised, but the check sheet lists it as Original")},
	})
}

func TestCheckSheetDate(t *testing.T) {
	listedOn := func(dates ...string) *book {
		b := bookOf("1 2").listing(whole, "1 2")
		b.CheckSheet[0].Date, b.CheckSheet[1].Date = day(dates[0]), day(dates[1])
		return b
	}
	requireAnswers(t, "check-sheet-date", rules.Options{}, []answer{
		{"differs", listedOn("2026-04-01", "2026-05-01"),
			says("error, page 2: Sheet 2 is effective 2026-04-01, but the check sheet says 2026-05-01")},
		{"issue dates", listedOn("2026-03-02", "2026-03-02"), nil},
		{"issue date not found", listedOn("2026-03-02", "2026-03-02").on(without(model.FieldIssued), 2),
			says("could not read the issued day on page 2")},
	})
}

func TestCheckSheetUnlisted(t *testing.T) {
	unreadElsewhere := func(b *book) { b.Lists[0].Unread[0].Page = 2 }
	requireAnswers(t, "check-sheet-unlisted", rules.Options{}, []answer{
		{"whole list", bookOf("1 2 3").listing(whole, "1 3"), says("error, page 2: Sheet 2 is not on the check sheet")},
		{"partial list", bookOf("1 2 3").listing(inPart, "1 3"),
			says("could not read all of the check sheet, and found no row for page 2")},
		{"partial list, read at that place", bookOf("1 2 3").listing(inPart, "1 3").with(unreadElsewhere),
			says("warning, page 2: Sheet 2 is not on the check sheet")},
		{"selective list", bookOf("1 2 3").listing(whole, "1 3").with(selective), nil},
		{"front pages", bookOf("Title ii 1").listing(whole, "1"), nil},
		{"much of the book", bookOf("1 2 3 4 5 6").listing(whole, "1 2"),
			says("could not read all of the check sheet, and found no row for pages 3-6")},
	})
}

func TestCheckSheetAbsent(t *testing.T) {
	star := func(b *book) { b.CheckSheet[1].Starred = true }
	const absent = "error, page 1: The check sheet lists Original Sheet 2, but the filing has no such sheet"
	requireAnswers(t, "check-sheet-absent", rules.Options{}, []answer{
		{"absent", bookOf("1 3 4").listing(whole, "1 2 3 4"), says(absent)},
		{"named by a selective list", bookOf("1 3 4").listing(whole, "1 2").with(selective), says(absent)},
		{"an unread page in its place", bookOf("1 ? 3").listing(whole, "1 2 3"),
			says("could not read a sheet label on page 2",
				"could not match 1 listed sheet to the labels that were read")},
		{"an unread page elsewhere", bookOf("1 3 ? 4").listing(whole, "1 2 3 4"),
			says(absent, "could not read a sheet label on page 3")},
		{"misprinted", bookOf("1 2 3").listing(whole, "1 22 3"), nil},
		{"unstarred, in a partial filing", bookOf("1").listing(whole, "1 2 3").with(partial), nil},
		{"starred, in a partial filing", bookOf("1").listing(whole, "1 2 3").with(partial).with(star), says(absent)},
	})
}

func TestFormRulesNeedEvidence(t *testing.T) {
	federal := rules.Options{Jurisdiction: model.Federal, Service: model.ServiceInterexchange}
	requireAnswers(t, "check-sheet-missing", federal, []answer{
		{"none found", bookOf("1 2"), says("warning, page 1: No check sheet was found")},
		{"heading with no readable rows", bookOf("1 2").listing(model.ListUnread, ""), nil},
	})
	transmittal := func(s *model.Sheet) { s.Transmittal = "7" }
	address := func(s *model.Sheet) { s.Footer = []model.Position{{Excerpt: model.Excerpt{Text: "12 Elm Street"}}} }
	requireAnswers(t, "page-element", federal, []answer{
		{"on the other sheets", bookOf("1 2 3").on(address, 1, 2, 3).on(transmittal, 1, 3),
			says("warning, page 2: No transmittal was found on sheet 2, though other sheets show one")},
		{"read nowhere", bookOf("1 2 3").on(address, 1, 2, 3),
			says("could not read the transmittal, required by 47 CFR 61.52(a) and 61.54(c)(3)(ii), on pages 1-3")},
	})
}

func TestSymbolUndefined(t *testing.T) {
	marked := func(extent model.Extent, symbols ...model.Symbol) *book {
		b := bookOf("1 2")
		b.Lists = []model.List{{Role: model.RoleSymbols, Extent: extent, At: b.At}}
		if extent != model.ListUnread {
			b.Legend = []model.LegendEntry{{Symbol: "I", Meaning: model.MeansIncrease, At: b.At}}
		}
		for _, symbol := range symbols {
			b.Marks = append(b.Marks, model.Mark{Symbol: symbol, At: b.Blocks[1].At})
		}
		return b
	}
	priced := func(b *book) {
		b.Rates = []model.Rate{{Amount: "4.00", Symbols: []model.Symbol{"Y"}, At: b.Marks[0].At}}
	}
	requireAnswers(t, "symbol-undefined", rules.Options{}, []answer{
		{"whole legend", marked(whole, "I", "N"), says("error, page 2: The symbol (N) is not in the legend")},
		{"perhaps a clause's letter", marked(whole, "Y"), says("warning, page 2: The symbol (Y) is not in the legend")},
		{"the same beside a price", marked(whole, "Y").with(priced),
			says("error, page 2: The symbol (Y) is not in the legend")},
		{"partial legend", marked(inPart, "I", "N"), says("could not read all of the legend, which may explain (N)")},
		{"partial legend that is enough", marked(inPart, "I"), nil},
		{"legend shorter than what it lacks", marked(whole, "N", "T"),
			says("could not read all of the legend, which may explain (N), (T)")},
		{"heading alone", marked(model.ListUnread, "N"),
			says("could not read the rows of the legend of symbols at page 1")},
	})
}
