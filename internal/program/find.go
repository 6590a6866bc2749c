package program

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
)

// Find returns the path of the first of the programs that is on PATH, or else in its usual folder, or nothing.
func Find(names ...string) string { return find(names, usualFolders(runtime.GOOS, os.Getenv)) }

// folders lists where each program may be, by its name.
type folders map[string][]string

func find(names []string, usual folders) string {
	candidates := append([]string{}, names...)
	for _, name := range names {
		for _, dir := range usual[name] {
			candidates = append(candidates, filepath.Join(dir, name))
		}
	}
	for _, candidate := range candidates {
		// On Windows this adds the extension.
		if path, err := exec.LookPath(candidate); err == nil {
			return path
		}
	}
	return ""
}

// usualFolders gives the places of the installers that leave PATH alone, or whose PATH only a shell has.
func usualFolders(system string, getenv func(string) string) folders {
	// under gives a folder within each of those that some variables name.
	under := func(folder string, variables ...string) (dirs []string) {
		for _, variable := range variables {
			if root := getenv(variable); root != "" {
				dirs = append(dirs, filepath.Join(root, folder))
			}
		}
		return dirs
	}
	switch system {
	case "windows":
		installed := func(folder string) []string {
			forAll := under(folder, "ProgramFiles", "ProgramW6432", "ProgramFiles(x86)")
			return append(forAll, under("Programs/"+folder, "LOCALAPPDATA")...)
		}
		return folders{
			"tesseract": append(installed("Tesseract-OCR"), under("Tesseract-OCR", "LOCALAPPDATA")...),
			"soffice":   installed("LibreOffice/program"),
		}
	case "darwin":
		const office = "/Applications/LibreOffice.app/Contents/MacOS"
		return folders{
			// Homebrew on Apple silicon and on Intel, and MacPorts.
			"tesseract": {"/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin"},
			"soffice":   append([]string{office}, under(office, "HOME")...),
		}
	}
	return nil
}
