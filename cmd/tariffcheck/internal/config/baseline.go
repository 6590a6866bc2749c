package config

import (
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/charset"
	"github.com/tariffcheck/tariffcheck/rules"
)

const baselineVersion = 1

// Baseline is the findings accepted on the day it was written, so that only new ones fail.
type Baseline struct {
	Version  int             `json:"version"`
	Findings []baselineEntry `json:"findings"`

	dir string
}

type baselineEntry struct {
	// File is relative to the baseline.
	File        string     `json:"file"`
	Rule        rules.Name `json:"rule"`
	Fingerprint string     `json:"fingerprint"`
	// Message is for whoever reviews the file. It takes no part in matching.
	Message string `json:"message"`
}

// ParseBaseline reads the baseline at a path. No data gives an empty one.
func ParseBaseline(path string, data []byte) (*Baseline, error) {
	b := &Baseline{dir: filepath.Dir(path), Findings: []baselineEntry{}}
	if data == nil {
		b.Version = baselineVersion
		return b, nil
	}
	text, err := charset.Decode(data)
	if err == nil {
		err = json.Unmarshal([]byte(text), b)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: not a baseline: %w", path, err)
	}
	if b.Version != baselineVersion {
		return nil, fmt.Errorf("%s: this tariffcheck reads version %d baselines, not version %d",
			path, baselineVersion, b.Version)
	}
	return b, nil
}

// Update replaces the entries of the files in a result with their findings, and keeps those of other files.
func (b *Baseline) Update(result *rules.Result) {
	checked := map[string]bool{}
	for _, doc := range result.Documents {
		checked[Relative(b.dir, doc.File)] = true
	}
	b.Findings = slices.DeleteFunc(b.Findings, func(e baselineEntry) bool { return checked[e.File] })
	for _, f := range result.Findings {
		if file := Relative(b.dir, f.File); checked[file] {
			b.Findings = append(b.Findings, baselineEntry{file, f.Rule, f.Fingerprint, f.Message})
		}
	}
	slices.SortStableFunc(b.Findings, func(x, y baselineEntry) int { return strings.Compare(x.File, y.File) })
}

// Apply sets aside the findings that the baseline holds.
func (b *Baseline) Apply(result *rules.Result) {
	known := map[[2]string]bool{}
	for _, e := range b.Findings {
		known[[2]string{e.File, e.Fingerprint}] = true
	}
	result.Accept(func(f *rules.Finding) string {
		file := Relative(b.dir, f.File)
		if slices.ContainsFunc(f.Fingerprints(), func(mark string) bool { return known[[2]string{file, mark}] }) {
			return "in the baseline"
		}
		return ""
	})
}

// Write writes the baseline as JSON.
func (b *Baseline) Write(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(b)
}
