package review

import (
	"context"
	"sync"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
)

// DrawCompared draws the changed pages of each side that is a PDF. A side with no one file has no content.
// The report shows the text of a page that has no picture, and says so, so a failure here loses nothing.
func DrawCompared(ctx context.Context, r *diff.Result, old, revised []byte, password string) reports.DiffPictures {
	draw := func(content []byte, pages []int) map[int]model.Picture {
		if len(pages) == 0 {
			return nil
		}
		drawn, _ := extract.Pictures(ctx, content, pages, PictureBudget, extract.Options{Password: password})
		return drawn
	}
	var pictures reports.DiffPictures
	var drawing sync.WaitGroup
	oldPages, newPages := reports.DiffPagesToDraw(r)
	drawing.Go(func() { pictures.Old = draw(old, oldPages) })
	pictures.New = draw(revised, newPages)
	drawing.Wait()
	return pictures
}
