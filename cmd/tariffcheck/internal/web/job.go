package web

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

// job is one check. Its results may be read once done is closed. To check again is a new job with the same id.
type job struct {
	id       string
	stop     context.CancelFunc
	done     chan struct{}
	progress atomic.Pointer[progress]
	// preparation is set on a job that prepares a filing, which has none of the results below.
	preparation *preparation

	given form
	// earlier is the job that this one checks again, which comes back if this one fails.
	earlier *job
	// again is set if there was one, and may be read at any time.
	again bool
	// readings spare the next job from reading a file again in the same way.
	readings []reading

	err     error
	result  *rules.Result
	review  reports.Review
	service model.Service
	// options are those that the filing was checked with.
	options rules.Options
	// notices tell what of the config could not be used.
	notices []string
	// password opens the filing, if it is a locked PDF.
	password string
	// pictures are of the pages that changed, and markedPDF writes the filing with its changes marked, if it is a PDF.
	pictures  reports.DiffPictures
	markedPDF func(context.Context, io.Writer) error
	// markedWord writes the Word redline.
	markedWord func(io.Writer) error
}

type progress struct {
	Stage       string
	Done, Total int
}

func (j *job) isDone() bool {
	select {
	case <-j.done:
		return true
	default:
		return false
	}
}

// errand is the work that a request asks for.
type errand struct {
	// receive reads the request into a new job, and returns the name of the file that it is about.
	receive func(*job) (name string, err error)
	run     func(context.Context, *job) error
	// refuse answers a request for which no job was begun.
	refuse func(status int, message string)
}

// start checks a form, in place of an earlier check if there is one. It answers with the result if that is quick,
// and otherwise with a page that shows the progress.
func (s *Server) start(w http.ResponseWriter, r *http.Request, earlier *job, read func() (form, error)) {
	j := s.begin(earlier, errand{
		receive: func(j *job) (name string, err error) {
			j.given, err = read()
			return j.given.filing.name, err
		},
		run:    func(ctx context.Context, j *job) error { return j.run(ctx, s.Settings, j.given) },
		refuse: func(status int, message string) { s.refuse(w, r, earlier, status, message) },
	})
	switch {
	case j == nil:
	case j.isDone() && j.err != nil:
		s.withdraw(w, r, j)
	default:
		http.Redirect(w, r, "/results/"+j.id+"/"+returnView(r), http.StatusSeeOther)
	}
}

// begin starts a job in place of an earlier one, if any, and waits a moment for it. It returns nil if it refused.
func (s *Server) begin(earlier *job, e errand) *job {
	const longestWork, patience = 30 * time.Minute, 700 * time.Millisecond
	select {
	case s.busy <- struct{}{}:
	default:
		e.refuse(http.StatusServiceUnavailable, "Other filings are being worked on. Try again when they are done.")
		return nil
	}
	j := &job{id: rand.Text(), done: make(chan struct{}), earlier: earlier}
	name, err := e.receive(j)
	if err != nil {
		<-s.busy
		e.refuse(s.faultOf(err))
		return nil
	}
	ctx, stop := context.WithTimeout(s.life, longestWork)
	j.stop = stop
	j.progress.Store(&progress{Stage: "Starting"})
	if !s.admit(j) {
		stop()
		<-s.busy
		e.refuse(http.StatusConflict, "This was changed from another window. Try again.")
		return nil
	}
	go s.work(j, name, func() error { return e.run(ctx, j) })
	select {
	case <-j.done:
	case <-time.After(patience):
	}
	return j
}

func (s *Server) admit(j *job) bool {
	if j.earlier == nil {
		s.keep(j)
		return true
	}
	j.id, j.again = j.earlier.id, true
	return s.replace(j.earlier, j)
}

// work runs a job, and gives back its token.
func (s *Server) work(j *job, name string, run func() error) {
	defer func() {
		if fault := recover(); fault != nil {
			j.err = fmt.Errorf("%s: tariffcheck failed on this file (%v)", name, fault)
		}
		if j.err == nil || j.preparation != nil {
			j.earlier = nil // or each result would keep all those before it
		}
		j.stop()
		close(j.done)
		<-s.busy
	}()
	j.err = run()
}

// faultOf says what is wrong with a request.
func (s *Server) faultOf(err error) (status int, message string) {
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return http.StatusRequestEntityTooLarge, fmt.Sprintf(
			"The upload is larger than %d MB. %s",
			s.UploadMB,
			raiseLimit,
		)
	}
	return http.StatusBadRequest, plainly(err)
}

// withdraw drops a job that failed, and says why. The result before it stands.
func (s *Server) withdraw(w http.ResponseWriter, r *http.Request, j *job) {
	if j.earlier == nil {
		s.forget(j.id)
	} else {
		s.replace(j, j.earlier)
	}
	s.refuse(w, r, j.earlier, http.StatusUnprocessableEntity, plainly(j.err))
}

// refuse shows a message on the page that a request came from: one of a standing result, or else the home page.
func (s *Server) refuse(w http.ResponseWriter, r *http.Request, standing *job, status int, message string) {
	if standing == nil {
		s.home(w, status, message)
		return
	}
	view := "settings"
	if r.URL.Query().Has(leafField) {
		view = "reading"
	}
	send(w, status, html, standing.screen(r, view, message))
}
