package web

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"reflect"
	"slices"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/review"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

// reading is what came of reading a file in some way.
type reading struct {
	file
	options extract.Options
	filing  *model.Filing
}

// read extracts one file of a form, and returns the options that it was read with.
func (j *job) read(ctx context.Context, settings Settings, f form, one file) (*model.Filing, extract.Options, error) {
	options, err := f.readingOf(settings, one.name)
	if err != nil {
		return nil, options, err
	}
	options.WordBoxes = true
	options.Original = f.previous.name == ""

	filing := j.earlier.readAlready(one, options)
	if filing == nil {
		stage := "Reading " + one.name
		j.progress.Store(&progress{Stage: stage})
		watched := options
		watched.Progress = func(done, total int) { j.progress.Store(&progress{stage, done, total}) }
		filing, err = extract.Read(ctx, one.name, one.data, watched)
	}
	j.readings = append(j.readings, reading{one, options, filing})
	return filing, options, err
}

// readAlready returns a file as the job read it with the same options, or nil.
func (j *job) readAlready(one file, options extract.Options) *model.Filing {
	if j == nil {
		return nil
	}
	for _, r := range j.readings {
		if r.name == one.name && bytes.Equal(r.data, one.data) && reflect.DeepEqual(r.options, options) {
			return r.filing
		}
	}
	return nil
}

func (j *job) run(ctx context.Context, settings Settings, f form) error {
	options, err := f.ruleOptions(ctx, settings)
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
	j.service, j.password = cmp.Or(options.Service, filing.Tariff().Service), reading.Password
	j.options, j.notices = options, f.unusedConfig()

	j.progress.Store(&progress{Stage: "Checking the rules"})
	j.result = reworded(*resultOf(filing, options, f))
	j.review = review.Of(filing, options)
	old := f.previous
	if filing.Original != nil {
		old = f.filing
		j.review.Changes, err = diff.Redlined(filing, diff.Options{})
		if err != nil {
			return err
		}
	}

	j.progress.Store(&progress{Stage: "Drawing the pages with findings"})
	content := func() ([]byte, error) { return f.filing.data, nil }
	review.Draw(ctx, &j.review, j.result, content, review.PictureBudget, reading)
	if j.review.Changes != nil {
		j.showChanges(ctx, old.data, f.filing.data, reading)
	}
	return ctx.Err()
}

// resultOf checks a filing, and tells of the user's waivers and corrections that did nothing.
func resultOf(filing *model.Filing, options rules.Options, f form) *rules.Result {
	result := rules.Check(filing, options)
	own := f.config.WaiversFor(filing.File)
	result.ReviewWaivers(options.Today, func(w *rules.Waiver) bool { return slices.Contains(own, w) })
	if options.Previous == nil {
		return result
	}
	// Of a previous filing, a check reports only what was lost.
	for _, problem := range options.Previous.Problems {
		if problem.Correction {
			result.Problems = append(result.Problems, rules.Problem{File: options.Previous.File, Problem: problem})
		}
	}
	return result
}

// showChanges readies the views of a comparison that need the files themselves.
func (j *job) showChanges(ctx context.Context, old, revised []byte, reading extract.Options) {
	j.progress.Store(&progress{Stage: "Drawing the pages that changed"})
	j.pictures = review.DrawCompared(ctx, j.review.Changes, old, revised, reading.Password)
	j.markedWord = func(w io.Writer) error {
		changes := *j.review.Changes
		return review.WordRedline{
			Changes: &changes,
			Files:   func() ([]byte, []byte, error) { return old, revised, nil },
			Limits:  reading.Limits,
			// A download has no page to carry a message, so the file itself does.
			Rebuilt: func(why error) { changes.Caveats = append(slices.Clone(changes.Caveats), why.Error()) },
		}.Write(w)
	}
	if extract.IsPDF(revised) {
		j.markedPDF = func(ctx context.Context, w io.Writer) error {
			return reports.DiffPDF(ctx, w, j.review.Changes, revised, reports.PDFOptions{Password: reading.Password})
		}
	}
}
