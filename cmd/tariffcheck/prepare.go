package main

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/reports"
)

// preparer is one run of prepare.
type preparer struct {
	in       *input
	out      *output
	settings *settings

	previous, folder, template, author string
	issued, effective                  model.Date
	symbols                            []string
	dryRun, noPDF                      bool
}

func newPrepare() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "prepare DRAFT.docx",
		Short: "Make an edited Word tariff into a filing: labels, dates, symbols, check sheet and letter",
		Example: `  tariffcheck prepare draft.docx --previous filed.docx --issued 2027-01-04 --out filing
  tariffcheck prepare draft.docx --previous filed.pdf --effective 2027-02-08 --symbol 2=T --dry-run`,
		Args: needArgs(1, 1, "the Word draft"),
	}
	p := &preparer{in: addInput(cmd), out: addOutput(cmd, "text", "json")}
	p.settings = addSettings(cmd, p.in)
	flags := cmd.Flags()
	flags.StringVar(&p.previous, "previous", "", "the tariff on file, `OLD`: any format, REF:PATH or FOLDER@DATE")
	flags.StringVar(&p.folder, "out", "filing", "write the filing to this `FOLDER`")
	addTyped(cmd, &p.issued, "issued", "the `DATE` of issue (default: that of filing, or today)")
	addTyped(cmd, &p.effective, "effective", "the `DATE` of taking effect (default: the earliest that the packs allow)")
	flags.StringSliceVar(&p.symbols, "symbol", nil,
		"give a numbered choice another symbol, as `N=SYMBOL`; may be repeated")
	flags.StringVar(&p.author, "author", "", "the `NAME` on the changes in the marked copy")
	flags.StringVar(&p.template, "letter-template", "", "fill in this Word `FILE` for the letter")
	flags.BoolVar(&p.dryRun, "dry-run", false, "list the edits, and write no filing")
	flags.BoolVar(&p.noPDF, "no-pdf", false, "make no PDFs, and do not look for sheets that overflow")
	p.in.runs(p.run)
	return cmd
}

func (p *preparer) run(cmd *cobra.Command, args []string) error {
	request, err := p.request(args[0])
	if err != nil {
		return err
	}
	result, err := filing.Assemble(cmd.Context(), request)
	switch {
	case errors.Is(err, filing.ErrNoEffective):
		return fmt.Errorf("%w\ngive the date with --effective", err)
	case errors.Is(err, filing.ErrTemplate):
		return fmt.Errorf("%s: %w", p.template, err)
	case errors.Is(err, prepare.ErrNoChanges):
		return fmt.Errorf("%s: %w", request.Draft.Filing.File, err)
	case err != nil:
		return err
	}
	if !p.dryRun {
		if err := p.write(cmd, args[0], result); err != nil {
			return err
		}
	}
	if err := p.out.write(cmd, preparedWriters(result)); err != nil {
		return err
	}
	if !result.Ready() {
		return exitCode(exitFindings)
	}
	return nil
}

func preparedWriters(result *filing.Filing) writers {
	return writers{"text": styled(reports.PreparedText, result.Report()), "json": jsonOf(result)}
}

// request reads all that the flags name.
func (p *preparer) request(draft string) (r filing.Request, err error) {
	switch {
	case p.previous == "":
		return r, errors.New("prepare needs the tariff on file; name it with --previous")
	case p.folder == "":
		return r, errors.New("--out: name a folder")
	}
	r = filing.Request{
		Effective: p.effective,
		Author:    p.author,
		Render:    !p.noPDF && !p.dryRun,
	}
	r.Symbols, err = parseSymbols(p.symbols)
	if err != nil {
		return r, err
	}
	r.Draft.Filing, r.Filed.Filing, err = readPair(p.in, draft, p.previous)
	if err != nil {
		return r, err
	}
	if err := cmp.Or(p.addContent(&r.Draft, draft), p.addContent(&r.Filed, p.previous)); err != nil {
		return r, err
	}
	r.Reading, err = p.in.optionsFor(draft)
	if err != nil {
		return r, err
	}
	r.Rules, err = p.settings.optionsFor(draft)
	if err != nil {
		return r, err
	}
	r.Issued = cmp.Or(p.issued, r.Rules.Filed, r.Rules.Today)
	if p.template != "" {
		_, r.LetterTemplate, err = p.in.content(p.template)
	}
	return r, err
}

// addContent keeps the content of a tariff that is one Word file.
func (p *preparer) addContent(source *prepare.Source, path string) (err error) {
	if dir, _ := p.in.dated(path); source.Filing.Format == model.FormatWord && !isFolder(dir) {
		_, source.Content, err = p.in.content(path)
	}
	return err
}

func parseSymbols(given []string) (map[int]model.Symbol, error) {
	symbols := map[int]model.Symbol{}
	for _, text := range given {
		digits, symbol, _ := strings.Cut(text, "=")
		symbol = strings.ToUpper(strings.Trim(symbol, "() "))
		number, err := strconv.Atoi(digits)
		if err != nil || symbol == "" {
			return nil, fmt.Errorf("--symbol: %q is not a choice's number and a symbol, such as 2=T", text)
		}
		symbols[number] = model.Symbol(symbol)
	}
	return symbols, nil
}

// write puts the filing in its folder, and adds that to its account.
func (p *preparer) write(cmd *cobra.Command, draft string, result *filing.Filing) (err error) {
	for _, file := range result.Files {
		path := filepath.Join(p.folder, file.Name)
		if slices.ContainsFunc(p.out.targets(), func(t target) bool { return samePath(t.path, path) }) {
			return fmt.Errorf("%s is named for two results", path)
		}
		result.Written = append(result.Written, path)
	}
	archive, _ := p.in.dated(p.previous)
	folder := filingFolder{path: p.folder, inputs: []string{draft, archive, p.previous, p.template}}
	notices, err := folder.write(cmd.Context(), result.Files)
	result.Notices = append(result.Notices, notices...)
	return err
}

func samePath(a, b string) bool {
	a, aErr := filepath.Abs(a)
	b, bErr := filepath.Abs(b)
	return cmp.Or(aErr, bErr) == nil && a == b
}
