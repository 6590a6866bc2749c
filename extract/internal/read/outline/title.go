package outline

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// heading is what a paragraph says after its number.
type heading struct {
	title     string
	continued bool
	// wrongNumber is the number printed on a continued heading, where that is not its section's.
	wrongNumber string
	// whole is set when the paragraph is nothing but its heading.
	whole bool
}

func readHeading(lex *lexicon.Lexicon, p *Paragraph) heading {
	const longestTitle = 120
	text, lower := p.Text[p.Body:], p.Lower[p.Body:]
	if at := scan.Continued(lex, lower); at != nil {
		endsParagraph := scan.WordCount(strings.TrimSpace(lower[at[1]:])) <= 1
		if endsParagraph && (p.Kind != model.BlockProse || at[0] < longestTitle) {
			return heading{title: trimTitle(text[:at[0]]), continued: true, whole: true}
		}
	}
	if isOnlyHeading(p) {
		return heading{title: trimTitle(text), whole: true}
	}
	return heading{title: Title(lex, runInTitle(p))}
}

func isOnlyHeading(p *Paragraph) bool {
	const mostWords = 8
	lower := p.Lower[p.Body:]
	inSentence := strings.HasSuffix(lower, "; or") || strings.HasSuffix(lower, "; and")
	if p.Kind == model.BlockRow && !strings.ContainsAny(lower, "\t$¢") && !inSentence {
		return true
	}
	return p.Marker.Level != model.LevelItem && strings.HasSuffix(lower, ":") && scan.WordCount(lower) <= mostWords
}

// runInTitle returns the title that starts a row or a paragraph of text: its first cell, or a phrase that is set off.
func runInTitle(p *Paragraph) string {
	const mostWords = 12
	text := p.Text[p.Body:]
	if end := strings.IndexAny(text, "\t$"); p.Kind == model.BlockRow && end > 0 {
		return text[:end]
	}
	if lead := p.Sources[0].Lead; scan.WordCount(lead) <= mostWords {
		number := strings.TrimSpace(p.Text[:p.Body])
		lead = strings.TrimLeft(strings.TrimPrefix(lead, number), " \t")
		if scan.HasLetter(lead) && strings.HasPrefix(text, lead) {
			return lead
		}
	}
	if end := grid.RunInEnd(text); p.Kind == model.BlockProse && !scan.HasVerb(p.Lower[p.Body:][:end]) {
		return text[:end]
	}
	return ""
}

// Title removes "(Cont'd.)", footnote marks and trailing punctuation.
func Title(lex *lexicon.Lexicon, s string) string {
	if at := scan.Continued(lex, layout.Lower(s)); at != nil && at[1] == len(s) {
		s = s[:at[0]]
	}
	return trimTitle(s)
}

func trimTitle(s string) string {
	const longestAbbreviation = len("Inc.")
	s = strings.TrimFunc(s, func(r rune) bool { return layout.IsNoteMark(r) || strings.ContainsRune(" \t:,-", r) })
	if last := scan.LastWord(s); strings.Count(last, ".") == 1 && len(last) > longestAbbreviation {
		s = strings.TrimSuffix(s, ".")
	}
	return strings.ReplaceAll(s, "\t", " ")
}

// alike reports whether two titles could be one section's. So could a missing title and any other.
func alike(a, b string) bool {
	const leastSimilarity = 0.6
	return a == "" || b == "" || words.Similarity(words.Keywords(a, nil), words.Keywords(b, nil)) >= leastSimilarity
}

func bothAlike(a, b string) bool { return a != "" && b != "" && alike(a, b) }
