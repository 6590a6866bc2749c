package corpus

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract"
)

// File is a file that may hold a filing.
type File struct {
	Path string
	Size int64
	// Found is set on a file met in a folder. If it is no tariff that is no error.
	Found bool
}

var (
	filingExtensions = []string{".pdf", ".docx", ".doc", ".rtf", ".odt", ".md", ".markdown", ".txt", ".text", ""}
	projectFiles     = []string{"readme", "changelog", "license", "licence", "contributing", "notice", "makefile"}
)

// Find lists the files at some paths in a stable order, looking through folders. It counts
// the files in them that cannot be filings. A path that cannot be opened is listed, so that reading it says why.
func Find(paths ...string) (files []File, others int) {
	seen := map[string]bool{}
	add := func(f File) {
		if !seen[filepath.Clean(f.Path)] {
			seen[filepath.Clean(f.Path)], files = true, append(files, f)
		}
	}
	for _, root := range paths {
		if info, err := os.Stat(root); err != nil {
			add(File{Path: root})
			continue
		} else if !info.IsDir() {
			add(File{Path: root, Size: info.Size()})
			continue
		}
		_ = filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error { // errors are listed as files
			isRoot := filepath.Clean(path) == filepath.Clean(root)
			switch path = filepath.Clean(path); {
			case err != nil:
				add(File{Path: path})
			case entry.IsDir() && !isRoot && (entry.Name()[0] == '.' || entry.Name() == "node_modules"):
				return fs.SkipDir
			case entry.IsDir(), entry.Name()[0] == '.':
			default:
				if file, ok := Candidate(path); ok {
					add(file)
				} else {
					others++
				}
			}
			return nil
		})
	}
	return files, others
}

// Candidate reports whether a file is worth reading, by its name or else by its first bytes.
func Candidate(path string) (File, bool) {
	file := File{Path: path, Found: true}
	name := strings.ToLower(filepath.Base(path))
	extension := filepath.Ext(name)
	known := slices.Contains(filingExtensions, extension)
	info, err := os.Stat(path)
	if err != nil {
		return file, known
	}
	file.Size = info.Size()
	isText := known && !slices.Contains(filingExtensions[:5], extension)
	switch {
	case !info.Mode().IsRegular(), strings.HasPrefix(name, "~$"): // Word's lock file
		return file, false
	case isText && (file.Size == 0 || slices.Contains(projectFiles, strings.TrimSuffix(name, extension))):
		return file, false
	case known && extension != "":
		return file, true
	}
	head := firstBytes(path)
	return file, bytes.HasPrefix(head, []byte("%PDF-")) || bytes.HasPrefix(head, []byte(`{\rtf`)) || known && !bytes.Contains(head, []byte{0}) ||
		bytes.HasPrefix(head, []byte("PK")) && bytes.Contains(head, []byte("word/"))
}

func firstBytes(path string) []byte {
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer file.Close() //nolint:errcheck // it was only read
	head := make([]byte, 4096)
	n, _ := io.ReadFull(file, head)
	return head[:n]
}

// IsOther reports whether the error from reading a file means only that it is to be skipped.
func (f File) IsOther(err error) bool { return f.Found && errors.Is(err, extract.ErrNotTariff) }
