// Package stated reads the amounts of money in running text. It judges each by its own clause, and names those that
// are prices from the words of their sentence.
package stated

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Amount is an amount in running text. Its offsets are those of the text that was read.
type Amount struct {
	scan.AmountMatch
	// Reason is empty for a price.
	Reason model.AsideReason
	// Label names a price. It holds no price, so it stays the same when one changes.
	Label string
	// Sentence is the sentence that holds the amount, in lower case.
	Sentence string
	// Rest is where the words that follow the amount begin and end, short of the next amount.
	Rest lexicon.Span
}

// Read returns the amounts of money in a paragraph, and the percentages that are charged. Lower is the text in lower
// case, with the same offsets.
func Read(lex *lexicon.Lexicon, text, lower string) (amounts []Amount) {
	if !scan.HasDigit(lower) {
		return nil
	}
	inExample := lex.Starts(exampleTitle, lower)
	seen := map[model.Amount]model.AsideReason{}
	for _, span := range sentenceSpans(lower) {
		s := sentence{lex: lex, phrase: phrase{text, lower}.slice(span.Start, span.End)}
		// An example runs on to the end of its paragraph, unless brackets close it.
		opensExample := scan.StartsWith(lex, example, strings.TrimLeft(s.lower, " "))
		inExample = inExample || opensExample
		s.mentions = s.findMentions()
		if len(s.mentions) == 0 {
			continue
		}
		s.judge(inExample, seen)
		s.name()
		for i, m := range s.mentions {
			if m.Reason != "" && !m.isMoney() {
				continue
			}
			m.Sentence = s.lower
			m.Start, m.End = span.Start+m.Start, span.Start+m.End
			m.Rest = lexicon.Span{Start: span.Start + m.to, End: span.Start + s.nextStart(i)}
			amounts = append(amounts, m.Amount)
		}
	}
	return amounts
}

// sentence is one sentence, with its amounts in order.
type sentence struct {
	phrase
	lex      *lexicon.Lexicon
	mentions []mention
}

// sentenceSpans parts a paragraph at its full stops, and at the bullets of a list that was run together.
func sentenceSpans(lower string) (spans []lexicon.Span) {
	const bullet = "•"
	for _, span := range scan.Sentences(lower) {
		start := span[0]
		for item := range strings.SplitSeq(lower[span[0]:span[1]], bullet) {
			spans = append(spans, lexicon.Span{Start: start, End: start + len(item)})
			start += len(item) + len(bullet)
		}
	}
	return spans
}

// nextStart returns where the mention after the i-th begins, or else the end of the sentence.
func (s *sentence) nextStart(i int) int {
	if i+1 < len(s.mentions) {
		return s.mentions[i+1].from
	}
	return len(s.lower)
}
