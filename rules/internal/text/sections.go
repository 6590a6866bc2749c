package text

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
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
	counted, doubtful := countSections(p.Doc)
	if counted == 0 {
		p.Skip("could not read any numbered section")
		return false
	}
	p.Examined("numbering followed at", counted-len(doubtful), counted, "section")
	p.skipPlaces(doubtful, "could not follow the numbering")
	return true
}

// skipPlaces records the places, if there are any, that the running rule passed over.
func (p *pass) skipPlaces(places []model.Position, reason string) {
	switch len(places) {
	case 0:
	case 1:
		p.Skip("%s at %s", reason, places[0])
	default:
		p.Skip("%s at %s and %s", reason, places[0], words.Counted(len(places)-1, "other place"))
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

// SectionDuplicate is the rule section-duplicate.
var SectionDuplicate = engine.Rule{
	Name: "section-duplicate", Severity: engine.Error,
	Summary: "A section number used twice",
	Doc: `A reference to a number used twice is ambiguous. A heading printed again on a later page is not a second use,
and each schedule may start its numbering afresh. A repeated item, such as B. or (2), is a warning.`,
	Example: engine.NewExample(continuedSection, "1.3 Taxes", "1.2 Taxes"),
	Run: inPass(func(p *pass) {
		if !p.needNumbering() {
			return
		}
		reused := reusedNumbers(p.Doc)
		for i := range p.Doc.Sections {
			s, first := &p.Doc.Sections[i], p.Doc.Section(reused[model.SectionID(i+1)])
			if first == nil || s.Doubtful || first.Doubtful {
				continue
			}
			// The subsections of a section used twice have the same cause.
			followsParent := reused[s.Parent] != model.NoSection && reused[s.Parent] == first.Parent
			if !followsParent && (p.Doc.Numbered || s.Parent == first.Parent) {
				p.Report(usedTwice(p, s, first))
			}
		}
	}),
}

func usedTwice(p *pass, s, first *model.Section) engine.Finding {
	f := p.Finding(s.At, "The number %s is used twice", s.Number).
		WithFix("Renumber one of them.").SeeAlso(p.Place(first.At), "its first use")
	areSiblings := p.Doc.Section(s.Previous) == first && (s.Title == "") == (first.Title == "")
	if areSiblings && s.Ordinal > 0 {
		f = f.WithFix("Renumber this one %s, and those after it.", renumbered(s, s.Ordinal+1))
	}
	// Outside one decimal outline, only a number repeated in its own list is sure to be of the same outline.
	if s.Level == model.LevelItem || !p.Doc.Numbered && !areSiblings {
		return f.AtMost(engine.Warning)
	}
	return f
}

// SectionSequence is the rule section-sequence.
var SectionSequence = engine.Rule{
	Name: "section-sequence", Severity: engine.Warning,
	Summary: "A section number skipped or out of order",
	Doc: `Numbers run on by one, whether they are 2.1, A2.1, B., iv. or Rule 7. A skip is left alone where the
missing number turns up in the text before it, and between the sheets of a partial filing. A list with many breaks is
not checked, since it is more likely a selection or misread. Schedules and riders may have gaps in their numbers.`,
	Example: engine.NewExample(continuedSection, "1.3 Taxes", "1.4 Taxes"),
	Run: inPass(func(p *pass) {
		if !p.needNumbering() {
			return
		}
		reused := reusedNumbers(p.Doc)
		var found []engine.Finding
		for i := range p.Doc.Sections {
			s := &p.Doc.Sections[i]
			isDuplicate := reused[model.SectionID(i+1)] != model.NoSection || reused[s.Previous] != model.NoSection
			if isDuplicate || s.AfterLostNumber || s.Doubtful || mayFollowAbsentSheet(p.Doc, s) {
				continue
			}
			if f, ok := outOfSequence(p, s); ok {
				found = append(found, f)
			}
		}
		const fewestToMerge = 12
		p.ReportEach(found, max(len(p.Doc.Sections)/4, fewestToMerge), "sections are out of sequence")
	}),
}

// mayFollowAbsentSheet reports whether the section before this one could be on a sheet that was not filed or not read.
func mayFollowAbsentSheet(doc *model.Document, s *model.Section) bool {
	previous := doc.Section(s.Previous)
	return doc.Partial && (previous == nil || doc.SheetAt(previous.At) != doc.SheetAt(s.At))
}

func outOfSequence(p *pass, s *model.Section) (engine.Finding, bool) {
	previous, parent := p.Doc.Section(s.Previous), p.Doc.Section(s.Parent)
	switch {
	case standsInOther(s, previous, parent):
		return p.Finding(s.At, "Section %s stands inside section %s", s.Number, parent.Number).
			WithFix("Number it within %s.", parent.Number), true
	case !s.OutOfStep:
	case previous != nil:
		expected := renumbered(previous, previous.Ordinal+1)
		name := titled("Section", s.Number)
		return p.Finding(s.At, "%s follows %s, where %s is expected", name, previous.Number, expected).
			WithFix(`Renumber it, or add %s as "Reserved for future use".`, expected).
			SeeAlso(p.Place(previous.At), "the section before it"), true
	case parent != nil && s.Number == fmt.Sprintf("%s.%d", parent.Number, s.Ordinal):
		first := renumbered(s, 1)
		return p.Finding(s.At, "Section %s starts at %s; there is no %s", parent.Number, s.Number, first).
			WithFix("Renumber it %s.", first), true
	}
	return engine.Finding{}, false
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
