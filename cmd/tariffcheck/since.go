package main

import (
	"errors"
	"path/filepath"
	"sync"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

// changes finds the earlier versions of filings in git.
type changes struct {
	in     *input
	commit *corpus.Commit
	*corpus.Changes
	// deleted holds the identity of each deleted file that was a tariff.
	deleted func() map[string]corpus.Identity
}

func openChanges(in *input, path, ref string) (*changes, error) {
	if !isFolder(path) {
		path = filepath.Dir(path)
	}
	commit, err := corpus.OpenCommit(in.cmd.Context(), path, ref)
	if err != nil {
		return nil, err
	}
	c := &changes{in: in, commit: commit}
	c.deleted = sync.OnceValue(func() map[string]corpus.Identity {
		identities := map[string]corpus.Identity{}
		for _, path := range c.Deleted {
			if filing, err := c.read(path); err == nil && filing.Tariff().Issuer != "" {
				identities[path] = corpus.IdentityOf(filing.Tariff())
			}
		}
		return identities
	})
	c.Changes, err = commit.Changes(in.cmd.Context())
	return c, err
}

func (c *changes) touch(path string) bool {
	_, changed := c.Earlier[c.commit.PathOf(path)]
	return changed
}

func (c *changes) read(path string) (*model.Filing, error) {
	data, err := c.commit.Content(c.in.cmd.Context(), path)
	if err != nil {
		return nil, err
	}
	return c.in.readCommitted(c.commit.Ref+":"+path, committed{c.commit, path, data})
}

// earlier returns a filing's earlier version, or nil if it is new. Git sees no likeness between two
// PDF or Word files, so a new file also counts as a rename of the one deleted file of the same tariff.
func (c *changes) earlier(filing *model.Filing) (*model.Filing, error) {
	var paths []string
	if path := c.Earlier[c.commit.PathOf(filing.File)]; path != "" {
		paths = append(paths, path)
	} else {
		for path, identity := range c.deleted() {
			if identity.Matches(corpus.IdentityOf(filing.Tariff())) {
				paths = append(paths, path)
			}
		}
	}
	if len(paths) != 1 {
		return nil, nil
	}
	old, err := c.read(paths[0])
	if errors.Is(err, extract.ErrNotTariff) {
		return nil, nil
	}
	return old, err
}
