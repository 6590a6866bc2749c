package prose

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// everywhere holds the words that say nothing of which section is meant.
var everywhere = words.Of(`customer company carrier service tariff price list set forth described defined specified provided
	stated noted found shown listed contained pursuant accordance according see please refer subject except otherwise above
	below following preceding section subsection paragraph herein also all other no term condition provision requirement
	regulation general rule made apply applicable used use using given full description basis will shall under`)

// subjects works out which section the words before a reference describe.
type subjects struct {
	doc        *model.Document
	paragraphs []outline.Paragraph
	// first is the index of each section's first paragraph.
	first  []int
	titles []words.Set
	paths  [][]string
}

func stem(word string) string {
	return strings.TrimSuffix(strings.TrimSuffix(words.Singular(word), "ed"), "ing")
}

func stems(text string) (list []string) {
	for _, word := range words.Split(text) {
		if len(word) > 2 && word[0] > '9' && len(words.Keywords(word, everywhere)) > 0 && !everywhere.Has(word) {
			list = append(list, stem(word))
		}
	}
	return list
}

// DescribeReferences sets, on each reference, the section that its sentence plainly describes, if that is not the one cited.
func DescribeReferences(doc *model.Document, paragraphs []outline.Paragraph) {
	const most = 2000 // each costs a pass over the outline
	if len(doc.References) == 0 || len(doc.References) > most {
		return
	}
	s := subjects{doc: doc, paragraphs: paragraphs, first: make([]int, len(doc.Sections))}
	for i := range paragraphs {
		if paragraphs[i].Opens {
			s.first[paragraphs[i].Section-1] = i
		}
	}
	for _, section := range doc.Sections {
		var title words.Set
		if section.Level != model.LevelItem {
			title = words.NewSet(stems(section.Title))
		}
		s.titles, s.paths = append(s.titles, title), append(s.paths, path(section.Number))
	}
	for i := range doc.References {
		if ref := &doc.References[i]; !ref.Relative && (ref.To == model.NoSection || !doc.Within(ref.From, ref.To)) {
			if ref.Describes = s.described(ref); ref.Describes == model.NoSection && ref.To == model.NoSection {
				ref.Describes = s.closeBy(ref)
			}
		}
	}
}

// holds counts the stems that a section's text holds, leaving out the citing paragraph.
func (s *subjects) holds(id model.SectionID, ref *model.Reference, list []string) (n int) {
	for _, word := range list {
		found := false
		for outer := s.doc.Section(id); outer != nil && !found; outer = s.doc.Section(outer.Parent) {
			found = strings.Contains(layout.Lower(outer.Title), word)
		}
		for i := s.first[id-1]; i < len(s.paragraphs) && !found; i++ {
			p := &s.paragraphs[i]
			if p.Kind != model.BlockRepeat && !s.doc.Within(p.Section, id) {
				break
			}
			found = p.Text != ref.At.Excerpt.Text && strings.Contains(p.Lower, word)
		}
		if found {
			n++
		}
	}
	return n
}

func (s *subjects) described(ref *model.Reference) model.SectionID {
	const nearest, clause = 3, 5
	all := stems(ref.Subject)
	near := all[max(0, len(all)-nearest):]
	if len(near) < 2 {
		return model.NoSection
	}
	last := near[len(near)-1:]
	held := 0
	if ref.To != model.NoSection {
		held = s.holds(ref.To, ref, near)
	}
	if held == len(near) {
		return model.NoSection
	}
	if id := s.byTitle(ref, words.NewSet(slices.Clone(all[max(0, len(all)-clause):])), last[0]); id != model.NoSection {
		return id
	}
	// The word that stands right before the reference is what it is cited for.
	if ref.To != model.NoSection && s.holds(ref.To, ref, last) > 0 && held > 1 {
		return model.NoSection
	}
	return s.byNumber(ref, near, held, all[:min(len(all), 1)])
}

// byTitle finds the one section whose whole title the clause repeats, when the section cited has none of it.
func (s *subjects) byTitle(ref *model.Reference, clause words.Set, last string) (best model.SectionID) {
	size, tied := 1, false
	for i, title := range s.titles {
		id := model.SectionID(i + 1)
		if len(title) < size || words.Shared(title, clause) < len(title) || len(title) < 2 || !title.Has(last) || ref.To != model.NoSection && s.holds(ref.To, ref, title) > 0 {
			continue
		}
		if len(title) > size {
			best, size, tied = id, len(title), false
		} else if !s.doc.Within(id, best) {
			tied = true
		}
	}
	if tied || best != model.NoSection && s.doc.Within(ref.From, best) && ref.To != model.NoSection {
		return model.NoSection
	}
	return best
}

// byNumber finds the one section a slip away from the number cited that is about the subject.
func (s *subjects) byNumber(ref *model.Reference, near []string, held int, topic []string) (best model.SectionID) {
	cited := path(ref.Target)
	for i, number := range s.paths {
		id := model.SectionID(i + 1)
		if id == ref.To || s.doc.Within(ref.From, id) || !oneSlipApart(cited, number) {
			continue
		}
		// A section within the citing one is likely when it has both the sentence's topic and its last word.
		own := s.doc.Section(id).Parent == ref.From && ref.To != model.NoSection && s.holds(ref.To, ref, topic) == 0 &&
			s.holds(id, ref, slices.Concat(topic, near[len(near)-1:])) == 2
		if n := s.holds(id, ref, near); own || n > held && (n == len(near) || ref.To == model.NoSection && n >= 2) || s.opensWith(id, near) && held < 2 && s.doc.Section(id).Parent == s.parentOf(ref.To) {
			if best != model.NoSection {
				return model.NoSection
			}
			best = id
		}
	}
	return best
}

// closeBy guesses at a number that does not exist: the one section a slip away that is nearest the citing one.
func (s *subjects) closeBy(ref *model.Reference) (best model.SectionID) {
	cited, from := path(ref.Target), path(s.doc.SectionNumber(ref.From))
	most := 1
	for i, number := range s.paths {
		if !oneSlipApart(cited, number) || s.doc.Within(ref.From, model.SectionID(i+1)) {
			continue
		}
		shared := 0
		for shared < min(len(from), len(number)) && from[shared] == number[shared] {
			shared++
		}
		if shared > most {
			best, most = model.SectionID(i+1), shared
		} else if shared == most {
			best = model.NoSection
		}
	}
	return best
}

func (s *subjects) parentOf(id model.SectionID) model.SectionID {
	if section := s.doc.Section(id); section != nil {
		return section.Parent
	}
	return -1
}

// opensWith reports whether the last two words of the subject both come in a section's opening lines.
func (s *subjects) opensWith(id model.SectionID, near []string) bool {
	const opening = 160
	text := s.paragraphs[s.first[id-1]].Lower
	text = text[:min(len(text), opening)]
	return strings.Contains(text, near[len(near)-1]) && strings.Contains(text, near[len(near)-2])
}

// oneSlipApart reports whether two numbers differ in one part, or the first lacks one part before its last.
func oneSlipApart(cited, number []string) bool {
	if n := len(cited); len(number) == n+1 && n > 1 {
		return slices.Equal(cited[:n-1], number[:n-1]) && cited[n-1] == number[n] && cited[n-1][0] > '9'
	}
	differ := 0
	for i := range min(len(cited), len(number)) {
		if cited[i] != number[i] {
			differ++
		}
	}
	return len(cited) == len(number) && len(cited) > 2 && differ == 1 && cited[0] == number[0]
}
