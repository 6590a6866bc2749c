// Package filing puts together all that is filed, for the command and the local page alike.
package filing

import (
	"context"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/rules"
)

// Request is what the drafter gives.
type Request struct {
	Draft, Filed prepare.Source
	// Reading and Rules are those of the draft, and are used on the result too.
	Reading extract.Options
	Rules   rules.Options
	// Issued is required. Without Effective, the earliest day that the packs allow is taken.
	Issued, Effective model.Date
	// Symbols overrides choices by their number.
	Symbols map[int]model.Symbol
	// Author is the name on the tracked changes, and LetterTemplate a Word file to fill in, if any.
	Author         string
	LetterTemplate []byte
	// Render asks for the PDFs, and for the look at the pages that they allow.
	Render bool
}

// File is one file of the filing.
type File struct {
	Name    string
	Content []byte
}

// Filing is the result.
type Filing struct {
	*prepare.Revision
	Issued, Effective model.Date
	// Working says, a sentence at a time, how the effective date was worked out or what notice it gives.
	Working []string
	// Changes and Check hold the prepared tariff against the one on file.
	Changes *diff.Result
	Check   *rules.Result
	// Notices say what was left out, such as the PDFs.
	Notices []string
	Files   []File
}

// Assemble prepares a draft, and checks the result.
func Assemble(ctx context.Context, request Request) (*Filing, error) {
	draft, err := prepare.Open(request.Draft, request.Filed, request.Reading.Limits)
	if err != nil {
		return nil, err
	}
	f := &Filing{Issued: request.Issued, Effective: request.Effective}
	f.Revision, err = draft.Revise(prepare.Options{Issued: f.Issued, Effective: f.Effective, Symbols: request.Symbols})
	if err != nil {
		return nil, err
	}
	prepared, err := extract.Read(ctx, "tariff.docx", f.Tariff, request.Reading)
	if err != nil {
		return nil, err
	}
	request.Rules.Previous = request.Filed.Filing
	f.Check = rules.Check(prepared, request.Rules)
	f.Changes = diff.Compare(request.Filed.Filing, prepared, diff.Options{})
	f.Files = []File{{"tariff.docx", f.Tariff}, {"sheets.docx", f.Extract}}
	return f, nil
}
