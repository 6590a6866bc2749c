package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/review"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

// checker is one run of check.
type checker struct {
	cmd      *cobra.Command
	in       *input
	out      *output
	settings *settings
	baseline *baselineFlags

	failOn, previous, since string
	shard                   shard
	skipOthers              bool
	changes                 *changes
	// baselines holds those that the files' configs name.
	baselines []string
}

func newCheck() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check PATH...",
		Short: "Run the rules on filings, or on folders of them",
		Example: `  tariffcheck check tariff.pdf
  tariffcheck check draft.docx --previous filed.pdf --format html -o report.html
  tariffcheck check tariffs --since origin/main --format github --also sarif=tariffs.sarif`,
	}
	c := &checker{cmd: cmd, in: addInput(cmd), out: addFindingsOutput(cmd, "html", "xlsx")}
	c.settings, c.baseline = addSettings(cmd, c.in), addBaseline(cmd)
	flags := cmd.Flags()
	flags.StringVar(&c.failOn, "fail-on", "error",
		"exit 1 on findings of this `SEVERITY` or worse: error, warning, note or never")
	flags.StringVar(&c.previous, "previous", "", "audit the change symbols against the filing `OLD`")
	flags.StringVar(&c.since, "since", "",
		"check only the filings changed since `GITREF`, each against its earlier version")
	flags.BoolVar(&c.skipOthers, "skip-others", false,
		"skip a named file that is no tariff, or that the config excludes, as in a folder")
	addTyped(cmd, &c.shard, "shard", "check only part `I/N` of the files, counting from 1")
	completeFrom(cmd, "fail-on", "error", "warning", "note", "never")
	cmd.MarkFlagsMutuallyExclusive("previous", "since")
	c.in.runs(func(cmd *cobra.Command, paths []string) error {
		if len(paths) == 0 && c.since != "" {
			paths = []string{"."}
		}
		if err := needArgs(1, -1, "one or more files or folders, or - for standard input")(cmd, paths); err != nil {
			return err
		}
		return c.run(paths)
	})
	return cmd
}

// shard is one of several parts of a run.
type shard struct{ index, of int }

func (s *shard) UnmarshalText(text []byte) error {
	_, err := fmt.Sscanf(string(text)+"\n", "%d/%d\n", &s.index, &s.of)
	if err != nil || s.index < 1 || s.index > s.of {
		return fmt.Errorf("%q is not a part such as 1/4", text)
	}
	return nil
}

// holds reports whether the file at some place in the run, counting from 0, is in the part. The zero shard holds all.
func (s shard) holds(place int) bool { return s.of == 0 || place%s.of == s.index-1 }

func (c *checker) run(paths []string) error {
	threshold, err := rules.ParseSeverity(c.failOn)
	if err != nil && c.failOn != "never" {
		return fmt.Errorf("--fail-on: %w, or never", err)
	}
	c.in.flags.Original = c.previous == ""
	result := rules.NewResult()
	files, err := c.choose(paths, &result.Files)
	if err != nil {
		return err
	}
	outcomes, err := eachFile(c.cmd, files, c.checkOne)
	if err != nil {
		return err
	}
	reviews, err := c.gather(result, files, outcomes)
	if err != nil {
		return err
	}
	if c.changes != nil {
		c.report(result, c.changes.gaps(paths)...)
	}
	onlySome := c.since != "" || c.shard.of > 1 || c.skipOthers
	switch {
	case result.Files.Checked == 0 && len(files) == 1 && !files[0].Found:
		return exitCode(exitFailure)
	case result.Files.Checked == 0 && !onlySome && !result.Incomplete():
		return fmt.Errorf("%s: found no tariff among %d files; to read one anyway, use --assume-tariff",
			strings.Join(paths, ", "), result.Files.Skipped)
	}
	result.ReviewWaivers(c.settings.base.Today, func(*rules.Waiver) bool { return !onlySome && !result.Incomplete() })
	if err := c.baseline.apply(c.cmd, result, c.baselines); err != nil {
		return err
	}
	if err := c.out.writeFindings(c.cmd, result, c.writers(result, reviews, threshold)); err != nil {
		return err
	}
	switch {
	case result.Incomplete():
		return exitCode(exitFailure)
	case threshold != "" && result.Fails(threshold):
		return exitCode(exitFindings)
	}
	return nil
}

// gather adds each file's outcome to a result, and returns the reviews.
func (c *checker) gather(result *rules.Result, files []corpus.File, outcomes []outcome) ([]reports.Review, error) {
	var reviews []reports.Review
	for i, o := range outcomes {
		switch {
		case o.fatal:
			return nil, o.err
		case files[i].IsOther(o.err):
			result.Files.Skipped++
		case o.err != nil:
			c.report(result, unreadProblem(files[i].Path, o.err))
		default:
			result.Add(o.result)
			reviews = append(reviews, o.review...)
		}
	}
	return reviews, nil
}

// report adds problems to a result, and tells of them on standard error, since not every format has a place for them.
func (c *checker) report(result *rules.Result, problems ...rules.Problem) {
	for _, problem := range problems {
		complain(c.cmd.ErrOrStderr(), fmt.Errorf("%s: %s", problem.File, problem.Message))
		result.Problems = append(result.Problems, problem)
	}
}

// unreadProblem is the problem of a file that went unread, which fails the run.
func unreadProblem(file string, err error) rules.Problem {
	message := strings.TrimPrefix(err.Error(), file+": ")
	return rules.Problem{File: file, Problem: model.Problem{Message: message, Lost: true}}
}

// choose lists the files to check, and counts the rest.
func (c *checker) choose(paths []string, counts *rules.Files) (chosen []corpus.File, err error) {
	files, others := corpus.Find(paths...)
	counts.Skipped = others
	if c.since != "" {
		c.changes, err = openChanges(c.in, paths, c.since)
		if err != nil {
			return nil, err
		}
	}
	place := 0
	for _, file := range files {
		candidate := true
		if c.skipOthers && !file.Found {
			file, candidate = corpus.Candidate(file.Path)
		}
		config, err := c.in.configs.governing(file.Path)
		if err != nil {
			return nil, err
		}
		if baseline := config.BaselinePath(); baseline != "" {
			c.baselines = append(c.baselines, baseline)
		}
		switch {
		case !candidate:
			counts.Skipped++
		case file.Found && !config.Covers(file.Path):
		case c.changes != nil && c.changes.unchanged(file.Path):
			counts.Unchanged++
		default:
			if c.shard.holds(place) {
				chosen = append(chosen, file)
			}
			place++
		}
	}
	if c.previous != "" {
		if len(chosen) != 1 {
			return nil, errors.New("--previous goes with one filing; for a folder use --since")
		}
		c.settings.base.Previous, err = c.in.read(c.previous)
	}
	return chosen, err
}

// outcome is what came of one file. A fatal error is in the settings, and so stops the run.
type outcome struct {
	result *rules.Result
	// review is kept only for the formats that show the filing itself.
	review []reports.Review
	err    error
	fatal  bool
}

func (c *checker) checkOne(file corpus.File) (o outcome) {
	defer survive(file.Path, &o.err)
	options, err := c.settings.optionsFor(file.Path)
	if err != nil {
		return outcome{err: err, fatal: true}
	}
	filing, err := c.in.read(file.Path)
	if file.IsOther(err) && c.changes != nil && c.changes.wasTariff(file.Path) {
		err = c.changes.errNoLongerTariff(file.Path)
	}
	if err != nil {
		return outcome{err: err}
	}
	var earlierErr error
	if c.changes != nil {
		options.Previous, earlierErr = c.changes.earlier(filing)
	}
	result := rules.Check(filing, options)
	if earlierErr != nil {
		// A version that was damaged must not stop its repair. One that was not fetched can be.
		unaudited := model.Problem{
			Message: "the change symbols were not audited: " + earlierErr.Error(),
			Lost:    errors.Is(earlierErr, errUnfetched),
		}
		result.Problems = append(result.Problems, rules.Problem{File: file.Path, Problem: unaudited})
	}
	if c.out.wants("html", "xlsx") {
		return outcome{result: result, review: []reports.Review{review.Of(filing, options)}}
	}
	return outcome{result: result}
}

func (c *checker) writers(result *rules.Result, reviews []reports.Review, threshold rules.Severity) writers {
	available := checkWriters(result, threshold)
	available["xlsx"] = plain(func(w io.Writer) error { return reports.CheckWorkbook(w, result, reviews) })
	available["html"] = plain(func(w io.Writer) error {
		budget := review.PictureBudget
		for i := range reviews {
			content := func() ([]byte, error) {
				_, data, err := c.in.content(strings.Replace(reviews[i].Filing.File, stdinName, "-", 1))
				return data, err
			}
			budget -= review.Draw(c.cmd.Context(), &reviews[i], result, content, budget, c.in.options())
		}
		return cmp.Or(c.cmd.Context().Err(), reports.CheckHTML(w, result, reviews))
	})
	return available
}
