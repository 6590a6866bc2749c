package template

import "github.com/tariffcheck/tariffcheck/extract/internal/template/cue"

// markDisplacedDates finds a page's dates amid its body. A title page prints them there, and a converter
// may put a footer there. They count only if the page has one of each, since a table or a form has more.
func (l *leaf) markDisplacedDates() {
	stated := (l.facts[header] | l.facts[footer]) & cue.Dated
	isInPlace := stated != 0 && !l.isTitle && l.lines[0].Geometry.HasRows()
	if stated == cue.Dated || isInPlace {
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
			value := cue.Tie(l.lex, nearby, index, c)
			isSure := value.Date != nil && !c.Loose && (c.Colon || c.Date != nil)
			if isSure && !stated.Any(c.Role.Fact()) {
				found = append(found, i, i+value.Far-index)
				count[c.Role.Fact()]++
			}
		}
	}
	single := count[cue.Issued] <= 1 && count[cue.Effective] <= 1
	isPair := count[cue.Issued] == 1 && count[cue.Effective] == 1
	if single && (isPair || l.isTitle || stated != 0) {
		for _, i := range found {
			l.parts[i] = stray
		}
	}
}
