package diff

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// Redlined returns the changes that a filing itself shows, as struck and inserted text.
// The filing must have been read with extract.Options.Original.
func Redlined(filing *model.Filing, options Options) (*Result, error) {
	if filing.Original == nil {
		return nil, fmt.Errorf("%s is no redline: it has no struck words or tracked changes", filing.File)
	}
	options.Scope = Whole
	r := Compare(filing.Original, filing, options)
	// Here the struck text is not left out.
	r.Caveats = slices.DeleteFunc(r.Caveats, func(caveat string) bool {
		return strings.HasPrefix(caveat, filing.File+" is a redline")
	})
	return r, nil
}
