package main

import (
	"fmt"
	"io"
	"os"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/review"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/reports"
)

// preparePages readies the input for the formats that mark words on a filing's own pages, and refuses what they
// cannot mark before anything is read.
func preparePages(in *input, out *output, newPath string) error {
	in.flags.WordBoxes = out.wants("html", "pdf")
	if !out.wants("pdf") {
		return nil
	}
	content, err := in.original(newPath)
	if err == nil && !extract.IsPDF(content) {
		const notPDF = "%s: --format pdf marks the new file's own pages, and this is not a PDF file; use docx or html"
		return fmt.Errorf(notPDF, newPath)
	}
	return err
}

// original returns the content of the file that a path names. A folder has none, and a pipe cannot be read twice.
func (in *input) original(path string) ([]byte, error) {
	undated, _ := in.dated(path)
	if info, err := os.Stat(undated); err == nil && !info.Mode().IsRegular() {
		return nil, nil
	}
	_, content, err := in.content(path)
	return content, err
}

func (c comparison) writeHTML(w io.Writer) error {
	old, err := c.in.original(c.oldPath)
	if err != nil {
		return err
	}
	revised, err := c.in.original(c.newPath)
	if err != nil {
		return err
	}
	pictures := review.DrawCompared(c.cmd.Context(), c.result, old, revised, c.in.options().Password)
	if err := c.cmd.Context().Err(); err != nil {
		return err
	}
	return reports.DiffHTMLWith(w, c.result, pictures)
}

// pdfWriter takes the choices that the marked PDF shares with the Word redline.
func (c comparison) pdfWriter(shared reports.WordOptions) writer {
	return plain(func(w io.Writer) error {
		content, err := c.in.original(c.newPath)
		if err != nil {
			return err
		}
		options := reports.PDFOptions{
			Author: shared.Author, ChangedOnly: shared.ChangedOnly, Password: c.in.options().Password,
		}
		if err := reports.DiffPDF(c.cmd.Context(), w, c.result, content, options); err != nil {
			return fmt.Errorf("%s: %w", c.newPath, err)
		}
		return nil
	})
}
