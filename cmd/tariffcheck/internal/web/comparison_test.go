package web_test

import (
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

// oneSheetPDF is a sheet whose label, period and charge vary.
func oneSheetPDF(label, period, charge string) []byte {
	content := fixture.Text(72, 60, "Heron Telephone Company") + fixture.Text(400, 60, "Tariff No. 1") +
		fixture.Text(400, 74, label+" Sheet No. 2") +
		fixture.Text(72, 150, "2.1 Payment") + fixture.Text(72, 180, "Bills are due within "+period+" days.") +
		fixture.Text(72, 600, "2.2 Returned Checks") + fixture.Text(72, 630, "The charge for each is "+charge+".") +
		fixture.Text(72, 720, "Issued: March 2, 2026") + fixture.Text(400, 720, "Effective: April 1, 2026")
	return fixture.PDF([]fixture.PDFPage{{Content: content}})
}

func TestStepThroughChangesOnThePages(t *testing.T) {
	dir := t.TempDir()
	old := fixture.Write(t, dir, "old.pdf", oneSheetPDF("Original", "thirty", "$20.00"))
	revised := fixture.Write(t, dir, "new.pdf", oneSheetPDF("1st Revised", "twenty", "$25.00"))
	click := func(selector string) step { return chromedp.Click(chromedp.CSS(selector)) }
	press := func(key string) step { return chromedp.SendKeys(chromedp.CSS("#next-change"), key) }
	// at expects a step, marked on both pages and in sight, whose note has some words.
	at := func(counter, words string) step {
		return chromedp.Steps(
			expect(`document.querySelector(".stepper output").textContent`, counter),
			expect(`document.querySelectorAll(".leaf .current").length`, 2),
			expect(`document.querySelector(".new .current").textContent.includes("`+words+`")`, true),
			expect(`(box => box.top > 0 && box.bottom < innerHeight)(
				document.querySelector(".new .current").getBoundingClientRect())`, true),
		)
	}
	do, downloads := visit(t)
	do(chromedp.SetUploadFiles(chromedp.CSS("#filing"), []string{revised}),
		chromedp.SetUploadFiles(chromedp.CSS("#previous"), []string{old}),
		follow("#check", ".verdict"), follow("#redline", ".spread"))

	do(click("#next-change"), at("1 of 3", "1st Revised"))
	do(press("n"), at("2 of 3", "twenty"))
	do(press("n"), at("3 of 3", "$25.00"))
	do(press("n"), at("1 of 3", "1st Revised"))
	do(click("#previous-change"), at("3 of 3", "$25.00"))
	do(click(`.changes [data-kind="text"] a`), at("2 of 3", "twenty"))
	do(click("#inline"), expect(`document.querySelector(".text-view .current ins").textContent.trim()`, "twenty"))

	do(click("#pdf"))
	select {
	case path := <-downloads:
		if !strings.Contains(string(fixture.Read(t, path)), "/Highlight") {
			t.Error("the PDF has no highlight")
		}
	case <-time.After(time.Minute):
		t.Error("nothing was downloaded")
	}
}
