package ci

import (
	"os"
	"path/filepath"
)

// repositoryPath gives a file's path from the top of the repository that the run is in, which is how CI systems
// name files. Any other name, such as that of standard input, is given from the working folder.
func repositoryPath(path string) string {
	top := repositoryTop()
	if top == "" || !exists(path) {
		return workingPath(path)
	}
	relative, err := filepath.Rel(top, filepath.Join(realFolder(filepath.Dir(path)), filepath.Base(path)))
	if err != nil || !filepath.IsLocal(relative) {
		return workingPath(path)
	}
	return filepath.ToSlash(relative)
}

// repositoryTop returns the nearest folder in or above the working one that git keeps, or nothing.
func repositoryTop() string {
	dir := realFolder(".")
	for !exists(filepath.Join(dir, ".git")) {
		if filepath.Dir(dir) == dir {
			return ""
		}
		dir = filepath.Dir(dir)
	}
	return dir
}

// realFolder gives a folder's absolute path without links, as far as that can be found.
func realFolder(dir string) string {
	if absolute, err := filepath.Abs(dir); err == nil {
		dir = absolute
	}
	if target, err := filepath.EvalSymlinks(dir); err == nil {
		return target
	}
	return dir
}

// workingPath gives a path from the working folder, if it lies within it.
func workingPath(path string) string {
	if here, err := filepath.Abs("."); err == nil && filepath.IsAbs(path) {
		if relative, err := filepath.Rel(here, path); err == nil && filepath.IsLocal(relative) {
			path = relative
		}
	}
	return filepath.ToSlash(filepath.Clean(path))
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
