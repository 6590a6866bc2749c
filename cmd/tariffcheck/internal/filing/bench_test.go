package filing_test

import (
	"fmt"
	"runtime/debug"
	"sync"
	"testing"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture/housestyle"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
)

// BenchmarkAssemble prepares a Word book of 300 sheets, from reading both files to all that is filed but the PDFs.
func BenchmarkAssemble(b *testing.B) {
	const sheets = 300
	defer debug.SetGCPercent(debug.SetGCPercent(400)) // as the command sets it
	for _, format := range []housestyle.Format{housestyle.Word, housestyle.WordTyped} {
		filed := housestyle.Long(sheets, 0).Print(format)
		for _, changed := range []int{3, sheets} {
			draft := housestyle.Long(sheets, changed).Print(format)
			b.Run(fmt.Sprint(format, "/", changed, " changed"), func(b *testing.B) {
				var request filing.Request
				request.Issued, _ = model.NewDate(2027, 2, 9)
				request.Effective, _ = model.NewDate(2027, 4, 1)
				for b.Loop() {
					var reading sync.WaitGroup // the command reads the two at once
					reading.Go(func() { request.Draft = readLongBook(b, draft) })
					request.Filed = readLongBook(b, filed)
					reading.Wait()
					result, err := filing.Assemble(b.Context(), request)
					if err != nil {
						b.Fatal(err)
					}
					if len(result.Sheets) <= changed || len(result.ByHand) > 0 {
						b.Fatalf("filed %d sheets, and left %v", len(result.Sheets), result.ByHand)
					}
				}
			})
		}
	}
}

func readLongBook(b *testing.B, file housestyle.File) prepare.Source {
	b.Helper()
	read, err := extract.Read(b.Context(), file.Name, file.Data, extract.Options{})
	if err != nil {
		b.Error(err)
	}
	return prepare.Source{Content: file.Data, Filing: read}
}
