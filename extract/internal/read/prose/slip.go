package prose

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// slips returns the sections whose number is one slip of the pen from the one cited, but for the citing ones.
func (q question) slips() (ids []model.SectionID) {
	for i, number := range q.paths {
		id := model.SectionID(i)
		if oneSlipApart(q.cited, number) && id != q.ref.To && !q.tree.Within(q.ref.From, id) {
			ids = append(ids, id)
		}
	}
	return ids
}

// oneSlipApart reports whether two numbers differ in one part, or the first lacks the part before its letter.
func oneSlipApart(cited, number []string) bool {
	last := len(cited) - 1
	if len(number) == len(cited)+1 && last > 0 {
		sameLetter := cited[last] == number[last+1] && scan.IsLetter(cited[last][0])
		return sameLetter && slices.Equal(cited[:last], number[:last])
	}
	if len(cited) != len(number) || len(cited) <= 2 || cited[0] != number[0] {
		return false
	}
	differ := 0
	for i := range cited {
		if cited[i] != number[i] {
			differ++
		}
	}
	return differ == 1
}

// byNumber finds the one section a slip away that is about the subject.
func (q question) byNumber() model.SectionID {
	likely := slices.DeleteFunc(q.slips(), func(id model.SectionID) bool {
		return !q.holdsMore(id) && !q.isOwnTopic(id) && !q.isSiblingOnSubject(id)
	})
	if len(likely) != 1 {
		return model.NoSection
	}
	return likely[0]
}

// holdsMore reports whether a section has the whole subject, or most of it where the one cited does not exist.
func (q question) holdsMore(id model.SectionID) bool {
	held := q.holds(id, q.near)
	return held > q.held && (held == len(q.near) || q.ref.To == model.NoSection && held >= 2)
}

// isOwnTopic reports whether a section within the citing one has both the sentence's topic and its last word.
func (q question) isOwnTopic(id model.SectionID) bool {
	if q.ref.To == model.NoSection || q.tree.Section(id).Parent != q.ref.From {
		return false
	}
	topic, last := q.sentence[:1], lastOf(q.sentence, 1)
	return q.holds(q.ref.To, topic) == 0 && q.holds(id, topic) == 1 && q.holds(id, last) == 1
}

// isSiblingOnSubject reports whether a section beside the cited one opens with the last two words of the subject.
func (q question) isSiblingOnSubject(id model.SectionID) bool {
	const openingLength = 160
	cited := q.tree.Section(q.ref.To)
	if cited == nil || q.held >= 2 || cited.Parent != q.tree.Section(id).Parent {
		return false
	}
	text := q.outline.Paragraphs[q.opening[id]].Lower
	text = text[:min(len(text), openingLength)]
	subject := lastOf(q.near, 2)
	return strings.Contains(text, subject[0]) && strings.Contains(text, subject[1])
}

// closeBy guesses at a number that does not exist: the one section a slip away that is nearest the citing one.
func (q question) closeBy() (best model.SectionID) {
	from := path(cutNoun(q.tree.SectionNumber(q.ref.From)))
	most := 1
	for _, id := range q.slips() {
		number, shared := q.paths[id], 0
		for shared < min(len(from), len(number)) && from[shared] == number[shared] {
			shared++
		}
		if shared > most {
			best, most = id, shared
		} else if shared == most {
			best = model.NoSection
		}
	}
	return best
}
