package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/model"
)

const stdinName = "<stdin>"

// readFiling reads a path, or standard input for "-".
func readFiling(cmd *cobra.Command, path string) (*model.Filing, error) {
	if path != "-" {
		return tariffcheck.ReadFile(path)
	}
	data, err := io.ReadAll(cmd.InOrStdin())
	if err != nil {
		return nil, fmt.Errorf("%s: %w", stdinName, err)
	}
	return tariffcheck.Read(stdinName, data)
}
