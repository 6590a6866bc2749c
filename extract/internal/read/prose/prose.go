// Package prose reads the facts stated in running text: definitions, footnotes,
// cross-references, numbers, dates and the names of regulators.
package prose

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/model"
)

// Facts is what the running text states.
type Facts struct {
	Definitions []model.Definition
	Footnotes   []model.Footnote
	References  []model.Reference
	Numerals    []model.Numeral
	Mentions    []model.Mention
}

// Read returns the facts of an outline's paragraphs.
func Read(lex *lexicon.Lexicon, o *outline.Outline) Facts {
	tree := &model.Document{Sections: o.Sections}
	sections := newIndex(lex, tree, o)
	var facts Facts
	var citations []citation
	var text []*outline.Paragraph
	for i := range o.Paragraphs {
		p := &o.Paragraphs[i]
		if p.Kind == model.BlockListing || p.Kind == model.BlockRepeat {
			continue
		}
		text = append(text, p)
		if p.Kind == model.BlockFootnote {
			facts.Footnotes = append(facts.Footnotes, readFootnote(p))
		}
		facts.Numerals = append(facts.Numerals, readNumerals(p)...)
		facts.Mentions = append(facts.Mentions, readStates(lex, p)...)
		if p.Kind != model.BlockHeading && !InRole(tree, p.Section, model.RoleFormat) {
			citations = append(citations, readCitations(lex, p, sections.nouns)...)
		}
	}
	facts.Definitions = readDefinitions(lex, tree, text)
	facts.Mentions = append(facts.Mentions, readMisnomers(lex, facts.Definitions, text)...)
	facts.References = references(sections, citations)
	return facts
}

// references resolves the citations, and leaves out those that cannot be of this tariff.
func references(sections *index, citations []citation) (found []model.Reference) {
	// Finding what a sentence describes costs a pass over the outline.
	const mostDescribed = 2000
	if len(citations) == 0 {
		return nil
	}
	topics := newSubjects(sections)
	for _, c := range citations {
		ref, ours := sections.resolve(c)
		if !ours {
			continue
		}
		if len(citations) <= mostDescribed && c.reach != unknown {
			ref.Describes = topics.describedBy(&ref, c.path)
		}
		found = append(found, ref)
	}
	return found
}

// InRole reports whether a section, or one around it, plays the role.
func InRole(doc *model.Document, id model.SectionID, role model.Role) bool {
	for s := doc.Section(id); s != nil; s = doc.Section(s.Parent) {
		if s.Role == role {
			return true
		}
	}
	return false
}

func readFootnote(p *outline.Paragraph) model.Footnote {
	length := grid.NoteMark(p.Lower)
	mark := strings.Trim(strings.TrimPrefix(p.Lower[:length], "note"), " :.-\t")
	text := strings.TrimLeft(p.Text[length:], " -\t")
	return model.Footnote{Mark: layout.PlainMark(mark), Text: layout.Squeeze(text), At: p.At}
}
