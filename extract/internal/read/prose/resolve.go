package prose

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// farthestSlip is how far past the end of a list a mistaken number goes. One beyond that is another document's.
const farthestSlip = 3

// match is how much of a cited number was found.
type match struct {
	section model.SectionID
	parts   int
}

// resolve fills in the section cited. It returns false for a number that cannot belong to this tariff.
func (x *index) resolve(c citation) (model.Reference, bool) {
	ref, found := c.Reference, x.lookUp(c)
	if found.parts == 0 && x.isOutOfRange(c) {
		return ref, false
	}
	ref.Nearest = found.section
	if found.parts == len(c.path) {
		ref.To = found.section
	} else {
		ref.Unverified = c.reach == unknown || !x.lists().lacks(c, found)
	}
	return ref, true
}

func (x *index) isOutOfRange(c citation) bool {
	const highestSection = 99
	if hasPrefix(c.path[0]) {
		return !x.isOfOutline(c.path[0]) // the code of a standard or a plan
	}
	first, _ := strconv.Atoi(c.path[0])
	if c.Relative || c.reach.isInward() {
		return first > highestSection
	}
	return first > x.highest+farthestSlip && (x.highest > 0 || first > highestSection)
}

// isOfOutline reports whether a first number is styled as some division's or decimal's is: A9 beside A2, but not B2.
func (x *index) isOfOutline(first string) bool {
	const highestDivision = 199
	prefix := strings.TrimRight(first, "0123456789")
	for n := range highestDivision + 1 {
		if x.hasNumbered([]string{prefix + strconv.Itoa(n)}) {
			return true
		}
	}
	return false
}

// isAbsolute reports whether a number can mean only one place, being from the tariff's one decimal outline.
func (x *index) isAbsolute(c citation) bool {
	noun, _ := cutNoun(c.path[0])
	return x.outline.Numbered && !c.Relative && noun == ""
}

// lookUp tries the number within each section around the citing one, then in its scope, then anywhere.
func (x *index) lookUp(c citation) match {
	if x.isAbsolute(c) {
		return follow(c.path, x.anywhere)
	}
	var best match
	consider := func(m match) {
		if m.parts > best.parts {
			best = m
		}
	}
	for id := c.From; id != model.NoSection; id = x.tree.Section(id).Parent {
		if c.Relative || x.tree.Section(id).Depth == 1 && !isDigits(key(x.paths[id])) {
			consider(follow(c.path, func(path []string) model.SectionID {
				return x.within(slices.Concat(x.paths[id], path), id)
			}))
		}
	}
	consider(follow(c.path, func(path []string) model.SectionID { return x.beside(path, c.From) }))
	staysHome := c.reach == local || c.reach == nearby && best.parts > 0
	if !staysHome {
		consider(follow(c.path, x.anywhere))
	}
	return best
}

// follow finds a path one part at a time, as far as it goes.
func follow(path []string, find func([]string) model.SectionID) (found match) {
	path = slices.Clone(path)
	for n := 1; n <= len(path); n++ {
		id := find(path[:n])
		// Deep in a number, typists and scanners both put a letter for the digit it looks like.
		if id == model.NoSection && n > 2 && (path[n-1] == "L" || path[n-1] == "I") {
			path[n-1] = "1"
			id = find(path[:n])
		}
		if id == model.NoSection {
			break
		}
		found = match{section: id, parts: n}
	}
	return found
}

func isDigits(s string) bool {
	_, err := strconv.Atoi(s)
	return err == nil
}
