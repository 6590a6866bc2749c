package prose

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// resolver finds the section that a reference cites.
type resolver struct {
	doc    *model.Document
	byPath map[string]model.SectionID
	// highest is the greatest first number among the sections.
	highest int
	// lateStarts holds each section with a list whose first items lost their letters.
	lateStarts map[model.SectionID]int
}

// path spells a number so that 2.9.1.B, 2.9.1 (b) and 2.9.1B are one.
func path(number string) []string {
	parts := model.SheetNumber(number).Parts()
	if len(parts) == 2 && parts[1] == "0" {
		return parts[:1]
	}
	return parts
}

func newResolver(doc *model.Document) *resolver {
	r := &resolver{doc: doc, byPath: map[string]model.SectionID{}, lateStarts: map[model.SectionID]int{}}
	for i, s := range doc.Sections {
		parts := path(s.Number)
		if len(parts) == 0 {
			continue
		}
		id := model.SectionID(i + 1)
		r.add(parts, id)
		if s.Level == model.LevelItem {
			if s.Previous == model.NoSection && s.Ordinal > 1 {
				r.lateStarts[s.Parent] = s.Ordinal
			}
			continue
		}
		if roman := scan.Roman(strings.ToLower(s.Number)); roman > 0 {
			parts = []string{strconv.Itoa(roman)}
			r.add(parts, id)
		}
		// 4.2.1 implies 4.2 and 4, even where their headings were lost.
		for n := 1; n < len(parts); n++ {
			r.add(parts[:n], id)
		}
		if n, err := strconv.Atoi(parts[0]); err == nil {
			r.highest = max(r.highest, n)
		}
	}
	return r
}

func (r *resolver) add(parts []string, id model.SectionID) {
	if key := strings.Join(parts, "."); r.byPath[key] == model.NoSection {
		r.byPath[key] = id
	}
}

func (r *resolver) find(parts []string) model.SectionID { return r.byPath[strings.Join(parts, ".")] }

// resolve fills in the section cited. It returns false for a number that cannot belong to this tariff.
func (r *resolver) resolve(ref *model.Reference, inward bool) bool {
	parts := path(ref.Target)
	if ref.Relative {
		for s := r.doc.Section(ref.From); s != nil && ref.To == model.NoSection; s = r.doc.Section(s.Parent) {
			ref.To = r.find(append(path(s.Number), parts...))
		}
		return true
	}
	// A number far past the last section is from some other document, such as a commission rule.
	const slack = 3
	if first, _ := strconv.Atoi(parts[0]); first > r.highest+slack && (!inward || first > 99) {
		return false
	}
	for n := 1; n <= len(parts); n++ {
		id := r.find(parts[:n])
		if id == model.NoSection && n > 2 && (parts[n-1] == "L" || parts[n-1] == "I") {
			parts[n-1] = "1" // OCR
			id = r.find(parts[:n])
		}
		if id == model.NoSection {
			if r.lostItsLetter(ref.Nearest, parts[n-1]) {
				ref.To = ref.Nearest
			}
			return true
		}
		ref.Nearest = id
	}
	ref.To = ref.Nearest
	return true
}

// lostItsLetter reports whether the item may be there under a section, but unmarked or run into its text.
func (r *resolver) lostItsLetter(parent model.SectionID, item string) bool {
	s := r.doc.Section(parent)
	if s == nil {
		return false
	}
	if readings := scan.ItemReadings(item); len(readings) > 0 && readings[0].Ordinal < r.lateStarts[parent] {
		return true
	}
	block := r.doc.BlockAt(s.At)
	return block != nil && block.Kind == model.BlockProse && strings.Contains(strings.ToUpper(block.Text), " ("+item+") ")
}
