package web_test

import (
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/rules"
)

func TestCorrectAndWaiveInTheBrowser(t *testing.T) {
	_, sample := corpus.Sample()
	dir := t.TempDir()
	pdf := fixture.Write(t, dir, "draft.pdf", fixture.Convert(t, fixture.Typeset(sample), "pdf"))
	click := func(selector string) step { return chromedp.Click(chromedp.CSS(selector)) }
	fill := func(selector, text string) step {
		return expect(`document.querySelector('`+selector+`').value = "`+text+`"`, text)
	}
	do, downloads := visit(t)
	do(chromedp.SetUploadFiles(chromedp.CSS("#filing"), []string{pdf}), follow("#check", ".finding"))
	do(expect(shownFindings, 3))

	do(follow("#reading", "#leaf"), fill("#leaf", "15"), follow("#show", "#prices"))
	do(expect(`document.querySelectorAll("svg.page image").length`, 1))
	const overMaximum = `#prices details:has([name="price"][value="$1.75"])`
	do(click(overMaximum+" summary"), fill(overMaximum+` [name="amount"]`, "$1.25"))
	do(follow(overMaximum+" button", "#made"))
	do(follow("#made a", ".finding"), expect(shownFindings, 2))

	do(click(".finding .act summary"), chromedp.SendKeys(chromedp.CSS(`.finding [name="reason"]`), "Staff agreed"))
	do(follow(".finding .act button", "#d1findings .panel"), expect(shownFindings, 1))
	do(follow("#settings", "#save"), expect(`document.querySelectorAll(".entries li").length`, 2))
	do(expect(`[...document.querySelectorAll("input, select")].every(control => control.labels.length == 1)`, true))

	do(click("#save"))
	select {
	case path := <-downloads:
		result := checkBeside(t, pdf, fixture.Write(t, dir, config.FileName, fixture.Read(t, path)))
		if len(result.Findings) != 1 || len(result.Accepted) != 1 || len(result.Corrections) != 1 {
			t.Errorf("beside the filing, the config gave %+v", result)
		}
	case <-time.After(time.Minute):
		t.Error("nothing was downloaded")
	}
}

// checkBeside checks a filing with a config, as the command does.
func checkBeside(t *testing.T, path, configPath string) *rules.Result {
	t.Helper()
	saved, err := config.Load(configPath)
	if err != nil {
		t.Fatal(err)
	}
	filing, err := corpus.ReadFile(t.Context(), path, saved.Reading(path, extract.Options{}))
	if err != nil {
		t.Fatal(err)
	}
	return tariffcheck.Check(filing, rules.Options{Waivers: saved.WaiversFor(path)})
}
