package main

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/reports"
)

const demoIssued = "2027-01-04"

// demoEdits makes the demo's draft from the clean sample.
var demoEdits = strings.NewReplacer(
	"$4.95", "$5.45",
	"without the written consent", "without the prior written consent",
)

func preparingStep(ctx context.Context) step {
	write := func(w io.Writer, style reports.Style) error {
		_, text := corpus.PreviousSample()
		filed, filedErr := wordEdition("filed.docx", string(text))
		draft, draftErr := wordEdition("draft.docx", demoEdits.Replace(string(text)))
		issued, err := model.ParseDate(demoIssued)
		if err := cmp.Or(filedErr, draftErr, err); err != nil {
			return err
		}
		result, err := filing.Assemble(ctx, filing.Request{Draft: draft, Filed: filed, Issued: issued})
		if err != nil {
			return err
		}
		return reports.PreparedText(w, result.Report(), style)
	}
	return step{
		lead:    "Larkspur is an invented carrier. Its analyst has edited a price and a sentence in Word.",
		command: "prepare draft.docx --previous filed.docx --issued " + demoIssued + " --dry-run",
		write:   write,
	}
}

// wordEdition sets a sample in Word, as the redline of a tariff against itself.
func wordEdition(name, text string) (source prepare.Source, err error) {
	sample, err := tariffcheck.Read("sample.md", []byte(text))
	if err != nil {
		return source, err
	}
	var word bytes.Buffer
	if err := reports.DiffWord(&word, diff.Compare(sample, sample, diff.Options{})); err != nil {
		return source, err
	}
	source.Content = word.Bytes()
	source.Filing, err = tariffcheck.Read(name, source.Content)
	return source, err
}
