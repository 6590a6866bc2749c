package main

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"sync"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// losses keeps account of the content that a command's filings hold and that could not be read.
// Every filing passes through it, so no command or format can hide a lost page.
type losses struct {
	mu     sync.Mutex
	byFile map[string][]model.Problem
}

func lostFrom(filing *model.Filing) (lost []model.Problem) {
	for _, problem := range filing.Problems {
		if problem.Lost {
			// An excerpt would keep the filing's text alive.
			problem.At.Excerpt = model.Excerpt{}
			lost = append(lost, problem)
		}
	}
	return lost
}

func (l *losses) note(filing *model.Filing) {
	lost := lostFrom(filing)
	if len(lost) == 0 {
		return
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.byFile == nil {
		l.byFile = map[string][]model.Problem{}
	}
	l.byFile[filing.File] = lost
}

// within reports whether anything was lost from a file in a folder.
func (l *losses) within(dir string) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	for file := range l.byFile {
		if relative, err := filepath.Rel(dir, file); err == nil && filepath.IsLocal(relative) {
			return true
		}
	}
	return false
}

// settle tells of each loss, whatever order the files were read in, and returns the command's outcome:
// a result that rests on part of a file ends with exitFailure.
func (l *losses) settle(cmd *cobra.Command, outcome error) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, file := range slices.Sorted(maps.Keys(l.byFile)) {
		for _, problem := range l.byFile[file] {
			complain(cmd.ErrOrStderr(), fmt.Errorf("%s: not read: %s", file, placed(problem)))
		}
	}
	var code exitCode
	gaveResult := outcome == nil || errors.As(outcome, &code)
	if gaveResult && len(l.byFile) > 0 {
		return errUnread
	}
	return outcome
}

// placed gives a problem's message after its place, if it has one.
func placed(problem model.Problem) string {
	if problem.At.IsZero() {
		return problem.Message
	}
	return problem.At.String() + ": " + problem.Message
}

// tellRedline names a filing that has struck text, for the formats that have no place to say so.
func tellRedline(cmd *cobra.Command, filing *model.Filing) {
	if filing.Redline() {
		complain(cmd.ErrOrStderr(), fmt.Errorf("%s is a redline: its struck text was left out", filing.File))
	}
}

// tellDoubts says what a check did not read with certainty, for the formats that hold only findings.
// What was lost is told when the command settles.
func tellDoubts(cmd *cobra.Command, result *rules.Result) {
	for _, problem := range result.Problems {
		if !problem.Lost {
			complain(cmd.ErrOrStderr(), fmt.Errorf("%s: %s", problem.File, placed(problem.Problem)))
		}
	}
}
