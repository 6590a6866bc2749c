package docx_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

type failer interface{ Fatal(args ...any) }

func open(t failer, body string, parts map[string]string) *docx.Book {
	book, err := docx.Open(fixture.Word(body, parts), extract.Limits{}, docx.Accept)
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// printed returns each page of a book as it now stands, with a bar between its lines.
func printed(t failer, book *docx.Book) (pages []string) {
	data, err := book.Bytes()
	if err != nil {
		t.Fatal(err)
	}
	read, err := extract.WordPages(data, extract.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range read {
		var lines []string
		for _, line := range page.Lines {
			lines = append(lines, line.Text)
		}
		pages = append(pages, strings.Join(lines, "|"))
	}
	return pages
}

func paragraph(text string) string { return fixture.WordParagraph("", text) }

const (
	pageBreak = `<w:p><w:r><w:br w:type="page"/></w:r></w:p>`
	pageFull  = `<w:r><w:lastRenderedPageBreak/></w:r>`
	oneHeader = `<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>`
)

func countingHeader() map[string]string {
	return map[string]string{
		"header1": "<w:p>" + fixture.WordRun("", "Sheet ") + fixture.WordField("PAGE", "1") + "</w:p>",
	}
}

func TestReplaceIgnoresHowRunsAreSplit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pieces := rapid.SliceOfN(rapid.StringMatching(`[ab \t]{0,4}`), 1, 5).Draw(t, "runs")
		var runs string
		for i, piece := range pieces {
			runs += fixture.WordRun([]string{"", "<w:b/>"}[i%2], piece)
		}
		text := strings.Join(pieces, "")
		start := rapid.IntRange(0, len(text)).Draw(t, "start")
		end := rapid.IntRange(start, len(text)).Draw(t, "end")
		with := rapid.StringMatching(`[xy\t]{0,3}`).Draw(t, "with")
		p := docx.Blocks(open(t, "<w:p>"+runs+"</w:p>", nil).Body)[0]
		docx.Span{Paragraph: p, Start: start, End: end}.Replace(with)
		if got, want := docx.Text(p), text[:start]+with+text[end:]; got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

func TestFindAndReplaceKeepTheLookAndTheField(t *testing.T) {
	runs := fixture.WordRun("", "See ") + fixture.WordRun("<w:b/>", "Orig") + fixture.WordRun("", "inal\u00a0 Sheet ")
	book := open(t, "<w:p>"+runs+fixture.WordField("PAGE", "9")+"</w:p>", nil)
	spans := book.Line(model.Position{Page: 1, Line: 1}).Find("original sheet")
	if len(spans) != 1 {
		t.Fatalf("found %d places", len(spans))
	}
	spans[0].Replace("1st Revised Sheet")
	if got := printed(t, book); !slices.Equal(got, []string{"See 1st Revised Sheet 1"}) {
		t.Errorf("got %q", got)
	}
	if run := docx.Runs(spans[0].Paragraph)[1]; docx.Child(run, "rPr", "b") == nil {
		t.Error("the new words lost the bold type of the old")
	}
}

func TestAnIsolatedPageIsEditedAlone(t *testing.T) {
	body := paragraph("one") + pageBreak + paragraph("two") + pageBreak + paragraph("three") + oneHeader
	book := open(t, body, countingHeader())
	book.Isolate([]docx.PageRange{{First: 2, Last: 2}})
	book.Line(model.Position{Page: 2, Line: 1}).Find("Sheet")[0].Replace("Revised Sheet")
	if d := cmp.Diff([]string{"Sheet 1|one", "Revised Sheet 2|two", "Sheet 3|three"}, printed(t, book)); d != "" {
		t.Error(d)
	}
}

func TestKeptPagesPrintAsTheyDid(t *testing.T) {
	run := func(text string) string { return fixture.WordRun("", text) }
	row := func(runs string) string { return "<w:tr><w:tc><w:p>" + runs + "</w:p></w:tc></w:tr>" }
	item := func(text string) string {
		return fixture.WordParagraph(`<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>`, text)
	}
	tests := []struct{ name, body, want string }{
		{"page breaks", paragraph("a") + pageBreak + paragraph("b") + pageBreak + paragraph("c"), "Sheet 2|b"},
		{"a paragraph over the page", "<w:p>" + run("It begins ") + pageFull + run("and ends.") + "</w:p>",
			"Sheet 2|and ends."},
		{"a table over the page", "<w:tbl>" + row(run("a")) + row(pageFull+run("b")) + "</w:tbl><w:p/>", "Sheet 2|b"},
		{"automatic numbers", item("a") + item("b") + pageBreak + item("c"), "Sheet 2|3.\tc"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			parts := countingHeader()
			parts["numbering"] = `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/>` +
				`<w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum>` +
				`<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`
			book := open(t, test.body+oneHeader, parts)
			book.Keep(map[int]bool{2: true})
			if got := printed(t, book); !slices.Equal(got, []string{test.want}) {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}

func TestACutBookHoldsNothingOfOtherPages(t *testing.T) {
	body := `<w:p><w:pPr>` + oneHeader + `</w:pPr><w:r><w:t>a</w:t><w:footnoteReference w:id="2"/></w:r></w:p>` +
		`<w:p><w:r><w:t>b</w:t><w:commentReference w:id="0"/></w:r></w:p>` + strings.Replace(oneHeader, "1", "2", 1)
	book := open(t, body, map[string]string{
		"header1":   paragraph("Sheet 1"),
		"header2":   paragraph("Sheet 2"),
		"footnotes": `<w:footnote w:id="2">` + paragraph("A note") + `</w:footnote>`,
		"comments":  `<w:comment w:id="0">` + paragraph("Ask counsel") + `</w:comment>`,
	})
	book.Keep(map[int]bool{2: true})
	if book.Part("word/header1.xml") != nil || book.Part("word/comments.xml") != nil {
		t.Error("another page's header, or the comments, are still in the file")
	}
	left := slices.Concat(
		docx.Find(book.Part("word/footnotes.xml").Root(), "t"),
		docx.Find(book.Body, "commentReference"),
	)
	if len(left) > 0 {
		t.Errorf("a %s is left", left[0].Tag)
	}
}

func TestRestartCount(t *testing.T) {
	body := paragraph("one") + pageBreak + paragraph("added") + pageBreak + paragraph("two") + oneHeader
	book := open(t, body, countingHeader())
	book.RestartCount(3, 2)
	if got := printed(t, book)[2]; got != "Sheet 2|two" || book.Pages[2].Number != 2 {
		t.Errorf("got %q, as page %d", got, book.Pages[2].Number)
	}
}

func TestATextBoxGrowsWithLongerWords(t *testing.T) {
	const box = `<w:p><w:r><w:pict><v:rect xmlns:v="urn:schemas-microsoft-com:vml"><v:textbox><w:txbxContent>` +
		`<w:p><w:r><w:t>May 1</w:t></w:r></w:p></w:txbxContent></v:textbox></v:rect></w:pict></w:r></w:p>`
	for with, grows := range map[string]bool{"September": true, "Jun": false} {
		content := docx.TextBoxes(open(t, box, nil).Body)[0]
		docx.Span{Paragraph: docx.Blocks(content)[0], End: len("May")}.Replace(with)
		if got := docx.Attr(content.Parent(), "style") != ""; got != grows {
			t.Errorf("with %q, the box grows: %v", with, got)
		}
	}
}
