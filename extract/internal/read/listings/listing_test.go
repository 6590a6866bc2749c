package listings_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/listings"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/margin"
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

// read runs the stages that lead to the lists, so that symbols are taken for margin marks as they are in a filing.
func read(lex *lexicon.Lexicon, pages [][]*layout.Line) listings.Lists {
	_, lists := readWithMarks(lex, pages)
	return lists
}

func readWithMarks(lex *lexicon.Lexicon, pages [][]*layout.Line) ([]model.Mark, listings.Lists) {
	doc := &layout.Document{Pages: make([]layout.Page, len(pages))}
	for p, page := range pages {
		for _, line := range page {
			doc.Pages[p].Lines = append(doc.Pages[p].Lines, *line)
		}
	}
	bodies := make([][]*layout.Line, len(pages))
	for p, page := range margin.Strip(lex, doc).Pages {
		for i := range page.Lines {
			bodies[p] = append(bodies[p], &page.Lines[i])
		}
	}
	legend := listings.ReadLegend(lex, slices.Concat(bodies...), nil)
	marks, tied := margin.Tie(legend.Unmark(bodies))
	return marks, listings.Read(lex, tied, nil, legend)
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
			if got := describe(read(lexicon.Builtin(), pages), role); got != e.want {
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
			"1=0 2=0 3=0 4=1 whole"},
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
		{"revision first, in groups", "Revision|Sheet|Revision|Sheet\n2|1|0|3\nOriginal|2|1st Revised|4",
			"1=2 2=0 3=0 4=1 whole"},
		{"date first", "Effective|Leaf|Rev.\n5/4/2026|1|3\nMay 4, 2026|2|0", "1=3 2=0 whole"},
		{"headings on two lines", "Page|Number of\nNumber|Revision\n1|3\n2|0", "1=3 2=0 whole"},
		{"column of cancelled revisions", "Sheet|Revision|Cancels\n1|2nd Revised|1st Revised\n2|Original",
			"1=2 2=0 whole"},
		{"column in unknown words", "Sheet|Advice Letter|Revision\n1|88|2\n2|71|0", "1=2 2=0 whole"},
		{"heading that only qualifies", "Sheet|Revision|Revision Date\n1|2|5/4/2026\n2|0|5/4/2026", "1=2 2=0 whole"},
		{"subject last", "Sheet|Revision|Subject\n4|2|Homes\n9|0|Farms of Class 2", "4=2 9=0 whole selective"},
		{"unknown heading", "WHAT IS IN FORCE\nTitle Page|Original\n1|2nd Revised\n2|Original",
			"Title=0 1=2 2=0 whole"},
		{"some sheets under an unknown heading", "FILED TODAY\nOriginal Page 7\nFirst Revised Page 9\nOriginal Page 12",
			"not-found"},
		{"some sheets under column headings", "Page|Revision\n7|0\n9|1", "7=0 9=1 whole selective"},
		{"cancelled sheets", "These are withdrawn:\nOriginal Page 1\nOriginal Page 2\nOriginal Page 3\nOriginal Page 4",
			"not-found"},
		{"schedules in groups", "Schedule|Sheet|Revision|Schedule|Sheet|Revision\n1|1|0|2|1|4\n1|2|3",
			"1=0 2=3 1=4 whole"},
		{"labels beside their sections", "Section|Leaf|Section|Leaf\n1|Original Leaf 1|2|1st Revised Leaf 1",
			"1 of section 1=0 1 of section 2=1 whole"},
		{"blank sections in groups", "Section|Page|Revision|Section|Page|Revision\n|1|2|2|1|0\n1|1|3",
			"1=2 1 of section 1=3 1 of section 2=0 whole"},
		{"captioned labels", "Leaf|Leaf\nLeaf: 1 Revision: 4|Leaf: 2 Revision: 0", "1=4 2=0 whole"},
		{"column of numbers", "CHECK SHEET\nSection|Number|Revision\n2|1|4", "1 of section 2=4 whole"},
		{
			"revision of a sheet",
			"CHECK LIST\nFirst Revision of Leaf 1|2nd Revision of Original Leaf 2",
			"1=1 2=2 whole",
		},
		{"labels in groups", "CHECK LIST\nOriginal Leaf 1|Original Leaf 3\n1st Revised Leaf 2|Original Leaf 4",
			"1=0 2=1 3=0 4=0 whole"},
		{"labels with sections", "CHECK LIST\nSection 1, Original Page 1\nSection 2, 3rd Revised Page 1",
			"1 of section 1=0 1 of section 2=3 whole"},
		{"label and what it cancels", "CHECK LIST\n2nd Revised Page 1 cancels 1st Revised Page 1", "1=2 whole"},
		{"titled sections", "CHECK SHEET\nSection 1 - Rules\n1|Original\nSection 2 - Rates\n1|First",
			"1 of section 1=0 1 of section 2=1 whole"},
		{"runs of sheets", start + "2 through 3|First\n4-5|Original\n6|Original\n6-7|First",
			"1=0 2=1 3=1 4=0 5=0 6=0 6-7=1 whole"},
		{"row of many unknown words", start + "2|Held for later use", "1=0 partial line 4"},
		{"subjects with no headings", "CHECK SHEET\nSection|Page|Revision\n1|1|0\nWhere to look\nBilling|2|1",
			"1 of section 1=0 whole"},
	})
}

func TestRowTakenForFurniture(t *testing.T) {
	page := pagesOf("CHECK SHEET\nOriginal Page 1\nOriginal Page 2")[0]
	lists := listings.Read(lexicon.Builtin(), [][]*layout.Line{{page[0], page[2]}}, page[1:2], listings.Legend{})
	if got, want := describe(lists, model.RoleCheckSheet), "1=0 2=0 whole"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestContents(t *testing.T) {
	const start = "TABLE OF CONTENTS\nSubject|Page\nBilling|4\n"
	run(t, model.RoleContents, []example{
		{"pages and ranges", start + "Deposits|Sheet No. 6 - 8", "Billing=4 Deposits=6 whole"},
		{"entry that was passed over", start + "Orders under $50|7", "Billing=4 partial line 4"},
		{"heading alone", "TABLE OF CONTENTS\nThe contents are kept at the office of the Company.", "unread"},
		{"column of items", "CONTENTS\nSubject|Item|Page\nBilling|15|4\nLiens|20|5, 6", "Billing=4 Liens=5 whole"},
		{"wrapped title", start + "Deposits and\nGuarantees|6", "Billing=4 Deposits and Guarantees=6 whole"},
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
		{"unknown words on the heading's line", "Symbols: [C] Cancel [E] Embargo", "C=discontinued E= whole"},
		{"row in unknown words", "SYMBOLS\nI - Increase\nZ - Embargo", "I=increase Z= whole"},
		{"explanation without its symbol", "SYMBOLS\n(N) To signify new matter\nTo signify a reduction",
			"N=new partial line 3"},
		{"second column", "SYMBOLS\n(N) A new rule or rate|(Z) An embargo", "N=new Z= whole"},
		{"key at the foot of a page", "Meter test|$5\n(C) Indicates Change", "C=changed partial"},
		{"long run with no heading", "[C] Cancel\n[I] Increase\n[N] New\n[D] Decrease",
			"C=discontinued I=increase N=new D=reduction whole"},
		{"lettered paragraphs", "(a) New Rates\n(C) Changes of address are free", "not-found"},
		{"heading alone", "Explanation of Symbols\nSee the rules tariff", "unread"},
		{"two columns of cells", "SYMBOLS\n(C)|Changed rule|(N)|New rule\n(I)|Rate increase|(R)|Lower, reduced rate",
			"C=changed N=new I=increase R=reduction whole"},
		{"second column in unknown words", "SYMBOLS\n(N)|New rule|(Z)|An embargo", "N=new partial line 2"},
		{"beside an address", "Compiled by|Reference Marks\nIda Quill|[C] Cancel\nNew Harbor, Maine|[I]|Increase",
			"C=discontinued I=increase whole"},
		{"symbol last", "SYMBOLS\nIncrease in a rate|(I)\nUnchanged rate (U)\nNew matter|N",
			"I=increase U=unchanged N=new whole"},
		{"symbols on lines of their own", "SYMBOLS\n(C)\nTo signify a changed rule\n(I)\nA rate increase",
			"C=changed I=increase whole"},
		{"symbol beside the middle of its words", "SYMBOLS\nTo signify a rate that was\n(R)\nreduced",
			"R=reduction whole"},
		{"wrapped", "SYMBOLS\n(R) A change that leads to a\nreduction in the bill\n(N) New", "R=reduction N=new whole"},
		{"over two pages", "SYMBOLS\n(C) Changed rule\f(N) New rule\n(Z) Embargo", "C=changed N=new Z= whole"},
		{"bare", "Symbol|Meaning\nC|Changed rule\nI = Rate increase\nN New rule", "C=changed I=increase N=new whole"},
		{"in a sentence", "SYMBOLS\nWe print (N) to signify new matter, and (R) to signify a reduction.",
			"N=new R=reduction whole"},
		{"unknown heading", "HOW CHANGES SHOW\n(C) Changed rule\n(I) Higher, increased rate\n(N) New rule\n(Z) Embargo",
			"C=changed I=increase N=new Z= whole"},
		{
			"row that is itself marked",
			"SYMBOLS\n[N] [I] Increase\n[N]|[D]|Decrease",
			"I=increase D=reduction partial line 2",
		},
		{"two symbols for one meaning", "SYMBOLS\n(L) or (M) Moved matter", "L=moved M=moved whole"},
		{"what a symbol does not mean", "SYMBOLS\n(C) A change with neither increase nor reduction", "C=changed whole"},
		{"paragraphs after the legend", "SYMBOLS\n(N) New rule\n(A) Bills\n(B) Deposits", "N=new whole"},
		{"marked sentence after the legend", "SYMBOLS\n[N] New\nRates\n[I] All rates are increased",
			"N=new partial line 4"},
		{"marked lines of the body", "New service (N)\nMove of a line|$5|(M)\nRate increase (I)", "not-found"},
		{"abbreviation among the rows", "SYMBOLS\nN|indicates new matter\nSub.|indicates a substitute", "N=new whole"},
		{"marked rate after the legend", "SYMBOLS\n[N] New\n[W] Ash Flat|Cedar Dock|41.25", "N=new whole"},
		{"marked line on the next page", "SYMBOLS\n[N] New\f[W] Rules of carriage", "N=new partial line 3"},
		{"entry of the contents", "CONTENTS\nSymbols|4\nBilling|5", "not-found"},
	})
}

func TestSymbolsOfALegendAreNoMarks(t *testing.T) {
	marks, _ := readWithMarks(lexicon.Builtin(), pagesOf("SYMBOLS\nIncrease|(I)\nNew|(N)\fMeter test|$5.00|(I)"))
	if len(marks) != 1 || marks[0].At.Line != 4 {
		t.Errorf("got %v, want only the mark on line 4", marks)
	}
}

func TestLegendInTheFurniture(t *testing.T) {
	pages := pagesOf("SYMBOLS\n(N) New rule\nIssued by A. Quill|[I] Increase\f1. Tansy Gas\n(T) Other text")
	lines := slices.Concat(pages...)
	legend := listings.ReadLegend(lexicon.Builtin(), lines, lines[2:4])
	got := describe(listings.Read(lexicon.Builtin(), nil, nil, legend), model.RoleSymbols)
	if want := "N=new I=increase T=text whole"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestWordingsOfTheUser(t *testing.T) {
	lex, err := lexicon.New(map[string][]string{"listings.sheet": {"folio"}})
	if err != nil {
		t.Fatal(err)
	}
	got := describe(read(lex, pagesOf("Folio|Revision\n1|0\n2|3")), model.RoleCheckSheet)
	if want := "1=0 2=3 whole"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
