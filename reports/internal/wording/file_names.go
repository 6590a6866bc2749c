package wording

import (
	"path"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
)

// FileNames returns the names of the compared files for a document that is sent to others, who have no use for the
// sender's folders. Equal names are told apart by the nearest folder that differs, or else by their side.
func FileNames(r *diff.Result) (old, revised string) {
	oldPath, newPath := slashed(r.OldFile), slashed(r.NewFile)
	old, revised = path.Base(oldPath), path.Base(newPath)
	if old != revised {
		return old, revised
	}
	for oldPath != newPath && path.Base(oldPath) == path.Base(newPath) && path.Dir(oldPath) != oldPath {
		oldPath, newPath = path.Dir(oldPath), path.Dir(newPath)
	}
	if oldPath == newPath {
		return old + " (old)", revised + " (new)"
	}
	return old + " (" + folderName(oldPath, "old") + ")", revised + " (" + folderName(newPath, "new") + ")"
}

func slashed(file string) string { return path.Clean(strings.ReplaceAll(file, `\`, "/")) }

// folderName returns the last part of a folder's path, or the fallback for one that has no name, such as "..".
func folderName(folder, fallback string) string {
	if name := path.Base(folder); strings.Trim(name, "./") != "" {
		return name
	}
	return fallback
}
