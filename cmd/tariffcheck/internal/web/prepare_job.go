package web

import (
	"context"
	"net/http"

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
	id, kept := "", firstEntries()
	if earlier != nil {
		id, kept = earlier.id, earlier.preparation.entries
	}
	j := s.begin(earlier, errand{
		receive: func(j *job) (string, error) {
			sent, err := s.receive(w, r)
			if err != nil {
				return "", err
			}
			j.preparation = &preparation{entries: kept.with(sent)}
			return j.preparation.entries.draft.name, nil
		},
		run: func(ctx context.Context, j *job) (err error) {
			j.preparation.filing, err = j.assemble(ctx, s.Settings, j.preparation.entries)
			return err
		},
		refuse: func(status int, message string) { askForEntries(w, status, formOf(id, kept), message) },
	})
	if j != nil {
		http.Redirect(w, r, preparingAddress(j.id), http.StatusSeeOther)
	}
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
	j.preparation.entries.asked = factsAsked(request.Draft.Filing, request.Rules)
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
