package web

import (
	"bytes"
	"embed"
	"html/template"
	"io"
	"net/http"
	"sync"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/internal/page"
)

//go:embed pages.html settings.html reading.html law.html facts.html
var pageFiles embed.FS

var pages = sync.OnceValue(func() *template.Template {
	functions := template.FuncMap{"control": controlNamed, "onPage": onPage}
	return template.Must(page.Templates().Funcs(functions).ParseFS(pageFiles, "*.html"))
})

func render(name string, view any) func(io.Writer) error {
	return func(w io.Writer) error { return pages().ExecuteTemplate(w, name, view) }
}

// send writes a whole answer or none of it.
func send(w http.ResponseWriter, status int, contentType string, write func(io.Writer) error) {
	var body bytes.Buffer
	if err := write(&body); err != nil {
		http.Error(w, plainly(err), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", contentType)
	w.WriteHeader(status)
	_, _ = w.Write(body.Bytes()) // the browser may have gone
}

const html = "text/html; charset=utf-8"

func (s *Server) home(w http.ResponseWriter, status int, message string) {
	send(w, status, html, render("home", struct {
		Message  string
		Settings []settingView
	}{message, settingViews(config.Settings{})}))
}
