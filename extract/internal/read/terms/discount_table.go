package terms

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/model"
)

// tableHead is what stands over the rows of a table.
type tableHead struct {
	// columns holds the rows of headings, each in cells.
	columns [][]string
	// context holds those, with the sentence that leads to the table and the title of its section.
	context string
}

func (s sentence) isTableRow() bool {
	return strings.Contains(strings.TrimSpace(s.text[s.markerLength():]), "\t")
}

// headOver reads the head of the table that a row is in, from the paragraphs before the row.
func (s sentence) headOver(before []outline.Paragraph) (head tableHead) {
	const longestTable = 40
	var context []string
	for _, p := range slices.Backward(before[max(0, len(before)-longestTable):]) {
		isRow := s.whole(&p).isTableRow()
		holdsValues := isRow && (hasPercent(p.Lower) || len(p.Values) > 0 && !p.HeadsColumns)
		if p.Section != s.paragraph.Section || holdsValues && head.columns != nil {
			break
		}
		if holdsValues {
			continue
		}
		context = append(context, p.Lower)
		if !isRow {
			break
		}
		head.columns = append(head.columns, strings.Split(p.Lower, "\t"))
	}
	if section := s.doc.Section(s.paragraph.Section); section != nil {
		context = append(context, layout.Lower(section.Title))
	}
	head.context = strings.Join(context, " . ")
	return head
}

// over returns the headings of a column. Columns count from the right, since the labels often have no heading.
func (h tableHead) over(fromRight int) (heading string) {
	for _, cells := range h.columns {
		if fromRight < len(cells) {
			heading = cells[len(cells)-1-fromRight] + " " + heading
		}
	}
	return heading
}

// readDiscountRow reads a row of percentages, and reports whether it is in a table of discounts.
func (s sentence) readDiscountRow(before []outline.Paragraph) bool {
	if !hasPercent(s.text) || !s.isTableRow() {
		return false
	}
	head := s.headOver(before)
	context := head.context + " . " + s.text
	if !s.lex.Has(discountWord, context) {
		return false
	}
	shares := slices.DeleteFunc(sharesIn(s.text), func(one share) bool { return one.Start < s.markerLength() })
	if len(shares) == 0 {
		return false
	}
	label := s.text[s.markerLength():shares[0].Start]
	var offers []offer
	for _, one := range shares {
		heading := head.over(strings.Count(s.text[one.End:], "\t"))
		earned := s.discountedPeriods(heading, heading)
		if len(earned) == 0 {
			earned = s.earnedBy(label+" ; "+heading, context)
		}
		if len(earned) > 0 || !one.value.Decimal().IsZero() {
			offers = append(offers, offer{one, earned})
		}
	}
	understood := len(offers) == 0 || !s.isRestricted(context) && s.addOffers(offers, context)
	if !understood {
		s.addProviso("Discount: "+s.printed(), model.Proviso{OnBill: s.lex.Has(wholeBill, context)})
	}
	return true
}

// shareReach gives the volume discounts of the sentence's section the reach that it states, if they have none.
func (s sentence) shareReach() {
	reach := s.reachIn(s.text)
	for _, term := range s.discountsBeside() {
		if term.Discount.Basis.IsVolume() && term.Discount.Reach == "" {
			term.Discount.Reach = reach
		}
	}
}

func (s sentence) discountsBeside() []model.Term {
	section := s.paragraph.Section
	return s.discounts[s.numberedSection(section)]
}

// numberedSection returns the section that holds a lettered item, or else the section itself.
func (r *reader) numberedSection(id model.SectionID) model.SectionID {
	if section := r.doc.Section(id); section != nil && section.Level == model.LevelItem {
		return section.Parent
	}
	return id
}
