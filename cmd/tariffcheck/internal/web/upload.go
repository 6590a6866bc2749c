package web

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/review"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

type file struct {
	name string
	data []byte
}

// form is what the user sent. An absent previous filing has no name.
type form struct {
	filing, previous file
	jurisdiction     model.Jurisdiction
	assumeTariff     bool
}

// job is one check. Its results may be read once done is closed.
type job struct {
	id       string
	stop     context.CancelFunc
	done     chan struct{}
	progress atomic.Pointer[progress]
	// preparation is set on a job that prepares a filing, which has none of the results below.
	preparation *preparation

	err    error
	result *rules.Result
	review reports.Review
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

func (s *Server) sample(w http.ResponseWriter, r *http.Request) {
	s.start(w, r, func() (f form, err error) {
		f.filing.name, f.filing.data = corpus.Sample()
		f.previous.name, f.previous.data = corpus.PreviousSample()
		return f, nil
	})
}

func (s *Server) upload(w http.ResponseWriter, r *http.Request) {
	r.Body = http.MaxBytesReader(w, r.Body, int64(s.UploadMB)<<20)
	s.start(w, r, func() (form, error) { return readForm(r) })
}

// readForm reads the parts itself, since ParseMultipartForm would put a large file on disk.
func readForm(r *http.Request) (f form, err error) {
	parts, err := r.MultipartReader()
	if err != nil {
		return f, errors.New("choose a filing to check")
	}
	for {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a wrapped EOF means that the upload was cut short
			break
		}
		var data []byte
		if err == nil {
			data, err = io.ReadAll(part)
		}
		if err != nil {
			return f, fmt.Errorf("the upload did not arrive whole: %w", err)
		}
		switch name := part.FormName(); {
		case name == "filing":
			f.filing = file{part.FileName(), data}
		case name == "previous":
			f.previous = file{part.FileName(), data}
		case name == "assume-tariff":
			f.assumeTariff = true
		case name == "jurisdiction" && len(data) > 0:
			if err := f.jurisdiction.UnmarshalText(data[:min(len(data), 40)]); err != nil {
				return f, err
			}
		}
	}
	switch f.filing.name {
	case "":
		return f, errors.New("choose a filing to check")
	case f.previous.name:
		f.previous.name = "previous " + f.previous.name
	}
	return f, nil
}

// start answers with the result if that is quick, and otherwise with a page that shows the progress.
func (s *Server) start(w http.ResponseWriter, r *http.Request, read func() (form, error)) {
	select {
	case s.busy <- struct{}{}:
	default:
		s.home(w, http.StatusServiceUnavailable, "Other filings are being checked. Try again when they are done.")
		return
	}
	f, err := read()
	if err != nil {
		<-s.busy
		if tooLarge := (*http.MaxBytesError)(nil); errors.As(err, &tooLarge) {
			const tooMuch = "The upload is larger than %d MB. Start tariffcheck serve with a higher --max-upload-mb."
			s.home(w, http.StatusRequestEntityTooLarge, fmt.Sprintf(tooMuch, s.UploadMB))
		} else {
			s.home(w, http.StatusBadRequest, plainly(err))
		}
		return
	}
	const longestWork, patience = 30 * time.Minute, 700 * time.Millisecond
	ctx, stop := context.WithTimeout(s.life, longestWork)
	j := &job{id: rand.Text(), stop: stop, done: make(chan struct{})}
	j.progress.Store(&progress{Stage: "Starting"})
	s.keep(j)
	go func() {
		defer func() {
			if fault := recover(); fault != nil {
				j.err = fmt.Errorf("%s: tariffcheck failed on this file (%v)", f.filing.name, fault)
			}
			stop()
			close(j.done)
			<-s.busy
		}()
		j.err = j.run(ctx, s.Settings, f)
	}()
	select {
	case <-j.done:
		if j.err != nil {
			s.forget(j.id)
			s.home(w, http.StatusUnprocessableEntity, plainly(j.err))
			return
		}
	case <-time.After(patience):
	}
	http.Redirect(w, r, "/results/"+j.id+"/", http.StatusSeeOther)
}

func plainly(err error) string {
	message := "That did not work: " + strings.TrimSuffix(err.Error(), ".") + "."
	if errors.Is(err, extract.ErrNotTariff) {
		message += " If it is one, tick “Read it even if it does not look like a tariff” and check it again."
	}
	return message
}

// read extracts one file of a form, and returns the options that it was read with.
func (j *job) read(ctx context.Context, settings Settings, f form, one file) (*model.Filing, extract.Options, error) {
	options, err := settings.Read(one.name)
	if err != nil {
		return nil, options, err
	}
	options.AssumeTariff = options.AssumeTariff || f.assumeTariff
	options.WordBoxes = f.previous.name != ""

	stage := "Reading " + one.name
	j.progress.Store(&progress{Stage: stage})
	watched := options
	watched.Progress = func(done, total int) { j.progress.Store(&progress{stage, done, total}) }
	filing, err := extract.Read(ctx, one.name, one.data, watched)
	return filing, options, err
}

func (j *job) run(ctx context.Context, settings Settings, f form) error {
	options, err := settings.Rules(f.filing.name)
	if err == nil && f.previous.name != "" {
		options.Previous, _, err = j.read(ctx, settings, f, f.previous)
	}
	if err != nil {
		return err
	}
	filing, reading, err := j.read(ctx, settings, f, f.filing)
	if err != nil {
		return err
	}
	options.Jurisdiction = cmp.Or(f.jurisdiction, options.Jurisdiction)

	j.progress.Store(&progress{Stage: "Checking the rules"})
	j.result = rules.Check(filing, options)
	j.review = review.Of(filing, options)
	if options.Previous != nil {
		j.result.Problems = append(j.result.Problems, unmadeCorrections(options.Previous)...)
	}

	j.progress.Store(&progress{Stage: "Drawing the pages with findings"})
	content := func() ([]byte, error) { return f.filing.data, nil }
	review.Draw(ctx, &j.review, j.result, content, review.PictureBudget, reading)
	if j.review.Changes != nil {
		j.showChanges(ctx, f, reading)
	}
	return ctx.Err()
}

// showChanges readies the views of a comparison that need the files themselves.
func (j *job) showChanges(ctx context.Context, f form, reading extract.Options) {
	password := reading.Password
	j.progress.Store(&progress{Stage: "Drawing the pages that changed"})
	j.pictures = review.DrawCompared(ctx, j.review.Changes, f.previous.data, f.filing.data, password)
	j.markedWord = func(w io.Writer) error {
		changes := *j.review.Changes
		return review.WordRedline{
			Changes: &changes,
			Files:   func() (old, revised []byte, err error) { return f.previous.data, f.filing.data, nil },
			Limits:  reading.Limits,
			// A download has no page to carry a message, so the file itself does.
			Rebuilt: func(why error) { changes.Caveats = append(slices.Clone(changes.Caveats), why.Error()) },
		}.Write(w)
	}
	if content := f.filing.data; extract.IsPDF(content) {
		j.markedPDF = func(ctx context.Context, w io.Writer) error {
			return reports.DiffPDF(ctx, w, j.review.Changes, content, reports.PDFOptions{Password: password})
		}
	}
}

// unmadeCorrections returns those of a previous filing, of which a check reports only what was lost.
func unmadeCorrections(previous *model.Filing) (problems []rules.Problem) {
	for _, problem := range previous.Problems {
		if problem.Correction {
			problems = append(problems, rules.Problem{File: previous.File, Problem: problem})
		}
	}
	return problems
}
