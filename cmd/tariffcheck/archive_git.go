package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

const noHistoryFlag = "no-git-history"

func (in *input) addHistoryFlag() {
	in.cmd.Flags().Bool(noHistoryFlag, false, "leave out the earlier versions that git has of a folder's files")
}

// readArchive reads the tariffs at a path and in its git history. With errUnread it returns those that it could read.
func (in *input) readArchive(path string) ([]*corpus.Book, error) {
	filings, unread := readFolder(in, path, func(f *model.Filing) *model.Filing { return f })
	turnedOff, _ := in.cmd.Flags().GetBool(noHistoryFlag) // a command without the flag has it unset
	if len(filings) == 0 || turnedOff || !exists(path) {
		return corpus.Books(filings), unread
	}
	past, err := in.readPast(path)
	if err != nil && !errors.Is(err, errUnread) {
		return nil, err
	}
	return corpus.BooksWithPast(filings, past), cmp.Or(unread, err)
}

// readPast reads the committed versions of a path. Its error is errUnread if it read only some.
func (in *input) readPast(path string) ([]corpus.PastFiling, error) {
	stderr := in.cmd.ErrOrStderr()
	past, err := corpus.FindPast(in.cmd.Context(), path, in.isCovered)
	if err != nil {
		// The working files are an archive by themselves, so it is no failure to lack git.
		complain(stderr, fmt.Errorf("%s: its git history was not read: %w", path, err))
		return nil, in.cmd.Context().Err()
	}
	if past.Shallow {
		const notice = `%s: this clone is shallow, so older revisions may be missing; run "git fetch --unshallow"`
		complain(stderr, fmt.Errorf(notice, path))
	}
	results, err := in.readVersions(past.Versions)
	if err != nil {
		return nil, err
	}
	var filings []corpus.PastFiling
	for i, result := range results {
		switch {
		case result.err == nil:
			filings = append(filings, corpus.PastFiling{PastVersion: past.Versions[i], Filing: result.filing})
		case !errors.Is(result.err, extract.ErrNotTariff):
			complain(stderr, result.err)
			err = errUnread
		}
	}
	if err != nil {
		complain(stderr, fmt.Errorf("%s: to leave out its git history, use --%s", path, noHistoryFlag))
	}
	return filings, err
}

// isCovered reports whether a file's config, if it has one, includes it. A broken config is met when the file is read.
func (in *input) isCovered(path string) bool {
	governing, err := in.configs.governing(path)
	return err != nil || governing.Covers(path)
}

type versionResult struct {
	filing *model.Filing
	err    error
}

func (in *input) readVersions(versions []corpus.PastVersion) ([]versionResult, error) {
	files := make([]corpus.File, len(versions))
	byName := map[string]corpus.PastVersion{}
	for i, version := range versions {
		files[i].Path = version.Name()
		byName[files[i].Path] = version
	}
	return eachFile(in.cmd, files, func(file corpus.File) (result versionResult) {
		defer survive(file.Path, &result.err)
		result.filing, result.err = in.readVersion(file.Path, byName[file.Path])
		return result
	})
}

func (in *input) readVersion(name string, version corpus.PastVersion) (*model.Filing, error) {
	data, err := in.committedContent(version.Commit, version.Path)
	if err != nil {
		return nil, err
	}
	if len(data) == 0 {
		return nil, extract.ErrNotTariff
	}
	return in.reviewed(in.extractCommitted(name, committed{commit: version.Commit, path: version.Path, data: data}))
}
