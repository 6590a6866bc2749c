package sheets

import (
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// numbering is how the labelled sheets of a book are counted.
type numbering struct {
	// round counts how often a sheet's count had started afresh before it. The key cannot tell such sheets apart,
	// because whatever names their part of the book was not read.
	round map[*model.Sheet]int
	// restarts holds the first sheet of each later round.
	restarts []*model.Sheet
	repeats  []repeat
}

// repeat is a sheet whose number was used before.
type repeat struct {
	again, first *model.Sheet
	// copied is set when the two pages say the same, so that no misreading explains them.
	copied bool
}

func numberingOf(doc *model.Document, labelled []*model.Sheet) *numbering {
	n := &numbering{round: map[*model.Sheet]int{}}
	rounds := map[model.SheetKey]int{}
	seen := map[model.SheetKey]*model.Sheet{}
	for i, s := range labelled {
		key := s.Key()
		first := seen[key]
		switch {
		case first == nil, n.round[first] < rounds[key.Count()]:
			seen[key] = s
		case doc.Partial && first.Revision != s.Revision:
			seen[key] = s
		case sameText(doc, first, s):
			n.repeats = append(n.repeats, repeat{again: s, first: first, copied: true})
		case startsAfresh(first, labelled[i:], seen):
			rounds[key.Count()]++
			n.restarts = append(n.restarts, s)
			seen[key] = s
		default:
			n.repeats = append(n.repeats, repeat{again: s, first: first})
		}
		n.round[s] = rounds[key.Count()]
	}
	return n
}

// startsAfresh reports whether the first of the rest, which repeats an earlier sheet's number, opens a new count.
func startsAfresh(earlier *model.Sheet, rest []*model.Sheet, seen map[model.SheetKey]*model.Sheet) bool {
	s := rest[0]
	if differ(s.Tariff, earlier.Tariff) {
		return true
	}
	if firstFigure(s) > 1 {
		return false
	}
	countsOn := len(rest) > 1 && firstFigure(rest[1]) <= 2 && seen[rest[1].Key()] != nil
	return countsOn || underOtherHeading(s, earlier)
}

func underOtherHeading(a, b *model.Sheet) bool {
	return differ(a.Schedule, b.Schedule) || a.Design != b.Design
}

// differ reports whether two values were both read, and are not the same words.
func differ(a, b string) bool { return a != "" && b != "" && words.Key(a) != words.Key(b) }

// sameText reports whether two sheets have a body, and the same one.
func sameText(doc *model.Document, a, b *model.Sheet) bool {
	body, other := blocksOn(doc, a), blocksOn(doc, b)
	return len(body) > 0 && slices.EqualFunc(body, other, func(x, y model.Block) bool { return x.Text == y.Text })
}

func blocksOn(doc *model.Document, s *model.Sheet) []model.Block {
	start := sort.Search(len(doc.Blocks), func(i int) bool { return doc.Blocks[i].At.Compare(s.Start) >= 0 })
	end := start
	for end < len(doc.Blocks) && doc.SheetAt(doc.Blocks[end].At) == s {
		end++
	}
	return doc.Blocks[start:end]
}

// wholeNumber gives the 14 of sheet 14.1, and 0 where the number starts with a letter.
func wholeNumber(s *model.Sheet) int {
	parts := s.Number.Parts()
	if len(parts) == 0 {
		return 0
	}
	n, _ := strconv.Atoi(parts[0])
	return n
}

// firstFigure gives the 14 of sheet 14.1 and of sheet R14, and 0 where the number has no digits.
func firstFigure(s *model.Sheet) int {
	for _, part := range s.Number.Parts() {
		if n, err := strconv.Atoi(part); err == nil {
			return n
		}
	}
	return 0
}

// numberStyle is what sheets that are counted together have in common, unlike 143, R1 and 2-1.
type numberStyle struct {
	prefix string
	// chaptered marks a number such as 2-1.
	chaptered bool
}

// styleOf returns false for a number with no digits, such as Title or iv.
func styleOf(number model.SheetNumber) (numberStyle, bool) {
	start := strings.IndexAny(string(number), engine.Digits)
	if start < 0 {
		return numberStyle{}, false
	}
	afterFirst := strings.TrimLeft(string(number[start:]), engine.Digits)
	afterHyphen, hyphenated := strings.CutPrefix(afterFirst, "-")
	return numberStyle{string(number[:start]), hyphenated && strings.IndexAny(afterHyphen, engine.Digits) == 0}, true
}
