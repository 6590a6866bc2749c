package engine

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

const outOfSequence Name = "sheet-sequence"

// A page that is doubled, lost or out of place upsets the outline too. The findings of these rules on such a page
// have that one cause.
var (
	pageFaults  = []Name{"sheet-duplicate", outOfSequence}
	sideEffects = []Name{
		"section-duplicate", "section-sequence", "continuation-mismatch", "continuation-missing",
		"definition-duplicate", "rate-conflict",
	}
)

// FoldSideEffects makes each finding that follows from a misplaced page a related place of that page's finding.
func FoldSideEffects(doc *model.Document, findings []Finding) []Finding {
	causes := map[*model.Sheet]int{}
	for i, f := range findings {
		// A finding that stands for many pages is about the book's habits, and causes nothing.
		if !slices.Contains(pageFaults, f.Rule) || f.Severity == Note || len(f.Related) != 1 {
			continue
		}
		causes[doc.SheetAt(f.At)] = i
		if f.Rule == outOfSequence {
			causes[doc.SheetAt(f.Related[0].At)] = i
		}
	}
	delete(causes, nil)
	if len(causes) == 0 {
		return findings
	}
	folded := make([]bool, len(findings))
	for i, f := range findings {
		if cause, found := causeOf(doc, f, causes); found {
			findings[cause], folded[i] = findings[cause].SeeAlso(f.Place, "as a result: "+f.Message), true
		}
	}
	var kept []Finding
	for i, f := range findings {
		if !folded[i] {
			kept = append(kept, f)
		}
	}
	return kept
}

func causeOf(doc *model.Document, f Finding, causes map[*model.Sheet]int) (int, bool) {
	if !slices.Contains(sideEffects, f.Rule) {
		return 0, false
	}
	if cause, found := causes[doc.SheetAt(f.At)]; found {
		return cause, true
	}
	for _, related := range f.Related {
		if cause, found := causes[doc.SheetAt(related.At)]; found {
			return cause, true
		}
	}
	return 0, false
}
