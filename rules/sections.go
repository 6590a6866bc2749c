package rules

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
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
		p.skip("the tariff is not numbered throughout as 1.1, 1.2")
	}
	return p.doc.Numbered
}

// reusedNumbers maps each section whose number was used before to that earlier section.
func reusedNumbers(doc *model.Document) map[model.SectionID]model.SectionID {
	reused, first := map[model.SectionID]model.SectionID{}, map[string]model.SectionID{}
	for i, s := range doc.Sections {
		id := model.SectionID(i + 1)
		switch previous := doc.Section(s.Previous); {
		case s.Level == model.LevelItem && previous != nil && previous.Ordinal == s.Ordinal:
			reused[id] = s.Previous
		case s.Level == model.LevelItem || s.Level == model.LevelCaption:
		case first[s.Number] != model.NoSection:
			reused[id] = first[s.Number]
		default:
			first[s.Number] = id
		}
	}
	return reused
}

// renumbered spells a section's number with another count at its end.
func renumbered(s *model.Section, ordinal int) string {
	stem, closer := strings.TrimSuffix(s.Number, ")"), s.Number[len(strings.TrimSuffix(s.Number, ")")):]
	cut := strings.LastIndexAny(stem, ".( ") + 1
	switch last := stem[cut:]; {
	case last[0] <= '9':
		return stem[:cut] + strconv.Itoa(ordinal) + closer
	case len(last) == 1 && int(last[0]|0x20-'a')+1 == s.Ordinal && ordinal <= 26:
		return stem[:cut] + string(rune(int(last[0])+ordinal-s.Ordinal)) + closer
	}
	return "number " + strconv.Itoa(ordinal) + " of its list"
}

var sectionDuplicate = Rule{
	Name: "section-duplicate", Severity: Error,
	Summary: "A section number used twice",
	Doc:     `A reference to a number used twice is ambiguous. A heading printed again on a later page is not a second use.`,
	Example: example(continuedSection, "1.3 Taxes", "1.2 Taxes"),
	run: func(p *pass) {
		if !p.needOutline() {
			return
		}
		reused := reusedNumbers(p.doc)
		for i := range p.doc.Sections {
			s, first := &p.doc.Sections[i], p.doc.Section(reused[model.SectionID(i+1)])
			if first == nil {
				continue
			}
			f := p.finding(s.At, "The number %s is used twice", s.Number).fix("Renumber one of them.").see(p.place(first.At), "its first use")
			if previous := p.doc.Section(s.Previous); previous == first && (s.Title == "") == (first.Title == "") {
				f = f.fix("Renumber this one %s, and those after it.", renumbered(s, s.Ordinal+1))
			}
			if s.Level == model.LevelItem {
				f = f.atMost(Warning)
			}
			p.report(f)
		}
	},
}

var sectionSequence = Rule{
	Name: "section-sequence", Severity: Warning,
	Summary: "A section number skipped or out of order",
	Doc: `Numbers run on by one. A skip is left alone where the missing number turns up in the text before it, as
happens in conversion, and between the sheets of a partial filing.`,
	Example: example(continuedSection, "1.3 Taxes", "1.4 Taxes"),
	run: func(p *pass) {
		if !p.needOutline() {
			return
		}
		reused := reusedNumbers(p.doc)
		var found []Finding
		faulty := map[model.SectionID]bool{}
		for i := range p.doc.Sections {
			id, s := model.SectionID(i+1), &p.doc.Sections[i]
			if s.Ordinal == 0 || s.AfterLostNumber || reused[id] != model.NoSection || reused[s.Previous] != model.NoSection || faulty[s.Previous] && resumes(p.doc, s) {
				continue
			}
			if f, ok := outOfSequence(p, s); ok {
				found, faulty[id] = append(found, f), true
			}
		}
		p.reportEach(found, max(len(p.doc.Sections)/4, 12), "sections are out of sequence")
	},
}

// resumes reports whether a section is back in step after one misnumbered section.
func resumes(doc *model.Document, s *model.Section) bool {
	before := doc.Section(doc.Section(s.Previous).Previous)
	return before == nil && s.Ordinal == 2 || before != nil && s.Ordinal == before.Ordinal+2
}

func outOfSequence(p *pass, s *model.Section) (Finding, bool) {
	previous, parent := p.doc.Section(s.Previous), p.doc.Section(s.Parent)
	before := previous
	if before == nil {
		before = parent
	}
	if before == nil || p.doc.Partial && (p.doc.SheetAt(before.At) != p.doc.SheetAt(s.At) || previous == nil) {
		return Finding{}, false
	}
	stem := s.Number[:max(0, strings.LastIndexByte(s.Number, '.'))]
	switch {
	case s.Level == model.LevelDecimal && parent != nil && parent.Level != model.LevelCaption && parent.Number[0] <= '9' && !strings.HasPrefix(s.Number, parent.Number+"."):
		return p.finding(s.At, "Section %s stands inside section %s", s.Number, parent.Number).fix("Number it within %s.", parent.Number), true
	case s.Level == model.LevelDecimal && previous != nil && !strings.HasPrefix(previous.Number, stem+"."), s.Level == model.LevelDivision && s.Number[0] > '9':
	case previous == nil && s.Ordinal > 1 && s.Level == model.LevelDecimal && stem == parent.Number:
		return p.finding(s.At, "Section %s starts at %s; there is no %s", parent.Number, s.Number, renumbered(s, 1)).fix("Renumber it %s.", renumbered(s, 1)), true
	case previous != nil && previous.Level == s.Level && previous.Ordinal > 0 && s.Ordinal != previous.Ordinal+1 && strings.Count(previous.Number, ".") == strings.Count(s.Number, "."):
		expected := renumbered(previous, previous.Ordinal+1)
		return p.finding(s.At, "Section %s follows %s, where %s is expected", s.Number, previous.Number, expected).
			fix(`Renumber it, or add %s as "Reserved for future use".`, expected).see(p.place(previous.At), "the section before it"), true
	}
	return Finding{}, false
}

// sameWording allows a title to be cut short, and "&" for "and".
func sameWording(full, other string) bool {
	a, b := titleWords(full), titleWords(other)
	n := min(len(a), len(b))
	return slices.Equal(a[:n], b[:n]) || strings.Join(a, "") == strings.Join(b, "")
}

func titleWords(title string) []string { return words.Split(strings.ReplaceAll(title, "&", " and ")) }

var continuationMismatch = Rule{
	Name: "continuation-mismatch", Severity: Warning,
	Summary: `"(Cont'd.)" under another number or title, or continuing nothing`,
	Doc:     `A continued heading repeats the number and title of a section that has begun. It may shorten the title.`,
	Example: example(continuedSection, "Payment of Bills (Cont'd.)", "Collection of Bills (Cont'd.)"),
	run: func(p *pass) {
		if !p.needOutline() {
			return
		}
		var groups grouped
		for _, h := range p.doc.Headings {
			s := p.doc.Section(h.Section)
			switch {
			case !h.Continued || s.Level == model.LevelCaption:
			case h.Repeat && !sameWording(s.Title, h.Title):
				groups.add(s.Number+words.Key(h.Title), p.finding(h.At, "Section %s continues as %q, but began as %q", s.Number, h.Title, s.Title).
					fix("Use one title in both places.").see(p.place(s.At), "where it began"))
			case !h.Repeat && !p.doc.Partial && s.Level != model.LevelItem:
				f := p.finding(h.At, "Section %s is marked as continued, but this is its first heading", s.Number).fix(`Remove "(Cont'd.)".`)
				if previous := p.doc.Section(s.Previous); previous != nil && words.Similarity(words.Keywords(previous.Title, nil), words.Keywords(s.Title, nil)) > 0.6 {
					f = f.fix("Head it %q, which it continues.", previous.Number+" "+previous.Title).see(p.place(previous.At), "the section before it")
				}
				groups.add(s.Number, f)
			}
		}
		groups.report(p, "The same heading appears")
	},
}

var continuationMissing = Rule{
	Name: "continuation-missing", Severity: Warning,
	Summary: `A repeated heading without "(Cont'd.)"`,
	Doc:     `Without the mark, a heading printed again reads as a second section of the same number. A tariff that seldom uses the mark is left alone.`,
	Example: example(continuedSection, "Bills (Cont'd.)", "Bills"),
	run: func(p *pass) {
		if !p.needOutline() {
			return
		}
		marked, unmarked := 0, map[model.Level]int{}
		for _, h := range p.doc.Headings {
			if h.Continued {
				marked++
			} else if h.Repeat {
				unmarked[p.doc.Section(h.Section).Level]++
			}
		}
		var groups grouped
		for _, h := range p.doc.Headings {
			if s := p.doc.Section(h.Section); h.Repeat && !h.Continued && s.Level != model.LevelCaption && unmarked[s.Level] <= max(marked/5, min(marked, 2)) {
				groups.add(s.Number, p.finding(h.At, "The heading of section %s is repeated without \"(Cont'd.)\"", s.Number).
					fix(`Add "(Cont'd.)".`).see(p.place(s.At), "where it began"))
			}
		}
		groups.report(p, "The same heading appears")
	},
}
