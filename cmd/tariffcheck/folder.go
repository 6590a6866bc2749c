package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// eachFile works on files in parallel, with a progress bar on a terminal.
func eachFile[T any](cmd *cobra.Command, files []corpus.File, work func(corpus.File) T) ([]T, error) {
	if len(files) < 2 || !isTerminal(cmd.ErrOrStderr()) {
		return corpus.Map(cmd.Context(), files, work)
	}
	bar := progressbar.NewOptions(len(files),
		progressbar.OptionSetWriter(cmd.ErrOrStderr()),
		progressbar.OptionSetDescription("Reading"),
		progressbar.OptionShowCount(),
		progressbar.OptionClearOnFinish(),
		progressbar.OptionThrottle(100*time.Millisecond))
	return corpus.Map(cmd.Context(), files, func(file corpus.File) T {
		defer bar.Add(1) //nolint:errcheck // a bar that cannot be drawn harms nothing
		return work(file)
	})
}

func (in *input) addFolderFlags() {
	addTyped(in.cmd, &in.day, "date", "use the sheets and prices in force on this `DAY`")
	in.addTariffFlag()
	in.addHistoryFlag()
}

func (in *input) addTariffFlag() {
	in.cmd.Flags().StringVar(&in.tariff, "tariff", "",
		"`WORDS` from the issuer, state, service or number of one tariff in a folder or file")
}

// dated splits FOLDER@DATE. Any other path has the date of --date.
func (in *input) dated(path string) (string, model.Date) {
	if i := strings.LastIndexByte(path, '@'); i > 0 && !exists(path) {
		if day, err := model.ParseDate(path[i+1:]); err == nil {
			return path[:i], day
		}
	}
	return path, in.day
}

// errUnread ends a command that has given its result, and has said which files it could not read.
var errUnread = exitCode(exitFailure)

// readFolder applies a function to each filing at a path. Its error is errUnread if it read only some.
func readFolder[T any](in *input, path string, keep func(*model.Filing) T) (kept []T, err error) {
	type read struct {
		value T
		err   error
	}
	files, err := in.covered(path)
	if err != nil {
		return nil, err
	}
	results, err := eachFile(in.cmd, files, func(file corpus.File) (r read) {
		defer survive(file.Path, &r.err)
		filing, err := in.readFile(file.Path)
		if err != nil {
			return read{err: err}
		}
		return read{value: keep(filing)}
	})
	if err != nil {
		return nil, err
	}
	for i, r := range results {
		switch {
		case r.err == nil:
			kept = append(kept, r.value)
		case !files[i].IsOther(r.err):
			complain(in.cmd.ErrOrStderr(), r.err)
			err = errUnread
		}
	}
	switch {
	case len(kept) > 0:
		return kept, err
	case err == nil && len(files) > 0:
		return nil, fmt.Errorf("%s: found no tariff that could be read; to read one anyway, use --assume-tariff", path)
	}
	return nil, fmt.Errorf("%s: found no tariff that could be read", path)
}

// covered lists the files at a path, less those of a folder that their config leaves out.
func (in *input) covered(path string) (covered []corpus.File, err error) {
	files, _ := corpus.Find(path)
	for _, file := range files {
		c, err := in.configs.governing(file.Path)
		if err != nil {
			return nil, err
		}
		if !file.Found || c.Covers(file.Path) {
			covered = append(covered, file)
		}
	}
	return covered, nil
}

// books reads a folder's tariffs, or those that --tariff picks. With errUnread it returns those that it could read.
func (in *input) books(dir string) ([]*corpus.Book, error) {
	all, err := in.archives.get(dir, in.readArchive)
	books := slices.DeleteFunc(slices.Clone(all), func(b *corpus.Book) bool { return !in.picks(b.Identity) })
	if len(books) == 0 && len(all) > 0 {
		return nil, errWhichTariff(dir, all)
	}
	return books, err
}

// picks reports whether --tariff names a tariff, as it does all when it is not given.
func (in *input) picks(tariff corpus.Identity) bool {
	return rating.Selects(in.tariff, string(tariff.Jurisdiction), tariff.String())
}

func errWhichTariff[T fmt.Stringer](path string, tariffs []T) error {
	text := path + ": pick one of its tariffs with --tariff WORDS:"
	for _, tariff := range tariffs {
		text += "\n" + tariff.String()
	}
	return errors.New(text)
}

// assemble puts together a folder's one tariff as it stood on a day.
func (in *input) assemble(dir string, day model.Date) (*model.Filing, error) {
	if day.IsZero() {
		return nil, fmt.Errorf("%s is a folder: name a file in it, or give a day as %[1]s@2026-04-01", dir)
	}
	books, err := in.books(dir)
	if len(books) == 0 {
		return nil, err
	}
	if len(books) > 1 {
		return nil, errWhichTariff(dir, books)
	}
	filing := books[0].Assemble(dir+"@"+day.String(), day)
	if filing == nil {
		return nil, fmt.Errorf("%s: no sheet of %s was in force on %s", dir, books[0], day)
	}
	for _, doubt := range filing.Problems {
		complain(in.cmd.ErrOrStderr(), fmt.Errorf("%s: uncertain: %s", filing.File, doubt.Message))
	}
	if err != nil || in.losses.within(dir) {
		unread := model.Problem{Message: "some files of the folder could not be read in full", Lost: true}
		filing.Problems = append(filing.Problems, unread)
		in.losses.note(filing)
	}
	return filing, nil
}
