// Package office converts older word-processor formats to .docx with LibreOffice.
package office

import (
	"context"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/internal/program"
)

// ToDocx converts a file of the given extension, such as ".rtf".
func ToDocx(ctx context.Context, data []byte, extension string) ([]byte, error) {
	soffice := program.Find("soffice", "libreoffice")
	if soffice == "" {
		return nil, fmt.Errorf("reading a %s file needs LibreOffice, which is not on PATH; "+
			"install it, or save the file as .docx", extension)
	}
	dir, err := os.MkdirTemp("", "tariffcheck-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	source := filepath.Join(dir, "filing"+extension)
	if err := os.WriteFile(source, data, 0o600); err != nil {
		return nil, err
	}
	// Its own profile lets it run beside an open LibreOffice, and keeps the filing out of the recent files.
	profile := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(dir), "/") + "/profile"}
	convert := program.Command{
		Path: soffice, Timeout: 3 * time.Minute, Env: []string{"TMPDIR=" + dir},
		Args: []string{
			"-env:UserInstallation=" + profile.String(), "--headless", "--norestore",
			"--convert-to", "docx", "--outdir", dir, source,
		},
	}
	if _, err := convert.Output(ctx); err != nil {
		return nil, err
	}
	converted, err := os.ReadFile(filepath.Join(dir, "filing.docx"))
	if err != nil {
		return nil, fmt.Errorf("LibreOffice could not open the file as %s; if Word can, save it as .docx", extension)
	}
	return converted, nil
}
