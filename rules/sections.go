package rules

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

const continuedSection = `
SECTION 1 - REGULATIONS
1.1 Deposits
The Company may require a deposit under this tariff.
1.2 Payment of Bills
Bills are sent monthly.
Issued: March 2, 2026   Effective: April 1, 2026
SECTION 1 - REGULATIONS (Cont'd.)
1.2 Payment of Bills (Cont'd.)
The Customer may pay by check.
1.3 Taxes
Taxes are billed separately.
Issued: March 2, 2026   Effective: April 1, 2026`

// needOutline reports whether one decimal outline runs through the document.
func (p *pass) needOutline() bool {
	if !p.doc.Numbered {
		p.skip("could not read one outline, numbered 1.1, 1.2, through the whole tariff")
	}
	return p.doc.Numbered
}

// countSections counts the sections whose numbers run in order, and finds those that the reader doubts.
func countSections(doc *model.Document) (counted int, doubtful []model.Position) {
	for i := range doc.Sections {
		s := &doc.Sections[i]
		if s.Level == model.LevelCaption || s.Named {
			continue
		}
		counted++
		if s.Doubtful {
			doubtful = append(doubtful, s.At)
		}
	}
	return counted, doubtful
}

// needNumbering reports whether any numbered section was read, and says where the numbering could not be followed.
func (p *pass) needNumbering() bool {
	counted, doubtful := countSections(p.doc)
	if counted == 0 {
		p.skip("could not read any numbered section")
		return false
	}
	p.examined("numbering followed at", counted-len(doubtful), counted, "section")
	p.skipPlaces(doubtful, "could not follow the numbering")
	return true
}

// skipPlaces records the places, if there are any, that the running rule passed over.
func (p *pass) skipPlaces(places []model.Position, reason string) {
	switch len(places) {
	case 0:
	case 1:
		p.skip("%s at %s", reason, places[0])
	default:
		p.skip("%s at %s and %s", reason, places[0], plural(len(places)-1, "other place"))
	}
}

// hasNoun reports whether a number is like "Rule 7". In "2.1 (a)" the space comes after a digit.
func hasNoun(number string) bool {
	word, _, spaced := strings.Cut(number, " ")
	return spaced && len(word) > 3 && !strings.ContainsAny(word, ".(0123456789") && word != strings.ToUpper(word)
}

// titled puts a noun before a section's number, unless it has its own.
func titled(noun, number string) string {
	if hasNoun(number) {
		return number
	}
	return noun + " " + number
}

// reusedNumbers maps each section whose number was used before in its outline to that earlier section.
func reusedNumbers(doc *model.Document) map[model.SectionID]model.SectionID {
	type inOutline struct {
		outline int
		number  string
	}
	reused, first := map[model.SectionID]model.SectionID{}, map[inOutline]model.SectionID{}
	for i := range doc.Sections {
		id, s := model.SectionID(i+1), &doc.Sections[i]
		key := inOutline{s.Outline, s.Number}
		switch {
		case s.Level == model.LevelCaption || s.Named:
		case s.Level == model.LevelItem:
			if previous := doc.Section(s.Previous); previous != nil && previous.Ordinal == s.Ordinal {
				reused[id] = s.Previous
			}
		case first[key] != model.NoSection:
			reused[id] = first[key]
		default:
			first[key] = id
		}
	}
	return reused
}

// renumbered spells a section's number with another count at its end.
func renumbered(s *model.Section, ordinal int) string {
	number := strings.TrimSuffix(s.Number, ")")
	closer := s.Number[len(number):]
	if stem := strings.TrimRight(number, "0123456789"); stem != number {
		return stem + strconv.Itoa(ordinal) + closer
	}
	cut := strings.LastIndexAny(number, ".( ") + 1
	stem, last := number[:cut], number[cut:]
	count := letterNumeral(ordinal)
	if strings.EqualFold(last, romanNumeral(s.Ordinal)) {
		count = romanNumeral(ordinal)
	}
	if last == strings.ToUpper(last) {
		count = strings.ToUpper(count)
	}
	return stem + count + closer
}

func letterNumeral(n int) string {
	const letters = 26
	return strings.Repeat(string(rune('a'+(n-1)%letters)), 1+(n-1)/letters)
}

func romanNumeral(n int) string {
	units := [...]string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}
	return strings.Repeat("x", n/10) + units[n%10]
}

var sectionDuplicate = Rule{
	Name: "section-duplicate", Severity: Error,
	Summary: "A section number used twice",
	Doc: `A reference to a number used twice is ambiguous. A heading printed again on a later page is not a second use,
and each schedule may start its numbering afresh. A repeated item, such as B. or (2), is a warning.`,
	Example: example(continuedSection, "1.3 Taxes", "1.2 Taxes"),
	run: func(p *pass) {
		if !p.needNumbering() {
			return
		}
		reused := reusedNumbers(p.doc)
		for i := range p.doc.Sections {
			s, first := &p.doc.Sections[i], p.doc.Section(reused[model.SectionID(i+1)])
			if first == nil || s.Doubtful || first.Doubtful {
				continue
			}
			// The subsections of a section used twice have the same cause.
			followsParent := reused[s.Parent] != model.NoSection && reused[s.Parent] == first.Parent
			if !followsParent && (p.doc.Numbered || s.Parent == first.Parent) {
				p.report(usedTwice(p, s, first))
			}
		}
	},
}

func usedTwice(p *pass, s, first *model.Section) Finding {
	f := p.finding(s.At, "The number %s is used twice", s.Number).
		fix("Renumber one of them.").see(p.place(first.At), "its first use")
	areSiblings := p.doc.Section(s.Previous) == first && (s.Title == "") == (first.Title == "")
	if areSiblings && s.Ordinal > 0 {
		f = f.fix("Renumber this one %s, and those after it.", renumbered(s, s.Ordinal+1))
	}
	// Outside one decimal outline, only a number repeated in its own list is sure to be of the same outline.
	if s.Level == model.LevelItem || !p.doc.Numbered && !areSiblings {
		return f.atMost(Warning)
	}
	return f
}

var sectionSequence = Rule{
	Name: "section-sequence", Severity: Warning,
	Summary: "A section number skipped or out of order",
	Doc: `Numbers run on by one, whether they are 2.1, A2.1, B., iv. or Rule 7. A skip is left alone where the
missing number turns up in the text before it, and between the sheets of a partial filing. A list with many breaks is
not checked, since it is more likely a selection or misread. Schedules and riders may have gaps in their numbers.`,
	Example: example(continuedSection, "1.3 Taxes", "1.4 Taxes"),
	run: func(p *pass) {
		if !p.needNumbering() {
			return
		}
		reused := reusedNumbers(p.doc)
		var found []Finding
		for i := range p.doc.Sections {
			s := &p.doc.Sections[i]
			isDuplicate := reused[model.SectionID(i+1)] != model.NoSection || reused[s.Previous] != model.NoSection
			if isDuplicate || s.AfterLostNumber || s.Doubtful || mayFollowAbsentSheet(p.doc, s) {
				continue
			}
			if f, ok := outOfSequence(p, s); ok {
				found = append(found, f)
			}
		}
		const fewestToMerge = 12
		p.reportEach(found, max(len(p.doc.Sections)/4, fewestToMerge), "sections are out of sequence")
	},
}

// mayFollowAbsentSheet reports whether the section before this one could be on a sheet that was not filed or not read.
func mayFollowAbsentSheet(doc *model.Document, s *model.Section) bool {
	previous := doc.Section(s.Previous)
	return doc.Partial && (previous == nil || doc.SheetAt(previous.At) != doc.SheetAt(s.At))
}

func outOfSequence(p *pass, s *model.Section) (Finding, bool) {
	previous, parent := p.doc.Section(s.Previous), p.doc.Section(s.Parent)
	switch {
	case standsInOther(s, previous, parent):
		return p.finding(s.At, "Section %s stands inside section %s", s.Number, parent.Number).
			fix("Number it within %s.", parent.Number), true
	case !s.OutOfStep:
	case previous != nil:
		expected := renumbered(previous, previous.Ordinal+1)
		name := titled("Section", s.Number)
		return p.finding(s.At, "%s follows %s, where %s is expected", name, previous.Number, expected).
			fix(`Renumber it, or add %s as "Reserved for future use".`, expected).
			see(p.place(previous.At), "the section before it"), true
	case parent != nil && s.Number == fmt.Sprintf("%s.%d", parent.Number, s.Ordinal):
		first := renumbered(s, 1)
		return p.finding(s.At, "Section %s starts at %s; there is no %s", parent.Number, s.Number, first).
			fix("Renumber it %s.", first), true
	}
	return Finding{}, false
}

// standsInOther spots a 3.5 that follows 2.4 in section 2. With another count, section 3 may have begun unread.
func standsInOther(s, previous, parent *model.Section) bool {
	if s.Level != model.LevelDecimal || previous == nil || parent == nil {
		return false
	}
	prefix := parent.Number + "."
	strays := strings.HasPrefix(previous.Number, prefix) && !strings.HasPrefix(s.Number, prefix)
	return strays && s.Ordinal == previous.Ordinal+1
}
