package main

import (
	"encoding"
	"fmt"

	"github.com/spf13/cobra"
)

// textValue lets a flag fill any type that can read itself from text.
type textValue struct {
	target encoding.TextUnmarshaler
	given  string
}

func (v *textValue) Set(text string) error {
	v.given = text
	return v.target.UnmarshalText([]byte(text))
}

func (v *textValue) String() string { return v.given }

func (v *textValue) Type() string { return "string" }

// addTyped adds a flag of a named type, and completes it from any choices.
func addTyped(cmd *cobra.Command, target encoding.TextUnmarshaler, name, usage string, choices ...string) {
	cmd.Flags().Var(&textValue{target: target}, name, usage)
	completeFrom(cmd, name, choices...)
}

// needArgs requires between least and most arguments, and says which in the user's terms. A negative most is no limit.
func needArgs(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || most >= 0 && len(args) > most {
			return fmt.Errorf("%s takes %s\nsee '%s --help'", cmd.Name(), what, cmd.CommandPath())
		}
		return nil
	}
}

func completeFrom(cmd *cobra.Command, flag string, values ...string) {
	// Registering fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
}
