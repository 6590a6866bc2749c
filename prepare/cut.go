package prepare

import (
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// Cut returns a .docx file for each set of a Word book's pages, which are counted from 1.
func Cut(content []byte, sets [][]int, limits extract.Limits) ([][]byte, error) {
	book, err := docx.OpenPages(content, limits, docx.Accept)
	if err != nil {
		return nil, err
	}
	files := make([][]byte, len(sets))
	for i, pages := range sets {
		kept := map[int]bool{}
		for _, page := range pages {
			kept[page] = true
		}
		part := book.Clone()
		part.Keep(kept)
		files[i], err = part.Bytes()
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}
