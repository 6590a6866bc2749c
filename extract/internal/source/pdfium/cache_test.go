package pdfium

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	engine "github.com/klippa-app/go-pdfium"
)

// compiler stands in for the runtime. Like it, it notices a short file and no other damage.
type compiler struct {
	readOnly bool
	log      []string
}

const compiled = "machine code"

func entryIn(dir string) string { return filepath.Join(dir, "wazero-test", "entry") }

func (c *compiler) compile(dir string) (engine.Pool, error) {
	if dir == "" {
		c.log = append(c.log, "uncached")
		return nil, nil
	}
	code, err := os.ReadFile(entryIn(dir))
	switch {
	case err != nil && c.readOnly, err == nil && len(code) < len(compiled):
		return nil, errors.New("refused")
	case err == nil:
		c.log = append(c.log, "ran "+string(code))
		return nil, nil
	}
	c.log = append(c.log, "built")
	return nil, errors.Join(
		os.MkdirAll(filepath.Dir(entryIn(dir)), 0o700),
		os.WriteFile(entryIn(dir), []byte(compiled), 0o600),
	)
}

func TestCacheRecovers(t *testing.T) {
	overwrite := func(code string) func(string) error {
		return func(path string) error { return os.WriteFile(path, []byte(code), 0o600) }
	}
	for name, c := range map[string]struct {
		damage   func(path string) error
		readOnly bool
		want     string
	}{
		"sound":     {damage: overwrite(compiled), want: "ran " + compiled},
		"cut short": {damage: overwrite("mach"), want: "built"},
		"scrambled": {damage: overwrite("machine c0de"), want: "built"},
		"read-only": {damage: os.Remove, readOnly: true, want: "uncached"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			_, firstErr := cache(dir).start(new(compiler).compile)
			damageErr := c.damage(entryIn(dir))
			second := &compiler{readOnly: c.readOnly}
			_, err := cache(dir).start(second.compile)
			if err := errors.Join(firstErr, damageErr, err); err != nil || !slices.Equal(second.log, []string{c.want}) {
				t.Errorf("got %q, %v", second.log, err)
			}
		})
	}
}
