package web

import (
	"context"
	"crypto/rand"
	"fmt"
	"net/http"
	"time"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
	"github.com/tariffcheck/tariffcheck/extract"
)

// preparation is one try at preparing a filing. The filing may be read only once its job is done.
type preparation struct {
	entries entries
	filing  *filing.Filing
}

// startPreparing lays a form over the entries of an earlier try, if there is one, and starts a job in its place.
// Unlike a check, a try that fails is kept, since it holds the files that the drafter need not upload again.
func (s *Server) startPreparing(w http.ResponseWriter, r *http.Request, earlier *job) {
	const longestWork, patience = 30 * time.Minute, 700 * time.Millisecond
	id, kept := "", firstEntries()
	if earlier != nil {
		id, kept = earlier.id, earlier.preparation.entries
	}
	select {
	case s.busy <- struct{}{}:
	default:
		const busy = "Other filings are being worked on. Try again when they are done."
		askForEntries(w, http.StatusServiceUnavailable, formOf(id, kept), busy)
		return
	}
	sent, err := s.receive(w, r)
	if err != nil {
		<-s.busy
		status, message := s.faultOf(err)
		askForEntries(w, status, formOf(id, kept), message)
		return
	}

	ctx, stop := context.WithTimeout(s.life, longestWork)
	j := &job{id: rand.Text(), stop: stop, done: make(chan struct{}), earlier: earlier}
	j.preparation = &preparation{entries: kept.with(sent)}
	j.progress.Store(&progress{Stage: "Starting"})
	if !s.admit(j) {
		stop()
		<-s.busy
		const overtaken = "This filing was changed from another window. Try again."
		askForEntries(w, http.StatusConflict, formOf(id, kept), overtaken)
		return
	}
	go s.workOnFiling(ctx, j)
	select {
	case <-j.done:
	case <-time.After(patience):
	}
	http.Redirect(w, r, preparingAddress(j.id), http.StatusSeeOther)
}

// workOnFiling runs a preparing job, and gives back its token.
func (s *Server) workOnFiling(ctx context.Context, j *job) {
	p := j.preparation
	defer func() {
		if fault := recover(); fault != nil {
			j.err = fmt.Errorf("%s: tariffcheck failed on this draft (%v)", p.entries.draft.name, fault)
		}
		j.earlier = nil
		j.stop()
		close(j.done)
		<-s.busy
	}()
	p.filing, j.err = j.assemble(ctx, s.Settings, p.entries)
}

func (j *job) assemble(ctx context.Context, settings Settings, e entries) (*filing.Filing, error) {
	options, err := settings.Rules(e.draft.name)
	if err != nil {
		return nil, err
	}
	request, err := e.request(options)
	if err != nil {
		return nil, err
	}
	usual := settings.Read
	settings.Read = func(name string) (extract.Options, error) {
		reading, err := usual(name)
		reading.AssumeTariff = reading.AssumeTariff || e.assumeTariff
		return reading, err
	}
	pair := form{filing: e.draft, previous: e.filed, password: e.password}
	request.Draft.Filing, request.Reading, err = j.read(ctx, settings, pair, e.draft)
	if err != nil {
		return nil, err
	}
	request.Filed.Filing, _, err = j.read(ctx, settings, pair, e.filed)
	if err != nil {
		return nil, err
	}

	stage := "Revising the sheets and checking them"
	if e.finish {
		stage = "Laying out the pages and making the PDFs"
	}
	j.progress.Store(&progress{Stage: stage})
	return filing.Assemble(ctx, request)
}
