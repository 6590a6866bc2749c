package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

func newTest() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "test [PATH...]",
		Short: "Check that calls, bills and credits still cost what your scenarios say",
		Long: "Run scenario files. In a folder they are the files named *.scenarios.yaml; " +
			"the default is the current folder.",
		Example: `  tariffcheck test
  tariffcheck test tariffs/arizona.scenarios.yaml --format junit -o scenarios.xml`,
	}
	in := addInput(cmd)
	out := addFindingsOutput(cmd)
	allowNone := cmd.Flags().Bool("allow-none", false, "succeed if the folders hold no scenario file")
	in.runs(func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			args = []string{"."}
		}
		paths, err := findScenarios(args)
		if err != nil {
			return err
		}
		if len(paths) == 0 && !*allowNone {
			return fmt.Errorf("%s: found no file named *.scenarios.yaml", strings.Join(args, ", "))
		}
		protect(cmd, paths...)
		result, code := rules.NewResult(), exitClean
		for _, path := range paths {
			one, err := runScenarios(in, path)
			if err != nil {
				complain(cmd.ErrOrStderr(), err)
				code = exitFailure
				continue
			}
			result.Add(one)
		}
		if len(result.Documents) > 0 {
			if err := out.writeFindings(cmd, result, checkWriters(result, rules.Error)); err != nil {
				return err
			}
		}
		if result.Fails(rules.Error) {
			code = max(code, exitFindings)
		}
		return exitCode(code)
	})
	return cmd
}

func findScenarios(args []string) (paths []string, err error) {
	for _, arg := range args {
		if !isFolder(arg) {
			paths = append(paths, arg)
			continue
		}
		found, walkErr := scenariosIn(arg)
		paths, err = append(paths, found...), errors.Join(err, walkErr)
	}
	return paths, err
}

// scenariosIn lists the scenario files in a folder and below, but for those in hidden folders.
func scenariosIn(dir string) (paths []string, err error) {
	err = fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		name := strings.ToLower(filepath.Base(path))
		hidden := path != "." && name[0] == '.'
		switch {
		case err != nil:
			return err
		case hidden && entry.IsDir():
			return fs.SkipDir
		case strings.HasSuffix(name, "scenarios.yaml"), strings.HasSuffix(name, "scenarios.yml"):
			paths = append(paths, filepath.Join(dir, path))
		}
		return nil
	})
	return paths, err
}

func runScenarios(in *input, path string) (*rules.Result, error) {
	data, err := corpus.Content(path, in.flags.Limits)
	if err != nil {
		return nil, err
	}
	scenarios, err := rules.ParseScenarios(path, data)
	if err != nil {
		return nil, err
	}
	var filings [2]*model.Filing
	for i, name := range [...]string{scenarios.Tariff, scenarios.With} {
		if name == "" {
			continue
		}
		if !filepath.IsAbs(name) {
			name = filepath.Join(filepath.Dir(path), name)
		}
		protect(in.cmd, name)
		filings[i], err = in.read(name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	result := scenarios.Run(filings[0], filings[1])
	for _, filing := range filings {
		if filing == nil {
			continue
		}
		for _, problem := range lostFrom(filing) {
			result.Problems = append(result.Problems, rules.Problem{File: filing.File, Problem: problem})
		}
	}
	return result, nil
}
