package web_test

import (
	"archive/zip"
	"bytes"
	"io"
	"maps"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/web"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/rules"
)

type attachment struct {
	name string
	data []byte
}

// entered is a preparing form: its typed fields and its files, by the name of the control.
type entered struct {
	fields map[string]string
	files  map[string]attachment
}

// sampleInWord returns the sample tariff with pairs of old and new words replaced.
func sampleInWord(edits ...string) []byte {
	_, sample := corpus.PreviousSample()
	return fixture.Typeset([]byte(strings.NewReplacer(edits...).Replace(string(sample))))
}

// sampleDraft raises one price and rewords one rule.
func sampleDraft() []byte {
	return sampleInWord("$4.95", "$5.45", "a bank returns unpaid", "a bank or <img src=x> lender sends back unpaid")
}

func twoUploads() entered {
	return entered{
		fields: map[string]string{"issued": "2027-01-04", "effective": "2027-02-08"},
		files: map[string]attachment{
			"previous": {"filed.docx", sampleInWord()}, "filing": {"draft.docx", sampleDraft()},
		},
	}
}

func (e entered) request(t *testing.T, address string) *http.Request {
	t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for name, value := range e.fields {
		_ = form.WriteField(name, value)
	}
	for name, file := range e.files {
		part, _ := form.CreateFormFile(name, file.name)
		_, _ = part.Write(file.data)
	}
	_ = form.Close()
	r := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "http://localhost:8614"+address, &body)
	r.Header.Set("Content-Type", form.FormDataContentType())
	return r
}

// submit sends a form and waits out the progress page. It returns the address and the page that it led to.
func (e entered) submit(t *testing.T, server http.Handler, to string) (address, page string) {
	t.Helper()
	w := answer(server, e.request(t, to))
	if w.Code != http.StatusSeeOther {
		t.Fatalf("the form got %d: %s", w.Code, shown(w.Body.String()))
	}
	address = w.Header().Get("Location")
	for w = get(t, server, address); w.Header().Get("Refresh") != ""; w = get(t, server, address) {
		time.Sleep(50 * time.Millisecond)
	}
	return address, shown(w.Body.String())
}

// shown cuts the style and the script from a page.
func shown(page string) string {
	_, page, _ = strings.Cut(page, "<body>")
	page, _, _ = strings.Cut(page, "<footer>")
	return page
}

var anyFlag = regexp.MustCompile(`\s--[a-z]+`)

func mustSay(t *testing.T, page string, wanted ...string) {
	t.Helper()
	for _, words := range wanted {
		if !strings.Contains(page, words) {
			t.Errorf("no %q in %s", words, page)
		}
	}
	if flag := anyFlag.FindString(page); flag != "" {
		t.Errorf("the page names the flag%s", flag)
	}
}

func preparingServer(t *testing.T) *web.Server {
	t.Helper()
	server := web.New(t.Context(), web.Settings{UploadMB: 1, Rules: noRules})
	t.Cleanup(server.Wait)
	return server
}

func unzipped(t *testing.T, data []byte) map[string][]byte {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	for _, file := range archive.File {
		content, err := file.Open()
		if err == nil {
			files[file.Name], err = io.ReadAll(content)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return files
}

func TestPreparingKeepsTheEntriesAfterAMistake(t *testing.T) {
	_, text := corpus.Sample()
	for says, spoil := range map[string]func(entered){
		"must be a Word file":          func(e entered) { e.files["filing"] = attachment{"draft.md", text} },
		"there is nothing to file":     func(e entered) { e.files["filing"] = attachment{"a.docx", sampleInWord()} },
		"choose your draft":            func(e entered) { delete(e.files, "filing") },
		"&lt;b&gt;.txt: this does not": func(e entered) { e.files["filing"] = attachment{"<b>.txt", []byte("Milk.")} },
		"the effective date:":          func(e entered) { e.fields["effective"] = "soon" },
		"the carrier class:":           func(e entered) { e.fields["carrier_class"] = "first" },
	} {
		t.Run(says, func(t *testing.T) {
			server, form := preparingServer(t), twoUploads()
			form.fields["author"], form.fields["service"] = `Ada "A" Quill`, "interexchange"
			spoil(form)
			address, page := form.submit(t, server, "/prepare")
			mustSay(t, page, says, "filed.docx is kept", `value="2027-01-04"`, "Ada &#34;A&#34; Quill",
				`value="interexchange" selected`)

			mended := twoUploads()
			delete(mended.files, "previous")
			_, page = mended.submit(t, server, address)
			mustSay(t, page, "Sheets in this filing")
		})
	}
}

func TestPreparingAsksForAnEffectiveDateThatNoPackGives(t *testing.T) {
	server, form := preparingServer(t), twoUploads()
	form.fields = map[string]string{"issued": "2027-01-04", "jurisdiction": "PR"}
	address, page := form.submit(t, server, "/prepare")
	mustSay(t, page, "Give the effective date", "draft.docx is kept")

	form.files, form.fields["effective"] = nil, "2027-03-01"
	_, page = form.submit(t, server, address)
	mustSay(t, page, "effective <b>Monday, March 1, 2027</b>")
}

func TestAnEmptyEffectiveDateFollowsTheIssueDate(t *testing.T) {
	server, form := preparingServer(t), twoUploads()
	form.fields = map[string]string{"issued": "2027-01-04"}
	address, page := form.submit(t, server, "/prepare")
	mustSay(t, page, "effective <b>Wednesday, February 3, 2027</b>", `id="working"`)

	_, page = entered{fields: map[string]string{"issued": "2027-01-05"}}.submit(t, server, address)
	mustSay(t, page, "effective <b>Thursday, February 4, 2027</b>")
	mustSay(t, shown(get(t, server, address+"check").Body.String()), "<h1>tariff.docx")
	mustSay(t, shown(get(t, server, address+"changes").Body.String()), "5.45")
}

func TestChoicesLastUntilTheDraftIsReplaced(t *testing.T) {
	server, form := preparingServer(t), twoUploads()
	address, page := form.submit(t, server, "/prepare")
	mustSay(t, page, `value="C" checked`, "To signify a change in text only", "&lt;img src=x&gt;",
		"applies to each check that a bank <del>returns</del>")

	chosen := entered{fields: maps.Clone(form.fields)}
	chosen.fields["symbol-1"] = "T"
	address, _ = chosen.submit(t, server, address)
	address, page = entered{fields: form.fields}.submit(t, server, address)
	mustSay(t, page, `value="T" checked`)

	chosen.files, chosen.fields["finish"] = form.files, "yes"
	_, page = chosen.submit(t, server, address)
	mustSay(t, page, `value="C" checked`)
}

func TestTheZipIsTheSameEachTime(t *testing.T) {
	t.Setenv("PATH", t.TempDir()) // no LibreOffice
	server, form := preparingServer(t), twoUploads()
	var zips [2][]byte
	for i := range zips {
		address, _ := form.submit(t, server, "/prepare")
		if w := get(t, server, address+"filing.zip"); w.Code != http.StatusNotFound {
			t.Errorf("the zip of a filing under review got %d", w.Code)
		}
		finish := entered{fields: maps.Clone(form.fields)}
		finish.fields["finish"] = "yes"
		address, page := finish.submit(t, server, address)
		mustSay(t, page, "Download filing.zip", "LibreOffice")

		zips[i] = get(t, server, address+"filing.zip").Body.Bytes()
		files := unzipped(t, zips[i])
		names := slices.Sorted(maps.Keys(files))
		if want := []string{"letter.docx", "marked.docx", "sheets.docx", "tariff.docx"}; !slices.Equal(names, want) {
			t.Errorf("the zip holds %v, want %v", names, want)
		}
		for name, content := range files {
			if !bytes.Equal(get(t, server, address+name).Body.Bytes(), content) {
				t.Errorf("%s by itself is not the one in the zip", name)
			}
		}
	}
	if !bytes.Equal(zips[0], zips[1]) {
		t.Error("the same entries gave two different zips")
	}
}

func TestPreparingIsHeldToTheServersLimits(t *testing.T) {
	release := make(chan struct{})
	server := web.New(t.Context(), web.Settings{UploadMB: 1, Rules: func(string) (rules.Options, error) {
		<-release
		return rules.Options{}, nil
	}})
	refused := func(r *http.Request, status int, says ...string) {
		t.Helper()
		w := answer(server, r)
		if w.Code != status {
			t.Errorf("got %d, want %d", w.Code, status)
		}
		mustSay(t, shown(w.Body.String()), says...)
	}
	foreign := twoUploads().request(t, "/prepare")
	foreign.Header.Set("Origin", "http://localhost:9")
	refused(foreign, http.StatusForbidden)
	large := entered{files: map[string]attachment{"filing": {"draft.docx", make([]byte, 2<<20)}}}
	refused(large.request(t, "/prepare"), http.StatusRequestEntityTooLarge, "1 MB")

	address := answer(server, twoUploads().request(t, "/prepare")).Header().Get("Location")
	mustSay(t, shown(get(t, server, address).Body.String()), "<progress")
	answer(server, twoUploads().request(t, "/prepare"))
	refused(twoUploads().request(t, "/prepare"), http.StatusServiceUnavailable, "Try again")
	close(release)
	server.Wait()

	answer(server, entered{}.request(t, strings.Replace(address, "prepare", "results", 1)+"forget"))
	refused(twoUploads().request(t, address), http.StatusNotFound, "no longer kept")
}
