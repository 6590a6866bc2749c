package corpus

import (
	"context"
	"path/filepath"
	"strings"
)

// change is a file that a commit wrote. Paths are from the top of the repository.
type change struct {
	commit, blob string
	path         string
	// renamedFrom is its path in the commit before, if that was another.
	renamedFrom string
	// knownAs is its path within the folder that was asked for, which it may have been moved to only later.
	knownAs string
}

// trail is where to look for earlier versions: in the commits that lead to one, at some paths.
type trail struct {
	from  string
	paths []string
	// knownAs maps each of the paths that is outside the folder to the later one within it.
	knownAs map[string]string
}

// mostPaths keeps the paths of a trail within the command line that Windows allows.
const mostPaths = 100

// changesWithin lists what was written at a path, the latest first, and then what was written to its files before
// they were moved there.
func (c *Commit) changesWithin(ctx context.Context, top string) ([]change, error) {
	var all []change
	for trails := []trail{{from: c.id, paths: []string{top}}}; len(trails) > 0; trails = trails[1:] {
		changes, err := c.follow(ctx, trails[0])
		if err != nil {
			return nil, err
		}
		all = append(all, changes...)
		trails = append(trails, trails[0].before(changes)...)
	}
	return all, nil
}

// follow lists what was written along a trail, the latest first.
func (c *Commit) follow(ctx context.Context, t trail) ([]change, error) {
	// The full diff of each commit shows a file that came from outside the paths as renamed.
	args := []string{
		"-c", "log.follow=false", "log", "--format=%H", "--date-order", "--no-show-signature", "--no-color",
		"--raw", "-z", "--no-abbrev", "--root", "--full-diff", "--find-renames", "--diff-merges=first-parent",
		t.from, "--",
	}
	fields, err := c.fields(ctx, append(args, t.paths...)...)
	if err != nil {
		return nil, err
	}
	var changes []change
	for _, change := range parseLog(fields) {
		change.knownAs = t.laterName(change.path)
		if change.knownAs != "" {
			changes = append(changes, change)
		}
	}
	return changes, nil
}

// laterName returns what a path is known as, or nothing if it is off the trail.
func (t trail) laterName(path string) string {
	if t.holdsFolderOf(path) {
		return path
	}
	return t.knownAs[path]
}

// before returns the trails of the files that some changes moved onto this one.
func (t trail) before(changes []change) []trail {
	var trails []trail
	for _, change := range changes {
		if change.renamedFrom == "" || t.holdsFolderOf(change.renamedFrom) {
			continue
		}
		parent, last := change.commit+"^", len(trails)-1
		if last < 0 || trails[last].from != parent || len(trails[last].paths) == mostPaths {
			trails = append(trails, trail{from: parent, knownAs: map[string]string{}})
			last++
		}
		trails[last].paths = append(trails[last].paths, change.renamedFrom)
		trails[last].knownAs[change.renamedFrom] = change.knownAs
	}
	return trails
}

// holdsFolderOf reports whether the trail is that of a whole folder, and so has all the versions of a path.
func (t trail) holdsFolderOf(path string) bool { return t.knownAs == nil && isWithin(path, t.paths[0]) }

// isWithin reports whether a path from the top of a repository is another, or lies under it.
func isWithin(path, top string) bool {
	if top == "." {
		return filepath.IsLocal(path)
	}
	return path == top || strings.HasPrefix(path, top+"/")
}

// The places in an entry of a raw log: ":OLDMODE NEWMODE OLDID NEWID STATUS".
const (
	newModeField = 1
	newIDField   = 3
	statusField  = 4
)

// regularMode starts the mode of a file, as against a link, a submodule or a deletion.
const regularMode = "100"

// parseLog reads a raw log: each commit's id, then its entries, each with a path, or two for a rename.
func parseLog(fields []string) []change {
	var changes []change
	var commit string
	for i := 0; i < len(fields); i++ {
		entry := strings.Fields(fields[i])
		if len(entry) <= statusField {
			commit = strings.TrimSpace(fields[i])
			continue
		}
		next := change{commit: commit, blob: entry[newIDField]}
		if strings.HasPrefix(entry[statusField], "R") {
			i++
			next.renamedFrom = fields[i]
		}
		i++
		next.path = fields[i]
		if strings.HasPrefix(entry[newModeField], regularMode) {
			changes = append(changes, next)
		}
	}
	return changes
}
