package config

import (
	"fmt"
	"path"
	"strings"
)

// Glob is a path pattern, as in .gitignore: ** spans folders, a pattern with no slash
// matches at any depth, and one that matches a folder matches all that is in it.
type Glob string

func (g Glob) parts() []string {
	pattern := strings.TrimSuffix(strings.ReplaceAll(string(g), `\`, "/"), "/")
	if !strings.Contains(pattern, "/") {
		pattern = "**/" + pattern
	}
	return strings.Split(strings.TrimPrefix(strings.TrimPrefix(pattern, "./"), "/"), "/")
}

// Validate implements yamlfile.Validator.
func (g Glob) Validate() error {
	for _, part := range g.parts() {
		if _, err := path.Match(part, ""); err != nil || part == "" {
			return fmt.Errorf("%q is not a path pattern", g)
		}
	}
	return nil
}

// Matches reports whether a relative path with forward slashes matches.
func (g Glob) Matches(relative string) bool {
	names := strings.Split(relative, "/")
	// reached[i] is set when the parts so far can match the first i names.
	reached := make([]bool, len(names)+1)
	reached[0] = true
	for _, part := range g.parts() {
		next := make([]bool, len(reached))
		for i := range next {
			if part == "**" {
				next[i] = reached[i] || i > 0 && next[i-1]
			} else if i > 0 && reached[i-1] {
				next[i], _ = path.Match(part, names[i-1])
			}
		}
		reached = next
	}
	for _, matched := range reached {
		if matched {
			return true
		}
	}
	return false
}
