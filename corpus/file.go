// Package corpus finds and loads filings, and holds the built-in samples.
package corpus

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

// ReadFile extracts the filing at a path.
func ReadFile(path string) (*model.Filing, error) {
	data, err := os.ReadFile(path)
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		return nil, fmt.Errorf("%s: %w", path, pathErr.Err)
	}
	return extract.Read(path, data)
}
