package web_test

import (
	"bytes"
	"html"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/web"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/rules"
)

// desk is a user at the page, with one result open.
type desk struct {
	t       *testing.T
	server  *web.Server
	address string
}

// fields are those of a form. A key such as "filing:water.md" is a file, with its name.
type fields map[string]string

func sitDown(t *testing.T, first fields) *desk {
	t.Helper()
	d := &desk{t: t, server: web.New(t.Context(), web.Settings{UploadMB: 5, Rules: noRules}), address: "/"}
	w := d.post("check", first)
	if w.Code != http.StatusSeeOther {
		t.Fatalf("the upload got %d: %s", w.Code, alert.FindString(w.Body.String()))
	}
	d.address = w.Header().Get("Location")
	return d
}

func (d *desk) request(action string, sent fields) *http.Request {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for key, value := range sent {
		if field, name, isFile := strings.Cut(key, ":"); isFile {
			file, _ := form.CreateFormFile(field, name)
			_, _ = file.Write([]byte(value))
		} else {
			_ = form.WriteField(key, value)
		}
	}
	_ = form.Close()
	r := httptest.NewRequestWithContext(d.t.Context(), http.MethodPost, "http://localhost"+d.address+action, &body)
	r.Header.Set("Content-Type", form.FormDataContentType())
	return r
}

func (d *desk) post(action string, sent fields) *httptest.ResponseRecorder {
	return answer(d.server, d.request(action, sent))
}

// see returns a view once the check is done.
func (d *desk) see(view string) string {
	for {
		w := get(d.t, d.server, d.address+view)
		if w.Header().Get("Refresh") == "" {
			return html.UnescapeString(w.Body.String())
		}
		time.Sleep(20 * time.Millisecond)
	}
}

// outcome posts a form, and returns the page that it ends on.
func (d *desk) outcome(action string, sent fields) string {
	w := d.post(action, sent)
	if w.Code == http.StatusSeeOther {
		return d.see(strings.TrimPrefix(w.Header().Get("Location"), d.address))
	}
	return html.UnescapeString(w.Body.String())
}

func (d *desk) wants(page string, words ...string) {
	d.t.Helper()
	for _, wanted := range words {
		absent, isAbsent := strings.CutPrefix(wanted, "not ")
		if strings.Contains(page, absent) == isAbsent {
			d.t.Errorf("wanted %q; the alert is %q", wanted, alert.FindString(page))
		}
	}
}

var (
	alert       = regexp.MustCompile(`role="alert">[^<]*`)
	fingerprint = regexp.MustCompile(`name="finding" value="([^"]+)"`)
	undoKey     = regexp.MustCompile(`name="decision" value="(.*?)" aria-label`)
	style       = regexp.MustCompile(`(?s)<style>.*</style>`)
	flag        = regexp.MustCompile(`--[a-z]+`)
)

func sampleFields() fields {
	_, sample := corpus.Sample()
	return fields{"filing:[new] ‘draft’.md": string(sample)}
}

const waterBook = "Original Sheet No. 1\n\n1.1 Rates\n\nWater service is $12.00 per month.\n\n" +
	"Issued: March 2, 2026    Effective: April 1, 2026\n"

func TestNoRuleNamesAFlagOnThePage(t *testing.T) {
	for _, rule := range rules.All() {
		example := rule.Example
		alone := fields{"filing:bad.md": example.Bad, "assume-tariff": "on"}
		d := sitDown(t, alone)
		pages := d.see("") + d.see("rate?seconds=61") + d.see("reading")
		more := fields{}
		for key, text := range map[string]string{
			"previous:old.md": example.Other, "pack:pack.yaml": example.Pack, "config:c.yaml": example.Config,
		} {
			if text != "" {
				more[key] = text
			}
		}
		more["assume-tariff"], more["jurisdiction"] = "on", "PR"
		pages += d.outcome("settings", more) + d.see("redline")
		for page := range strings.SplitSeq(pages, "</html>") {
			if named := flag.FindString(style.ReplaceAllString(page, "")); named != "" {
				t.Errorf("%s: the page names %s", rule.Name, named)
			}
		}
	}
}

func TestEachSettingIsAskedForByAControlThatExists(t *testing.T) {
	d := sitDown(t, sampleFields())
	for _, name := range setting.All() {
		// A config's mistake is quoted, and so carries any words to the page.
		refusal := d.outcome("settings", fields{"config:c.yaml": "version: " + string(name)})
		called := regexp.MustCompile(`“([^”]+)” in Settings`).FindStringSubmatch(alert.FindString(refusal))
		if called == nil || !regexp.MustCompile("<(label|h2)>"+called[1]+" ?<").MatchString(refusal) {
			t.Errorf("%s is called %q", name, called)
		}
	}
}

func TestSettingsAreChangedWithoutAnotherUpload(t *testing.T) {
	d := sitDown(t, sampleFields())
	d.wants(d.see(""), "give it with “The previous filing” in Settings", `id="rate"`)
	d.wants(d.outcome("settings", fields{"service": "water", "filed": "2026-01-05"}), "<dd>water</dd>", `not id="rate"`)
	d.wants(d.see(".tariffcheck.yaml"), "service: water", "filed: 2026-01-05")
	d.wants(d.outcome("settings", fields{"filed": "soon"}), "“Filing date”: ")
	d.wants(d.outcome("settings", fields{"benchmark:rates.csv": "a,b\n"}), "That did not work: rates.csv")
	d.wants(d.see(".tariffcheck.yaml"), "not rates.csv", "service: water")
	d.wants(d.outcome("settings", fields{"service": ""}), `id="rate"`)
}

func TestAWaiverIsMadeKeptAndUndone(t *testing.T) {
	d := sitDown(t, sampleFields())
	first := fingerprint.FindStringSubmatch(d.see(""))[1]
	d.wants(d.outcome("waive", fields{"finding": first, "reason": " "}), "a waiver needs a reason")
	waived := d.outcome("waive", fields{"finding": first, "reason": "Staff: “agreed” #4"})
	d.wants(waived, "1 finding waived", `Staff: "agreed" #4`, "not "+`value="`+first)
	d.wants(d.see("report.html"), "1 finding waived", "not <form")

	next := sampleFields()
	next["config:saved.yaml"] = d.see(".tariffcheck.yaml")
	d.wants(sitDown(t, next).see(""), "1 finding waived")
	d.wants(d.outcome("undo", fields{"decision": undoKey.FindStringSubmatch(waived)[1]}), "not finding waived", first)
}

func TestAnUploadedConfigOpensNoPathAndSurvives(t *testing.T) {
	pack := fixture.Write(t, t.TempDir(), "house.yaml", []byte("this is no pack"))
	first := sampleFields()
	first["config:c.yaml"] = "# Ours\nversion: 1\nexclude: [archive]\nbenchmark: rates/heron.csv\npacks: '" + pack +
		"'\nwaivers: {rule: reference-missing, path: other.pdf, reason: Later}\n"
	d := sitDown(t, first)
	d.wants(d.see(""), "house.yaml, which was not used", "heron.csv, which was not used", "Upload it as “Benchmark”")
	d.outcome("waive", fields{"finding": fingerprint.FindStringSubmatch(d.see(""))[1], "reason": "null"})
	d.wants(d.see(".tariffcheck.yaml"), "# Ours", "exclude: [archive]", pack, "other.pdf", `reason: "null"`)
	d.wants(d.outcome("settings", fields{"config:bad.yaml": "version: 1\nwavers: []"}), `bad.yaml:2: unknown field`)
	d.wants(d.see(""), "1 finding waived")
}

func TestAReadingIsCorrected(t *testing.T) {
	d := sitDown(t, fields{"filing:water.md": waterBook, "assume-tariff": "on"})
	d.wants(d.see("reading?leaf=99"), "Water service is $12.00", `value="2026-04-01"`, `name="price" value="$12.00"`)
	sheet := fields{"line": "1", "revision": "second", "was-revision": "Original"}
	d.wants(
		d.outcome("correct-sheet?leaf=1", sheet),
		`That did not work: "second" is not a revision`,
		"Label and dates",
	)
	sheet["revision"] = "2"
	d.wants(d.outcome("correct-sheet?leaf=1", sheet), "revision set to 2nd Revised (read as Original)")
	price := fields{"line": "5", "price": "$12.00", "amount": "$1,200.00"}
	d.wants(d.outcome("correct-price?leaf=1", price), "price set to $1200.00 (read as $12.00)")
	d.wants(d.see(""), "sheet 1: revision set to 2nd Revised", "sheet 1: price set to $1200.00")
	d.wants(d.see("settings"), "Corrected line 1: revision 2nd Revised", "Corrected line 5: $12.00 is $1200.00")
}

func TestARedlineIsShownAgainstItsOwnOriginal(t *testing.T) {
	_, sample := corpus.PreviousSample()
	price := regexp.MustCompile(`\$\d+\.\d\d`).FindString(string(sample))
	d := sitDown(t, fields{"filing:redline.md": strings.Replace(string(sample), price, "~~"+price+"~~ $99.00", 1)})
	d.wants(d.see(""), `data-rule="symbol-missing"`, `id="redline"`)
	d.wants(d.see("redline"), "<del>", "$99.00")
}

func TestStoppingASecondCheckKeepsTheFirst(t *testing.T) {
	d := sitDown(t, sampleFields())
	d.see("")
	release := make(chan struct{})
	d.server.Rules = func(string) (rules.Options, error) {
		<-release
		return rules.Options{}, nil
	}
	d.post("settings", fields{"service": "water"})
	d.post("forget", nil)
	close(release)
	d.wants(d.see(""), "The check was stopped")
	d.wants(d.see(""), "Not ready to file", "not <dd>water</dd>")
}

func TestAnotherSiteCannotChangeAResult(t *testing.T) {
	d := sitDown(t, sampleFields())
	for _, action := range []string{"settings", "waive", "undo", "correct-sheet", "correct-price"} {
		r := d.request(action, fields{"service": "water"})
		r.Header.Set("Sec-Fetch-Site", "cross-site")
		if w := answer(d.server, r); w.Code != http.StatusForbidden {
			t.Errorf("%s got %d", action, w.Code)
		}
	}
}
