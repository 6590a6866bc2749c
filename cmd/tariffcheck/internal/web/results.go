package web

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"net/http"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/reports"
)

// A form's address has one of these fields when the user is to come back to that view, and not to the findings.
const (
	leafField     = "leaf"
	settingsField = "settings"
)

func returnView(r *http.Request) string {
	switch query := r.URL.Query(); {
	case query.Has(leafField):
		return fmt.Sprintf("reading?%s=%d", leafField, leafAsked(r))
	case query.Has(settingsField):
		return "settings"
	}
	return ""
}

// finished returns the check that a request is about. If that has no result, it answers and returns nil.
func (s *Server) finished(w http.ResponseWriter, r *http.Request) *job {
	j := s.find(r.PathValue("id"))
	switch {
	case j == nil || j.preparation != nil:
		s.home(w, http.StatusNotFound, "That result is no longer kept. Check the filing again.")
	case !j.isDone() && r.Method == http.MethodPost:
		s.home(w, http.StatusConflict, "That filing is still being checked. Go back, and try again when it is done.")
	case !j.isDone():
		w.Header().Set("Refresh", "1")
		send(w, http.StatusOK, html, render("progress", struct {
			ID string
			*progress
		}{j.id, j.progress.Load()}))
	case j.err != nil:
		s.withdraw(w, r, j)
	default:
		return j
	}
	return nil
}

func (s *Server) result(w http.ResponseWriter, r *http.Request) {
	j := s.finished(w, r)
	if j == nil {
		return
	}
	view := r.PathValue("view")
	if screen := j.screen(r, view, ""); screen != nil {
		send(w, http.StatusOK, html, screen)
		return
	}
	contentType, write := j.download(r, view)
	if write == nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Disposition", `attachment; filename="`+view+`"`)
	send(w, http.StatusOK, contentType, write)
}

// screen returns what writes one view of a result, or nil. The views that take changes can show why one was refused.
func (j *job) screen(r *http.Request, view, refusal string) func(io.Writer) error {
	switch {
	case view == "":
		return j.withToolbar(view, j.report(j.findingControls))
	case view == "settings":
		return j.withToolbar(view, render(view, j.settingsView(refusal)))
	case view == "reading":
		return j.withToolbar(view, render(view, j.readingView(r.Context(), leafAsked(r), refusal)))
	case view == "law":
		return j.withToolbar(view, render(view, j.lawView(r.URL.Query())))
	case view == "rate":
		return j.withToolbar(view, render(view, j.priceCall(r.URL.Query())))
	case view == "redline" && j.review.Changes != nil:
		return j.withToolbar(view, j.comparison)
	}
	return nil
}

// download returns what writes a file of some name, or nil.
func (j *job) download(r *http.Request, name string) (contentType string, write func(io.Writer) error) {
	const office = "application/vnd.openxmlformats-officedocument."
	switch compared := j.review.Changes != nil; {
	case name == "report.html":
		return html, j.report(nil)
	case name == "workbook.xlsx":
		return office + "spreadsheetml.sheet", func(w io.Writer) error {
			return reports.CheckWorkbook(w, j.result, []reports.Review{j.review})
		}
	case name == config.FileName:
		return "application/yaml", func(w io.Writer) error {
			_, err := w.Write(j.given.config.Text())
			return err
		}
	case name == "redline.html" && compared:
		return html, j.comparison
	case name == "redline.docx" && compared:
		return office + "wordprocessingml.document", j.markedWord
	case name == "redline.pdf" && j.markedPDF != nil:
		return "application/pdf", func(w io.Writer) error { return j.markedPDF(r.Context(), w) }
	}
	return "", nil
}

func (j *job) report(controls reports.FindingControls) func(io.Writer) error {
	return func(w io.Writer) error {
		return reports.CheckHTMLWith(w, j.result, []reports.Review{j.review}, controls)
	}
}

func (j *job) comparison(w io.Writer) error {
	return reports.DiffHTMLWith(w, rewordedChanges(*j.review.Changes), j.pictures)
}

type toolbarView struct {
	ID, View                   string
	Compared, HasPDF, HasCalls bool
	Notices                    []string
}

// withToolbar puts the links between a result's views at the top of a page.
func (j *job) withToolbar(view string, write func(io.Writer) error) func(io.Writer) error {
	return func(w io.Writer) error {
		const body = "<body>"
		links := toolbarView{
			ID: j.id, View: view, Notices: j.notices,
			Compared: j.review.Changes != nil, HasPDF: j.markedPDF != nil, HasCalls: len(j.plans()) > 0,
		}
		var page bytes.Buffer
		toolbar := bytes.NewBufferString(body)
		if err := errors.Join(write(&page), render("toolbar", links)(toolbar)); err != nil {
			return err
		}
		_, err := w.Write(bytes.Replace(page.Bytes(), []byte(body), toolbar.Bytes(), 1))
		return err
	}
}
