package diff

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// furnitureEdit is a standing phrase of a header or footer that was reworded, added or removed. Either side may be nil.
type furnitureEdit struct{ old, new *phrase }

// either returns the new phrase, or the old one of a removal.
func (e furnitureEdit) either() *phrase { return cmp.Or(e.new, e.old) }

// key is equal for the same edit, on whatever sheet and in whatever page design.
func (e furnitureEdit) key() string {
	key := string(e.either().zone)
	for _, side := range [...]*phrase{e.old, e.new} {
		key += "\n"
		if side != nil {
			key += strings.Join(side.surplus, " ")
		}
	}
	return key
}

// compareFurniture gives each pair of sheets the redline of its header and footer, and reports each edit to their
// standing phrases once.
func (c *comparison) compareFurniture(pairs []SheetPair) {
	if len(c.old.Sheets) == 0 && len(c.new.Sheets) == 0 {
		c.compareUnlabelled(c.old.Standing, c.new.Standing)
		return
	}
	if len(pairs) == 0 && !isLabelled(c.old) && !isLabelled(c.new) {
		c.compareUnlabelled(standingOfAll(c.old), standingOfAll(c.new))
		return
	}
	edits, places := c.markFurniture(pairs)
	for _, e := range edits {
		on := slices.Compact(places[e.key()])
		change := e.change(pairs[on[0]].New.At)
		if runs := runsOfSheets(pairs, on); len(runs) > 0 {
			names := SheetNames(slices.Concat(runs...))
			change.Sheets, change.Sheet = &names, names[0]
			change.Summary += ", on " + describeRuns(runs)
		}
		c.Changes = append(c.Changes, change)
	}
}

// markFurniture draws the edits on each pair, and marks those that have any as changed.
// It returns each distinct edit, and by its key the indexes of the pairs that have it.
func (c *comparison) markFurniture(pairs []SheetPair) (edits []furnitureEdit, places map[string][]int) {
	places = map[string][]int{}
	for i := range pairs {
		c.drawFurniture(&pairs[i])
		for _, e := range c.editsOn(&pairs[i]) {
			pairs[i].Changed = true
			if len(places[e.key()]) == 0 {
				edits = append(edits, e)
			}
			places[e.key()] = append(places[e.key()], i)
		}
	}
	return edits, places
}

func isLabelled(doc *model.Document) bool {
	return slices.ContainsFunc(doc.Sheets, func(s model.Sheet) bool { return s.Number != "" })
}

func standingOfAll(doc *model.Document) model.Standing {
	all := model.Standing{Header: slices.Clone(doc.Standing.Header), Footer: slices.Clone(doc.Standing.Footer)}
	for i := range doc.Sheets {
		own := doc.Sheets[i].Standing
		all.Header, all.Footer = append(all.Header, own.Header...), append(all.Footer, own.Footer...)
	}
	return all
}

// compareUnlabelled compares what two books print on any page, since their pages cannot be paired.
func (c *comparison) compareUnlabelled(old, revised model.Standing) {
	before, after := distinct(c.phrasesOf(old)), distinct(c.phrasesOf(revised))
	if len(before) == 0 || len(after) == 0 {
		return // a converter may have dropped them
	}
	for _, e := range editsBetween(before, after) {
		if e.new != nil || !c.Partial {
			c.Changes = append(c.Changes, e.change(c.new.At))
		}
	}
}

func distinct(phrases []*phrase) []*phrase {
	seen := map[string]bool{}
	return slices.DeleteFunc(phrases, func(p *phrase) bool {
		repeated := seen[p.key]
		seen[p.key] = true
		return repeated
	})
}

func (c *comparison) phrasesOf(standing model.Standing) (phrases []*phrase) {
	add := func(zone Zone, places []model.Position) {
		line := 0
		for i, at := range places {
			if i > 0 && at.Compare(places[i-1]) != 0 {
				line++
			}
			phrases = append(phrases, c.newPhrase(at, zone, line))
		}
	}
	add(Header, standing.Header)
	add(Footer, standing.Footer)
	return phrases
}

func editsBetween(old, revised []*phrase) (edits []furnitureEdit) {
	matchPhrases(old, revised)
	for _, p := range revised {
		if p.differs() {
			edits = append(edits, furnitureEdit{p.partner, p})
		}
	}
	for _, p := range unpartnered(old) {
		if p.differs() {
			edits = append(edits, furnitureEdit{old: p})
		}
	}
	return edits
}

// editsOn returns the edits to the standing phrases of one sheet.
func (c *comparison) editsOn(pair *SheetPair) []furnitureEdit {
	if pair.Old == nil || pair.New == nil {
		return nil
	}
	old, revised := pair.Old.Standing, pair.New.Standing
	if sameWords(old.Header, revised.Header) && sameWords(old.Footer, revised.Footer) {
		return nil
	}
	before, after := distinct(c.phrasesOf(old)), distinct(c.phrasesOf(revised))
	// A line that one reading took for the header, the other may have taken for the body or for part of a label.
	before, after = c.withoutStrays(before, after, c.new, pair.New), c.withoutStrays(after, before, c.old, pair.Old)
	return slices.DeleteFunc(editsBetween(before, after), func(e furnitureEdit) bool {
		zone := e.either().zone
		return mayHaveLost(pair.Old, zone) || mayHaveLost(pair.New, zone)
	})
}

// mayHaveLost reports whether a sheet lacks a header or footer that a converter could have dropped.
func mayHaveLost(sheet *model.Sheet, zone Zone) bool {
	lines := sheet.Header
	if zone == Footer {
		lines = sheet.Footer
	}
	return len(lines) == 0 && (sheet.Inferred || sheet.Start.Page == 0)
}

// withoutStrays drops the phrases that another sheet prints, though not among its standing phrases.
func (c *comparison) withoutStrays(phrases, others []*phrase, doc *model.Document, sheet *model.Sheet) []*phrase {
	standing := joinedKeys(others)
	var printed string
	return slices.DeleteFunc(slices.Clone(phrases), func(p *phrase) bool {
		if strings.Contains(standing, p.key) {
			return false
		}
		if printed == "" {
			printed = joinedKeys(slices.Concat(c.cellsOf(edgesOf(doc, sheet))...))
		}
		return strings.Contains(printed, p.key)
	})
}

// edgesOf returns a sheet's header and footer, and the short lines of its body that could pass for them.
func edgesOf(doc *model.Document, sheet *model.Sheet) []model.Position {
	const depth, longest = 4, 100
	first := sort.Search(len(doc.Blocks), func(i int) bool { return doc.Blocks[i].At.Compare(sheet.Start) >= 0 })
	rest := doc.Blocks[first:]
	body := rest[:sort.Search(len(rest), func(i int) bool { return doc.SheetAt(rest[i].At) != sheet })]
	lines := slices.Concat(sheet.Header, sheet.Footer)
	for i := range body {
		if b := &body[i]; (i < depth || i >= len(body)-depth) && len(b.Text) <= longest {
			lines = append(lines, b.Locate(0, len(b.Text)))
		}
	}
	return lines
}

// change describes the edit. A removal is placed at near.
func (e furnitureEdit) change(near model.Position) Change {
	change := Change{Zone: e.either().zone, At: near, Passage: -1}
	if e.old != nil {
		change.Old, change.OldAt = e.old.text(), e.old.at
	}
	if e.new != nil {
		change.New, change.At = e.new.text(), e.new.at
	}
	change.Through = change.At
	switch {
	case e.old == nil:
		change.Kind, change.Summary = Added, fmt.Sprintf(`Added to the %s: "%s"`, change.Zone, change.New)
	case e.new == nil:
		change.Kind, change.Summary = Removed, fmt.Sprintf(`Removed from the %s: "%s"`, change.Zone, change.Old)
	default:
		change.Kind = Text
		change.Summary = fmt.Sprintf(`In the %s, "%s" became "%s"`, change.Zone, change.Old, change.New)
	}
	return change
}

// runsOfSheets names the new sheets at some places among the pairs, in runs of those that follow one another.
func runsOfSheets(pairs []SheetPair, places []int) (runs [][]string) {
	isNewSheet := func(p SheetPair) bool { return p.New != nil }
	last, lastName := 0, ""
	for _, place := range places {
		sheet := pairs[place].New
		if sheet.Number == "" {
			continue
		}
		if len(runs) == 0 || slices.ContainsFunc(pairs[last+1:place], isNewSheet) {
			runs = append(runs, nil)
		}
		run := &runs[len(runs)-1]
		runsOn := sheet.Name() == lastName && (sheet.Part > 1 || sheet.Overflow)
		if len(*run) == 0 || !runsOn {
			*run = append(*run, sheet.Name())
		}
		last, lastName = place, sheet.Name()
	}
	return runs
}

// describeRuns gives "sheets 1-14, 20".
func describeRuns(runs [][]string) string {
	if len(runs) == 1 && len(runs[0]) == 1 {
		return "sheet " + runs[0][0]
	}
	parts := make([]string, len(runs))
	for i, run := range runs {
		first, last := run[0], run[len(run)-1]
		switch {
		case len(run) == 1:
			parts[i] = first
		case strings.ContainsAny(first+last, "- "):
			parts[i] = first + " to " + last
		default:
			parts[i] = first + "-" + last
		}
	}
	return "sheets " + strings.Join(parts, ", ")
}
