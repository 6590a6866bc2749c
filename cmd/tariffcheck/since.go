package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"sync"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

// changes finds the earlier versions of filings in git.
type changes struct {
	*corpus.Changes
	in     *input
	commit *corpus.Commit
	// identities holds what each file was at the commit.
	identities memo[corpus.Identity]
	// succeeded holds the earlier paths of the filings that were checked.
	succeeded sync.Map
}

func openChanges(in *input, paths []string, ref string) (*changes, error) {
	ctx, dir := in.cmd.Context(), paths[0]
	if !isFolder(dir) {
		dir = filepath.Dir(dir)
	}
	commit, err := corpus.OpenCommit(ctx, dir, ref)
	if err != nil {
		return nil, err
	}
	if err := needSharedHistory(ctx, commit); err != nil {
		return nil, err
	}
	changed, err := commit.Changes(ctx)
	return &changes{Changes: changed, in: in, commit: commit}, err
}

// needSharedHistory refuses a clone that is too shallow to show where the branch left a commit.
// Others' later work would count as this branch's changes.
func needSharedHistory(ctx context.Context, commit *corpus.Commit) error {
	if _, err := askGit(ctx, commit, "merge-base", "--end-of-options", commit.Ref, "HEAD"); err == nil {
		return nil
	}
	shallow, err := askGit(ctx, commit, "rev-parse", "--is-shallow-repository")
	if shallow != "true" {
		return err
	}
	return fmt.Errorf(`git cannot find where this branch left %q, since the clone is shallow: `+
		`run "git fetch --unshallow", or check out with "fetch-depth: 0" (GitHub) or "GIT_DEPTH: 0" (GitLab)`,
		commit.Ref)
}

// unchanged reports whether git vouches that a file is as it was. It cannot for one outside the repository.
func (c *changes) unchanged(path string) bool {
	inRepository := c.commit.PathOf(path)
	_, changed := c.Earlier[inRepository]
	return !changed && filepath.IsLocal(inRepository) && exists(path)
}

// identity returns the tariff that a file held at the commit. What was lost from it is no loss of this run.
func (c *changes) identity(path string) (corpus.Identity, error) {
	return c.identities.get(path, func(path string) (identity corpus.Identity, err error) {
		defer survive(path, &err)
		filing, err := c.extract(path)
		if err != nil {
			return corpus.Identity{}, err
		}
		return corpus.IdentityOf(filing.Tariff()), nil
	})
}

func (c *changes) extract(path string) (*model.Filing, error) {
	data, err := c.in.committedContent(c.commit, path)
	if err != nil {
		return nil, err
	}
	return c.in.extractCommitted(c.commit.Ref+":"+path, committed{c.commit, path, data})
}

// wasTariff reports whether a changed file was a tariff at the commit, or may have been for all that can be seen.
func (c *changes) wasTariff(file string) bool {
	path := c.Earlier[c.commit.PathOf(file)]
	if path == "" {
		return false
	}
	_, err := c.identity(path)
	return err == nil || errors.Is(err, errUnfetched)
}

// errNoLongerTariff makes a file unread that would otherwise be skipped.
func (c *changes) errNoLongerTariff(file string) error {
	return fmt.Errorf("%s: this was a tariff at %s, and no longer reads as one: restore it, "+
		"or exclude it in the config; %s", file, c.commit.Ref, assumeHint)
}

// earlier returns a filing's earlier version, or nil if it is new.
func (c *changes) earlier(filing *model.Filing) (*model.Filing, error) {
	path := c.Earlier[c.commit.PathOf(filing.File)]
	if path == "" {
		path = c.predecessor(corpus.IdentityOf(filing.Tariff()))
	}
	if path == "" {
		return nil, nil
	}
	c.succeeded.Store(path, true)
	old, err := c.in.reviewed(c.extract(path))
	if errors.Is(err, extract.ErrNotTariff) {
		return nil, nil
	}
	return old, err
}

// predecessor returns the one deleted file that held a tariff, or nothing. Git sees no likeness between two PDF or
// Word files, and so misses their renames.
func (c *changes) predecessor(tariff corpus.Identity) string {
	var paths []string
	for _, path := range c.Deleted {
		was, err := c.identity(path)
		if err == nil && was.Issuer != "" && was.Matches(tariff) {
			paths = append(paths, path)
		}
	}
	if len(paths) != 1 {
		return ""
	}
	return paths[0]
}
