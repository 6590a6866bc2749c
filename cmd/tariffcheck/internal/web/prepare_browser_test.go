package web_test

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestPrepareAFilingInTheBrowser(t *testing.T) {
	fixture.Need(t, "soffice")
	dir := t.TempDir()
	choose := func(control, name string, data []byte) step {
		return chromedp.SetUploadFiles(chromedp.CSS(control), []string{fixture.Write(t, dir, name, data)})
	}
	fitsAPhone := expect(`document.documentElement.scrollWidth <= 375`, true)
	do, downloads := visit(t)

	do(chromedp.EmulateViewport(375, 700), follow("#prepare", "#review"), fitsAPhone)
	do(choose("#filed", "filed.docx", sampleInWord()), choose("#draft", "draft.docx", sampleDraft()),
		expect(`document.querySelector("#issued").value = "2027-01-04"`, "2027-01-04"))
	do(follow("#review", "#choices"), fitsAPhone, expect(`document.images.length`, 0),
		expect(`document.querySelector("#choices :checked").value`, "C"))
	do(chromedp.Click(chromedp.CSS(`#choices [value="T"]`)), follow("#update", `#choices [value="T"][checked]`),
		expect(`document.querySelector("#edits").textContent.includes("(T)")`, true))
	do(follow("#finish", "#zip"), fitsAPhone, chromedp.Click(chromedp.CSS("#zip")))

	var files map[string][]byte
	select {
	case path := <-downloads:
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files = unzipped(t, data)
	case <-time.After(time.Minute):
		t.Fatal("nothing was downloaded")
	}
	if !extract.IsPDF(files["sheets.pdf"]) {
		t.Error("the zip has no PDF of the sheets")
	}
	sheets, err := extract.Read(t.Context(), "sheets.docx", files["sheets.docx"], extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var symbols []model.Symbol
	for _, mark := range sheets.Tariff().Marks {
		symbols = append(symbols, mark.Symbol)
	}
	if want := []model.Symbol{"T", "I"}; !slices.Equal(symbols, want) {
		t.Errorf("the sheets bear %v, want %v", symbols, want)
	}
	for _, sheet := range sheets.Tariff().Sheets {
		if sheet.Effective.String() != "2027-02-03" {
			t.Errorf("%s takes effect on %s", sheet.Label, sheet.Effective)
		}
	}
}

func TestAnOverflowIsToldBeforeTheDownload(t *testing.T) {
	fixture.Need(t, "soffice")
	server, form := preparingServer(t), twoUploads()
	longer := "a bank returns unpaid." + strings.Repeat(" The Company gives notice of the charge by mail.", 150)
	form.files["filing"] = attachment{"draft.docx", sampleInWord("a bank returns unpaid.", longer)}
	address, page := form.submit(t, server, "/prepare")
	if strings.Contains(page, `id="by-hand"`) {
		t.Errorf("something is left to do before the pages are laid out: %s", page)
	}
	form.files, form.fields["finish"] = nil, "yes"
	_, page = form.submit(t, server, address)
	mustSay(t, page, "Download the filing", "Not ready to file", `id="by-hand"`)
}
