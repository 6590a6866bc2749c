package outline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// followsLostNumber reports whether the number that should come before a section's is printed, but opened nothing.
func (e evidence) followsLostNumber(n *node) bool {
	s := e.section(n.id)
	from, expected := s.Parent, 1
	if previous := e.section(s.Previous); previous != nil {
		from, expected = s.Previous, previous.Ordinal+1
	}
	if s.Ordinal <= expected {
		return false
	}
	start := max(0, n.paragraph-farthestSibling)
	if from != model.NoSection {
		start = max(start, e.node(from).paragraph)
	}
	between := e.paragraphs[start:n.paragraph]
	if slices.ContainsFunc(between, isUnnumberedEntry) {
		return true
	}
	if n.isItem() {
		missing := n.style.spell(s.Ordinal - 1)
		return slices.ContainsFunc(between, func(p Paragraph) bool { return holdsItem(e.lex, &p, missing) })
	}
	own := scan.Reading{Alphabet: n.style.alphabet, Ordinal: s.Ordinal}.String()
	count := scan.Reading{Alphabet: n.style.alphabet, Ordinal: s.Ordinal - 1}.String()
	printed := strings.TrimSuffix(n.marker.Number, own) + count
	// The number may have been taken for an item's, or show only in those of its subsections.
	opensWithIt := func(p Paragraph) bool {
		return p.Marker.Number == printed && p.Kind == model.BlockHeading || isWithin(p.Marker.Number, printed)
	}
	return e.unplaced.Has(strings.TrimSuffix(s.Number, own)+count) || slices.ContainsFunc(between, opensWithIt)
}

func isUnnumberedEntry(p Paragraph) bool { return p.Marker.Level == "" && p.Sources[0].Bullet }

// holdsItem reports whether a paragraph has an item's number: in its text, unpunctuated, or as a margin symbol.
func holdsItem(lex *lexicon.Lexicon, p *Paragraph, number string) bool {
	bare := strings.Trim(number, "().")
	first := scan.FirstWord(p.Text)
	isArticle := first == "A" && !p.Sources[0].Bullet && len(p.Sources[0].Cells) == 1
	stem, _, _ := strings.Cut(strings.Trim(first, "().,"), "-") // b-1) stands for b)
	if p.Kind != model.BlockRepeat && stem == bare && !isArticle {
		return true
	}
	for _, line := range p.Sources {
		if slices.Contains(line.Symbols, model.Symbol(bare)) {
			return true
		}
	}
	previous := ""
	for word := range strings.FieldsSeq(p.Text[p.Body:]) {
		if strings.HasPrefix(word, number) && !citesItem(lex, strings.ToLower(previous)) {
			return true
		}
		previous = word
	}
	return false
}

// citesItem reports whether a word cites the number after it, or spells it: "paragraph (b)", "2.1 (b)", "two (2)".
func citesItem(lex *lexicon.Lexicon, word string) bool {
	isNumber := word != "" && scan.IsDigit(word[len(word)-1])
	return isNumber || scan.IsNumberWord(word) || scan.IsCitingNoun(lex, word)
}

// MayHoldItem reports whether a paragraph may be, or run in, an item that was not read as one.
func MayHoldItem(lex *lexicon.Lexicon, p *Paragraph, label string) bool {
	if isUnnumberedEntry(*p) {
		return true
	}
	return holdsItem(lex, p, "("+strings.ToLower(label)+")") || holdsItem(lex, p, "("+strings.ToUpper(label)+")")
}
