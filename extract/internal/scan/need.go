package scan

import (
	"regexp/syntax"
	"slices"
)

// sketch records which bytes, and roughly which runs of three bytes, a text holds. One pass makes
// it, and it then rules out most phrases and patterns far faster than searching for them would.
type sketch struct {
	bytes   [4]uint64
	triples [32]uint64
}

func tripleBit(window uint32) uint32 { return window << 8 * 0x9e3779b1 >> 21 }

func (k *sketch) add(s string) {
	var window uint32
	for i := range len(s) {
		c := s[i]
		window = window<<8 | uint32(c)
		bit := tripleBit(window)
		k.bytes[c>>6] |= 1 << (c & 63)
		k.triples[bit>>6] |= 1 << (bit & 63)
	}
}

// mayHold is false only if the text surely lacks a phrase.
func (k *sketch) mayHold(phrase string) bool {
	var window uint32
	for i := range len(phrase) {
		c := phrase[i]
		window = window<<8 | uint32(c)
		held := k.bytes[c>>6]&(1<<(c&63)) != 0
		if i >= 2 {
			bit := tripleBit(window)
			held = k.triples[bit>>6]&(1<<(bit&63)) != 0
		}
		if !held {
			return false
		}
	}
	return true
}

// need is what a text must hold for a pattern to match in it: one of some phrases or
// alternatives, if there are any, and all of some parts. The zero need is always met.
type need struct {
	phrases      []string
	alternatives []need
	parts        []need
}

func (n *need) mayBeMet(k *sketch) bool {
	for i := range n.parts {
		if !n.parts[i].mayBeMet(k) {
			return false
		}
	}
	for i := range n.alternatives {
		if n.alternatives[i].mayBeMet(k) {
			return true
		}
	}
	return len(n.phrases)+len(n.alternatives) == 0 || slices.ContainsFunc(n.phrases, k.mayHold)
}

// needOf works out an expression's need. If exact is set, the expression matches the phrases and nothing else.
func needOf(re *syntax.Regexp) (n need, exact bool) {
	const mostPhrases = 12
	switch re.Op { //nolint:exhaustive // any other expression needs nothing
	case syntax.OpEmptyMatch, syntax.OpBeginText, syntax.OpEndText, syntax.OpWordBoundary:
		return need{phrases: []string{""}}, true
	case syntax.OpLiteral:
		if re.Flags&syntax.FoldCase == 0 {
			return need{phrases: []string{string(re.Rune)}}, true
		}
	case syntax.OpCharClass:
		for pair := range slices.Chunk(re.Rune, 2) {
			for r := pair[0]; r <= pair[1]; r++ {
				n.phrases = append(n.phrases, string(r))
				if len(n.phrases) > mostPhrases {
					return need{}, false
				}
			}
		}
		return n, true
	case syntax.OpCapture:
		return needOf(re.Sub[0])
	case syntax.OpPlus, syntax.OpRepeat:
		if re.Op == syntax.OpPlus || re.Min > 0 {
			n, _ = needOf(re.Sub[0])
		}
	case syntax.OpAlternate:
		for _, sub := range re.Sub {
			if one, exact := needOf(sub); exact {
				n.phrases = append(n.phrases, one.phrases...)
			} else {
				n.alternatives = append(n.alternatives, one)
			}
		}
		return n, n.alternatives == nil
	case syntax.OpConcat:
		return needOfSequence(re.Sub)
	}
	return n, false
}

// needOfSequence joins neighbouring phrases, since a longer phrase rules out more.
func needOfSequence(subs []*syntax.Regexp) (n need, exact bool) {
	const mostPhrases = 40
	run := []string{""}
	endRun := func() {
		if !slices.Contains(run, "") {
			n.parts = append(n.parts, need{phrases: run})
		}
		run, exact = []string{""}, false
	}
	exact = true
	for _, sub := range subs {
		next, isExact := needOf(sub)
		multiplies := len(run) > 1 && len(next.phrases) > 1
		if !isExact || multiplies && len(run)*len(next.phrases) > mostPhrases {
			endRun()
		}
		if !isExact {
			n.parts = append(n.parts, next)
			continue
		}
		joined := make([]string, 0, len(run)*len(next.phrases))
		for _, head := range run {
			for _, tail := range next.phrases {
				joined = append(joined, head+tail)
			}
		}
		run = joined
	}
	if exact {
		return need{phrases: run}, true
	}
	endRun()
	return n, false
}
