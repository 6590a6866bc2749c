package template

import "github.com/tariffcheck/tariffcheck/extract/internal/template/cue"

// titlePages is how many pages may come before a tariff's title page.
const titlePages = 1

// markDisplacedDates finds a page's dates amid its body. A title page prints them there, and a converter
// may put a footer there. They count only if the page has one of each, since a table or a form has more.
func (l *leaf) markDisplacedDates(isTitle bool) {
	stated := (l.facts[header] | l.facts[footer]) & cue.Dated
	if stated == cue.Dated || stated != 0 && !isTitle && l.lines[0].Geometry.HasRows() {
		return
	}
	var found []int
	count := map[cue.Facts]int{}
	for i, line := range l.lines {
		if l.parts[i] != body || cue.OpensWithCaption(l.lex, line) == 0 {
			continue
		}
		nearby, index := l.nearby(i, tieDistance)
		for _, c := range l.cue(i).Captions {
			holder, date := cue.Tie(l.lex, nearby, index, c)
			if date != nil && !c.Loose && (c.Colon || c.Date != nil) && !stated.Any(c.Role.Fact()) {
				found = append(found, i, i+holder-index)
				count[c.Role.Fact()]++
			}
		}
	}
	single := count[cue.Issued] <= 1 && count[cue.Effective] <= 1
	isPair := count[cue.Issued] == 1 && count[cue.Effective] == 1
	if single && (isPair || isTitle || stated != 0) {
		for _, i := range found {
			l.parts[i] = stray
		}
	}
}
