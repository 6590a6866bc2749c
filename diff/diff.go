package diff

import (
	"fmt"
	"slices"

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
		predecessors: map[*model.Sheet]*model.Sheet{}, shifted: map[*model.Sheet]bool{},
	}
	for _, filing := range [...]*model.Filing{old, revised} {
		if filing.Redline() {
			r.Caveats = append(r.Caveats, filing.File+" is a redline: its struck text was left out")
		}
		for _, problem := range filing.Problems {
			if problem.Lost {
				r.Caveats = append(r.Caveats, fmt.Sprintf("%s, %s: %s", filing.File, problem.At, problem.Message))
			}
		}
	}
	for _, pair := range pairDocuments(old, revised) {
		if len(pair[1].Blocks) == 0 && options.Scope != Whole && r.Partial {
			continue // a tariff that a partial filing does not touch
		}
		c := comparison{Result: r, options: options, old: pair[0], new: pair[1]}
		c.run()
	}
	return r
}

// pairDocuments matches tariffs by number and service, then in order. One with no match is paired with an empty one.
func pairDocuments(old, revised *model.Filing) (pairs [][2]*model.Document) {
	tariffs := func(f *model.Filing) (docs []*model.Document) {
		for i := range f.Documents {
			if f.Documents[i].Kind == model.KindTariff {
				docs = append(docs, &f.Documents[i])
			}
		}
		return docs
	}
	unmatched := tariffs(old)
	for _, doc := range tariffs(revised) {
		pairs = append(pairs, [2]*model.Document{nil, doc})
	}
	for _, matches := range []func(a, b *model.Document) bool{
		func(a, b *model.Document) bool { return a.TariffNumber == b.TariffNumber && a.Service == b.Service },
		func(a, b *model.Document) bool {
			return a.TariffNumber == b.TariffNumber || a.TariffNumber == b.Replaces
		},
		func(_, _ *model.Document) bool { return true },
	} {
		for i := range pairs {
			if at := slices.IndexFunc(unmatched, func(d *model.Document) bool { return matches(d, pairs[i][1]) }); at >= 0 && pairs[i][0] == nil {
				pairs[i][0] = unmatched[at]
				unmatched = slices.Delete(unmatched, at, at+1)
			}
		}
	}
	for i := range pairs {
		if pairs[i][0] == nil {
			pairs[i][0] = &model.Document{}
		}
	}
	for _, doc := range unmatched {
		pairs = append(pairs, [2]*model.Document{doc, {}})
	}
	return pairs
}

func (c *comparison) run() {
	firstPair, firstPassage := len(c.Pairs), len(c.Redline)
	overlay := c.compareSheets()
	old, revised := c.unitsOf(c.old, c.inScope), c.unitsOf(c.new, nil)
	if overlay && c.inScope == nil {
		old = sectionsOf(old, revised)
	}
	links := align(withRole(old, content), withRole(revised, content))
	matchRates(links, c.options.Ignore)
	first := len(c.Changes)
	c.describe(withAsides(links, old, revised))
	c.compareFurniture(c.Pairs[firstPair:])
	markChanged(c.Pairs[firstPair:], c.Redline[firstPassage:])
	c.impact(old, c.Changes[first:], overlay)
}

// sectionsOf keeps the old text of the sections that a partial filing with no sheet labels holds.
func sectionsOf(old, revised []*unit) []*unit {
	held := map[string]bool{}
	for _, u := range revised {
		held[u.section] = held[u.section] || u.section != ""
	}
	return slices.DeleteFunc(old, func(u *unit) bool { return !held[u.section] })
}
