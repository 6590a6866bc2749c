package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

const stdinName = "<stdin>"

// input is the flags that say how to read filings.
type input struct {
	cmd     *cobra.Command
	flags   extract.Options
	stdin   func() ([]byte, error)
	configs configs
	// out is the output of a command whose steps share it.
	out *output
	// day chooses among the sheets of a folder, and tariff among the tariffs of a folder or file.
	day    model.Date
	tariff string
	// archives holds each folder that has been read.
	archives memo[[]*corpus.Book]
	losses   losses
	// telling keeps apart the notices of files that are read at once.
	telling sync.Mutex
}

func addInput(cmd *cobra.Command) *input {
	in := &input{cmd: cmd}
	in.stdin = sync.OnceValues(func() ([]byte, error) { return in.flags.Limits.ReadAll(cmd.InOrStdin(), 0) })
	flags, limits, usual := cmd.Flags(), &in.flags.Limits, extract.DefaultLimits()
	in.addConfigFlag()
	flags.BoolVar(&in.flags.AssumeTariff, "assume-tariff", false, "read a file even if it does not look like a tariff")
	flags.StringVar(&in.flags.Password, "password", "", "`PASSWORD` of an encrypted PDF (or set TARIFFCHECK_PASSWORD)")
	flags.IntVar(&limits.FileMB, "max-file-mb", usual.FileMB, "refuse a file larger than this")
	flags.IntVar(&limits.UnpackedMB, "max-unpacked-mb", usual.UnpackedMB,
		"refuse a Word file or PDF page that unpacks to more than this, or a whole PDF to four times this")
	flags.IntVar(&limits.Pages, "max-pages", usual.Pages, "refuse a file with more pages than this")
	flags.IntVar(&limits.Lines, "max-lines", usual.Lines,
		"refuse a file with more lines of text than this, or more than half as many amounts")
	flags.IntVar(&limits.Depth, "max-depth", usual.Depth, "refuse a file that nests deeper than this")
	flags.IntVar(&limits.LineLength, "max-line-length", usual.LineLength,
		"refuse a file with a longer line than this, in bytes")
	return in
}

func (in *input) addConfigFlag() {
	in.configs.cmd = in.cmd
	in.cmd.Flags().StringVar(&in.configs.given, "config", "",
		"use this config `FILE` (default: the nearest "+config.FileName+")")
}

// runs sets the command's work. Afterwards it tells of whatever was lost from a filing, and of each correction
// that was not made, since not every result has a place for those.
func (in *input) runs(work func(cmd *cobra.Command, args []string) error) {
	in.cmd.RunE = func(cmd *cobra.Command, args []string) error {
		err := in.losses.settle(cmd, work(cmd, args))
		for _, notice := range in.configs.unmadeCorrections() {
			complain(cmd.ErrOrStderr(), errors.New(notice))
		}
		return err
	}
}

// options returns what the flags and the environment say of reading any file.
func (in *input) options() extract.Options {
	options := in.flags
	options.Password = cmp.Or(options.Password, os.Getenv("TARIFFCHECK_PASSWORD"))
	return options
}

// optionsFor adds what a file's config says.
func (in *input) optionsFor(file string) (extract.Options, error) {
	return in.configs.reading(file, in.options())
}

// splitRef splits REF:PATH, which names a file as git has it.
func splitRef(path string) (ref, file string, ok bool) {
	ref, file, found := strings.Cut(path, ":")
	return ref, file, found && ref != "" && filepath.VolumeName(path) == "" && !exists(path)
}

// content returns the name and bytes of a file, of REF:PATH, or of standard input for "-".
func (in *input) content(path string) (name string, data []byte, err error) {
	if ref, file, ok := splitRef(path); ok {
		old, err := in.fromGit(ref, file)
		return path, old.data, err
	}
	if path != "-" {
		data, err = corpus.Content(path, in.flags.Limits)
		return path, data, err
	}
	data, err = in.stdin()
	if err != nil {
		return "", nil, fmt.Errorf("%s: %w", stdinName, err)
	}
	return stdinName, data, nil
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// read reads a file, standard input, REF:PATH or FOLDER@DATE. Of several tariffs it keeps the one that --tariff picks.
func (in *input) read(path string) (*model.Filing, error) {
	filing, err := in.readWhole(path)
	if err != nil || in.tariff == "" {
		return filing, err
	}
	return in.withOneTariff(filing)
}

// withOneTariff returns a filing without the tariffs that --tariff does not pick.
func (in *input) withOneTariff(filing *model.Filing) (*model.Filing, error) {
	picked := diff.Tariffs(filing, in.tariff)
	if len(picked) == 1 {
		if only := corpus.IdentityOf(picked[0]); !in.picks(only) {
			const notice = "%s: --tariff does not name its only tariff, which is used: %s"
			in.telling.Lock()
			defer in.telling.Unlock()
			complain(in.cmd.ErrOrStderr(), fmt.Errorf(notice, filing.File, only))
		}
		narrowed := *filing
		narrowed.Documents = []model.Document{*picked[0]}
		return &narrowed, nil
	}
	var choices []corpus.Identity
	for _, doc := range diff.Tariffs(filing, "") {
		choices = append(choices, corpus.IdentityOf(doc))
	}
	return nil, errWhichTariff(filing.File, choices)
}

// readWhole reads as read does, but keeps all the tariffs of a file.
func (in *input) readWhole(path string) (*model.Filing, error) {
	if dir, day := in.dated(path); isFolder(dir) {
		return in.assemble(dir, day)
	}
	if ref, file, ok := splitRef(path); ok {
		old, err := in.fromGit(ref, file)
		if err != nil {
			return nil, err
		}
		return in.reviewed(in.extractCommitted(path, old))
	}
	return in.readFile(path)
}

func (in *input) readFile(path string) (*model.Filing, error) {
	name, data, err := in.content(path)
	if err != nil {
		protect(in.cmd, path)
		return nil, err
	}
	options, err := in.optionsFor(path)
	if err != nil {
		return nil, err
	}
	filing, err := in.extract(name, data, options)
	// What is no tariff may be the last run's report, met in a folder.
	if len(data) > 0 && !errors.Is(err, extract.ErrNotTariff) {
		protect(in.cmd, path)
	}
	return in.reviewed(filing, err)
}

// extract reads content as a filing. A pointer to one must not pass for a file that is no tariff.
func (in *input) extract(name string, data []byte, options extract.Options) (*model.Filing, error) {
	if pointedAt(data) != "" {
		return nil, fmt.Errorf("%s: %w", name, errPointer)
	}
	return extract.Read(in.cmd.Context(), name, data, options)
}

// assumeHint follows each refusal of a file as no tariff.
const assumeHint = "to read it anyway, use --assume-tariff"

// reviewed passes on the outcome of reading a file. It notes what was lost and the corrections that were not made,
// and adds the way round a refusal.
func (in *input) reviewed(filing *model.Filing, err error) (*model.Filing, error) {
	if errors.Is(err, extract.ErrNotTariff) {
		return nil, fmt.Errorf("%w; %s", err, assumeHint)
	}
	if err != nil {
		return nil, err
	}
	in.configs.noteProblems(filing)
	in.losses.note(filing)
	return filing, nil
}
