package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/calls"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports"
)

// scopeFlag reads --partial.
type scopeFlag struct{ *diff.Scope }

var scopes = map[string]diff.Scope{
	"auto": diff.Detect, "yes": diff.Overlay, "true": diff.Overlay, "no": diff.Whole, "false": diff.Whole,
}

func (s scopeFlag) UnmarshalText(text []byte) error {
	scope, known := scopes[string(text)]
	if !known {
		return fmt.Errorf("%q is not yes, no or auto", text)
	}
	*s.Scope = scope
	return nil
}

func newDiff() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diff [OLD] NEW",
		Short: "Compare two revisions: prices, terms and sheets",
		Long: `Compare two revisions, of any formats. The exit code is 1 when they differ.
Either may be REF:PATH, for a file as git has it, or FOLDER@DATE, for the sheets in force that day.
Given one redlined file, it shows the struck and inserted text as the changes.`,
		Example: `  tariffcheck diff filed.pdf draft.docx
  tariffcheck diff filed.pdf draft.docx --format docx -o redline.docx
  tariffcheck diff redline.docx
  tariffcheck diff main:tariff.pdf tariff.pdf
  tariffcheck diff archive@2024-01-01 archive@2026-01-01
  tariffcheck diff idaho.pdf utah.pdf --ignore Idaho=Utah --format html -o states.html`,
		Args: needArgs(1, 2, "the old file and the new, or one redline"),
	}
	d := &differ{in: addInput(cmd)}
	d.in.addFolderFlags()
	d.out = addOutput(cmd, "text", "json", "html", "docx", "pdf", "markdown", "csv", "xlsx")
	d.in.out = d.out
	addTyped(cmd, scopeFlag{&d.scope}, "partial",
		"whether NEW holds only the revised sheets: `yes`, no or auto (default auto)", "yes", "no", "auto")
	cmd.Flags().Lookup("partial").NoOptDefVal = "yes"
	cmd.Flags().StringArrayVar(&d.ignore, "ignore", nil, "treat two names as the same, as `OLD=NEW`; may be repeated")
	d.word = addWordRedline(cmd)
	cmd.Flags().StringVar(&d.job.File, "calls", "",
		"price the call records in this CSV or .xlsx `FILE` under both, in place of the standard month")
	cmd.Flags().StringVar(&d.job.Plan, "plan", "", "`WORDS` that pick the plan for --calls")
	addCallFileFlags(cmd, &d.job)
	d.in.runs(d.run)
	return cmd
}

// differ is the diff command's flags.
type differ struct {
	in     *input
	out    *output
	scope  diff.Scope
	ignore []string
	word   *wordRedline
	job    calls.Job
}

func (d *differ) run(cmd *cobra.Command, args []string) error {
	ignored, err := parseSubstitutions(d.ignore)
	if err != nil {
		return err
	}
	oldPath, newPath := args[0], args[len(args)-1]
	if err := preparePages(d.in, d.out, newPath); err != nil {
		return err
	}
	result, err := compareFiles(d.in, args, diff.Options{Scope: d.scope, Ignore: ignored})
	if err != nil {
		return err
	}
	if d.job.File != "" {
		if err := priceUnderBoth(cmd, d.job, result, result.Old, result.New); err != nil {
			return err
		}
	}
	if err := d.write(comparison{cmd: cmd, in: d.in, result: result, oldPath: oldPath, newPath: newPath}); err != nil {
		return err
	}
	if result.Differs() {
		return exitCode(exitFindings)
	}
	return nil
}

func (d *differ) write(c comparison) error {
	available := diffWriters(c.result)
	available["docx"] = d.word.writer(c)
	available["html"] = plain(c.writeHTML)
	available["pdf"] = c.pdfWriter(d.word.options)
	if err := d.out.write(c.cmd, available); err != nil {
		return err
	}
	if d.out.wants("csv", "docx", "pdf") {
		tellCaveats(c.cmd, c.result)
	}
	return nil
}

// parseSubstitutions reads the values of --ignore.
func parseSubstitutions(pairs []string) (all []diff.Substitution, err error) {
	for _, pair := range pairs {
		old, revised, _ := strings.Cut(pair, "=")
		old, revised = strings.TrimSpace(old), strings.TrimSpace(revised)
		if old == "" || revised == "" {
			return nil, fmt.Errorf("--ignore %q: give two names, as Idaho=Utah", pair)
		}
		all = append(all, diff.Substitution{Old: old, New: revised})
	}
	return all, nil
}

// compareFiles compares two filings, or one redline with itself as it was.
func compareFiles(in *input, paths []string, options diff.Options) (*diff.Result, error) {
	if len(paths) > 1 {
		old, revised, err := readPair(in, paths[0], paths[1])
		if err != nil {
			return nil, err
		}
		return diff.Compare(old, revised, options), nil
	}
	in.flags.Original = true
	filing, err := in.read(paths[0])
	if err != nil {
		return nil, err
	}
	result, err := diff.Redlined(filing, options)
	if err != nil {
		return nil, fmt.Errorf("%w; give the old file and the new", err)
	}
	return result, nil
}

func priceUnderBoth(cmd *cobra.Command, job calls.Job, result *diff.Result, filings ...*model.Filing) error {
	var bills []*rating.Bill
	var notes []string
	for _, filing := range filings {
		job.Tariff = rating.New(filing.File, filing.Tariff(), rating.Options{})
		rated, err := runJob(cmd, job)
		if err != nil {
			return fmt.Errorf("%s: %w", filing.File, err)
		}
		bills = append(bills, rated.Bill)
		notes = reports.BillNotes(rated) // those under the new tariff
		if rated.BadRowCount > 0 {
			const unrated = "%d rows of %s could not be rated under %s; the first is line %d: %s"
			result.Caveats = append(result.Caveats, fmt.Sprintf(unrated,
				rated.BadRowCount, job.File, filing.File, rated.BadRows[0].Line, rated.BadRows[0].Problem))
		}
	}
	result.SetImpact(job.File, bills[0], bills[1])
	for _, note := range notes {
		result.Caveats = append(result.Caveats, job.File+": "+note)
	}
	return nil
}

// readPair reads two filings at once.
func readPair(in *input, oldPath, newPath string) (old, revised *model.Filing, err error) {
	var oldErr error
	var reading sync.WaitGroup
	reading.Go(func() { old, oldErr = in.read(oldPath) })
	revised, err = in.read(newPath)
	reading.Wait()
	return old, revised, cmp.Or(oldErr, err)
}

// comparison is a result with the way back to its files, for the formats that show them as they are.
type comparison struct {
	cmd              *cobra.Command
	in               *input
	result           *diff.Result
	oldPath, newPath string
}

func diffWriters(result *diff.Result) writers {
	return writers{
		"text":     styled(reports.DiffText, result),
		"json":     jsonOf(result),
		"html":     bound(reports.DiffHTML, result),
		"docx":     bound(reports.DiffWord, result),
		"markdown": bound(reports.DiffMarkdown, result),
		"csv":      bound(reports.DiffCSV, result),
		"xlsx":     bound(reports.DiffWorkbook, result),
	}
}

// tellCaveats says what limited a comparison, for the formats that have no place for it.
// Pages that were lost are told with every command's.
func tellCaveats(cmd *cobra.Command, result *diff.Result) {
	lost := slices.Concat(lostFrom(result.Old), lostFrom(result.New))
	for _, caveat := range result.Caveats {
		isAbout := func(problem model.Problem) bool { return strings.HasSuffix(caveat, problem.Message) }
		if !slices.ContainsFunc(lost, isAbout) {
			complain(cmd.ErrOrStderr(), errors.New(caveat))
		}
	}
}
