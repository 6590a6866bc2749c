package corpus

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Past is what git remembers of a folder or a file.
type Past struct {
	// Versions holds each distinct content once, the latest first. The contents of the working files are left out.
	Versions []PastVersion
	// Shallow is set where the clone lacks its older commits.
	Shallow bool
}

// PastVersion is a file as one commit left it.
type PastVersion struct {
	Commit *Commit
	// Path is from the top of the repository.
	Path string
	// Age is 1 for the latest commit, and rises towards the first.
	Age int
}

// shortID is the digits of a commit's id in a name. Git's own number grows with the repository, and so would change
// a result.
const shortID = 12

// Name is REF:PATH. Within the repository the path is from the working folder, as it is in an argument.
func (v PastVersion) Name() string {
	path := v.Path
	if isWithin(v.Commit.PathOf("."), ".") {
		path = filepath.ToSlash(v.Commit.WorkingPath(v.Path))
	}
	return v.Commit.Ref + ":" + path
}

// FindPast lists the committed versions of the filings at a path, those since renamed or deleted too, from the
// commits that lead to HEAD. It keeps the ones whose working paths are covered. Outside a repository there are none.
func FindPast(ctx context.Context, path string, covers func(path string) bool) (Past, error) {
	head, top, err := headAround(ctx, path)
	if head == nil {
		return Past{}, err
	}
	changes, err := head.changesWithin(ctx, top)
	if err != nil || len(changes) == 0 {
		return Past{}, err
	}
	inFolder := isDir(path)
	wanted := func(path string) bool {
		return !inFolder || mayBeFiling(strings.TrimPrefix(path, top+"/")) && covers(head.WorkingPath(path))
	}
	seen, err := head.workingBlobs(ctx, top, wanted)
	if err != nil {
		return Past{}, err
	}
	past := Past{Shallow: head.isShallow(ctx)}
	ages := map[string]int{}
	for _, change := range changes {
		if seen[change.blob] || !wanted(change.knownAs) {
			continue
		}
		seen[change.blob] = true
		if ages[change.commit] == 0 {
			ages[change.commit] = len(ages) + 1
		}
		commit := *head
		commit.id, commit.Ref = change.commit, change.commit[:shortID]
		past.Versions = append(past.Versions, PastVersion{&commit, change.path, ages[change.commit]})
	}
	return past, nil
}

// headAround returns the HEAD of the repository around a path, and the path from its top. HEAD is nil where there is
// no repository, or no commit yet.
func headAround(ctx context.Context, path string) (head *Commit, top string, err error) {
	path, err = filepath.EvalSymlinks(resolved(path))
	if err != nil {
		return nil, "", err
	}
	dir := path
	if !isDir(path) {
		dir = filepath.Dir(path)
	}
	if !inRepository(dir) {
		return nil, "", nil
	}
	head, err = openRepository(ctx, dir)
	if err != nil {
		return nil, "", err
	}
	if !head.moveTo(ctx, "HEAD") {
		return nil, "", ctx.Err()
	}
	return head, head.PathOf(path), nil
}

// inRepository does not ask git, which a plain folder does not need.
func inRepository(dir string) bool {
	if _, err := os.Stat(filepath.Join(dir, ".git")); err == nil {
		return true
	}
	parent := filepath.Dir(dir)
	return parent != dir && inRepository(parent)
}

func isDir(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// mayBeFiling judges a path within a folder by its name alone, so that no other file is fetched.
func mayBeFiling(path string) bool {
	parts := strings.Split(path, "/")
	if slices.ContainsFunc(parts, isPassedOver) {
		return false
	}
	name := nameOf(path)
	return name.hasFilingExtension() && !name.isLockFile() && !name.isProjectFile()
}

// workingBlobs returns the ids of the wanted contents that are in the working folder, just as git has them.
func (c *Commit) workingBlobs(ctx context.Context, top string, wanted func(string) bool) (map[string]bool, error) {
	staged, err := c.fields(ctx, "ls-files", "-z", "--stage", "--", top)
	if err != nil {
		return nil, err
	}
	modified, err := c.fields(ctx, "ls-files", "-z", "--modified", "--", top)
	if err != nil {
		return nil, err
	}
	slices.Sort(modified)
	blobs := map[string]bool{}
	for _, entry := range staged {
		// An entry is "MODE ID STAGE\tPATH".
		about, path, _ := strings.Cut(entry, "\t")
		_, isModified := slices.BinarySearch(modified, path)
		// A sparse checkout lacks files that git does not call modified.
		_, absent := os.Stat(filepath.Join(c.root, path))
		if !isModified && absent == nil && wanted(path) {
			blobs[strings.Fields(about)[1]] = true
		}
	}
	return blobs, nil
}
