package main

import (
	"fmt"
	"io"
	"runtime"
	"testing"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

// heapWatcher notes the live heap when the report is first written, by which time every file has been checked.
type heapWatcher struct{ megabytes float64 }

func (h *heapWatcher) Write(data []byte) (int, error) {
	if h.megabytes == 0 {
		var memory runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&memory)
		h.megabytes = float64(memory.HeapAlloc) / 1e6
	}
	return len(data), nil
}

func BenchmarkCheckFolder(b *testing.B) {
	_, data := corpus.PreviousSample()
	for _, files := range []int{20, 200, 2000} {
		b.Run(fmt.Sprint(files, " files"), func(b *testing.B) {
			dir, heap := b.TempDir(), &heapWatcher{}
			for i := range files {
				fixture.Write(b, dir, fmt.Sprintf("%d.md", i), data)
			}
			for b.Loop() {
				if code := run(b.Context(), []string{"check", dir}, nil, heap, io.Discard); code != exitClean {
					b.Fatal("exit code ", code)
				}
			}
			b.ReportMetric(heap.megabytes, "live-MB")
		})
	}
}
