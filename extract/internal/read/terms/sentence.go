package terms

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// sentence is one sentence of a paragraph, in lower case.
type sentence struct {
	*reader
	paragraph *outline.Paragraph
	text      string
	offset    int
}

func (r *reader) sentencesOf(p *outline.Paragraph) (found []sentence) {
	for _, span := range scan.Sentences(p.Lower) {
		found = append(found, sentence{r, p, p.Lower[span[0]:span[1]], span[0]})
	}
	return found
}

// markerLength returns how much of the sentence is the number that opens its paragraph.
func (s sentence) markerLength() int { return min(max(s.paragraph.Body-s.offset, 0), len(s.text)) }

// printed returns the sentence in its own case, on one line.
func (s sentence) printed() string {
	text := s.paragraph.Text[s.offset+s.markerLength() : s.offset+len(s.text)]
	return strings.Join(strings.Fields(text), " ")
}

// has reports whether the sentence holds a wording of any of some meanings.
func (s sentence) has(meanings ...lexicon.Meaning) bool {
	return slices.ContainsFunc(meanings, func(m lexicon.Meaning) bool { return s.lex.Has(m, s.text) })
}

// under reports whether a heading around the sentence holds a wording of a meaning.
func (s sentence) under(m lexicon.Meaning) bool {
	for section := s.doc.Section(s.paragraph.Section); section != nil; section = s.doc.Section(section.Parent) {
		if s.lex.Has(m, layout.Lower(section.Title)) {
			return true
		}
	}
	return false
}

// group returns group n of a match in the sentence.
func (s sentence) group(m []int, n int) string { return scan.Group(s.text, m, n) }

// captured returns the first group that took part in a match.
func captured(m []int) lexicon.Span {
	for n := 2; n < len(m); n += 2 {
		if m[n] >= 0 {
			return lexicon.Span{Start: m[n], End: m[n+1]}
		}
	}
	return lexicon.Span{}
}

// matched returns the whole of a match.
func matched(m []int) lexicon.Span { return lexicon.Span{Start: m[0], End: m[1]} }

func (s sentence) words(at lexicon.Span) string { return s.text[at.Start:at.End] }

// countIn reads the number that a match captured.
func (s sentence) countIn(m []int) int { return valueOf(s.words(captured(m))) }

func (s sentence) locate(at lexicon.Span) model.Position {
	return s.paragraph.Locate(s.offset+at.Start, s.offset+at.End)
}

func (s sentence) add(term model.Term, at lexicon.Span) {
	term.SectionID, term.At = s.paragraph.Section, s.locate(at)
	term.Section = s.doc.SectionNumber(term.SectionID)
	if term.Subject == "" {
		term.Subject = s.text
	}
	s.terms = append(s.terms, term)
}

func (s sentence) addCount(kind model.TermKind, n int, at lexicon.Span) {
	s.add(model.Term{Kind: kind, Value: amountOf(n)}, at)
}

func (s sentence) addText(kind model.TermKind, text string, at lexicon.Span) {
	s.add(model.Term{Kind: kind, Text: text}, at)
}
