package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/review"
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

func (r *wordRedline) writer(c comparison) writer {
	files := func() (old, revised []byte, err error) {
		_, old, oldErr := c.in.content(c.oldPath)
		_, revised, err = c.in.content(c.newPath)
		return old, revised, cmp.Or(oldErr, err)
	}
	return plain(review.WordRedline{
		Changes: c.result,
		Files:   files,
		Options: r.options,
		Limits:  c.in.flags.Limits,
		Rebuilt: func(why error) { complain(c.cmd.ErrOrStderr(), why) },
	}.Write)
}
