package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

const stdinName = "<stdin>"

// input is the flags that say how to read filings.
type input struct {
	cmd   *cobra.Command
	flags extract.Options
	stdin func() ([]byte, error)
	// out is set where a folder is read, so that no filing found there is written over.
	out *output
	// day and tariff choose among the sheets of a folder.
	day    model.Date
	tariff string
	// archives holds each folder that has been read.
	archives memo[[]*corpus.Book]
}

func addInput(cmd *cobra.Command) *input {
	in := &input{cmd: cmd}
	in.stdin = sync.OnceValues(func() ([]byte, error) { return in.flags.Limits.ReadAll(cmd.InOrStdin(), 0) })
	flags, limits, usual := cmd.Flags(), &in.flags.Limits, extract.DefaultLimits()
	flags.StringVar(&in.flags.Password, "password", "", "`PASSWORD` of an encrypted PDF (or set TARIFFCHECK_PASSWORD)")
	flags.IntVar(&limits.FileMB, "max-file-mb", usual.FileMB, "refuse a file larger than this")
	flags.IntVar(&limits.UnpackedMB, "max-unpacked-mb", usual.UnpackedMB, "refuse a Word file or PDF page that unpacks to more than this")
	flags.IntVar(&limits.Pages, "max-pages", usual.Pages, "refuse a file with more pages than this")
	flags.IntVar(&limits.Lines, "max-lines", usual.Lines, "refuse a file with more lines of text than this")
	flags.IntVar(&limits.Depth, "max-depth", usual.Depth, "refuse a file that nests deeper than this")
	flags.IntVar(&limits.LineLength, "max-line-length", usual.LineLength, "refuse a file with a longer line than this, in bytes")
	return in
}

func (in *input) options() extract.Options {
	options := in.flags
	options.Password = cmp.Or(options.Password, os.Getenv("TARIFFCHECK_PASSWORD"))
	return options
}

// content returns the name and bytes of a path, or of standard input for "-".
func (in *input) content(path string) (name string, data []byte, err error) {
	if ref, file, found := strings.Cut(path, ":"); found && ref != "" && filepath.VolumeName(path) == "" && !exists(path) {
		data, err = in.fromGit(ref, file)
		return path, data, err
	}
	if path != "-" {
		data, err = corpus.Content(path, in.flags.Limits)
		return path, data, err
	}
	if data, err = in.stdin(); err != nil {
		err = fmt.Errorf("%s: %w", stdinName, err)
	}
	return stdinName, data, err
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// fromGit reads a file as a commit has it. The path is from the working folder or, failing that, from the top of the repository.
func (in *input) fromGit(ref, path string) ([]byte, error) {
	ctx := in.cmd.Context()
	commit, err := corpus.OpenCommit(ctx, ".", ref)
	if err != nil {
		return nil, fmt.Errorf("%s:%s is no file, and %w", ref, path, err)
	}
	if data, err := commit.Content(ctx, commit.PathOf(path)); err == nil {
		return data, nil
	}
	return commit.Content(ctx, path)
}

// read reads a file, standard input, REF:PATH or FOLDER@DATE.
func (in *input) read(path string) (*model.Filing, error) {
	if dir, day := in.dated(path); isFolder(dir) {
		return in.assemble(dir, day)
	}
	name, data, err := in.content(path)
	if err != nil {
		return nil, err
	}
	return extract.Read(in.cmd.Context(), name, data, in.options())
}
