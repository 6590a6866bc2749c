package main

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
)

// ledgerName is the file that lists what was last written to a folder, in the format of sha256sum. By it a later run
// tells its own files from those that a person made or edited.
const ledgerName = ".tariffcheck-filing"

// filingFolder is where a filing is written.
type filingFolder struct {
	path string
	// inputs are the files and folders that must not change.
	inputs []string
}

// move is one renaming.
type move struct{ from, to string }

// write stages the files and then moves them into place, so that the folder gets all of them or none. It says which
// files it had to set aside.
func (f filingFolder) write(ctx context.Context, files []filing.File) (notices []string, err error) {
	defer func() {
		if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
			err = fmt.Errorf("cannot write %s: %w", f.path, pathErr.Err)
		}
	}()
	f.path = filepath.Clean(f.path)
	home, isNew := f.path, !exists(f.path)
	if isNew {
		home = filepath.Dir(f.path)
	}
	if err := os.MkdirAll(home, 0o755); err != nil {
		return nil, err
	}
	stage, err := os.MkdirTemp(home, ".tariffcheck-*")
	if err != nil {
		return nil, err
	}
	unfinished.Store(stage, true)
	defer unfinished.Delete(stage)
	defer func() { _ = os.RemoveAll(stage) }()

	fresh := filepath.Join(stage, "new")
	if err := stageFiles(fresh, files); err != nil {
		return nil, err
	}
	moves := []move{{fresh, f.path}}
	if !isNew {
		moves, notices, err = f.replacing(files, fresh, stage)
		if err != nil {
			return nil, err
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return notices, moveAll(moves)
}

func digest(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }

// stageFiles writes some files and their ledger to a new folder.
func stageFiles(dir string, files []filing.File) error {
	if err := os.Mkdir(dir, 0o755); err != nil {
		return err
	}
	var ledger []byte
	for _, file := range files {
		ledger = fmt.Appendf(ledger, "%s  %s\n", digest(file.Content), file.Name)
		if err := os.WriteFile(filepath.Join(dir, file.Name), file.Content, 0o644); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(dir, ledgerName), ledger, 0o644)
}

// ledger returns the digest of each file of the last run. A folder without one has nothing of ours.
func (f filingFolder) ledger() map[string]string {
	digests := map[string]string{}
	text, _ := os.ReadFile(filepath.Join(f.path, ledgerName))
	for line := range strings.Lines(string(text)) {
		sum, name, _ := strings.Cut(strings.TrimSpace(line), "  ")
		if filing.IsFileName(name) {
			digests[name] = sum
		}
	}
	return digests
}

// replacing plans how the staged files take the place of an earlier run's, which go to the bin.
func (f filingFolder) replacing(files []filing.File, fresh, bin string) (moves []move, notices []string, err error) {
	ledger := f.ledger()
	// A file of the last run that this one does not write has no content here.
	wanted := map[string][]byte{}
	for name := range ledger {
		wanted[name] = nil
	}
	for _, file := range files {
		wanted[file.Name] = file.Content
	}
	for _, name := range slices.Sorted(maps.Keys(wanted)) {
		path, isStale := filepath.Join(f.path, name), wanted[name] == nil
		present, err := os.ReadFile(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return nil, nil, fmt.Errorf("cannot replace %s: %w", path, errors.Unwrap(err))
		case bytes.Equal(present, wanted[name]):
			continue
		case f.isInput(path) && isStale:
			notices = append(notices, path+" is from an earlier run. It was left because it is an input.")
		case f.isInput(path):
			return nil, nil, fmt.Errorf("%w; name another folder with --out", errOverInput(path))
		case digest(present) == ledger[name]:
			moves = append(moves, move{path, filepath.Join(bin, name)})
		default:
			kept := keptName(path)
			moves = append(moves, move{path, kept})
			notices = append(
				notices,
				fmt.Sprintf("%s was not as tariffcheck wrote it, so it is kept as %s.", path, kept),
			)
		}
		if !isStale {
			moves = append(moves, move{filepath.Join(fresh, name), path})
		}
	}
	return append(moves, move{filepath.Join(fresh, ledgerName), filepath.Join(f.path, ledgerName)}), notices, nil
}

// isInput reports whether a file is an input, or lies in a folder that is one.
func (f filingFolder) isInput(path string) bool {
	path, _ = filepath.Abs(path)
	for ; path != filepath.Dir(path); path = filepath.Dir(path) {
		if slices.ContainsFunc(f.inputs, func(input string) bool { return sameFile(input, path) }) {
			return true
		}
	}
	return false
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// keptName returns a free name such as letter.kept-1.docx.
func keptName(path string) string {
	extension := filepath.Ext(path)
	for n := 1; ; n++ {
		name := fmt.Sprintf("%s.kept-%d%s", strings.TrimSuffix(path, extension), n, extension)
		if _, err := os.Lstat(name); err != nil {
			return name
		}
	}
}

// moveAll makes every move, or undoes those that it made.
func moveAll(moves []move) error {
	for i, m := range moves {
		err := os.Rename(m.from, m.to)
		if err == nil {
			continue
		}
		for _, made := range slices.Backward(moves[:i]) {
			err = errors.Join(err, os.Rename(made.to, made.from))
		}
		return fmt.Errorf("cannot write the filing: %w", err)
	}
	return nil
}
