package extract

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/repair"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/markdown"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/pdf"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/text"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/word"
	"github.com/tariffcheck/tariffcheck/internal/charset"
	"github.com/tariffcheck/tariffcheck/internal/program/libreoffice"
	"github.com/tariffcheck/tariffcheck/model"
)

func layOut(ctx context.Context, data []byte, options Options) (*layout.Document, model.Format, error) {
	return layOutVersion(ctx, data, options, current)
}

// layOutVersion picks the reader by the file's content, never by its name.
func layOutVersion(
	ctx context.Context,
	data []byte,
	options Options,
	v version,
) (*layout.Document, model.Format, error) {
	limits := options.Limits.withDefaults()
	if int64(len(data)) > limits.FileSize {
		return nil, "", limits.TooLarge()
	}
	extension, err := legacyExtension(data)
	if extension != "" {
		data, err = libreoffice.ToDocx(ctx, data, extension)
	}
	switch {
	case err != nil:
		return nil, "", err
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
		if err != nil {
			return nil, "", errors.New("the Word file is truncated or damaged: it is not a whole zip archive")
		}
		read := word.Read
		if v == original {
			read = word.ReadOriginal
		}
		pages, err := read(files, limits)
		return pages, model.FormatWord, err
	case pdf.Start(data) >= 0:
		pdfOptions := pdf.Options{Password: options.Password, Limits: limits, Progress: options.Progress}
		pdfOptions.Original = v == original
		pages, err := pdf.Read(ctx, data, pdfOptions)
		return pages, model.FormatPDF, err
	}
	pages, err := layOutText(data, limits, v)
	return pages, model.FormatText, err
}

func layOutText(data []byte, limits layout.Limits, v version) (*layout.Document, error) {
	source, err := charset.Decode(data)
	if err != nil {
		return nil, err
	}
	if v == original {
		source = text.Original(source)
	}
	pages, err := layOutSource(source, limits)
	if err != nil {
		return nil, err
	}
	pages.Tracked = text.HasInsertions(source)
	return pages, nil
}

// layOutSource reads well-formed Markdown as it prints, and any other text a line at a time.
func layOutSource(source string, limits layout.Limits) (*layout.Document, error) {
	if !repair.HasDamagedMarkup(source) {
		pages, err := markdown.Read(source, limits)
		if !errors.Is(err, markdown.ErrNotWellFormed) {
			return pages, err
		}
	}
	return text.Read(source, limits, repair.Markup)
}

// legacyExtension recognises the word-processor formats that need LibreOffice.
func legacyExtension(data []byte) (string, error) {
	head := data[:min(len(data), 256)]
	switch {
	case bytes.HasPrefix(head, []byte(`{\rtf`)):
		return ".rtf", nil
	case bytes.HasPrefix(head, []byte("PK")) && bytes.Contains(head, []byte("opendocument.text")):
		return ".odt", nil
	case !bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return "", nil
	case bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k")):
		return "", errors.New("the Word file is protected by a password; save a copy without one")
	case !bytes.Contains(data, []byte("W\x00o\x00r\x00d\x00D\x00o\x00c")):
		return "", word.ErrNotWord
	}
	return ".doc", nil
}
