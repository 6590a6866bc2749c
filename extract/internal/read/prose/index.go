package prose

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// index finds sections by the numbers that cite them.
type index struct {
	lex     *lexicon.Lexicon
	tree    *model.Document
	outline *outline.Outline
	// paths, scopes and opening are by section ID, with NoSection first.
	paths [][]string
	// scopes holds the schedule, rule or caption that a section is in, or NoSection for the main outline.
	scopes  []model.SectionID
	opening []int
	// byPath lists, in order, the sections that each number can mean.
	byPath map[string][]model.SectionID
	// nouns holds the nouns of which there are several counted divisions, in lower case.
	nouns map[string]bool
	// highest is the greatest first number among the divisions and decimals.
	highest int
	lists   func() *lists
}

// path spells a number so that 2.9.1.B, 2.9.1 (b) and 2.9.1B are one. A noun or prefix stays with its number.
func path(noun, number string) []string {
	parts := model.SheetNumber(number).Parts()
	if hasPrefix(number) {
		parts = append([]string{parts[0] + parts[1]}, parts[2:]...)
	}
	if len(parts) == 2 && parts[1] == "0" {
		parts = parts[:1]
	}
	if noun != "" && len(parts) > 0 {
		parts[0] = strings.ToUpper(noun) + " " + parts[0]
	}
	return parts
}

// hasPrefix reports whether a number starts like A2.
func hasPrefix(number string) bool {
	return len(number) > 1 && scan.IsLetter(number[0]) && scan.IsDigit(number[1])
}

func key(path []string) string { return strings.Join(path, ".") }

// cutNoun parts "Rule 7" into its noun, if it has one, and its number.
func cutNoun(number string) (noun, rest string) {
	space := strings.LastIndexByte(number, ' ')
	return number[:max(0, space)], number[space+1:]
}

func newIndex(lex *lexicon.Lexicon, tree *model.Document, o *outline.Outline) *index {
	size := len(tree.Sections) + 1
	x := &index{
		lex:     lex,
		tree:    tree,
		outline: o,
		paths:   make([][]string, size),
		scopes:  make([]model.SectionID, size),
		opening: make([]int, size),
		byPath:  map[string][]model.SectionID{},
		nouns:   map[string]bool{},
	}
	x.lists = sync.OnceValue(func() *lists { return newLists(x) })
	for i := range tree.Sections {
		x.add(model.SectionID(i + 1))
	}
	for i := range o.Paragraphs {
		if p := &o.Paragraphs[i]; p.Opens {
			x.opening[p.Section] = i
		}
	}
	return x
}

func (x *index) add(id model.SectionID) {
	s := x.tree.Section(id)
	noun, number := cutNoun(s.Number)
	parts := path(noun, number)
	x.paths[id], x.scopes[id] = parts, x.scopes[s.Parent]
	if s.Parent == model.NoSection && (noun != "" || s.Level == model.LevelCaption) {
		x.scopes[id] = id
	}
	if len(parts) == 0 {
		return
	}
	if s.Level == model.LevelDivision && noun != "" && !s.Named && s.Previous != model.NoSection {
		x.nouns[strings.ToLower(noun)] = true
	}
	x.file(parts, id)
	if alias := x.alias(id); alias != nil {
		x.file(alias, id)
	}
	if s.Level == model.LevelItem {
		return
	}
	// 4.2.1 implies 4.2 and 4, even where their headings were lost.
	for n := 1; n < len(parts); n++ {
		if !x.hasNumbered(parts[:n]) {
			x.file(parts[:n], id)
		}
	}
	first, _ := strconv.Atoi(parts[0])
	x.highest = max(x.highest, first, scan.Roman(strings.ToLower(parts[0])))
}

func (x *index) file(path []string, id model.SectionID) {
	k := key(path)
	x.byPath[k] = append(x.byPath[k], id)
}

func (x *index) hasNumbered(path []string) bool {
	ids := x.byPath[key(path)]
	return len(ids) > 0 && x.tree.Section(ids[len(ids)-1]).Level != model.LevelItem
}

// alias returns another way to cite a section: 2 for Section II, and Rule 7.1 for the 7.1 in Rule 7.
func (x *index) alias(id model.SectionID) []string {
	parts := x.paths[id]
	if scope := x.paths[x.scopes[id]]; len(scope) == 1 && strings.HasSuffix(scope[0], " "+parts[0]) {
		return slices.Concat(scope, parts[1:])
	}
	roman := scan.Roman(strings.ToLower(parts[0]))
	if head := x.head(id); roman > 0 && head.Level == model.LevelDivision && head.Ordinal == roman {
		return slices.Concat([]string{strconv.Itoa(roman)}, parts[1:])
	}
	return nil
}

// head returns the section that the first part of a section's number belongs to.
func (x *index) head(id model.SectionID) *model.Section {
	head := x.tree.Section(id)
	for s := head; s != nil && head.Level == model.LevelItem; s = x.tree.Section(s.Parent) {
		if s.Level != model.LevelCaption {
			head = s
		}
	}
	return head
}

// within returns the first section with a path that lies inside another.
func (x *index) within(path []string, outer model.SectionID) model.SectionID {
	ids := x.byPath[key(path)]
	i, _ := slices.BinarySearch(ids, outer+1)
	if i < len(ids) && x.tree.Within(ids[i], outer) {
		return ids[i]
	}
	return model.NoSection
}

// beside returns the section with a path that is in the same scope as another, and in its outline if one is.
func (x *index) beside(path []string, from model.SectionID) (found model.SectionID) {
	ids := x.byPath[key(path)]
	i, _ := slices.BinarySearch(ids, from+1)
	for _, id := range ids[max(0, i-1):min(len(ids), i+1)] {
		if x.scopes[id] != x.scopes[from] {
			continue
		}
		if from != model.NoSection && x.head(id).Outline == x.head(from).Outline {
			return id
		}
		found = max(found, id)
	}
	return found
}

// anywhere returns the first section with a path. In a decimal outline a bare item counts only if no section has the
// number, and only if it has a title, as "2. Rates" does where no 2.1 follows.
func (x *index) anywhere(path []string) (found model.SectionID) {
	for _, id := range x.byPath[key(path)] {
		head := x.head(id)
		if !x.outline.Numbered || head.Level != model.LevelItem {
			return id
		}
		if head.Title != "" && found == model.NoSection {
			found = id
		}
	}
	return found
}
