package diff

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// phrase is a cell of a header or footer, or a part of one.
type phrase struct {
	at   model.Position
	zone Zone
	// line counts the lines of the zone.
	line   int
	tokens []token
	// words are the tokens without case or the punctuation between them, and key is all of those.
	words []string
	key   string

	partner *phrase
	// surplus holds the words that the other side lacks, wherever its lines break.
	surplus []string
}

func (p *phrase) text() string { return p.at.Excerpt.Words() }

// differs reports whether a phrase or its partner has a word that the other side lacks.
func (p *phrase) differs() bool {
	return len(p.surplus) > 0 || p.partner != nil && len(p.partner.surplus) > 0
}

func (c *comparison) newPhrase(at model.Position, zone Zone, line int) *phrase {
	p := &phrase{at: at, zone: zone, line: line}
	block := &model.Block{Text: at.Excerpt.Text[:at.Excerpt.End], At: at}
	for _, t := range tokensOf([]*unit{{blocks: []*model.Block{block}, ignore: c.options.Ignore}}) {
		if t.start+len(strings.TrimRight(t.text, " \t")) <= at.Excerpt.Start {
			continue
		}
		p.tokens = append(p.tokens, t)
		if word := strings.ToLower(strings.Trim(t.key, ",;:.-|")); word != "" {
			p.words = append(p.words, word)
		}
	}
	p.key = strings.Join(p.words, "")
	return p
}

// matchPhrases gives each phrase its partner on the other side, if it has one, and its surplus.
func matchPhrases(old, revised []*phrase) {
	waiting := map[string][]*phrase{}
	for _, p := range old {
		waiting[p.key] = append(waiting[p.key], p)
	}
	for _, p := range revised {
		if same := waiting[p.key]; len(same) > 0 {
			p.partner, same[0].partner, waiting[p.key] = same[0], p, same[1:]
		}
	}
	old, revised = unpartnered(old), unpartnered(revised)
	if joinedKeys(old) == joinedKeys(revised) {
		return
	}
	findSurplus(old, revised)
	findSurplus(revised, old)
	partnerAlike(old, revised)
}

func unpartnered(phrases []*phrase) []*phrase {
	return slices.DeleteFunc(slices.Clone(phrases), func(p *phrase) bool { return p.partner != nil })
}

func joinedKeys(phrases []*phrase) string {
	var keys strings.Builder
	for _, p := range phrases {
		keys.WriteString(p.key)
	}
	return keys.String()
}

func findSurplus(phrases, others []*phrase) {
	held := map[string]int{}
	for _, p := range others {
		for _, word := range p.words {
			held[word]++
		}
	}
	// A phrase that the other side only breaks differently has first claim on its words.
	whole := joinedKeys(others)
	for _, intact := range [...]bool{true, false} {
		for _, p := range phrases {
			if strings.Contains(whole, p.key) != intact {
				continue
			}
			for _, word := range p.words {
				held[word]--
				if held[word] < 0 {
					p.surplus = append(p.surplus, word)
				}
			}
		}
	}
}

// partnerAlike pairs the most alike first.
func partnerAlike(old, revised []*phrase) {
	// mostPhrases is far more than a header and footer hold.
	const mostPhrases = 100
	type candidate struct {
		old, new *phrase
		score    float64
	}
	var candidates []candidate
	for _, a := range old[:min(len(old), mostPhrases)] {
		for _, b := range revised[:min(len(revised), mostPhrases)] {
			if score := phraseLikeness(a, b); score > 0 {
				candidates = append(candidates, candidate{a, b, score})
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })
	for _, c := range candidates {
		if c.old.partner == nil && c.new.partner == nil {
			c.old.partner, c.new.partner = c.new, c.old
		}
	}
}

// phraseLikeness is 0 for phrases that have neither their place nor enough words in common.
func phraseLikeness(a, b *phrase) float64 {
	const samePlace, least = 0.3, 0.1
	if a.zone != b.zone {
		return 0
	}
	score := words.Similarity(words.NewSet(a.words), words.NewSet(b.words))
	if a.line == b.line {
		score += samePlace
	}
	if score < least {
		return 0
	}
	return score
}
