package listings_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/listings"
	"github.com/tariffcheck/tariffcheck/model"
)

// pagesOf lays out text in which a form feed parts pages and "|" parts cells. Lines are numbered from 1 throughout.
func pagesOf(text string) (pages [][]*layout.Line) {
	number := 0
	for pageText := range strings.SplitSeq(text, "\f") {
		var page []*layout.Line
		for row := range strings.SplitSeq(pageText, "\n") {
			var cells []layout.Cell
			for i, cell := range strings.Split(row, "|") {
				cells = append(cells, layout.GridCell(cell, i, i))
			}
			number++
			line := &layout.Line{Page: len(pages) + 1, Number: number}
			line.SetCells(cells)
			page = append(page, line)
		}
		pages = append(pages, page)
	}
	return pages
}

// describe gives a list's entries, then its extent and the lines of its unread rows.
func describe(lists listings.Lists, role model.Role) string {
	var entries []string
	switch role {
	case model.RoleCheckSheet:
		for _, e := range lists.CheckSheet {
			entries = append(entries, fmt.Sprintf("%s=%d", e.Name(), e.Revision.Int()))
		}
	case model.RoleContents:
		for _, e := range lists.Contents {
			entries = append(entries, fmt.Sprintf("%s=%s", e.Title, e.Page))
		}
	default:
		for _, e := range lists.Legend {
			entries = append(entries, fmt.Sprintf("%s=%s", e.Symbol, e.Meaning))
		}
	}
	list := (&model.Document{Lists: lists.Evidence}).List(role)
	entries = append(entries, string(list.Extent))
	if list.Selective {
		entries = append(entries, "selective")
	}
	for _, at := range list.Unread {
		entries = append(entries, fmt.Sprint("line ", at.Line))
	}
	return strings.Join(entries, " ")
}

type example struct{ name, text, want string }

func run(t *testing.T, role model.Role, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			pages := pagesOf(e.text)
			if got := describe(listings.Read(lexicon.Builtin(), pages), role); got != e.want {
				t.Errorf("got  %s\nwant %s", got, e.want)
			}
			if diff := cmp.Diff(pagesOf(e.text), pages); diff != "" {
				t.Errorf("the input changed:\n%s", diff)
			}
		})
	}
}

func TestCheckSheet(t *testing.T) {
	const start = "CHECK SHEET\nPage|Revision\n1|Original\n"
	run(t, model.RoleCheckSheet, []example{
		{"groups run down", "CHECK SHEET\nPage|Revision|Page|Revision\n1|Original|3|2nd Revised*\n2|First",
			"1=0 2=1 3=2 whole"},
		{"by section", "CHECK SHEET\nSection|Page|Revision\n1|1|0\n2|1|4", "1 of section 1=0 1 of section 2=4 whole"},
		{"a note is no row", start + "* Included in this filing", "1=0 whole"},
		{"row in unknown words", start + "2|Pending\n3|Original", "1=0 3=0 partial line 4"},
		{"sheet with no revision", start + "2|Original|9", "1=0 2=0 partial line 4"},
		{"garbled revision", start + "2|Origimal", "1=0 2=-1 partial line 4"},
		{"runs on past a heading", start + "A. Rules\n2|Original\n3|Original\n4|1st Revised",
			"1=0 partial line 5 line 6 line 7"},
		{"continued on a page with no rows", start + "2|First\fCHECK SHEET (Cont'd.)\nA picture",
			"1=0 2=1 partial line 5"},
		{"ends at a list of subjects", "CHECK SHEET\nSection|Page|Revision\n1|1|0\fSubject|Section|Page\nBills|2|1",
			"1 of section 1=0 whole"},
		{"heading alone", "CHECK LIST\nSheets in force\nsee over", "unread"},
		{"paragraph about check sheets", "D. Check Sheets\nA check sheet is sent with every filing that we make.",
			"not-found"},
		{"box in a page's header", "Page|Revision\n2031|Original", "not-found"},
		{"range", "CHECK SHEET\nPages 1 to 3 inclusive are in force.\nPage|Revision\n2|1st", "1=0 2=1 3=0 whole"},
		{"range that was not read", "CHECK SHEET\nLeaves A to K inclusive are in force.\nPage|Revision\n2|1st",
			"2=1 whole selective"},
		{"whole labels", "CHECK LIST\nOriginal Sheet No. K-1|May 4, 2026\nThird Revised Sheet No. K-2|May 4, 2026",
			"K-1=0 K-2=3 whole"},
		{"index", "Schedule|Sheet|Rev.|Effective\nHomes|H-1|4.00 2|05-04-2026\nClass 1 2\nFarms|9.00|0|05-04-2026",
			"4.00=2 9.00=0 whole selective"},
		{"index with the revision first", "Subject|Revision|Sheet\nHomes|2nd Revised|4\nFarms|Original|9",
			"4=2 9=0 whole selective"},
		{"index row with a date and no revision",
			"Subject|Sheet|Revision|Date\nHomes|4|2|5/4/2026\nShops|6|5/4/2026\nFarms|9|0|5/4/2026",
			"4=2 9=0 partial selective line 3"},
	})
}

func TestContents(t *testing.T) {
	const start = "TABLE OF CONTENTS\nSubject|Page\nBilling|4\n"
	run(t, model.RoleContents, []example{
		{"pages and ranges", start + "Deposits|Sheet No. 6 - 8", "Billing=4 Deposits=6 whole"},
		{"entry that was passed over", start + "Orders under $50|7", "Billing=4 partial line 4"},
		{"heading alone", "TABLE OF CONTENTS\nThe contents are kept at the office of the Company.", "unread"},
		{"none", "Billing|4", "not-found"},
	})
}

func TestLegend(t *testing.T) {
	run(t, model.RoleSymbols, []example{
		{"meanings", "SYMBOLS\n(I) A change that results in an increase\n(T) A change in text but no change in rate\n" +
			"(U) To signify no change\n(Q) Renewed exchange", "I=increase T=text U=unchanged Q= whole"},
		{"reference marks", "Explanation of Reference Marks:\n[U] Unchanged rate [W] Change in wording only",
			"U=unchanged W=text whole"},
		{"on the heading's line", "Symbols: [C] Cancel [N] New", "C=discontinued N=new whole"},
		{"unknown words on the heading's line", "Symbols: [C] Cancel [E] Embargo", "unread line 1"},
		{"row in unknown words", "SYMBOLS\nI - Increase\nZ - Embargo", "I=increase partial line 3"},
		{"explanation without its symbol", "SYMBOLS\n(N) To signify new matter\nTo signify a reduction",
			"N=new partial line 3"},
		{"second column", "SYMBOLS\n(N) A new rule or rate|(Z) An embargo", "N=new partial line 2"},
		{"key at the foot of a page", "Meter test|$5\n(C) Indicates Change", "C=changed partial"},
		{"long run with no heading", "[C] Cancel\n[I] Increase\n[N] New\n[D] Decrease",
			"C=discontinued I=increase N=new D=reduction whole"},
		{"lettered paragraphs", "(a) New Rates\n(C) Changes of address are free", "not-found"},
		{"heading alone", "Explanation of Symbols\nSee the rules tariff", "unread"},
	})
}

func TestWordingsOfTheUser(t *testing.T) {
	lex, err := lexicon.New(map[string][]string{"listings.sheet": {"folio"}})
	if err != nil {
		t.Fatal(err)
	}
	got := describe(listings.Read(lex, pagesOf("Folio|Revision\n1|0\n2|3")), model.RoleCheckSheet)
	if want := "1=0 2=3 whole"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
