package web_test

import (
	"bytes"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/web"
	"github.com/tariffcheck/tariffcheck/extract"
)

// outcomeOf sends a memo that is no tariff, with some ticked boxes, and returns the page that it ends on.
func outcomeOf(t *testing.T, settings web.Settings, ticked ...string) string {
	t.Helper()
	return viewOf(t, settings, "Water the roses on Tuesday.", "", ticked...)
}

// viewOf sends a text, and returns one view of the result.
func viewOf(t *testing.T, settings web.Settings, text, view string, ticked ...string) string {
	t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	file, err := form.CreateFormFile("filing", "memo.txt")
	if err != nil {
		t.Fatal(err)
	}
	_, _ = file.Write([]byte(text))
	for _, box := range ticked {
		_ = form.WriteField(box, "on")
	}
	_ = form.Close()
	request := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "http://localhost:8614/check", &body)
	request.Header.Set("Content-Type", form.FormDataContentType())

	settings.UploadMB, settings.Rules = 1, noRules
	server := web.New(t.Context(), settings)
	w := answer(server, request)
	server.Wait()
	if w.Code == http.StatusSeeOther {
		w = get(t, server, w.Header().Get("Location")+view)
	}
	return w.Body.String()
}

func TestARefusalOffersACheckboxAndNoFlag(t *testing.T) {
	refused := outcomeOf(t, web.Settings{})
	if !strings.Contains(refused, "If it is one, tick") || !strings.Contains(refused, `name="assume-tariff"`) {
		t.Errorf("no checkbox is offered in %s", refused)
	}
	if strings.Contains(refused, "--assume-tariff") {
		t.Error("the page names a flag")
	}
	if read := outcomeOf(t, web.Settings{}, "assume-tariff"); !strings.Contains(read, `class="toolbar"`) {
		t.Errorf("no report in %s", read)
	}
}

func TestAnUploadIsReadWithTheOptionsForItsName(t *testing.T) {
	page := outcomeOf(t, web.Settings{Read: func(name string) (extract.Options, error) {
		astray := extract.Correction{Source: "for " + name, Page: 9, Number: "1"}
		return extract.Options{AssumeTariff: true, Corrections: []extract.Correction{astray}}, nil
	}})
	if !strings.Contains(page, "page 9 (for memo.txt) was not made") {
		t.Errorf("the correction is not told of in %s", page)
	}
}

func TestEachViewTellsOfLostContent(t *testing.T) {
	for _, view := range []string{"", "rate", "report.html"} {
		page := viewOf(t, web.Settings{}, "Calls are charged at $0.\uFFFD7 per minute.", view, "assume-tariff")
		if !strings.Contains(page, "Not read (line 1)") {
			t.Errorf("the view %q does not tell of the lost price", view)
		}
	}
}
