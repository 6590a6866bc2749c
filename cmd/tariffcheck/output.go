package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"github.com/tariffcheck/tariffcheck/reports"
)

// writer writes a result in one format.
type writer func(w io.Writer, style reports.Style) error

// writers holds a command's result in each of its formats.
type writers map[string]writer

// plain adapts a format that has no colour.
func plain(write func(io.Writer) error) writer {
	return func(w io.Writer, _ reports.Style) error { return write(w) }
}

// styled binds a terminal report to its result.
func styled[T any](write func(io.Writer, T, reports.Style) error, result T) writer {
	return func(w io.Writer, style reports.Style) error { return write(w, result, style) }
}

func jsonOf(result any) writer {
	return plain(func(w io.Writer) error { return reports.JSON(w, result) })
}

// output is the --format and -o flags.
type output struct {
	formats      []string
	format, path string
}

// addOutput gives a command its output flags. The first format is the default.
func addOutput(cmd *cobra.Command, formats ...string) *output {
	o := &output{formats: formats}
	cmd.Flags().StringVar(&o.format, "format", formats[0], "output format: "+strings.Join(formats, ", "))
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write the result to `FILE` instead of standard output")
	completeFrom(cmd, "format", formats...)
	cmd.PreRunE = func(cmd *cobra.Command, args []string) error { return o.validate(slices.Concat(args, flagValues(cmd))) }
	return o
}

// flagValues returns what was given to every flag but -o. Any of it may name an input.
func flagValues(cmd *cobra.Command) (values []string) {
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if list, repeated := flag.Value.(pflag.SliceValue); repeated {
			values = append(values, list.GetSlice()...)
		} else if flag.Name != "output" && flag.Name != "format" {
			values = append(values, flag.Value.String())
		}
	})
	return values
}

func (o *output) validate(inputs []string) error {
	if !slices.Contains(o.formats, o.format) {
		return fmt.Errorf("unknown format %q: use %s", o.format, strings.Join(o.formats, ", "))
	}
	target, err := os.Stat(o.path)
	if err != nil {
		return nil //nolint:nilerr // a file that does not exist yet is no input
	}
	for _, input := range inputs {
		if source, err := os.Stat(input); err == nil && os.SameFile(source, target) {
			return fmt.Errorf("%s: will not write over an input file", o.path)
		}
	}
	return nil
}

func (o *output) write(cmd *cobra.Command, available writers) error {
	write := available[o.format]
	if o.path == "" || o.path == "-" {
		if (o.format == "docx" || o.format == "xlsx") && isTerminal(cmd.OutOrStdout()) {
			return fmt.Errorf("%s is not for a terminal; name a file with -o", o.format)
		}
		return write(cmd.OutOrStdout(), reports.Style{Color: wantsColor(cmd.OutOrStdout())})
	}
	return writeWhole(o.path, func(w io.Writer) error { return write(w, reports.Style{}) })
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

func wantsColor(w io.Writer) bool {
	return isTerminal(w) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}

// writeWhole writes beside the target and then renames, so that the file is whole or untouched.
func writeWhole(path string, write func(io.Writer) error) (err error) {
	defer func() {
		if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
			err = fmt.Errorf("cannot write %s: %w", path, pathErr.Err)
		}
	}()
	target, mode := path, fs.FileMode(0o644)
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	if info, err := os.Stat(path); err == nil {
		if mode = info.Mode().Perm(); !info.Mode().IsRegular() {
			return writeThrough(path, write)
		}
	}
	temp, err := os.CreateTemp(filepath.Dir(target), ".tariffcheck-*")
	if err != nil {
		return err
	}
	if err = errors.Join(write(temp), temp.Chmod(mode), temp.Close()); err == nil {
		err = os.Rename(temp.Name(), target)
	}
	if err != nil {
		_ = os.Remove(temp.Name())
	}
	return err
}

// writeThrough writes to a device or a pipe, which a rename would replace.
func writeThrough(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return errors.Join(write(file), file.Close())
}
