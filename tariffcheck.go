// Package tariffcheck reads tariff filings and checks them. It is the short way
// to do what the commands do; the packages beside it hold the types and the details.
package tariffcheck

import (
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// ReadFile extracts the filing at a path.
func ReadFile(path string) (*model.Filing, error) { return corpus.ReadFile(path) }

// Read extracts a filing from a file's content. The name is used only in results and errors.
func Read(name string, data []byte) (*model.Filing, error) { return extract.Read(name, data) }

// Check runs every rule on a filing.
func Check(filing *model.Filing, options rules.Options) *rules.Result {
	return rules.Check(filing, options)
}
