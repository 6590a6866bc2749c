package web

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/corpus"
)

type file struct {
	name string
	data []byte
}

// form is all that the user has given for one check. An absent file has no name.
type form struct {
	filing, previous file
	// attached holds the benchmark and packs by name. They are all that a path in the config can lead to.
	attached map[string][]byte
	// config holds her settings, waivers and corrections.
	config   config.Draft
	password string
}

// posted is what one request sent.
type posted struct {
	url.Values
	files map[string]file
}

func (s *Server) sample(w http.ResponseWriter, r *http.Request) {
	s.start(w, r, nil, func() (f form, err error) {
		f.filing.name, f.filing.data = corpus.Sample()
		f.previous.name, f.previous.data = corpus.PreviousSample()
		return f, nil
	})
}

func (s *Server) upload(w http.ResponseWriter, r *http.Request) {
	s.start(w, r, nil, func() (form, error) {
		sent, err := s.receive(w, r)
		if err != nil {
			return form{}, err
		}
		f := form{filing: sent.files["filing"]}
		if f.filing.name == "" {
			return f, errors.New("choose a filing to check")
		}
		return f.withSettings(sent)
	})
}

// receive reads the parts itself, since ParseMultipartForm would put a large file on disk.
func (s *Server) receive(w http.ResponseWriter, r *http.Request) (posted, error) {
	r.Body = http.MaxBytesReader(w, r.Body, int64(s.UploadMB)<<20)
	parts, err := r.MultipartReader()
	if err != nil {
		err = r.ParseForm()
		return posted{Values: r.PostForm}, err
	}
	sent := posted{Values: url.Values{}, files: map[string]file{}}
	for {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a wrapped EOF means that the upload was cut short
			return sent, nil
		}
		var data []byte
		if err == nil {
			data, err = io.ReadAll(part)
		}
		switch {
		case err != nil:
			return sent, fmt.Errorf("the upload did not arrive whole: %w", err)
		case part.FileName() != "":
			sent.files[part.FormName()] = file{part.FileName(), data}
		default:
			sent.Set(part.FormName(), string(data))
		}
	}
}
