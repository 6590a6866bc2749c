package main

import (
	"cmp"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/reports"
)

// wordRedline is the flags of the Word redline.
type wordRedline struct{ options reports.WordOptions }

func addWordRedline(cmd *cobra.Command) *wordRedline {
	r := &wordRedline{}
	cmd.Flags().StringVar(&r.options.Author, "author", "", "the `NAME` on the changes in a Word or PDF redline")
	cmd.Flags().BoolVar(&r.options.ChangedOnly, "changed-only", false,
		"put only the sheets that changed in a Word or PDF redline")
	return r
}

// writer marks up the new file itself where both are Word files, and otherwise builds a redline from what was read.
func (r *wordRedline) writer(c comparison) writer {
	return plain(func(w io.Writer) error {
		if c.result.Old.Format != model.FormatWord || c.result.New.Format != model.FormatWord {
			return reports.DiffWordWith(w, c.result, r.options)
		}
		marked, err := r.markUp(c)
		if err != nil {
			const rebuilt = "the redline is rebuilt from the text, as the Word file could not be edited safely: %w"
			complain(c.cmd.ErrOrStderr(), fmt.Errorf(rebuilt, err))
			return reports.DiffWordWith(w, c.result, r.options)
		}
		_, err = w.Write(marked)
		return err
	})
}

func (r *wordRedline) markUp(c comparison) ([]byte, error) {
	_, old, oldErr := c.in.content(c.oldPath)
	_, revised, err := c.in.content(c.newPath)
	if err := cmp.Or(oldErr, err); err != nil {
		return nil, err
	}
	return prepare.Redline(old, revised, c.result, prepare.RedlineOptions{
		Author:      r.options.Author,
		ChangedOnly: r.options.ChangedOnly,
		Limits:      c.in.flags.Limits,
	})
}
