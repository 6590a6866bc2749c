// Package scan recognises the small things that tariffs are made of: dates,
// amounts, counts, ordinals and sheet labels. Its functions take lower-case text.
package scan

import (
	"regexp"
	"strings"
	"sync"
)

// Pattern is a regular expression that costs nothing until it is needed. It is
// compiled on first use, and tried only on text that holds one of its hints.
type Pattern struct {
	compiled func() *regexp.Regexp
	hints    []string
}

// NewPattern returns a pattern. Every match must contain one of the hints, if any are given.
func NewPattern(expr string, hints ...string) *Pattern {
	return &Pattern{sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expr) }), hints}
}

func (p *Pattern) possible(s string) bool { return len(p.hints) == 0 || ContainsAny(s, p.hints...) }

// Match reports whether s holds a match.
func (p *Pattern) Match(s string) bool { return p.possible(s) && p.compiled().MatchString(s) }

// Find returns the first match and its groups, or nil.
func (p *Pattern) Find(s string) []string {
	if !p.possible(s) {
		return nil
	}
	return p.compiled().FindStringSubmatch(s)
}

// Index returns the offsets of the first match and its groups, or nil.
func (p *Pattern) Index(s string) []int {
	if !p.possible(s) {
		return nil
	}
	return p.compiled().FindStringSubmatchIndex(s)
}

// All returns the offsets of every match and its groups.
func (p *Pattern) All(s string) [][]int {
	if !p.possible(s) {
		return nil
	}
	return p.compiled().FindAllStringSubmatchIndex(s, -1)
}

// Replace rewrites every match by a template that may use $1.
func (p *Pattern) Replace(s, template string) string {
	if !p.possible(s) {
		return s
	}
	return p.compiled().ReplaceAllString(s, template)
}

// ReplaceFunc rewrites every match from its groups.
func (p *Pattern) ReplaceFunc(s string, rewrite func(groups []string) string) string {
	if !p.possible(s) {
		return s
	}
	return p.compiled().ReplaceAllStringFunc(s, func(match string) string { return rewrite(p.Find(match)) })
}

// Group returns group n of a match found by Index or All, or nothing if it did not take part.
func Group(s string, match []int, n int) string {
	if match[2*n] < 0 {
		return ""
	}
	return s[match[2*n]:match[2*n+1]]
}

// ContainsAny reports whether s holds any of the phrases.
func ContainsAny(s string, phrases ...string) bool {
	for _, phrase := range phrases {
		if strings.Contains(s, phrase) {
			return true
		}
	}
	return false
}

// HasAnyPrefix reports whether s starts with any of the phrases.
func HasAnyPrefix(s string, phrases ...string) bool {
	for _, phrase := range phrases {
		if strings.HasPrefix(s, phrase) {
			return true
		}
	}
	return false
}
