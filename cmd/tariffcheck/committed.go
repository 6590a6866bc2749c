package main

import (
	"fmt"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/config"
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
	ctx := in.cmd.Context()
	commit, err := corpus.OpenCommit(ctx, ".", ref)
	if err != nil {
		return committed{}, fmt.Errorf("%s:%s is no file, and %w", ref, path, err)
	}
	if data, err := commit.Content(ctx, commit.PathOf(path)); err == nil {
		return committed{commit, commit.PathOf(path), data}, nil
	}
	data, err := commit.Content(ctx, path)
	return committed{commit, path, data}, err
}

// readCommitted reads an earlier version under today's config, but with the corrections of its own commit:
// what is true of today's page 3 need not be true of the page 3 that it replaced.
func (in *input) readCommitted(name string, file committed) (*model.Filing, error) {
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
	return in.reviewed(extract.Read(in.cmd.Context(), name, file.data, options))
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
