package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/rules"
)

// baselineFlags are --baseline and --update-baseline.
type baselineFlags struct {
	path   string
	update bool
}

func addBaseline(cmd *cobra.Command) *baselineFlags {
	b := &baselineFlags{}
	cmd.Flags().StringVar(&b.path, "baseline", "",
		"accept the findings in `FILE`; if it does not exist, write today's to it")
	cmd.Flags().BoolVar(&b.update, "update-baseline", false, "rewrite the baseline with today's findings")
	return b
}

func (b *baselineFlags) apply(cmd *cobra.Command, result *rules.Result) error {
	if b.path == "" && b.update {
		return errors.New("--update-baseline needs --baseline FILE")
	}
	if b.path == "" {
		return nil
	}
	data, err := os.ReadFile(b.path)
	absent := errors.Is(err, fs.ErrNotExist)
	if err != nil && !absent {
		return err
	}
	baseline, err := config.ParseBaseline(b.path, data)
	if err != nil {
		return err
	}
	if absent || b.update {
		baseline.Update(result)
		if err := writeWhole(b.path, baseline.Write); err != nil {
			return err
		}
		_, _ = fmt.Fprintf(cmd.ErrOrStderr(), "tariffcheck: wrote today's findings to the baseline %s\n", b.path)
	}
	baseline.Apply(result)
	return nil
}
