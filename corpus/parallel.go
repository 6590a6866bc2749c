package corpus

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

// Map runs a function on each file, on every core, and returns the results in the files' order.
// Only as many files are open at once as there are cores. It stops early if the context ends.
func Map[T any](ctx context.Context, files []File, work func(File) T) ([]T, error) {
	order := make([]int, len(files))
	for i := range order {
		order[i] = i
	}
	// The largest go first, so that one long book does not finish alone.
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(files[b].Size, files[a].Size) })
	results := make([]T, len(files))
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(files)) {
		workers.Go(func() {
			for n := next.Add(1); n <= int64(len(order)) && ctx.Err() == nil; n = next.Add(1) {
				results[order[n-1]] = work(files[order[n-1]])
			}
		})
	}
	workers.Wait()
	return results, ctx.Err()
}
