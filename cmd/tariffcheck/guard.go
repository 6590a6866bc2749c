package main

import (
	"context"
	"fmt"
	"maps"
	"os"
	"slices"
	"sync"

	"github.com/spf13/cobra"
)

// guard holds the files that a run has read, so that no result is written over one.
type guard struct {
	mu    sync.Mutex
	paths map[string]bool
}

type guardKey struct{}

// watch makes the guard learn of all that a command goes on to protect.
func (g *guard) watch(cmd *cobra.Command) {
	g.paths = map[string]bool{}
	cmd.SetContext(context.WithValue(cmd.Context(), guardKey{}, g))
}

// protect marks files as inputs of a command.
func protect(cmd *cobra.Command, paths ...string) {
	g, watched := cmd.Context().Value(guardKey{}).(*guard)
	if !watched {
		return
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	for _, path := range paths {
		g.paths[path] = true
	}
}

// permit refuses a target that is an input, under whatever name.
func (g *guard) permit(targets []target) error {
	g.mu.Lock()
	defer g.mu.Unlock()
	for _, t := range targets {
		existing, err := os.Stat(t.path)
		if err != nil || !existing.Mode().IsRegular() {
			continue
		}
		for _, path := range slices.Sorted(maps.Keys(g.paths)) {
			if source, err := os.Stat(path); err == nil && os.SameFile(source, existing) {
				return errOverInput(path)
			}
		}
	}
	return nil
}

func errOverInput(path string) error {
	return fmt.Errorf("%s: will not write over an input file", path)
}
