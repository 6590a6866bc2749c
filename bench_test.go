package tariffcheck_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/rules"
)

// BenchmarkCheck reads and checks each file that matches $TARIFFCHECK_BENCH, or else the samples.
func BenchmarkCheck(b *testing.B) {
	pattern := os.Getenv("TARIFFCHECK_BENCH")
	if pattern == "" {
		pattern = "corpus/samples/*.md"
	}
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		b.Fatalf("no file matches %s", pattern)
	}
	for _, path := range paths {
		b.Run(filepath.Base(path), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				filing, err := tariffcheck.ReadFile(path)
				if err != nil {
					b.Fatal(err)
				}
				tariffcheck.Check(filing, rules.Options{})
			}
		})
	}
}
