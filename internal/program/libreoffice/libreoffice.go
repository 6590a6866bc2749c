// Package libreoffice converts files with LibreOffice.
package libreoffice

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/internal/program"
)

// ErrMissing is returned where LibreOffice cannot be found.
var ErrMissing = errors.New("LibreOffice is not on PATH")

var errUnopened = errors.New("LibreOffice could not open a file")

const (
	leastTime   = 3 * time.Minute
	timePerFile = 2 * time.Second
	// mostPerRun keeps within the length of a command line, and the number of files that LibreOffice takes from one.
	mostPerRun = 100
)

// ToDocx converts a file of the given extension, such as ".rtf".
func ToDocx(ctx context.Context, data []byte, extension string) ([]byte, error) {
	converted, err := convert(ctx, [][]byte{data}, extension, "docx")
	switch {
	case errors.Is(err, ErrMissing):
		return nil, fmt.Errorf("reading a %s file needs LibreOffice, which is not on PATH; "+
			"install it, or save the file as .docx", extension)
	case errors.Is(err, errUnopened):
		return nil, fmt.Errorf("LibreOffice could not open the file as %s; if Word can, save it as .docx", extension)
	case err != nil:
		return nil, err
	}
	return converted[0], nil
}

// ToPDF renders some .docx files, and returns their PDFs in the same order.
func ToPDF(ctx context.Context, files [][]byte) (rendered [][]byte, err error) {
	for batch := range slices.Chunk(files, mostPerRun) {
		converted, err := convert(ctx, batch, ".docx", "pdf")
		if err != nil {
			return nil, err
		}
		for _, pdf := range converted {
			rendered = append(rendered, unstamped(pdf))
		}
	}
	return rendered, nil
}

// stamps matches what LibreOffice makes from the clock: the date, and the two identifiers that hash it.
var stamps = regexp.MustCompile(`/CreationDate ?\(D:[^)]*\)|/ID ?\[[\s<>0-9A-F]*\]|/DocChecksum ?/[0-9A-F]+`)

// unstamped blanks those out, so that the same file gives the same bytes. No offset in the PDF moves.
func unstamped(pdf []byte) []byte {
	return stamps.ReplaceAllFunc(pdf, func(stamp []byte) []byte { return bytes.Repeat([]byte(" "), len(stamp)) })
}

// convert gives all its files to one run, since starting takes most of the time.
func convert(ctx context.Context, files [][]byte, extension, format string) ([][]byte, error) {
	soffice := program.Find("soffice", "libreoffice")
	if soffice == "" {
		return nil, ErrMissing
	}
	dir, err := os.MkdirTemp("", "tariffcheck-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	stem := func(i int) string { return filepath.Join(dir, fmt.Sprint("filing", i)) }
	// Its own profile lets it run beside an open LibreOffice, and keeps the filing out of the recent files.
	profile := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(dir), "/") + "/profile"}
	run := program.Command{
		Path: soffice, Timeout: leastTime + timePerFile*time.Duration(len(files)-1), Env: []string{"TMPDIR=" + dir},
		Args: []string{
			"-env:UserInstallation=" + profile.String(), "--headless", "--norestore",
			"--convert-to", format, "--outdir", dir,
		},
	}
	for i, data := range files {
		if err := os.WriteFile(stem(i)+extension, data, 0o600); err != nil {
			return nil, err
		}
		run.Args = append(run.Args, stem(i)+extension)
	}
	if _, err := run.Output(ctx); err != nil {
		return nil, err
	}
	converted := make([][]byte, len(files))
	for i := range files {
		if converted[i], err = os.ReadFile(stem(i) + "." + format); err != nil {
			return nil, errUnopened
		}
	}
	return converted, nil
}
