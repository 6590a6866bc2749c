package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// gaps tells of the changes under some paths that leave no file to check:
// deleted tariffs, emptied ones, and submodules.
func (c *changes) gaps(roots []string) (problems []rules.Problem) {
	for _, path := range slices.Sorted(maps.Keys(c.Earlier)) {
		file := c.commit.WorkingPath(path)
		info, err := os.Lstat(file)
		switch {
		case path == "" || err != nil:
		case info.IsDir() && c.holdsFilings(roots, file):
			problems = append(problems, unreadProblem(file, c.errSubmodule(file)))
		case isEmptied(file, info) && c.inScope(roots, file) && c.wasTariff(file):
			problems = append(problems, unreadProblem(file, c.errNoLongerTariff(file)))
		}
	}
	for _, path := range c.vacated() {
		if file := c.commit.WorkingPath(path); c.inScope(roots, file) && c.isGoneTariff(path) {
			gone := model.Problem{Message: "this tariff was deleted or moved since " + c.commit.Ref}
			problems = append(problems, rules.Problem{File: file, Problem: gone})
		}
	}
	return problems
}

// vacated lists the paths whose files were deleted or renamed.
func (c *changes) vacated() []string {
	paths := slices.Clone(c.Deleted)
	for path, earlier := range c.Earlier {
		if earlier != "" && earlier != path {
			paths = append(paths, earlier)
		}
	}
	slices.Sort(paths)
	return paths
}

// isEmptied reports whether a file is empty, and passed over in a folder for that.
func isEmptied(file string, info os.FileInfo) bool {
	if info.Size() > 0 || !info.Mode().IsRegular() {
		return false
	}
	_, candidate := corpus.Candidate(file)
	return !candidate
}

// isGoneTariff reports whether a vacated path held a tariff, or may have, that no checked file took over.
func (c *changes) isGoneTariff(path string) bool {
	_, succeeded := c.succeeded.Load(path)
	_, candidate := corpus.Candidate(c.commit.WorkingPath(path))
	if succeeded || !candidate {
		return false
	}
	_, err := c.identity(path)
	return err == nil || errors.Is(err, errUnfetched)
}

func (c *changes) errSubmodule(dir string) error {
	return fmt.Errorf("%s: this submodule has changed since %s, and --since does not look inside one: "+
		"check it in a run of its own, and exclude it in the config", dir, c.commit.Ref)
}

// holdsFilings reports whether a submodule has files that the run would check. One that is not checked out may have.
func (c *changes) holdsFilings(roots []string, dir string) bool {
	files, others := corpus.Find(dir)
	if len(files)+others == 0 {
		return c.inScope(roots, dir)
	}
	return slices.ContainsFunc(files, func(file corpus.File) bool {
		return c.inScope(roots, file.Path) && c.covers(dir, file.Path)
	})
}

// inScope reports whether a file lies under one of the run's paths, and its config takes it in.
func (c *changes) inScope(roots []string, file string) bool {
	holds := func(root string) bool { return filepath.IsLocal(config.Relative(realPath(root), realPath(file))) }
	return slices.ContainsFunc(roots, holds) && c.covers(file, file)
}

// covers reports whether the config of some place takes in a file. A broken config leaves nothing out.
func (c *changes) covers(place, file string) bool {
	governing, err := c.in.configs.governing(place)
	return err != nil || governing.Covers(file)
}

// realPath gives a path without links, whether or not its file still exists.
func realPath(path string) string {
	path, _ = filepath.Abs(path) // fails only without a working folder, and then so does git
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(realPath(parent), filepath.Base(path))
	}
	return path
}
