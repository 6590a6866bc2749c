package web

import "net/http"

// preparation is a filing being prepared.
type preparation struct{}

func (s *Server) routePreparing() {
	s.routes.HandleFunc("GET /prepare", func(w http.ResponseWriter, _ *http.Request) {
		s.home(w, http.StatusNotImplemented, "A filing cannot be prepared on this page yet.")
	})
}
