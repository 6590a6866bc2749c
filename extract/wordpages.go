package extract

import (
	"archive/zip"
	"bytes"
	"errors"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/word"
	"github.com/tariffcheck/tariffcheck/model"
)

// WordPages says which paragraphs of a .docx file print each page and line that Read gives positions in.
func WordPages(data []byte, limits Limits) ([]model.WordPage, error) {
	return wordPages(data, limits, word.WithLines)
}

// WordPageBreaks is a quicker WordPages that leaves out the lines.
func WordPageBreaks(data []byte, limits Limits) ([]model.WordPage, error) {
	return wordPages(data, limits, word.PagesOnly)
}

func wordPages(data []byte, limits Limits, detail word.Detail) ([]model.WordPage, error) {
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errors.New("it is not a .docx file")
	}
	return word.Origins(files, limits.withDefaults(), detail)
}
