//go:build unix

package program

import (
	"os"
	"path/filepath"
	"testing"
)

func install(t *testing.T, path string) string {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, nil, 0o755); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestFindLooksInTheUsualFoldersAfterPath(t *testing.T) {
	for _, c := range []struct{ system, variable, path string }{
		{"windows", "ProgramFiles", "Tesseract-OCR/tesseract"},
		{"windows", "LOCALAPPDATA", "Programs/Tesseract-OCR/tesseract"},
		{"windows", "ProgramFiles(x86)", "LibreOffice/program/soffice"},
		{"darwin", "HOME", "Applications/LibreOffice.app/Contents/MacOS/soffice"},
	} {
		t.Run(c.system+" "+c.variable, func(t *testing.T) {
			root, onPath := t.TempDir(), t.TempDir()
			t.Setenv("PATH", onPath)
			getenv := func(name string) string { return map[string]string{c.variable: root}[name] }
			names, usual := []string{filepath.Base(c.path), "other"}, usualFolders(c.system, getenv)
			if found := find(names, usual); found != "" {
				t.Skipf("%s is installed", found)
			}
			want := install(t, filepath.Join(root, c.path))
			if got := find(names, usual); got != want {
				t.Errorf("got %q, want %q", got, want)
			}
			if got := find(names, usualFolders("linux", getenv)); got != "" {
				t.Errorf("on Linux, got %q", got)
			}
			want = install(t, filepath.Join(onPath, "other"))
			if got := find(names, usual); got != want {
				t.Errorf("got %q, want the one on PATH", got)
			}
		})
	}
}
