package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/reports"
)

// wordRedline is the flags of the Word redline.
type wordRedline struct{ options reports.WordOptions }

func addWordRedline(cmd *cobra.Command) *wordRedline {
	r := &wordRedline{}
	cmd.Flags().StringVar(&r.options.Author, "author", "", "the `NAME` on the tracked changes of a Word redline")
	return r
}

func (r *wordRedline) writer(c comparison) writer {
	return plain(func(w io.Writer) error { return reports.DiffWordWith(w, c.result, r.options) })
}
