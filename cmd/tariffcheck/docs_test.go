package main

import (
	"bytes"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestRulesPageIsCurrent(t *testing.T) {
	var page bytes.Buffer
	if run(t.Context(), []string{"rules", "--format", "markdown"}, nil, &page, &page) != exitClean || !bytes.Equal(page.Bytes(), fixture.Read(t, "../../docs/rules.md")) {
		t.Error("docs/rules.md is stale; run: go run ./cmd/tariffcheck rules --format markdown -o docs/rules.md")
	}
}
