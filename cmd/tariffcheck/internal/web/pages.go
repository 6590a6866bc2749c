package web

import (
	"bytes"
	_ "embed" // for the templates
	"errors"
	"html/template"
	"io"
	"iter"
	"net/http"
	"net/url"
	"strconv"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/page"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports"
)

//go:embed pages.html
var pagesSource string

var pages = sync.OnceValue(func() *template.Template { return template.Must(page.Templates().Parse(pagesSource)) })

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
		Message string
		States  iter.Seq2[model.Jurisdiction, string]
	}{message, model.States()}))
}

// withToolbar puts the links between a result's views at the top of a report.
func (j *job) withToolbar(view string, write func(io.Writer) error) func(io.Writer) error {
	return func(w io.Writer) error {
		var report, toolbar bytes.Buffer
		err := errors.Join(write(&report), render("toolbar", struct {
			ID, View         string
			Compared, HasPDF bool
		}{j.id, view, j.review.Changes != nil, j.markedPDF != nil})(&toolbar))
		if err == nil {
			_, err = w.Write(
				bytes.Replace(report.Bytes(), []byte("<body>"), append([]byte("<body>"), toolbar.Bytes()...), 1),
			)
		}
		return err
	}
}

func (s *Server) result(w http.ResponseWriter, r *http.Request) {
	j := s.find(r.PathValue("id"))
	if j == nil || j.preparation != nil {
		s.home(w, http.StatusNotFound, "That result is no longer kept. Check the filing again.")
		return
	}
	select {
	case <-j.done:
	default:
		w.Header().Set("Refresh", "1")
		send(w, http.StatusOK, html, render("progress", struct {
			ID string
			*progress
		}{j.id, j.progress.Load()}))
		return
	}
	reviews := []reports.Review{j.review}
	report := func(w io.Writer) error { return reports.CheckHTML(w, j.result, reviews) }
	comparison := func(w io.Writer) error { return reports.DiffHTMLWith(w, j.review.Changes, j.pictures) }
	view := r.PathValue("view")
	download := func(contentType string, write func(io.Writer) error) {
		w.Header().Set("Content-Disposition", `attachment; filename="`+view+`"`)
		send(w, http.StatusOK, contentType, write)
	}
	const office = "application/vnd.openxmlformats-officedocument."
	switch changes := j.review.Changes; {
	case j.err != nil:
		s.home(w, http.StatusUnprocessableEntity, plainly(j.err))
	case view == "":
		send(w, http.StatusOK, html, j.withToolbar(view, report))
	case view == "rate":
		send(w, http.StatusOK, html, j.withToolbar(view, render("rate", j.priceCall(r.URL.Query()))))
	case view == "redline" && changes != nil:
		send(w, http.StatusOK, html, j.withToolbar(view, comparison))
	case view == "redline.html" && changes != nil:
		download(html, comparison)
	case view == "redline.pdf" && j.markedPDF != nil:
		download("application/pdf", func(w io.Writer) error { return j.markedPDF(r.Context(), w) })
	case view == "redline.docx" && changes != nil:
		download(office+"wordprocessingml.document", j.markedWord)
	case view == "workbook.xlsx":
		download(
			office+"spreadsheetml.sheet",
			func(w io.Writer) error { return reports.CheckWorkbook(w, j.result, reviews) },
		)
	case view == "report.html":
		download(html, report)
	default:
		http.NotFound(w, r)
	}
}

type rateView struct {
	File, Message string
	Asked         url.Values
	Plans         []*rating.Plan
	Plan          int
	Quote         *rating.Quote
	Problems      []model.Problem
}

// priceCall reads the form. The plan is given by its place in the list.
func (j *job) priceCall(asked url.Values) rateView {
	filing := j.review.Filing
	plans := rating.New(filing.File, filing.Tariff(), rating.Options{}).Plans()
	view := rateView{File: filing.File, Asked: asked, Plans: plans, Problems: filing.Problems}
	if !asked.Has("seconds") {
		return view
	}
	var call rating.Call
	err := call.Seconds.UnmarshalText([]byte(asked.Get("seconds")))
	if start := asked.Get("start"); start != "" {
		err = errors.Join(err, call.Start.UnmarshalText([]byte(start)))
	}
	if text := asked.Get("miles"); text != "" {
		miles, milesErr := strconv.Atoi(text)
		if call.Miles = &miles; milesErr != nil || miles < 0 {
			err = errors.Join(err, errors.New("the miles must be a whole number"))
		}
	}
	if view.Plan, _ = strconv.Atoi(asked.Get("plan")); view.Plan < 0 || view.Plan >= len(view.Plans) {
		err = errors.New("choose a plan")
	}
	if err == nil {
		view.Quote, err = view.Plans[view.Plan].Price(call)
	}
	if err != nil {
		view.Message = plainly(err)
	}
	return view
}
