package web_test

import (
	"context"
	"fmt"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/web"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

type step = chromedp.Action[chromedp.Void]

// visit opens the page in Chromium, and fails the test on any console error. It returns a function that runs steps, and
// the downloads as they finish.
func visit(t *testing.T) (do func(...step), downloads <-chan string) {
	t.Helper()
	options := append(
		chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(fixture.Need(t, "chromium", "chromium-browser", "google-chrome")),
		chromedp.Flag(
			"disable-component-update",
			true,
		),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.WindowSize(1200, 800),
		chromedp.WSURLReadTimeout(2*time.Minute),
	)
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium will not start its sandbox as root
	}
	dir, finished := t.TempDir(), make(chan string, 4)
	server := httptest.NewServer(web.New(t.Context(), web.Settings{UploadMB: 10, Rules: noRules}))
	ctx, stop := context.WithTimeout(context.Background(), 4*time.Minute)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, stopTab := chromedp.NewContext(ctx, chromedp.WithErrorf(func(string, ...any) {}))
	t.Cleanup(func() { stopTab(); stopBrowser(); stop(); server.Close() })
	err := chromedp.Listen(ctx, func(event any) {
		switch e := event.(type) {
		case *runtime.EventExceptionThrown:
			t.Errorf("script error: %v", e.ExceptionDetails)
		case *log.EventEntryAdded:
			if e.Entry.Level == "error" {
				t.Errorf("console error: %s", e.Entry.Text)
			}
		case *browser.EventDownloadProgress:
			if e.State == browser.DownloadProgressStateCompleted {
				finished <- dir + "/" + e.GUID
			}
		}
	})
	if err == nil {
		_, err = chromedp.Call(
			ctx,
			browser.SetDownloadBehavior,
			browser.SetDownloadBehaviorParams{
				Behavior:      browser.SetDownloadBehaviorBehaviorAllowAndName,
				DownloadPath:  dir,
				EventsEnabled: new(true),
			},
		)
	}
	if err != nil {
		t.Fatal(err)
	}
	do = func(actions ...step) {
		t.Helper()
		if err := chromedp.Do(ctx, actions...); err != nil {
			t.Fatal(err)
		}
	}
	do(chromedp.Navigate(server.URL))
	return do, finished
}

// expect evaluates a script and compares the result.
func expect(script string, want any) step {
	return chromedp.Func(func(ctx context.Context, target *chromedp.Target) error {
		if got, err := chromedp.Evaluate[any](script)(ctx, target); err != nil || fmt.Sprint(got) != fmt.Sprint(want) {
			return fmt.Errorf("%s gave %v, want %v: %w", script, got, want, err)
		}
		return nil
	})
}

// follow clicks, then waits until the page that has some element is wholly there.
func follow(link, arrival string) step {
	return chromedp.Steps(
		chromedp.Click(chromedp.CSS(link)), chromedp.WaitVisible(chromedp.CSS(arrival)),
		chromedp.Poll[chromedp.Void](`document.readyState == "complete"`),
	)
}

const shownFindings = `document.querySelectorAll(".finding:not([hidden])").length`

func TestCheckAPDFInTheBrowser(t *testing.T) {
	_, sample := corpus.Sample()
	pdf := fixture.Write(t, t.TempDir(), "draft.pdf", fixture.Convert(t, fixture.Typeset(sample), "pdf"))
	do, _ := visit(t)
	do(
		chromedp.SetUploadFiles(chromedp.CSS("#filing"), []string{pdf}),
		follow("#check", ".verdict"),
		expect(shownFindings, 3),
	)
	do(chromedp.SendKeys(chromedp.CSS(`[data-filter="rule"]`), "rate"), expect(shownFindings, 1))
	// The page moves the focus on hashchange, which can come after the mark shows and would cut short the typing below.
	do(
		expect(`addEventListener("hashchange", () => window.arrived = true), true`, true),
		follow(
			".finding:not([hidden]) figcaption a",
			".page a:target .spot",
		),
		chromedp.Poll[chromedp.Void](`window.arrived`),
		expect(
			`document.querySelector(":target").closest("details").querySelector("summary").textContent`,
			"1st Revised Sheet 14 (page 15)",
		),
		expect(
			`(box => box.width > 20 && box.top > 0 && box.bottom < innerHeight)`+
				`(document.querySelector(":target .spot").getBoundingClientRect())`,
			true,
		),
	)
	do(
		chromedp.SendKeys(chromedp.CSS(`#d1rates input`), "directory 1.75"),
		expect(
			`[...document.querySelectorAll(".rates [data-item]:not([hidden])")]`+
				`.map(row => row.lastElementChild.textContent).join()`,
			"Over the maximum $1.50",
		),
	)
	do(chromedp.EmulateViewport(375, 700), expect(`document.documentElement.scrollWidth <= 375`, true))
	do(follow("#rate", "#seconds"), chromedp.SendKeys(chromedp.CSS("#seconds"), "61"), follow("#price", "#total"),
		expect(`document.querySelector("#total strong").textContent`, "$0.18"))
}

func TestCompareInTheBrowser(t *testing.T) {
	dir := t.TempDir()
	_, old := corpus.PreviousSample()
	_, revised := corpus.Sample()
	marked := strings.Replace(string(revised), "in writing", "in &lt;img src=x onerror=alert(1)&gt; writing", 1)
	do, downloads := visit(t)
	do(chromedp.SetUploadFiles(chromedp.CSS("#filing"), []string{fixture.Write(t, dir, "new.md", []byte(marked))}),
		chromedp.SetUploadFiles(chromedp.CSS("#previous"), []string{fixture.Write(t, dir, "old.md", old)}),
		follow("#check", ".verdict"), expect(`document.querySelectorAll("[data-rule=symbol-missing]").length`, 1))
	do(
		follow("#redline", ".redline"),
		expect(`document.images.length + " " + document.body.textContent.includes("<img src=x")`, "0 true"),
		chromedp.Click(chromedp.CSS("#word")),
	)
	select {
	case path := <-downloads:
		if filing, err := tariffcheck.ReadFile(path); err != nil || len(filing.Tariff().Rates) == 0 {
			t.Errorf("the redline is no Word file of the tariff: %v", err)
		}
	case <-time.After(time.Minute):
		t.Error("nothing was downloaded")
	}
}
