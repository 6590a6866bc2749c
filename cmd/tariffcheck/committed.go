package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/internal/program"
	"github.com/tariffcheck/tariffcheck/model"
)

// committed is a file as a commit has it.
type committed struct {
	commit *corpus.Commit
	// path is from the top of the repository.
	path string
	data []byte
}

// fromGit fetches a file. The path is from the working folder or, failing that, from the top of the repository.
func (in *input) fromGit(ref, path string) (committed, error) {
	commit, err := corpus.OpenCommit(in.cmd.Context(), ".", ref)
	if err != nil {
		return committed{}, fmt.Errorf("%s:%s is no file, and %w", ref, path, err)
	}
	fromHere := commit.PathOf(path)
	data, err := in.committedContent(commit, fromHere)
	if err == nil || errors.Is(err, errUnfetched) {
		return committed{commit, fromHere, data}, err
	}
	data, err = in.committedContent(commit, path)
	return committed{commit, path, data}, err
}

// extractCommitted reads an earlier version under today's config, but with the corrections of its own commit:
// what is true of today's page 3 need not be true of the page 3 that it replaced.
func (in *input) extractCommitted(name string, file committed) (*model.Filing, error) {
	path := file.commit.WorkingPath(file.path)
	today, err := in.configs.governing(path)
	if err != nil {
		return nil, err
	}
	options := today.Reading(path, in.options())
	options.Corrections = nil
	if today != nil {
		options.Corrections = in.configAt(file.commit, today.Path()).CorrectionsFor(path)
	}
	return in.extract(name, file.data, options)
}

// askGit returns git's one-line answer to a question about a commit's repository.
func askGit(ctx context.Context, commit *corpus.Commit, args ...string) (string, error) {
	git := program.Command{Path: program.Find("git"), Args: args, Dir: commit.WorkingPath("."), Timeout: time.Minute}
	answer, err := git.Output(ctx)
	return strings.TrimSpace(string(answer)), err
}

// configAt returns a config as a commit has it. It is nil if the commit has none, or one that was already broken and
// so corrected nothing in its own day.
func (in *input) configAt(commit *corpus.Commit, path string) *config.Config {
	data, err := commit.Content(in.cmd.Context(), commit.PathOf(path))
	if err != nil {
		return nil
	}
	c, _ := config.Parse(path, data)
	return c
}
