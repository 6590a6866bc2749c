package main

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestAPreparedFilingFitsItsSchema(t *testing.T) {
	edited := strings.Replace(string(fixture.Read(t, oldSample)), "$4.95", "$5.45", 1)
	draft := fixture.Write(t, t.TempDir(), "draft.docx", fixture.Typeset([]byte(edited)))
	result := outputOf(t, "prepare", draft, "--previous", oldSample, "--dry-run", "--format", "json")
	if err := validate(t, "prepare", result); err != nil {
		t.Error(err)
	}
}

func TestAnInterruptedFilingLeavesNothing(t *testing.T) {
	dir := t.TempDir()
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	for _, path := range []string{dir, filepath.Join(dir, "new")} {
		_, err := filingFolder{path: path}.write(ctx, []filing.File{{Name: "tariff.docx", Content: []byte("x")}})
		if left, _ := os.ReadDir(dir); !errors.Is(err, context.Canceled) || len(left) > 0 {
			t.Errorf("%s: %v, and %v is left", path, err, left)
		}
	}
}

func TestMovesAreUndoneIfOneFails(t *testing.T) {
	dir := t.TempDir()
	first, moved := fixture.Write(t, dir, "first", nil), filepath.Join(dir, "moved")
	err := moveAll([]move{{first, moved}, {filepath.Join(dir, "absent"), first}})
	if err == nil || !exists(first) || exists(moved) {
		t.Errorf("the first move stands after: %v", err)
	}
}
