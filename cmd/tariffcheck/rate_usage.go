package main

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/usage"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports"
)

// usageFlags asks for the audit of an access bill.
type usageFlags struct {
	file     string
	ownShare bool
}

func addUsageFlags(cmd *cobra.Command) *usageFlags {
	u := &usageFlags{}
	cmd.Flags().StringVar(&u.file, "usage", "", "audit the access bill in this CSV or .xlsx `FILE`")
	cmd.Flags().BoolVar(&u.ownShare, "own-share", false,
		"the amounts in --usage leave out the minutes that belong under another tariff")
	for _, other := range []string{"seconds", "calls", "minutes", "queries", "late", "outage", "plan"} {
		cmd.MarkFlagsMutuallyExclusive("usage", other)
	}
	return u
}

func (u *usageFlags) audit(in *input, flags *rateFlags, path string) error {
	if err := flags.access.Validate(); err != nil {
		return err
	}
	name, data, err := in.content(u.file)
	if err != nil {
		return err
	}
	_, day := in.dated(path)
	defaults := usage.Defaults{Traffic: flags.access, Day: day, MilesGiven: in.cmd.Flags().Changed("miles")}
	bill, err := usage.Read(bytes.NewReader(data), defaults)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	auditor, err := newAuditor(in, flags, path)
	if err != nil {
		return err
	}
	auditor.OwnShare = u.ownShare
	result := auditor.Audit(bill.Lines)
	result.File, result.Tariff, result.Columns = name, path, bill.Columns
	result.Assumptions = slices.Concat(bill.Assumptions, result.Assumptions)
	err = in.out.write(in.cmd, writers{
		"text": styled(reports.UsageText, result),
		"json": jsonOf(result),
		"csv":  bound(reports.UsageCSV, result),
		"xlsx": bound(reports.UsageWorkbook, result),
	})
	if err != nil || result.Clean() {
		return err
	}
	return exitCode(exitFindings)
}

func newAuditor(in *input, flags *rateFlags, path string) (rating.Auditor, error) {
	own, err := readRevisions(in, path, in.read)
	if err != nil {
		return rating.Auditor{}, err
	}
	other := revisions{on: func(model.Date) (*model.Filing, error) { return nil, nil }}
	if flags.with != "" {
		other, err = readRevisions(in, flags.with, in.readWhole)
	}
	open := func(day model.Date) (edition rating.Edition, err error) {
		filing, err := own.on(day)
		if err != nil {
			return edition, err
		}
		options := flags.options
		options.Day = day
		options.Supplement, err = other.on(day)
		if err != nil {
			return edition, err
		}
		edition.Tariff = rating.New(filing.File, filing.Tariff(), options)
		edition.Doubts = slices.Concat(own.doubts(filing), other.doubts(options.Supplement))
		return edition, nil
	}
	return rating.Auditor{Open: open, Changes: corpus.ChangeDays(slices.Concat(own.books, other.books))}, err
}

// revisions is a tariff through time. One file is the same on every day.
type revisions struct {
	books    []*corpus.Book
	on       func(model.Date) (*model.Filing, error)
	isFolder bool
}

func readRevisions(in *input, path string, read func(string) (*model.Filing, error)) (revisions, error) {
	dir, _ := in.dated(path)
	if !isFolder(dir) {
		filing, err := read(path)
		if err != nil {
			return revisions{}, err
		}
		same := func(model.Date) (*model.Filing, error) { return filing, nil }
		return revisions{books: corpus.Books([]*model.Filing{filing}), on: same}, nil
	}
	books, err := in.books(dir)
	switch {
	case len(books) > 1:
		return revisions{}, errWhichTariff(dir, books)
	case len(books) == 0 && err == nil:
		return revisions{}, fmt.Errorf("%s holds no tariff", dir)
	case len(books) == 0:
		return revisions{}, err
	}
	assemble := func(day model.Date) (*model.Filing, error) { return in.assemble(dir, day) }
	return revisions{books: books, on: assemble, isFolder: true}, nil
}

// doubts says why a folder may not show which sheets were in force.
func (r revisions) doubts(assembled *model.Filing) (doubts []string) {
	if !r.isFolder {
		return nil
	}
	for _, problem := range assembled.Problems {
		doubts = append(doubts, problem.Message)
	}
	return doubts
}
