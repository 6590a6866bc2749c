package extract

import (
	"bytes"
	"cmp"
	"io"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// Options adjusts how files are read. The zero value suits any real filing.
type Options struct {
	// Password opens an encrypted PDF.
	Password string
	Limits   Limits
	// AssumeTariff reads a file as a tariff even where the reader would refuse it with ErrNotTariff.
	AssumeTariff bool
	// Original also reads a redline as it was before the changes that it shows, into Filing.Original.
	Original bool
	// Lexicon adds wordings to the built-in ones. See Meanings.
	Lexicon map[MeaningName][]Wording
	// Corrections replace what is read from some sheets' labels, dates and prices. Of two for one field, the later wins.
	Corrections []Correction
	// WordBoxes measures where each word prints, for a report that marks words on the pages. See model.WordBoxes.
	WordBoxes bool
	// Progress, if set, is told as the pages of a PDF are read. Several goroutines may call it at once.
	Progress func(done, total int)
}

// Limits bound the work that one file can cause. A zero field takes its value from DefaultLimits.
type Limits struct {
	// FileMB bounds the file, and UnpackedMB the content of a Word file or of one PDF page.
	// All the pages of a PDF may unpack to four times as much, or to ten times the file's size if that is more.
	FileMB, UnpackedMB int
	// Lines counts a Word paragraph as one, and a file may hold half as many amounts as that.
	// Depth bounds the nesting of Word elements, and of PDF forms and objects. LineLength is in bytes.
	Pages, Lines, Depth, LineLength int
}

// LimitError is the error for a file that is past one of the Limits.
type LimitError = layout.LimitError

// DefaultLimits are many times what real filings need.
func DefaultLimits() Limits {
	return Limits{FileMB: 256, UnpackedMB: 64, Pages: 20_000, Lines: 500_000, Depth: 100, LineLength: 100_000}
}

func (l Limits) withDefaults() layout.Limits {
	d := DefaultLimits()
	return layout.Limits{
		FileSize:   int64(cmp.Or(l.FileMB, d.FileMB)) << 20,
		Unpacked:   int64(cmp.Or(l.UnpackedMB, d.UnpackedMB)) << 20,
		Pages:      cmp.Or(l.Pages, d.Pages),
		Lines:      cmp.Or(l.Lines, d.Lines),
		Depth:      cmp.Or(l.Depth, d.Depth),
		LineLength: cmp.Or(l.LineLength, d.LineLength),
	}
}

// ReadAll reads a file's content, and stops at the size limit. Size is its length if known, or 0.
func (l Limits) ReadAll(r io.Reader, size int64) ([]byte, error) {
	limits := l.withDefaults()
	if size > limits.FileSize {
		return nil, limits.TooLarge()
	}
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	n, err := data.ReadFrom(io.LimitReader(r, limits.FileSize+1))
	if n > limits.FileSize {
		return nil, limits.TooLarge()
	}
	return data.Bytes(), err
}
