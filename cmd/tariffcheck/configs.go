package main

import (
	"path/filepath"
	"slices"
	"sync"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

// configs finds each file's config, and keeps account of what became of the corrections in them.
type configs struct {
	cmd *cobra.Command
	// given is the path of --config.
	given  string
	found  memo[string]
	loaded memo[*config.Config]

	mu sync.Mutex
	// read holds the files that were read under each config that has corrections.
	read   map[*config.Config][]string
	unmade []string
}

// governing returns the config that governs a file, or nil.
func (cs *configs) governing(file string) (*config.Config, error) {
	path := cs.given
	if path == "" {
		path, _ = cs.found.get(filepath.Dir(file), func(dir string) (string, error) { return config.Find(dir), nil })
	}
	if path == "" {
		return nil, nil
	}
	return cs.loaded.get(path, cs.load)
}

func (cs *configs) load(path string) (*config.Config, error) {
	protect(cs.cmd, path)
	c, err := config.Load(path)
	if err != nil {
		return nil, err
	}
	protect(cs.cmd, c.Inputs()...)
	return c, nil
}

// reading returns some options with what a file's config adds to them.
func (cs *configs) reading(file string, options extract.Options) (extract.Options, error) {
	c, err := cs.governing(file)
	if c == nil {
		return options, err
	}
	if len(c.Corrections) > 0 {
		cs.noteRead(c, file)
	}
	return c.Reading(file, options), nil
}

func (cs *configs) noteRead(c *config.Config, file string) {
	cs.mu.Lock()
	defer cs.mu.Unlock()
	if cs.read == nil {
		cs.read = map[*config.Config][]string{}
	}
	cs.read[c] = append(cs.read[c], file)
}

func (cs *configs) noteProblems(filing *model.Filing) {
	cs.mu.Lock()
	defer cs.mu.Unlock()
	for _, problem := range filing.Problems {
		if problem.Correction {
			cs.unmade = append(cs.unmade, filing.File+": "+problem.Message)
		}
	}
}

// unmadeCorrections tells of each correction that found no file or no sheet, whatever order the files were read in.
func (cs *configs) unmadeCorrections() []string {
	cs.mu.Lock()
	defer cs.mu.Unlock()
	notices := slices.Clone(cs.unmade)
	for c, files := range cs.read {
		notices = append(notices, c.StrayCorrections(files)...)
	}
	slices.Sort(notices)
	return slices.Compact(notices)
}
