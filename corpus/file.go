// Package corpus finds and loads filings, and holds the built-in samples.
package corpus

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

// ReadFile extracts the filing at a path.
func ReadFile(ctx context.Context, path string, options extract.Options) (*model.Filing, error) {
	data, err := Content(path, options.Limits)
	if err != nil {
		return nil, err
	}
	return extract.Read(ctx, path, data, options)
}

// Content returns a file's bytes, within the size limit. An error names the file once.
func Content(path string, limits extract.Limits) (data []byte, err error) {
	file, err := os.Open(path)
	if err == nil {
		var info fs.FileInfo
		if info, err = file.Stat(); err == nil {
			data, err = limits.ReadAll(file, info.Size())
		}
		_ = file.Close()
	}
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return data, nil
}
