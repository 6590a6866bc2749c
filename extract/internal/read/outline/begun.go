package outline

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// weighSecondUses doubts a number's second use that may be no new section, as after contents that were read as body.
func (e evidence) weighSecondUses() {
	first := map[string]*model.Section{}
	for _, n := range e.nodes {
		s := e.section(n.id)
		switch earlier := first[s.Number]; {
		case !n.isNumbered():
		case earlier == nil || earlier.Outline != s.Outline:
			first[s.Number] = s
		case e.mayRestate(earlier, n):
			s.Doubtful = true
		}
	}
}

// mayRestate reports whether a second use of a number may be a mention of the first section, and not another one.
func (e evidence) mayRestate(earlier *model.Section, n *node) bool {
	s, p := e.section(n.id), &e.paragraphs[n.paragraph]
	untitled := earlier.Title == "" || s.Title == ""
	if s.Level == model.LevelDivision && (untitled || !e.isHeading(n)) {
		return true
	}
	if untitled {
		midSentence := p.Body < len(p.Text) && scan.IsLower(p.Text[p.Body])
		return midSentence && e.section(s.Previous) != earlier
	}
	a, b := strings.ToLower(earlier.Title), strings.ToLower(s.Title)
	return alike(a, b) || strings.HasPrefix(a, b) || strings.HasPrefix(b, a)
}

// weighContinued doubts a section whose first heading says that it continues, if it may have begun unread:
// its subsections have, or its number is unplaced, or its number and title were read in another style.
func (e evidence) weighContinued() {
	parents, titles := map[string]bool{}, map[string]string{}
	for _, n := range e.nodes {
		s := e.section(n.id)
		begun := parents[s.Number] || bothAlike(titles[n.marker.Number], s.Title)
		if n.continued && n.isNumbered() && (begun || e.unplaced.Has(s.Number)) {
			s.Doubtful = true
		}
		if s.Title != "" {
			titles[n.marker.Number] = s.Title
		}
		if s.Level == model.LevelDecimal {
			parents[s.Number[:strings.LastIndexByte(s.Number, '.')]] = true
		}
	}
}
