package main

import (
	"fmt"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
)

// expandingPatterns makes a command whose arguments are files expand *.pdf itself, as Windows shells do not.
func expandingPatterns(cmd *cobra.Command) *cobra.Command {
	validate, work := cmd.ValidateArgs, cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		files, err := expandPatterns(args, runtime.GOOS == "windows")
		if err != nil {
			return err
		}
		if err := validate(files); err != nil {
			return fmt.Errorf("%s names %d files, but %w", strings.Join(args, " "), len(files), err)
		}
		return work(cmd, files)
	}
	return cmd
}

func expandPatterns(args []string, anyCase bool) ([]string, error) {
	var files []string
	for _, arg := range args {
		if !isPattern(arg) {
			files = append(files, arg)
			continue
		}
		found := matching(arg, anyCase)
		if len(found) == 0 {
			return nil, fmt.Errorf("%s: no file matches", arg)
		}
		files = append(files, found...)
	}
	return files, nil
}

func isPattern(arg string) bool {
	_, _, inGit := splitRef(arg)
	return strings.ContainsAny(arg, "*?") && !exists(arg) && !inGit
}

// matching lists a pattern's files in order. Brackets are first taken as part of a name, and then as a choice of
// characters.
func matching(pattern string, anyCase bool) []string {
	dir, name := filepath.Split(strings.ReplaceAll(pattern, "[", "[[]"))
	if anyCase {
		name = inEitherCase(name)
	}
	// A malformed pattern matches nothing.
	found, _ := filepath.Glob(dir + name)
	if len(found) == 0 {
		found, _ = filepath.Glob(pattern)
	}
	if strings.HasPrefix(name, ".") {
		return found
	}
	// A shell leaves out hidden files too.
	return slices.DeleteFunc(found, func(path string) bool { return strings.HasPrefix(filepath.Base(path), ".") })
}

// inEitherCase turns *.pdf into *.[pP][dD][fF].
func inEitherCase(pattern string) string {
	var either strings.Builder
	for _, r := range pattern {
		if unicode.IsLetter(r) {
			either.WriteString("[" + string(unicode.ToLower(r)) + string(unicode.ToUpper(r)) + "]")
		} else {
			either.WriteRune(r)
		}
	}
	return either.String()
}
