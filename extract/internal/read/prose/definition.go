package prose

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	termLead  = lexicon.Means("prose.term")
	means     = lexicon.Means("prose.means")
	asides    = lexicon.Means("prose.aside")
	rateLabel = lexicon.Means("outline.rate-label")
)

// entry is where a paragraph's term stands, and where its meaning starts.
type entry struct{ start, end, meaning int }

// readDefinitions reads the entries of every list of definitions or abbreviations.
func readDefinitions(lex *lexicon.Lexicon, tree *model.Document, text []*outline.Paragraph) (found []model.Definition) {
	for _, p := range text {
		inList := InRole(tree, p.Section, model.RoleDefinitions) || InRole(tree, p.Section, model.RoleAbbreviations)
		if !inList || p.Kind == model.BlockFootnote {
			continue
		}
		e, ok := quotedEntry(lex, p)
		if !ok {
			e, ok = runInEntry(lex, p)
		}
		section := tree.Section(p.Section)
		sectionIsDefined := len(found) > 0 && found[len(found)-1].Section == p.Section
		if ok {
			found = append(found, e.define(lex, p)...)
		} else if isUnderTerm(p, section) && !sectionIsDefined {
			d := model.Definition{Term: section.Title, Text: p.Text[p.Body:], Section: p.Section, At: section.At}
			found = append(found, d)
		}
	}
	return found
}

// quotedEntry reads `The term "Line" means ...`.
func quotedEntry(lex *lexicon.Lexicon, p *outline.Paragraph) (entry, bool) {
	const shortestTerm, longestTerm = 2, 60
	body := p.Lower[p.Body:]
	quoted, ok := strings.CutPrefix(strings.TrimLeft(body[lex.Prefix(termLead, body):], " "), `"`)
	if !ok {
		return entry{}, false
	}
	term, rest, closed := strings.Cut(quoted, `"`)
	verb := lex.Prefix(means, rest)
	if !closed || verb == 0 || len(term) < shortestTerm || len(term) > longestTerm {
		return entry{}, false
	}
	start := len(p.Lower) - len(quoted)
	return entry{start: start, end: start + len(term), meaning: len(p.Lower) - len(rest) + verb}, true
}

// runInEntry reads "Line - A path ...".
func runInEntry(lex *lexicon.Lexicon, p *outline.Paragraph) (entry, bool) {
	end := p.Body + grid.RunInEnd(p.Text[p.Body:])
	if end == p.Body || p.Kind == model.BlockHeading || scan.HasVerb(p.Lower[p.Body:end]) {
		return entry{}, false
	}
	inColumns := p.Kind == model.BlockRow && strings.Contains(p.Text[p.Body:], "\t")
	if scan.Continued(lex, p.Lower) != nil || inColumns && !isMeaningCell(lex, p.Lower[end:]) {
		return entry{}, false
	}
	return entry{start: p.Body, end: end, meaning: end}, true
}

// isMeaningCell tells the text after a term from the other cells of a table row.
func isMeaningCell(lex *lexicon.Lexicon, rest string) bool {
	isOneCell := strings.Count(rest, "\t") == 1
	return isOneCell && scan.WordCount(rest) > 2 && !scan.HasDigit(rest) && !lex.Has(rateLabel, rest)
}

// define returns the entry's definition, or none if it is a note or the label of a price.
func (e entry) define(lex *lexicon.Lexicon, p *outline.Paragraph) []model.Definition {
	term := outline.Title(lex, p.Text[e.start:e.end])
	meaning := strings.TrimLeft(p.Text[e.meaning:], " \t:-")
	lower := layout.Lower(term)
	isAside := lex.Is(asides, strings.TrimRight(lower, " 0123456789"))
	if !scan.HasLetter(term) || !scan.HasLetter(meaning) || isAside || lex.Has(rateLabel, lower) {
		return nil
	}
	at := p.Locate(e.start, e.end)
	return []model.Definition{{Term: term, Text: layout.Squeeze(meaning), Section: p.Section, At: at}}
}

// isUnderTerm reports whether a paragraph is text under a term that is a heading of its own.
func isUnderTerm(p *outline.Paragraph, section *model.Section) bool {
	return p.Kind == model.BlockProse && !p.Opens && section.Role == "" && section.Title != ""
}
