package corpus

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/tariffcheck/tariffcheck/extract"
)

// File is a file that may hold a filing.
type File struct {
	Path string
	Size int64
	// Found is set on a file met in a folder. If it is no tariff that is no error.
	Found bool
}

// Find lists the files at some paths in a stable order, looking through folders. It counts
// the files in them that cannot be filings. A path that cannot be opened is listed, so that reading it says why.
func Find(paths ...string) (files []File, others int) {
	f := finder{seen: map[string]bool{}}
	for _, path := range paths {
		info, err := os.Stat(path)
		switch {
		case err != nil:
			f.add(File{Path: path})
		case info.IsDir():
			f.walk(path)
		default:
			f.add(File{Path: path, Size: info.Size()})
		}
	}
	return f.files, f.others
}

type finder struct {
	files  []File
	others int
	seen   map[string]bool
}

func (f *finder) add(file File) {
	path := filepath.Clean(file.Path)
	if !f.seen[path] {
		f.seen[path] = true
		f.files = append(f.files, file)
	}
}

func (f *finder) walk(root string) {
	visit := func(path string, entry fs.DirEntry, err error) error {
		path = filepath.Clean(path)
		switch {
		case err != nil:
			f.add(File{Path: path})
		case path == filepath.Clean(root):
		case entry.IsDir() && isPassedOver(entry.Name()):
			return fs.SkipDir
		case !entry.IsDir() && !isPassedOver(entry.Name()):
			f.consider(path)
		}
		return nil
	}
	// The separator leads into a root that is a link. Errors are listed as files.
	_ = filepath.WalkDir(root+string(filepath.Separator), visit)
}

func (f *finder) consider(path string) {
	if file, ok := Candidate(path); ok {
		f.add(file)
	} else {
		f.others++
	}
}

// Candidate reports whether a file is worth reading, by its name or else by its first bytes.
func Candidate(path string) (File, bool) {
	file, name := File{Path: path, Found: true}, nameOf(path)
	info, err := os.Stat(path)
	if err != nil {
		return file, name.hasFilingExtension() || name.extension == ""
	}
	file.Size = info.Size()
	switch {
	case !info.Mode().IsRegular(), name.isLockFile(), name.isProjectFile():
		return file, false
	case name.mayBeText() && file.Size == 0:
		return file, false
	case name.hasFilingExtension():
		return file, true
	}
	head := firstBytes(path)
	isText := name.mayBeText() && !bytes.Contains(head, []byte{0})
	return file, isText || startsDocument(head)
}

// startsDocument knows a PDF, an RTF and a Word file by their first bytes.
func startsDocument(head []byte) bool {
	isWord := bytes.HasPrefix(head, []byte("PK")) && bytes.Contains(head, []byte("word/"))
	return isWord || bytes.HasPrefix(head, []byte("%PDF-")) || bytes.HasPrefix(head, []byte(`{\rtf`))
}

// headSize is enough of a file to tell its format.
const headSize = 4096

func firstBytes(path string) []byte {
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer file.Close() //nolint:errcheck // it was only read
	head := make([]byte, headSize)
	n, _ := io.ReadFull(file, head)
	return head[:n]
}

// IsOther reports whether the error from reading a file means only that it is to be skipped.
func (f File) IsOther(err error) bool { return f.Found && errors.Is(err, extract.ErrNotTariff) }
