package outline

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// markLostNumbers flags each section that follows a skip in the numbering, where the text
// before it shows that a converter dropped or displaced the missing number.
func markLostNumbers(doc *model.Document, all []Paragraph) {
	const reach = 40
	for i := range all {
		if !all[i].Opens {
			continue
		}
		s := doc.Section(all[i].Section)
		from, expected := s.Parent, 1
		if previous := doc.Section(s.Previous); previous != nil {
			from, expected = s.Previous, previous.Ordinal+1
		}
		if s.Ordinal <= expected {
			continue
		}
		missing := precedingNumber(s, all[i].marker.Number)
		for j := i - 1; j >= max(0, i-reach) && !s.AfterLostNumber; j-- {
			p := &all[j]
			unmarkedItem := p.marker.Level == "" && p.Sources[0].Bullet
			s.AfterLostNumber = unmarkedItem || containsMarker(p.Text[p.Body:], missing)
			if p.Opens && p.Section == from {
				break
			}
		}
	}
}

// precedingNumber spells the number that should come just before a section's.
func precedingNumber(s *model.Section, printed string) string {
	if s.Level != model.LevelItem {
		return printed[:strings.LastIndexByte(printed, '.')+1] + strconv.Itoa(s.Ordinal-1)
	}
	bare := strings.Trim(printed, "()")
	before := strconv.Itoa(s.Ordinal - 1)
	if bare[0] > '9' {
		before = string(bare[0] - 1)
	}
	if printed[0] == '(' {
		return "(" + before + ")"
	}
	return before + "."
}

// containsMarker reports whether a number stands in the text as a word, other than in a reference.
func containsMarker(text, number string) bool {
	previous := ""
	for word := range strings.FieldsSeq(text) {
		if (word == number || word == number+".") && !leadsOn.Has(strings.ToLower(previous)) {
			return true
		}
		previous = word
	}
	return false
}
