package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestExpandPatterns(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"b.pdf", "a.pdf", "C.PDF", ".hidden.pdf", "old [2019]/d.pdf"} {
		fixture.Write(t, dir, name, nil)
	}
	t.Chdir(dir)
	for _, c := range []struct {
		arg     string
		anyCase bool
		want    string
	}{
		{"*.pdf", false, "a.pdf,b.pdf"},
		{"*.pdf", true, "C.PDF,a.pdf,b.pdf"},
		{"[bc]*.pdf", false, "b.pdf"},
		{"old [2019]/?.pdf", true, "old [2019]/d.pdf"},
		{"old [2019]@2020-01-01", false, "old [2019]@2020-01-01"},
		{"HEAD^{/rate.*}:a.pdf", false, "HEAD^{/rate.*}:a.pdf"},
	} {
		files, err := expandPatterns([]string{c.arg}, c.anyCase)
		if got := filepath.ToSlash(strings.Join(files, ",")); err != nil || got != c.want {
			t.Errorf("%s gave %s, %v; want %s", c.arg, got, err, c.want)
		}
	}
}
