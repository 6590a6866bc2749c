// Package lexicon holds the words that have a meaning in a tariff: captions, headings, units, bounds and regulators.
//
// The wordings are in words/*.yaml, grouped by meaning. Code names a meaning and never a wording, so a new house
// style costs a line there or in the user's config. Wordings match whole words of lower-case text. Spaces and
// punctuation only part the words, so "non-recurring" also matches "non recurring". In a wording, "(s)" is optional
// and "(ed|ing)" is a choice.
package lexicon

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync/atomic"
)

// Meaning is one group of wordings.
type Meaning struct {
	name string
	// slot is the meaning's place in every Lexicon.
	slot int
	// builtin holds the meaning's own wordings, once they have been compiled.
	builtin *atomic.Pointer[group]
}

// Name is the meaning's file and key, such as "sheets.issued". Users' configs hold it, so it never changes.
func (m Meaning) Name() string { return m.name }

var meanings []Meaning

// Means returns the meaning with a name. Call it only to initialise a package's variables.
func Means(name string) Meaning {
	if slot := slotOf(name); slot >= 0 {
		return meanings[slot]
	}
	m := Meaning{name: name, slot: len(meanings), builtin: new(atomic.Pointer[group])}
	meanings = append(meanings, m)
	return m
}

func slotOf(name string) int {
	return slices.IndexFunc(meanings, func(m Meaning) bool { return m.name == name })
}

// Lexicon is the built-in wordings, with any that a user added. It never changes, so goroutines can share it.
type Lexicon struct {
	// extended holds, by slot, the groups that the user added to.
	extended []*group
}

// Builtin returns the lexicon with no additions.
func Builtin() *Lexicon { return &Lexicon{} }

// New returns the built-in lexicon with more wordings, given under the names of their meanings.
func New(additions map[string][]string) (*Lexicon, error) {
	lex := &Lexicon{extended: make([]*group, len(meanings))}
	for _, name := range slices.Sorted(maps.Keys(additions)) {
		if err := CheckName(name); err != nil {
			return nil, err
		}
		for _, wording := range additions[name] {
			if err := CheckWording(wording); err != nil {
				return nil, fmt.Errorf("%s: %w", name, err)
			}
		}
		lex.extended[slotOf(name)] = compile(slices.Concat(builtinWordings(name), additions[name]))
	}
	return lex, nil
}

func (l *Lexicon) group(m Meaning) *group {
	if m.slot < len(l.extended) && l.extended[m.slot] != nil {
		return l.extended[m.slot]
	}
	if g := m.builtin.Load(); g != nil {
		return g
	}
	// Two goroutines may both get here, and then make equal groups.
	g := compile(builtinWordings(m.name))
	m.builtin.Store(g)
	return g
}

// Meanings lists the meanings that the readers use, by name.
func Meanings() []Meaning {
	return slices.SortedFunc(slices.Values(meanings), func(a, b Meaning) int { return strings.Compare(a.name, b.name) })
}

// Wordings returns a meaning's built-in wordings as they are written.
func (m Meaning) Wordings() []string { return slices.Clone(builtinWordings(m.name)) }
