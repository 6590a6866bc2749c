// Package tariffcheck reads tariff filings and checks them. It is the short way
// to do what the commands do; the packages beside it hold the types and the details.
package tariffcheck

import (
	"context"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// ReadFile extracts the filing at a path.
func ReadFile(path string) (*model.Filing, error) {
	return corpus.ReadFile(context.Background(), path, extract.Options{})
}

// Read extracts a filing from a file's content. The name is used only in results and errors.
// For a password, other limits or cancellation, use [extract.Read].
func Read(name string, data []byte) (*model.Filing, error) {
	return extract.Read(context.Background(), name, data, extract.Options{})
}

// Check runs every rule on a filing.
func Check(filing *model.Filing, options rules.Options) *rules.Result {
	return rules.Check(filing, options)
}

// Diff compares two revisions.
func Diff(old, revised *model.Filing, options diff.Options) *diff.Result {
	return diff.Compare(old, revised, options)
}
