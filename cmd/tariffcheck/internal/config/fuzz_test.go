package config_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/rules"
)

// FuzzConfig reads a text as a config, and applies it if it is one.
func FuzzConfig(f *testing.F) {
	for _, rule := range rules.All() {
		if rule.Example.Config != "" {
			f.Add([]byte(rule.Example.Config))
		}
	}
	filing, err := tariffcheck.Read(corpus.Sample())
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		const file = "a/b.pdf"
		c, err := config.Parse("f.yaml", data)
		if err != nil && !strings.HasPrefix(err.Error(), "f.yaml") {
			t.Errorf("the error does not name the file: %v", err)
		}
		if err == nil && c.Covers(file) {
			rules.Check(filing, rules.Options{Waivers: c.WaiversFor(file), Severities: c.For(file).Severities})
		}
	})
}
