package diff

import (
	"fmt"

	"github.com/tariffcheck/tariffcheck/model"
)

// Scope says whether the new filing is the whole tariff.
type Scope string

// Detect works it out from the sheets.
const (
	Detect  Scope = ""
	Whole   Scope = "whole"
	Overlay Scope = "partial"
)

// Substitution is a pair of names to treat as the same, such as two states.
type Substitution struct{ Old, New string }

// Options adjusts a comparison.
type Options struct {
	Scope  Scope
	Ignore []Substitution
	// Tariff picks among the tariffs of a file that holds several. See Tariffs.
	Tariff string
}

// comparison is the work on one pair of documents.
type comparison struct {
	*Result
	options  Options
	old, new *model.Document
	// inScope holds the old sheets that a partial filing replaces. It is nil when all count.
	inScope map[*model.Sheet]bool
}

// Compare finds what changed between two filings, of any formats.
func Compare(old, revised *model.Filing, options Options) *Result {
	r := &Result{
		OldFile: old.File, NewFile: revised.File, Changes: []Change{}, Sheets: []SheetChange{},
		Old: old, New: revised,
		predecessors: map[*model.Sheet]*model.Sheet{},
		successors:   map[*model.Sheet]*model.Sheet{},
		shifted:      map[*model.Sheet]bool{},
	}
	r.noteLimits(old)
	r.noteLimits(revised)
	for _, pair := range pairTariffs(r.pick(old, options.Tariff), r.pick(revised, options.Tariff)) {
		c := comparison{Result: r, options: options, old: pair.old, new: pair.revised}
		if r.Partial && len(c.new.Blocks) == 0 {
			c.noteLeftOut(nil) // a tariff that a partial filing does not touch
			continue
		}
		c.run()
	}
	return r
}

func (r *Result) caveat(format string, args ...any) {
	r.Caveats = append(r.Caveats, fmt.Sprintf(format, args...))
}

// noteLimits says what of a filing cannot be compared.
func (r *Result) noteLimits(filing *model.Filing) {
	if filing.Redline() {
		r.caveat("%s is a redline: its struck text was left out", filing.File)
	}
	for _, problem := range filing.Problems {
		if problem.Lost {
			r.caveat("%s, %s: %s", filing.File, problem.At, problem.Message)
		}
	}
}

func (c *comparison) run() {
	firstPair, firstPassage := len(c.Pairs), len(c.Redline)
	overlay := c.compareSheets()
	old, revised := c.unitsOf(c.old, c.inScope), c.unitsOf(c.new, nil)
	if overlay && c.inScope == nil {
		old = sectionsOf(old, revised)
	}
	if overlay {
		c.noteLeftOut(old)
	}
	links := c.align(withRole(old, content), withRole(revised, content))
	matchRates(links)
	c.noteUnreadable(old)
	first := len(c.Changes)
	c.describe(withAsides(links, old, revised))
	c.compareFurniture(c.Pairs[firstPair:])
	markChanged(c.Pairs[firstPair:], c.Redline[firstPassage:])
	c.impact(old, c.Changes[first:], overlay)
}
