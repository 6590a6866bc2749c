package web_test

import (
	"bytes"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/web"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/rules"
)

func noRules(string) (rules.Options, error) { return rules.Options{}, nil }

func upload(t *testing.T, name string, data []byte) *http.Request {
	t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	file, err := form.CreateFormFile("filing", name)
	if err != nil {
		t.Fatal(err)
	}
	_, _ = file.Write(data)
	_ = form.Close()
	r := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "http://localhost:8614/check", &body)
	r.Header.Set("Content-Type", form.FormDataContentType())
	return r
}

func answer(handler http.Handler, r *http.Request) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	handler.ServeHTTP(w, r)
	return w
}

func get(t *testing.T, handler http.Handler, path string) *httptest.ResponseRecorder {
	return answer(
		handler,
		httptest.NewRequestWithContext(t.Context(), http.MethodGet, "http://localhost:8614"+path, nil),
	)
}

func TestRefusals(t *testing.T) {
	temp := t.TempDir()
	t.Setenv("TMPDIR", temp)
	name, sample := corpus.Sample()
	with := func(change func(*http.Request)) *http.Request {
		r := upload(t, name, sample)
		change(r)
		return r
	}
	withHeader := func(name, value string) *http.Request {
		return with(func(r *http.Request) { r.Header.Set(name, value) })
	}
	foreignHost := with(func(r *http.Request) { r.Host = "localhost.example.com:8614" })
	cutShort := with(func(r *http.Request) { r.Body = io.NopCloser(io.LimitReader(r.Body, 900)) })
	for about, c := range map[string]struct {
		request *http.Request
		status  int
		says    string
	}{
		"own origin":     {withHeader("Origin", "http://localhost:8614"), http.StatusSeeOther, ""},
		"foreign host":   {foreignHost, http.StatusForbidden, "its own page"},
		"foreign origin": {withHeader("Origin", "http://localhost:9"), http.StatusForbidden, "its own page"},
		"another site":   {withHeader("Sec-Fetch-Site", "cross-site"), http.StatusForbidden, "its own page"},
		"cut short":      {cutShort, http.StatusBadRequest, "did not arrive whole"},
		"too large":      {upload(t, name, make([]byte, 2<<20)), http.StatusRequestEntityTooLarge, "larger than 1 MB"},
		"no tariff": {
			upload(t, "<b>.txt", []byte("Buy milk.")),
			http.StatusUnprocessableEntity, "&lt;b&gt;.txt: this does not look like a tariff",
		},
	} {
		server := web.New(t.Context(), web.Settings{UploadMB: 1, Rules: noRules})
		w := answer(server, c.request)
		server.Wait()
		if w.Code != c.status || !strings.Contains(w.Body.String(), c.says) ||
			!strings.HasPrefix(w.Header().Get("Content-Security-Policy"), "default-src 'none'") {
			t.Errorf("%s: %d %v", about, w.Code, w.Header())
		}
	}
	if left, err := os.ReadDir(temp); err != nil || len(left) > 0 {
		t.Errorf("left on disk: %v %v", left, err)
	}
}

func TestSlowWorkShowsProgressAndIsLimited(t *testing.T) {
	release := make(chan struct{})
	server := web.New(t.Context(), web.Settings{UploadMB: 1, Rules: func(string) (rules.Options, error) {
		<-release
		return rules.Options{}, nil
	}})
	name, sample := corpus.Sample()
	location := answer(server, upload(t, name, sample)).Header().Get("Location")
	answer(server, upload(t, name, sample))
	if w := answer(server, upload(t, name, sample)); w.Code != http.StatusServiceUnavailable {
		t.Errorf("a third upload got %d", w.Code)
	}
	w := get(t, server, location)
	if !strings.Contains(w.Body.String(), "<progress") ||
		w.Header().Get("Refresh") == "" {
		t.Errorf("no progress in %s", w.Body)
	}
	close(release)
	server.Wait()
	if w := get(t, server, location); !strings.Contains(w.Body.String(), "Not ready to file") {
		t.Errorf("no report in %s", w.Body)
	}
	answer(
		server,
		httptest.NewRequestWithContext(t.Context(), http.MethodPost, "http://localhost:8614"+location+"forget", nil),
	)
	if w := get(t, server, location); w.Code != http.StatusNotFound {
		t.Errorf("a discarded result got %d", w.Code)
	}
}
