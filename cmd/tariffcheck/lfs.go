package main

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/program"
)

// maxPointerSize is the bound in the Git LFS specification.
const maxPointerSize = 1024

var (
	errPointer = errors.New(`this is a Git LFS pointer, not the file itself: run "git lfs pull", ` +
		`or check out with "lfs: true" (GitHub)`)
	errUnfetched = errors.New(`this version is kept in Git LFS, and is not in this clone: ` +
		`install git-lfs and run "git lfs fetch --all"`)

	pointerObject = regexp.MustCompile(`(?m)^oid sha256:([0-9a-f]{64})\r?$`)
)

// pointedAt returns the object that a Git LFS pointer stands for, or nothing for any other content.
func pointedAt(data []byte) string {
	if len(data) > maxPointerSize || !bytes.HasPrefix(data, []byte("version https://")) {
		return ""
	}
	if match := pointerObject.FindSubmatch(data); match != nil {
		return string(match[1])
	}
	return ""
}

// committedContent returns a file as a commit has it, and never a pointer to it.
func (in *input) committedContent(commit *corpus.Commit, path string) ([]byte, error) {
	ctx := in.cmd.Context()
	data, err := commit.Content(ctx, path)
	object := pointedAt(data)
	if object == "" && !isFailedDownload(err) {
		return data, err
	}
	if object != "" {
		if stored := storedObject(ctx, commit, object, in.flags.Limits); stored != nil {
			return stored, nil
		}
	}
	return nil, fmt.Errorf("%s:%s: %w", commit.Ref, path, errUnfetched)
}

// isFailedDownload reports whether git found a file, but git-lfs could not supply its content.
func isFailedDownload(err error) bool {
	var failure *program.Failure
	return errors.As(err, &failure) && strings.Contains(failure.Stderr, "git-lfs")
}

// storedObject reads from the clone's own store, which git passes by where the LFS filter is off.
// It returns nil for an object that is absent or damaged.
func storedObject(ctx context.Context, commit *corpus.Commit, object string, limits extract.Limits) []byte {
	dir, err := askGit(ctx, commit, "rev-parse", "--path-format=absolute", "--git-common-dir")
	if err != nil {
		return nil
	}
	data, err := corpus.Content(filepath.Join(dir, "lfs", "objects", object[:2], object[2:4], object), limits)
	if err != nil || fmt.Sprintf("%x", sha256.Sum256(data)) != object {
		return nil
	}
	return data
}
