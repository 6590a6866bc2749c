package prose

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

var commonplace = lexicon.Means("prose.commonplace")

// subjects works out which section the words before a reference describe.
type subjects struct {
	*index
	// titles holds, by section ID, the stems of each title that a sentence can describe.
	titles []words.Set
}

// question is one reference whose subject is sought.
type question struct {
	*subjects
	ref   *model.Reference
	cited []string
	// sentence is the stems before the reference, and near is the last few of them.
	sentence, near []string
	// held counts the near stems that the cited section holds.
	held int
}

func newSubjects(x *index) *subjects {
	s := &subjects{index: x, titles: make([]words.Set, len(x.paths))}
	for i, section := range x.tree.Sections {
		// Where there is no decimal outline, the outer items are the sections.
		isOuter := !x.outline.Numbered && len(x.paths[i+1]) <= 2
		if section.Number != "" && (section.Level != model.LevelItem || isOuter) {
			s.titles[i+1] = words.NewSet(s.stems(section.Title))
		}
	}
	return s
}

// stems returns the telling words of a text, without their endings.
func (s *subjects) stems(text string) (list []string) {
	for _, word := range words.Split(text) {
		isWord := len(word) > 2 && !scan.IsDigit(word[0])
		if isWord && !s.lex.Is(commonplace, word) && len(words.Keywords(word, nil)) > 0 {
			list = append(list, strings.TrimSuffix(strings.TrimSuffix(words.Singular(word), "ed"), "ing"))
		}
	}
	return list
}

// describedBy returns the section that a reference's sentence plainly describes, if that is not the one cited.
func (s *subjects) describedBy(ref *model.Reference, cited []string) model.SectionID {
	const nearWords = 3
	exists := ref.To != model.NoSection
	isOuterItem := !s.outline.Numbered && exists && s.titles[ref.To] != nil
	cannotBeJudged := ref.Unverified || ref.Relative && !isOuterItem
	if cannotBeJudged || exists && !s.mayBeMistaken(ref) {
		return model.NoSection
	}
	q := question{subjects: s, ref: ref, cited: cited, sentence: s.stems(ref.Subject)}
	q.near = lastOf(q.sentence, nearWords)
	q.held = q.holds(ref.To, q.near)
	if id := q.described(); id != model.NoSection || exists {
		return id
	}
	return q.closeBy()
}

// mayBeMistaken reports whether a reference to a section that exists is open to question. It is not where it cites
// its own section, gives the section's title, or has a number that several outlines use.
func (s *subjects) mayBeMistaken(ref *model.Reference) bool {
	isAmbiguous := !s.outline.Numbered && len(s.byPath[key(s.paths[ref.To])]) > 1
	if isAmbiguous || s.tree.Within(ref.From, ref.To) {
		return false
	}
	title := s.tree.Section(ref.To).Title
	after := strings.TrimLeft(ref.At.Excerpt.Text[ref.At.Excerpt.End:], ` .,:-("`)
	return title == "" || !strings.EqualFold(after[:min(len(after), len(title))], title)
}

func lastOf(list []string, n int) []string { return list[max(0, len(list)-n):] }

func (q question) described() model.SectionID {
	if len(q.near) < 2 || q.held == len(q.near) {
		return model.NoSection
	}
	if id := q.byTitle(); id != model.NoSection || !q.outline.Numbered {
		return id
	}
	// The word that stands right before the reference is what it is cited for.
	if q.held > 1 && q.holds(q.ref.To, lastOf(q.near, 1)) > 0 {
		return model.NoSection
	}
	return q.byNumber()
}

// holds counts the stems that a section has in its text, or in its title or those above it.
func (q question) holds(id model.SectionID, stems []string) (n int) {
	if id == model.NoSection {
		return 0
	}
	for _, stem := range stems {
		if q.inTitles(id, stem) || q.inText(id, stem) {
			n++
		}
	}
	return n
}

func (q question) inTitles(id model.SectionID, stem string) bool {
	for s := q.tree.Section(id); s != nil; s = q.tree.Section(s.Parent) {
		if strings.Contains(layout.Lower(s.Title), stem) {
			return true
		}
	}
	return false
}

// inText searches a section's paragraphs, leaving out the citing one.
func (q question) inText(id model.SectionID, stem string) bool {
	for i := q.opening[id]; i < len(q.outline.Paragraphs); i++ {
		p := &q.outline.Paragraphs[i]
		if p.Kind != model.BlockRepeat && !q.tree.Within(p.Section, id) {
			break
		}
		if p.Text != q.ref.At.Excerpt.Text && strings.Contains(p.Lower, stem) {
			return true
		}
	}
	return false
}

// byTitle finds the one section whose whole title the clause repeats, when the section cited has none of it.
func (q question) byTitle() (best model.SectionID) {
	const clauseWords = 5
	clause := words.NewSet(slices.Clone(lastOf(q.sentence, clauseWords)))
	last := q.sentence[len(q.sentence)-1]
	longest, tied := 2, false
	for i, title := range q.titles {
		id := model.SectionID(i)
		repeated := len(title) >= longest && title.Has(last) && words.Shared(title, clause) == len(title)
		if !repeated || !q.isRival(id) || q.holds(q.ref.To, title) > 0 {
			continue
		}
		if best == model.NoSection || len(title) > longest {
			best, longest, tied = id, len(title), false
		} else if !q.tree.Within(id, best) {
			tied = true
		}
	}
	isAround := q.tree.Within(q.ref.From, best) || strings.HasPrefix(key(q.cited), key(q.paths[best])+".")
	if tied || q.ref.To != model.NoSection && isAround {
		return model.NoSection
	}
	return best
}

// isRival reports whether a section could have been meant in place of the one cited: it is of the same outline.
func (q question) isRival(id model.SectionID) bool {
	if q.outline.Numbered {
		return true
	}
	cited := max(q.ref.To, q.ref.Nearest)
	if cited == model.NoSection {
		return false
	}
	noun, _ := cutNoun(q.cited[0])
	rivalNoun, _ := cutNoun(q.paths[id][0])
	return q.scopes[id] == q.scopes[cited] || noun != "" && noun == rivalNoun
}
