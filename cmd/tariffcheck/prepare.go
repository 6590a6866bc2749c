package main

import (
	"cmp"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
	"github.com/tariffcheck/tariffcheck/prepare"
)

func newPrepare() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "prepare DRAFT.docx",
		Short:   "Make an edited Word tariff into a filing: labels, dates, symbols, check sheet and letter",
		Example: "  tariffcheck prepare draft.docx --previous filed.docx --issued 2027-01-04 --out filing",
		Args:    needArgs(1, 1, "the Word draft"),
	}
	in := addInput(cmd)
	out := addOutput(cmd, "json")
	var request filing.Request
	previous := cmd.Flags().String("previous", "", "the tariff on file, as a `FILE` of any format")
	folder := cmd.Flags().String("out", "filing", "write the filing to this `FOLDER`")
	addTyped(cmd, &request.Issued, "issued", "the `DATE` of issue")
	addTyped(cmd, &request.Effective, "effective", "the `DATE` of taking effect")
	in.runs(func(cmd *cobra.Command, args []string) (err error) {
		var filedErr error
		request.Draft, err = readSource(in, args[0])
		request.Filed, filedErr = readSource(in, *previous)
		if err := cmp.Or(err, filedErr, os.MkdirAll(*folder, 0o755)); err != nil {
			return err
		}
		result, err := filing.Assemble(cmd.Context(), request)
		if err != nil {
			return err
		}
		for _, file := range result.Files {
			write := func(w io.Writer) error { _, err := w.Write(file.Content); return err }
			if err := writeWhole(filepath.Join(*folder, file.Name), write); err != nil {
				return err
			}
		}
		return out.write(cmd, writers{"json": jsonOf(result.Revision)})
	})
	return cmd
}

func readSource(in *input, path string) (source prepare.Source, err error) {
	if source.Filing, err = in.read(path); err != nil {
		return source, err
	}
	_, source.Content, err = in.content(path)
	return source, err
}
