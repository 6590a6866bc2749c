// Package scan recognises the small things that tariffs are made of: dates,
// amounts, counts, ordinals and sheet labels. Its functions take lower-case text.
package scan

import (
	"regexp"
	"regexp/syntax"
	"strings"
	"sync"
)

// Pattern is a regular expression that costs little until it is needed. It is
// compiled on first use, and tried only on text that could hold a match.
type Pattern struct {
	compiled func() *regexp.Regexp
	need     func() *need
}

// NewPattern returns a pattern.
func NewPattern(expr string) *Pattern {
	return &Pattern{
		compiled: sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expr) }),
		need:     sync.OnceValue(func() *need { return parseNeed(expr) }),
	}
}

func parseNeed(expr string) *need {
	var n need
	if re, err := syntax.Parse(expr, syntax.Perl); err == nil { // compiling reports the error
		n, _ = needOf(re)
	}
	return &n
}

func (p *Pattern) possible(s string) bool {
	var k sketch
	k.add(s)
	return p.need().mayBeMet(&k)
}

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

// HasAnyPrefix reports whether s starts with any of the phrases.
func HasAnyPrefix(s string, phrases ...string) bool {
	for _, phrase := range phrases {
		if strings.HasPrefix(s, phrase) {
			return true
		}
	}
	return false
}
