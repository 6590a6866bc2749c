package web

import (
	"errors"
	"io"
	"net/http"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
)

func (s *Server) routePreparing() {
	s.routes.HandleFunc("GET /prepare", func(w http.ResponseWriter, _ *http.Request) {
		askForEntries(w, http.StatusOK, formOf("", firstEntries()), "")
	})
	s.routes.HandleFunc("POST /prepare", func(w http.ResponseWriter, r *http.Request) {
		s.startPreparing(w, r, nil)
	})
	s.routes.HandleFunc("POST /prepare/{id}/{$}", func(w http.ResponseWriter, r *http.Request) {
		if j := s.findPreparing(w, r); j != nil {
			s.startPreparing(w, r, j)
		}
	})
	s.routes.HandleFunc("GET /prepare/{id}/{view...}", func(w http.ResponseWriter, r *http.Request) {
		if j := s.findPreparing(w, r); j != nil {
			showPreparing(w, r, j)
		}
	})
}

func firstEntries() entries { return entries{issued: model.DateOf(time.Now()).String()} }

func preparingAddress(id string) string {
	if id == "" {
		return "/prepare"
	}
	return "/prepare/" + id + "/"
}

func askForEntries(w http.ResponseWriter, status int, form entryForm, message string) {
	form.Message = message
	sendPreparing(w, status, "prepare-form", form)
}

// findPreparing returns the try that a request is about. If that is gone or at work, it answers and returns nil.
func (s *Server) findPreparing(w http.ResponseWriter, r *http.Request) *job {
	j := s.find(r.PathValue("id"))
	switch {
	case j == nil || j.preparation == nil:
		const gone = "That filing is no longer kept. Choose the two files again."
		askForEntries(w, http.StatusNotFound, formOf("", firstEntries()), gone)
	case j.isDone():
		return j
	case r.Method == http.MethodPost: // a second click on the button
		http.Redirect(w, r, preparingAddress(j.id), http.StatusSeeOther)
	default:
		w.Header().Set("Refresh", "1")
		sendPreparing(w, http.StatusOK, "prepare-progress", struct {
			ID string
			*progress
		}{j.id, j.progress.Load()})
	}
	return nil
}

// showPreparing answers with the step that a job has reached, or with one of its views or files.
func showPreparing(w http.ResponseWriter, r *http.Request, j *job) {
	p := j.preparation
	switch view := r.PathValue("view"); {
	case j.err != nil:
		askAgain(w, formOf(j.id, p.entries), j.err)
	case view == "" && p.entries.finish:
		sendPreparing(w, http.StatusOK, "prepare-download", viewOf(j.id, p))
	case view == "" || view == "review":
		sendPreparing(w, http.StatusOK, "prepare-review", viewOf(j.id, p))
	case view == "check":
		reviews := []reports.Review{{Filing: p.filing.Changes.New}}
		send(w, http.StatusOK, html, func(w io.Writer) error {
			return reports.CheckHTML(w, reworded(*p.filing.Check), reviews)
		})
	case view == "changes":
		send(w, http.StatusOK, html, func(w io.Writer) error {
			return reports.DiffHTML(w, rewordedChanges(*p.filing.Changes))
		})
	case p.entries.finish:
		sendFiled(w, r, p.filing, view)
	default:
		// Files are given only once their pages have been looked at, so that an overflow is never missed.
		http.NotFound(w, r)
	}
}

// askAgain shows the form as it was sent, and says what stood in the way.
func askAgain(w http.ResponseWriter, form entryForm, err error) {
	if errors.Is(err, filing.ErrNoEffective) {
		form.NeedsEffective = true
		why := strings.TrimPrefix(err.Error(), filing.ErrNoEffective.Error()+": ")
		ask := "Give the effective date. It cannot be worked out for you: " + onPage(why) + "."
		askForEntries(w, http.StatusOK, form, ask)
		return
	}
	form.ShowsSettings = true // the remedy may be one of them
	askForEntries(w, http.StatusUnprocessableEntity, form, plainly(err))
}
