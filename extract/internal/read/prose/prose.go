// Package prose reads the facts stated in running text: definitions, footnotes,
// cross-references and dates.
package prose

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Read fills in the document from its paragraphs.
func Read(doc *model.Document, paragraphs []outline.Paragraph) {
	resolver := newResolver(doc)
	for i := range paragraphs {
		p := &paragraphs[i]
		switch {
		case p.Kind == model.BlockListing, p.Kind == model.BlockRepeat:
			continue
		case p.Kind == model.BlockFootnote:
			doc.Footnotes = append(doc.Footnotes, readFootnote(p))
		case InRole(doc, p.Section, model.RoleDefinitions):
			readDefinition(doc, p)
		}
		readNumerals(doc, p)
		readMentions(doc, p)
		if p.Kind != model.BlockHeading && !InRole(doc, p.Section, model.RoleFormat) {
			doc.References = append(doc.References, resolver.references(p)...)
		}
	}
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
	length := outline.NoteMark(p.Lower)
	mark := layout.PlainMark(strings.Trim(strings.TrimPrefix(p.Lower[:length], "note"), " :.-\t"))
	return model.Footnote{Mark: mark, Text: layout.Squeeze(strings.TrimLeft(p.Text[length:], " -\t")), At: p.At}
}

var means = scan.NewPattern(`^(?:the term )?"([^"]{2,60})",? (?:shall mean|means|denotes|refers to|is defined as) `)

func readDefinition(doc *model.Document, p *outline.Paragraph) {
	text, lower := p.Text[p.Body:], p.Lower[p.Body:]
	add := func(start, end, from int) {
		term, meaning := outline.CleanTitle(text[start:end]), strings.TrimLeft(text[from:], " \t:-")
		if scan.HasLetter(term) && scan.HasLetter(meaning) && !strings.Contains(term, " per ") {
			doc.Definitions = append(doc.Definitions, model.Definition{
				Term: term, Text: layout.Squeeze(meaning), Section: p.Section, At: p.Locate(p.Body+start, p.Body+end),
			})
		}
	}
	section := doc.Section(p.Section)
	if m := means.Index(lower); m != nil {
		add(m[2], m[3], m[1])
	} else if end := outline.RunInEnd(text); end > 0 && p.Kind != model.BlockHeading && !scan.HasVerb(lower[:end]) && isMeaning(p, lower[end:]) {
		add(0, end, end)
	} else if p.Kind == model.BlockProse && section.Role == "" && section.Title != "" && !p.Opens && !definesAlready(doc, p.Section) {
		// The term is a heading of its own, and this is the first text under it.
		doc.Definitions = append(doc.Definitions, model.Definition{Term: section.Title, Text: text, Section: p.Section, At: section.At})
	}
}

// isMeaning tells the text after a term from the other cells of a table row.
func isMeaning(p *outline.Paragraph, rest string) bool {
	inColumns := strings.Contains(p.Text[p.Body:], "\t") && p.Kind == model.BlockRow
	return scan.Continued(lexicon.Builtin(), p.Lower) == nil && (!inColumns || strings.Count(rest, "\t") == 1 && scan.WordCount(rest) > 2 && !scan.HasDigit(rest) && !strings.Contains(rest, " per "))
}

func definesAlready(doc *model.Document, id model.SectionID) bool {
	return len(doc.Definitions) > 0 && doc.Definitions[len(doc.Definitions)-1].Section == id
}

// readMentions finds the states whose commission, tariff or law a paragraph names.
func readMentions(doc *model.Document, p *outline.Paragraph) {
	if !scan.ContainsAny(p.Lower, "state of", "commonwealth of", "commission", "tariff no", "price list no", "p.u.c", "p.s.c") {
		return
	}
	states := scan.States(lexicon.Builtin(), p.Lower)
	for _, m := range states {
		// A passage about several states is about neighbours, not a leftover.
		if m.Official && states[0].State == m.State && states[len(states)-1].State == m.State {
			doc.Mentions = append(doc.Mentions, model.Mention{State: m.State, At: p.Locate(m.Start, m.End)})
		}
	}
}
