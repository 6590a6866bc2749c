package main

import (
	"errors"
	"fmt"
	"io"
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

// bound binds a report to its result.
func bound[T any](write func(io.Writer, T) error, result T) writer {
	return plain(func(w io.Writer) error { return write(w, result) })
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
	// also holds further results to write, each as FORMAT=FILE.
	also  []string
	guard guard
}

// binaryFormats would garble a terminal.
var binaryFormats = []string{"docx", "pdf", "xlsx"}

// target is one result to write.
type target struct{ format, path string }

func (o *output) targets() []target {
	targets := []target{{o.format, o.path}}
	for _, extra := range o.also {
		format, path, _ := strings.Cut(extra, "=")
		targets = append(targets, target{format, path})
	}
	return targets
}

func (o *output) wants(formats ...string) bool {
	return slices.ContainsFunc(o.targets(), func(t target) bool { return slices.Contains(formats, t.format) })
}

// addOutput gives a command its output flags. The first format is the default.
func addOutput(cmd *cobra.Command, formats ...string) *output {
	o := &output{formats: formats}
	cmd.Flags().StringVar(&o.format, "format", formats[0], "output format: "+strings.Join(formats, ", "))
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write the result to `FILE` instead of standard output")
	cmd.Flags().StringArrayVar(&o.also, "also", nil,
		"write the result in another format too, as `FORMAT=FILE`; may be repeated")
	completeFrom(cmd, "format", formats...)
	cmd.PreRunE = func(cmd *cobra.Command, args []string) error {
		o.guard.watch(cmd)
		protect(cmd, slices.Concat(args, flagValues(cmd))...)
		return o.validate()
	}
	return o
}

// flagValues returns what was given to every flag but -o. Any of it may name an input.
func flagValues(cmd *cobra.Command) (values []string) {
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if list, repeated := flag.Value.(pflag.SliceValue); repeated && flag.Name != "also" {
			values = append(values, list.GetSlice()...)
		} else if flag.Name != "output" && flag.Name != "format" {
			values = append(values, flag.Value.String())
		}
	})
	return values
}

func (o *output) validate() error {
	taken := map[string]bool{}
	for i, t := range o.targets() {
		switch {
		case !slices.Contains(o.formats, t.format):
			return fmt.Errorf("unknown format %q: use %s", t.format, strings.Join(o.formats, ", "))
		case i > 0 && (t.path == "" || t.path == "-"):
			return fmt.Errorf("--also %s: name a file, as %s=report.%[1]s", t.format, t.format)
		case taken[filepath.Clean(t.path)]:
			return fmt.Errorf("%s is named for two results", t.path)
		}
		taken[filepath.Clean(t.path)] = true
	}
	return o.guard.permit(o.targets())
}

// write writes each result that was asked for, or none if one would replace a file that the run has read.
func (o *output) write(cmd *cobra.Command, available writers) error {
	if err := o.guard.permit(o.targets()); err != nil {
		return err
	}
	var failures []error
	for _, t := range o.targets() {
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		write, stdout := available[t.format], cmd.OutOrStdout()
		switch {
		case t.path != "" && t.path != "-":
			colorless := func(w io.Writer) error { return write(w, reports.Style{}) }
			failures = append(failures, writeWhole(t.path, colorless))
		case slices.Contains(binaryFormats, t.format) && isTerminal(stdout):
			return fmt.Errorf("%s is not for a terminal; name a file with -o", t.format)
		default:
			failures = append(failures, write(stdout, reports.Style{Color: wantsColor(stdout)}))
		}
	}
	return errors.Join(failures...)
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

func wantsColor(w io.Writer) bool {
	return isTerminal(w) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}
