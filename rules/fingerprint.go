package rules

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
)

// setFingerprints identifies each finding by what it is about, never by its line or page.
func setFingerprints(findings []Finding) {
	current := map[string]bool{}
	for i, mark := range fingerprints(findings, func(f *Finding) string { return cmp.Or(f.Section, f.Sheet) }) {
		findings[i].Fingerprint, current[mark] = mark, true
	}
	// A release that could not read a finding's section or sheet gave it another fingerprint, which users have stored.
	for _, anchor := range [...]func(*Finding) string{
		func(f *Finding) string { return f.Sheet },
		func(*Finding) string { return "" },
	} {
		for i, mark := range fingerprints(findings, anchor) {
			if !current[mark] {
				findings[i].formerPrints = append(findings[i].formerPrints, mark)
			}
		}
	}
}

func fingerprints(findings []Finding, anchor func(*Finding) string) []string {
	prints := make([]string, len(findings))
	seen := map[string]int{}
	for i := range findings {
		f := &findings[i]
		key := strings.Join([]string{string(f.Rule), anchor(f), words.Key(f.Text), f.subject}, "\n")
		seen[key]++
		sum := sha256.Sum256(fmt.Append(nil, key, seen[key]))
		prints[i] = hex.EncodeToString(sum[:8])
	}
	return prints
}

// Fingerprints returns the finding's fingerprint, and then those that an earlier release may have given it.
func (f *Finding) Fingerprints() []string {
	return slices.Concat([]string{f.Fingerprint}, f.formerPrints)
}
