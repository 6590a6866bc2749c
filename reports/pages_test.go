package reports_test

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
)

// printedSheet is a label and the lines of a body.
type printedSheet []string

var (
	oldSheets = []printedSheet{
		{"Original Sheet No. 1", "1.1 Application", "This tariff applies to calls within the state."},
		{
			"Original Sheet No. 2", "2.1 Payment", "Bills are due within thirty days of mailing.",
			"2.2 Deposits", "The Company may promptly ask for a deposit.",
			"2.3 Returned Checks", "The charge for a returned check is $20.00.",
		},
		{"Original Sheet No. 3", "3.1 Telegrams", "Messengers deliver <b>telegrams</b> (by hand) on weekdays."},
		{"Original Sheet No. 4", "4.1 Liability", "The Company is not liable for storms."},
	}
	newSheets = []printedSheet{
		oldSheets[0],
		{
			"1st Revised Sheet No. 2", "2.1 Payment", "Bills are due within twenty days of mailing.",
			"2.2 Deposits", "The Company may ask for a deposit.",
			"2.3 Returned Checks", "The charge for a returned check is $25.00.",
		},
		oldSheets[3],
		{"Original Sheet No. 5", "5.1 Promotions", "Special offers run from time to time."},
	}
)

// printPDF sets sheets as pages. Entries go in each page's dictionary.
func printPDF(sheets []printedSheet, entries string) []byte {
	var pages []fixture.PDFPage
	for _, sheet := range sheets {
		content := fixture.Text(72, 60, "Heron Telephone Company") + fixture.Text(400, 60, "Tariff No. 1") +
			fixture.Text(400, 74, sheet[0])
		for i, line := range sheet[1:] {
			content += fixture.Text(72, float64(150+30*i), line)
		}
		content += fixture.Text(72, 720, "Issued: March 2, 2026") + fixture.Text(400, 720, "Effective: April 1, 2026")
		pages = append(pages, fixture.PDFPage{Content: content, Entries: entries})
	}
	return fixture.PDF(pages)
}

func comparePages(t *testing.T, old, revised []byte, password string) *diff.Result {
	t.Helper()
	read := func(name string, content []byte) *model.Filing {
		options := extract.Options{WordBoxes: true, Password: password}
		filing, err := extract.Read(t.Context(), name, content, options)
		if err != nil {
			t.Fatal(err)
		}
		return filing
	}
	before, after := read("/clients/heron/filed.pdf", old), read("/clients/heron/draft.pdf", revised)
	return diff.Compare(before, after, diff.Options{Scope: diff.Whole})
}

// blankPictures stands in for drawn pages.
func blankPictures(pages []int) map[int]model.Picture {
	pictures := map[int]model.Picture{}
	for _, page := range pages {
		pictures[page] = model.Picture{Width: 612, Height: 792}
	}
	return pictures
}

// pagesView returns the whole HTML comparison, and its view of the pages.
func pagesView(t *testing.T, r *diff.Result, pictures reports.DiffPictures) (whole, pages string) {
	t.Helper()
	var page bytes.Buffer
	if err := reports.DiffHTMLWith(&page, r, pictures); err != nil {
		t.Fatal(err)
	}
	_, pages, _ = strings.Cut(page.String(), `<div class="spreads">`)
	pages, _, _ = strings.Cut(pages, `<div class="text-view">`)
	return page.String(), pages
}

func wantAll(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in:\n%s", want, text)
		}
	}
}

func TestPagesStandSideBySide(t *testing.T) {
	r := comparePages(t, printPDF(oldSheets, ""), printPDF(newSheets, ""), "")
	r.Caveats = append(r.Caveats, r.OldFile+" is faint")
	old, revised := reports.DiffPagesToDraw(r)
	if got := fmt.Sprint(old, revised); got != "[2 3] [2 4]" {
		t.Fatalf("pages to draw: %s", got)
	}
	whole, pages := pagesView(t, r, reports.DiffPictures{Old: blankPictures(old), New: blankPictures(revised)})
	wantAll(t, pages, "“thirty” is now “twenty”", "<polygon", "This sheet is cancelled.", "This sheet is new.",
		"Not shown: 2 sheets with no change.", "&lt;b&gt;telegrams")
	if strings.Contains(pages, "retyped") || strings.Contains(pages, "notice") {
		t.Error("a page that was drawn is said not to be")
	}
	if strings.Contains(whole, "/clients") {
		t.Error("the page shows a path")
	}
}

func TestAPageThatIsNotDrawnShowsItsText(t *testing.T) {
	r := comparePages(t, printPDF(oldSheets, ""), printPDF(newSheets, ""), "")
	_, pages := pagesView(t, r, reports.DiffPictures{Old: blankPictures([]int{2}), New: blankPictures([]int{2, 4})})
	wantAll(t, pages, "1 page could not be drawn", "<del>Messengers deliver &lt;b&gt;telegrams")

	if whole, _ := pagesView(t, r, reports.DiffPictures{}); strings.Contains(whole, `id="pages"`) {
		t.Error("a view of the pages is offered with no picture")
	}
}

func TestTextStandsBesideAPDF(t *testing.T) {
	var text strings.Builder
	for _, sheet := range oldSheets {
		fmt.Fprintf(&text, "Heron Telephone Company\tTariff No. 1\n%s\n\n", strings.Join(sheet, "\n\n"))
		text.WriteString("Issued: March 2, 2026\tEffective: April 1, 2026\n\f")
	}
	r := comparePages(t, []byte(text.String()), printPDF(newSheets, ""), "")
	old, revised := reports.DiffPagesToDraw(r)
	if old != nil {
		t.Errorf("pages of a text file to draw: %v", old)
	}
	_, pages := pagesView(t, r, reports.DiffPictures{New: blankPictures(revised)})
	wantAll(t, pages, "<del>thirty", "<rect")
	if strings.Contains(pages, "could not be drawn") {
		t.Error("text is said to have pages that were left out")
	}
}

func TestAHeaderChangeLinksToItsOwnWords(t *testing.T) {
	renamed := bytes.ReplaceAll(printPDF(oldSheets, ""), []byte("Heron"), []byte("Egret"))
	r := comparePages(t, printPDF(oldSheets, ""), renamed, "")
	old, revised := reports.DiffPagesToDraw(r)
	whole, pages := pagesView(t, r, reports.DiffPictures{Old: blankPictures(old), New: blankPictures(revised)})
	wantAll(t, whole, `href="#header-1-1"`)
	wantAll(t, pages, `data-anchor="header-1-1"`, "“Heron” is now “Egret”")

	const oneWord = 35 // points
	widths := regexp.MustCompile(`<rect [^>]*width="([\d.]+)"`).FindAllStringSubmatch(pages, -1)
	if len(widths) != 2*len(oldSheets) {
		t.Errorf("%d boxes, want one on each page", len(widths))
	}
	for _, found := range widths {
		if width, err := strconv.ParseFloat(found[1], 64); err != nil || width > oneWord {
			t.Errorf("a box is %s wide, which is more than the word", found[1])
		}
	}
}
