package prose

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// A number that was not found is missing only where the list that would hold it was read, and read in order.

// lists is what is known of the lists of an outline.
type lists struct {
	*index
	// children holds each section's numbered children.
	children map[model.SectionID][]model.SectionID
	// misread marks a section among whose items, at any depth, one is doubtful or lost.
	misread map[model.SectionID]bool
	// labels holds the last part of each item's number, under each section that reaches it through items alone.
	labels map[placed]bool
	// endings holds every ending of every number, under its scope and under everywhere.
	endings map[placed]bool
}

// placed is a number, or part of one, under a section.
type placed struct {
	under  model.SectionID
	number string
}

// everywhere stands for all scopes.
const everywhere model.SectionID = -1

func newLists(x *index) *lists {
	l := &lists{
		index:    x,
		children: map[model.SectionID][]model.SectionID{},
		misread:  map[model.SectionID]bool{},
		labels:   map[placed]bool{},
		endings:  map[placed]bool{},
	}
	for i, s := range x.tree.Sections {
		id := model.SectionID(i + 1)
		parts := x.paths[id]
		if len(parts) == 0 {
			continue
		}
		l.children[s.Parent] = append(l.children[s.Parent], id)
		for n := range parts {
			_, ending := cutNoun(key(parts[n:]))
			l.endings[placed{x.scopes[id], ending}] = true
			l.endings[placed{everywhere, ending}] = true
		}
		if s.Level == model.LevelItem {
			l.addItem(&s, parts[len(parts)-1])
		}
	}
	return l
}

func (l *lists) addItem(item *model.Section, label string) {
	for id := item.Parent; ; id = l.tree.Section(id).Parent {
		l.labels[placed{id, label}] = true
		l.misread[id] = l.misread[id] || item.Doubtful || item.AfterLostNumber
		outer := l.tree.Section(id)
		if outer == nil || outer.Level == model.LevelDecimal || outer.Level == model.LevelDivision {
			return
		}
	}
}

// lacks reports whether the outline was read well enough to say that it has no such section.
func (l *lists) lacks(c citation, found match) bool {
	missing := c.path[found.parts]
	if l.outline.Unplaced.Has(key(c.path[:found.parts+1])) || l.outline.Unplaced.Has(key(c.path)) {
		return false
	}
	if found.parts > 0 && l.mayHoldItem(found.section, missing) {
		return false
	}
	if l.isAbsolute(c) {
		return l.lacksAbsolute(c, found)
	}
	if l.mayBeElsewhere(c) {
		return false
	}
	if found.parts == 0 {
		return l.lacksFirstPart(c)
	}
	isHome := l.scopes[found.section] == l.scopes[c.From]
	isOnly := len(l.byPath[key(l.paths[found.section])]) == 1
	return (isHome || isOnly) && l.listLacks(l.children[found.section], missing)
}

func (l *lists) lacksAbsolute(c citation, found match) bool {
	// "Of this agreement" is a form within the tariff, with numbers of its own.
	if c.reach == local && found.parts == 0 && l.scopes[c.From] == model.NoSection {
		return false
	}
	if found.parts == 0 && !l.isOfOutline(c.path[0]) {
		return false
	}
	if l.scopes[c.From] != model.NoSection && l.endings[placed{l.scopes[c.From], key(c.path)}] {
		return false
	}
	return !slices.ContainsFunc(l.children[found.section], func(id model.SectionID) bool {
		s := l.tree.Section(id)
		return s.Doubtful && s.Level != model.LevelItem
	})
}

// mayBeElsewhere reports whether some section's number ends as the cited one does, within the reference's reach.
func (l *lists) mayBeElsewhere(c citation) bool {
	if noun, _ := cutNoun(c.path[0]); noun != "" {
		return false
	}
	scope := everywhere
	if c.reach == local || c.reach == nearby {
		scope = l.scopes[c.From]
	}
	return l.endings[placed{scope, key(c.path)}]
}

// lacksFirstPart looks for a list around the citing section, or of the noun cited, that should hold the number.
func (l *lists) lacksFirstPart(c citation) bool {
	if noun, number := cutNoun(c.path[0]); noun != "" {
		divisions := slices.DeleteFunc(slices.Clone(l.children[model.NoSection]), func(id model.SectionID) bool {
			return len(l.paths[id]) != 1 || !strings.HasPrefix(l.paths[id][0], noun+" ")
		})
		return l.listLacks(divisions, number)
	}
	for s := l.tree.Section(c.From); s != nil; s = l.tree.Section(s.Parent) {
		noun, _ := cutNoun(s.Number)
		isCounted := s.Level == model.LevelItem || s.Level == model.LevelDivision && noun == ""
		isOuter := s.Parent == l.scopes[c.From]
		if isCounted && (isOuter || c.Relative) && l.listLacks(l.children[s.Parent], c.path[0]) {
			return !l.mayHoldItem(s.Parent, c.path[0])
		}
	}
	return false
}

// listLacks reports whether sections make one list, read in order, that a number would belong to.
func (l *lists) listLacks(ids []model.SectionID, number string) bool {
	if len(ids) < 2 {
		return false
	}
	for i, id := range ids {
		s := l.tree.Section(id)
		follows := i == 0 || s.Previous == ids[i-1]
		if !follows || s.Named || s.Doubtful || s.AfterLostNumber {
			return false
		}
	}
	lastID := ids[len(ids)-1]
	last, parts := l.tree.Section(lastID), l.paths[lastID]
	_, label := cutNoun(parts[len(parts)-1])
	for _, cited := range scan.ItemReadings(number) {
		sameAlphabet := scan.Reading{Alphabet: cited.Alphabet, Ordinal: last.Ordinal}.String() == label
		inRange := cited.Ordinal > l.tree.Section(ids[0]).Ordinal && cited.Ordinal <= last.Ordinal+farthestSlip
		if sameAlphabet && inRange {
			return true
		}
	}
	return false
}

// mayHoldItem reports whether an item may be under a section, but at another depth, unmarked or run into its text.
func (l *lists) mayHoldItem(id model.SectionID, label string) bool {
	const mostParagraphs = 300
	if l.misread[id] || l.labels[placed{id, label}] {
		return true
	}
	paragraphs := l.outline.Paragraphs[l.opening[id]:]
	for i := range min(len(paragraphs), mostParagraphs) {
		p := &paragraphs[i]
		if p.Section == id && p.Kind != model.BlockHeading && outline.MayHoldItem(l.lex, p, label) {
			return true
		}
	}
	return false
}
