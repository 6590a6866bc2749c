// Package web is the local page. It keeps filings only in memory, and answers only its own pages.
package web

import (
	"context"
	"net"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/page"
	"github.com/tariffcheck/tariffcheck/rules"
)

// Settings are what the command line gives the page.
type Settings struct {
	// Read returns the options for reading a file of some name. Nil stands for the zero options.
	Read func(name string) (extract.Options, error)
	// UploadMB bounds one upload, of one file or two.
	UploadMB int
	// Rules returns the options for a file of some name.
	Rules func(name string) (rules.Options, error)
}

const (
	mostAtOnce = 2
	mostKept   = 8
	keptFor    = time.Hour
)

// Server is the page's handler.
type Server struct {
	Settings
	// life ends the work in hand when the server stops.
	life   context.Context
	routes *http.ServeMux
	// busy holds a token for each upload being read or checked.
	busy chan struct{}

	mu   sync.Mutex
	jobs []*job
}

// New returns the handler. Its work stops when the context ends.
func New(life context.Context, settings Settings) *Server {
	if settings.Read == nil {
		settings.Read = func(string) (extract.Options, error) { return extract.Options{}, nil }
	}
	s := &Server{Settings: settings, life: life, routes: http.NewServeMux(), busy: make(chan struct{}, mostAtOnce)}
	s.routes.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) { s.home(w, http.StatusOK, "") })
	s.routes.HandleFunc("POST /check", s.upload)
	s.routes.HandleFunc("POST /sample", s.sample)
	s.routePreparing()
	s.routes.HandleFunc("GET /results/{id}/{view...}", s.result)
	s.routes.HandleFunc("POST /results/{id}/settings", s.amending(changeSettings))
	s.routes.HandleFunc("POST /results/{id}/waive", s.amending(waive))
	s.routes.HandleFunc("POST /results/{id}/correct-sheet", s.amending(correctSheet))
	s.routes.HandleFunc("POST /results/{id}/correct-price", s.amending(correctPrice))
	s.routes.HandleFunc("POST /results/{id}/undo", s.amending(undo))
	s.routes.HandleFunc("POST /results/{id}/forget", s.discard)
	return s
}

// isOwn reports whether a request is addressed to this machine by a name that no other site can
// point here, and comes from one of our pages or from no page at all.
func isOwn(r *http.Request) bool {
	host, _, err := net.SplitHostPort(r.Host)
	if err != nil {
		host = r.Host
	}
	origin, site := r.Header.Get("Origin"), r.Header.Get("Sec-Fetch-Site")
	localHost := slices.Contains([]string{"127.0.0.1", "localhost", "::1"}, host)
	ownOrigin := origin == "" || origin == "http://"+r.Host
	ownSite := site == "" || site == "none" || site == "same-origin"
	opensHome := r.Method == http.MethodGet && r.URL.Path == "/"
	return localHost && ownOrigin && (ownSite || opensHome)
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	for name, value := range map[string]string{
		"Content-Security-Policy":      page.Policy() + "; form-action 'self'; frame-ancestors 'none'",
		"Cache-Control":                "no-store",
		"X-Content-Type-Options":       "nosniff",
		"Referrer-Policy":              "same-origin",
		"Cross-Origin-Resource-Policy": "same-origin",
	} {
		w.Header().Set(name, value)
	}
	if !isOwn(r) {
		http.Error(w, "tariffcheck answers only its own page, at the address that it printed.", http.StatusForbidden)
		return
	}
	s.routes.ServeHTTP(w, r)
}

// Wait returns once the work in hand has stopped, and so has removed its temporary files. No upload is taken after it.
func (s *Server) Wait() {
	for range mostAtOnce {
		s.busy <- struct{}{}
	}
}

func (s *Server) keep(j *job) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.jobs = append(s.jobs, j)
	if len(s.jobs) > mostKept {
		s.jobs[0].stop()
		s.jobs = slices.Delete(s.jobs, 0, 1)
	}
	id := j.id
	time.AfterFunc(keptFor, func() { s.forget(id) })
}

// discard forgets a result. To stop a second check only goes back to the first, with her waivers and corrections.
func (s *Server) discard(w http.ResponseWriter, r *http.Request) {
	id := r.PathValue("id")
	if j := s.find(id); j != nil && j.again && !j.isDone() {
		j.stop()
		http.Redirect(w, r, "/results/"+id+"/", http.StatusSeeOther)
		return
	}
	s.forget(id)
	http.Redirect(w, r, "/", http.StatusSeeOther)
}

// replace puts one job in the place of another, unless that has gone or been replaced meanwhile.
func (s *Server) replace(old, next *job) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	i := slices.Index(s.jobs, old)
	if i >= 0 {
		s.jobs[i] = next
	}
	return i >= 0
}

func (s *Server) find(id string) *job {
	s.mu.Lock()
	defer s.mu.Unlock()
	if i := slices.IndexFunc(s.jobs, func(j *job) bool { return j.id == id }); i >= 0 {
		return s.jobs[i]
	}
	return nil
}

func (s *Server) forget(id string) {
	if j := s.find(id); j != nil {
		j.stop()
		s.mu.Lock()
		defer s.mu.Unlock()
		s.jobs = slices.DeleteFunc(s.jobs, func(other *job) bool { return other == j })
	}
}
