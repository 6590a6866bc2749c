package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/rules"
)

// baselineFlags say which baseline to use, and when to write it.
type baselineFlags struct {
	path            string
	update, require bool
}

func addBaseline(cmd *cobra.Command) *baselineFlags {
	b := &baselineFlags{}
	cmd.Flags().StringVar(&b.path, "baseline", "",
		"accept the findings in `FILE`; if it does not exist, write today's to it")
	cmd.Flags().BoolVar(&b.update, "update-baseline", false, "rewrite the baseline with today's findings")
	cmd.Flags().BoolVar(&b.require, "require-baseline", false, "fail if the baseline does not exist")
	return b
}

// apply sets aside the findings in the flag's baseline, or else in those that the configs name.
func (b *baselineFlags) apply(cmd *cobra.Command, result *rules.Result, configured []string) error {
	paths := slices.Compact(slices.Sorted(slices.Values(configured)))
	if b.path != "" {
		paths = []string{b.path}
	}
	switch {
	case b.update && len(paths) != 1:
		return errors.New("--update-baseline needs --baseline FILE, or one baseline in the config")
	case b.require && len(paths) == 0:
		return errors.New("--require-baseline needs --baseline FILE")
	}
	for _, path := range paths {
		if err := b.applyOne(cmd, result, path, b.require || len(configured) > 0); err != nil {
			return err
		}
	}
	return nil
}

func (b *baselineFlags) applyOne(cmd *cobra.Command, result *rules.Result, path string, mustExist bool) error {
	protect(cmd, path)
	data, err := os.ReadFile(path)
	absent := errors.Is(err, fs.ErrNotExist)
	switch {
	case absent && mustExist && !b.update:
		return fmt.Errorf("%s: the baseline does not exist: check its name, or write it with --update-baseline", path)
	case err != nil && !absent:
		return err
	}
	baseline, err := config.ParseBaseline(path, data)
	if err != nil {
		return err
	}
	if absent || b.update {
		baseline.Update(result)
		if err := writeWhole(path, baseline.Write); err != nil {
			return err
		}
		complain(cmd.ErrOrStderr(), fmt.Errorf("wrote today's findings to the baseline %s", path))
	}
	if absent && !b.update {
		complain(cmd.ErrOrStderr(), fmt.Errorf(newBaselineWarning, path, len(baseline.Findings)))
	}
	baseline.Apply(result)
	return nil
}

const newBaselineWarning = `WARNING: the baseline %s did not exist, so EVERY finding of this run (%d) was accepted:
if the name is mistyped, delete the new file; in CI, use --require-baseline or name the baseline in the config`
