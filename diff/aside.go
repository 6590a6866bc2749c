package diff

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// role says how a unit takes part in a comparison.
type role uint8

const (
	// content is the tariff's own text.
	content role = iota
	// listed is a row of the check sheet. It is redlined, but its changes are already told as those of the sheets.
	listed
	// repeated is a heading printed again at the top of a page. It comes and goes with the page breaks.
	repeated
)

func withRole(units []*unit, wanted role) []*unit {
	return slices.DeleteFunc(slices.Clone(units), func(u *unit) bool { return u.role != wanted })
}

// isCheckRow reports whether a block is a row of the check sheet, by its heading or by the entries read from it.
func isCheckRow(doc *model.Document, b *model.Block) bool {
	if b.Kind != model.BlockListing {
		return false
	}
	if s := doc.Section(b.Section); s != nil && s.Role == model.RoleCheckSheet {
		return true
	}
	return slices.ContainsFunc(doc.CheckSheet, func(e model.CheckEntry) bool { return doc.BlockAt(e.At) == b })
}

// saysContinued reports whether a block is a heading with "(Cont'd.)". In a partial filing that is no repeat of
// anything in the file, but it is one in the book.
func saysContinued(doc *model.Document, b *model.Block) bool {
	byPlace := func(h model.Heading, at model.Position) int { return h.At.Compare(at) }
	i, found := slices.BinarySearchFunc(doc.Headings, b.At, byPlace)
	return found && b.Kind == model.BlockHeading && doc.Headings[i].Continued
}

// withAsides adds to the links of the content those of the text that is shown but makes no change.
func withAsides(links []*link, old, revised []*unit) []*link {
	links = interleave(links, alignInPlace(withRole(old, listed), withRole(revised, listed)))
	var headings []*link
	for _, u := range withRole(revised, repeated) {
		headings = append(headings, &link{new: []*unit{u}})
	}
	return interleave(links, headings)
}

// interleave merges two lists of links, each of which is in order.
func interleave(links, asides []*link) []*link {
	merged := make([]*link, 0, len(links)+len(asides))
	for _, aside := range asides {
		n := countBefore(links, aside)
		merged = append(append(merged, links[:n]...), aside)
		links = links[n:]
	}
	return append(merged, links...)
}

// countBefore counts the links up to the last that is printed before another, in a filing that has both.
func countBefore(links []*link, other *link) (n int) {
	side := func(l *link) []*unit { return l.new }
	if len(other.new) == 0 {
		side = func(l *link) []*unit { return l.old }
	}
	at := side(other)[0].first().At
	for i, l := range links {
		units := side(l)
		if len(units) == 0 {
			continue
		}
		if units[0].first().At.Compare(at) > 0 {
			break
		}
		n = i + 1
	}
	return n
}

// aside writes the passage of a link that makes no change.
func (d *describer) aside(l *link, passage *Passage) {
	if l.shown().role == repeated {
		passage.Repeated = true
		passage.OldSheet = d.predecessors[passage.NewSheet]
		passage.Spans = []Span{{Equal, plainText(l.new)}}
		return
	}
	old, revised := tokensOf(l.old), tokensOf(l.new)
	spans, edits := diffWords(old, revised)
	if len(revised) == 0 {
		edits = []edit{{old: old}}
	}
	passage.Spans = spans
	passage.place(edits)
}
