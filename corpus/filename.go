package corpus

import (
	"path/filepath"
	"slices"
	"strings"
)

var (
	documentExtensions = []string{".pdf", ".docx", ".doc", ".rtf", ".odt"}
	textExtensions     = []string{".md", ".markdown", ".txt", ".text"}
	projectFiles       = []string{"readme", "changelog", "license", "licence", "contributing", "notice", "makefile"}
)

// fileName is the last part of a path, in lower case.
type fileName struct{ stem, extension string }

func nameOf(path string) fileName {
	name := strings.ToLower(filepath.Base(path))
	extension := filepath.Ext(name)
	return fileName{strings.TrimSuffix(name, extension), extension}
}

func (n fileName) hasFilingExtension() bool {
	return slices.Contains(documentExtensions, n.extension) || slices.Contains(textExtensions, n.extension)
}

func (n fileName) mayBeText() bool {
	return n.extension == "" || slices.Contains(textExtensions, n.extension)
}

func (n fileName) isProjectFile() bool { return n.mayBeText() && slices.Contains(projectFiles, n.stem) }

// isLockFile knows the file that Word keeps beside an open one.
func (n fileName) isLockFile() bool { return strings.HasPrefix(n.stem, "~$") }

// isPassedOver reports whether a search leaves out a file or folder of some name.
func isPassedOver(name string) bool { return strings.HasPrefix(name, ".") || name == "node_modules" }
