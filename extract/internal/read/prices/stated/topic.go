package stated

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
)

// topic is the kind of money that a noun names.
type topic uint8

const (
	unstated topic = iota
	charge
	held
	cover
	measured
)

var (
	chargeNoun    = lexicon.Means("sentences.charge")
	subordinators = words.Of("if unless when where until")
)

var topicNouns = [...]struct {
	topic topic
	nouns lexicon.Meaning
}{
	{charge, chargeNoun},
	{held, lexicon.Means("sentences.held")},
	{cover, lexicon.Means("sentences.cover")},
	{measured, lexicon.Means("sentences.measured")},
}

// topicOf finds the noun that an amount is the amount of: the one that it qualifies ("a $5 fee"), the one that it
// follows ("a fee of $5"), or else the subject of its clause ("the fee for a bond is $5").
func topicOf(lex *lexicon.Lexicon, c clause, isCapped bool) topic {
	if t := headOf(lex, firstNounPhrase(afterUnit(c.after))); t != unstated {
		return t
	}
	near := phrase{c.near, c.near}.withoutEnding(lex, capping).lower
	if start := suffixStart(lex, link, near); start >= 0 {
		noun := lastNounPhrase(near[:start])
		// Before a verb, the nearest noun is the subject only if it opens a clause: "unless the balance is $5".
		opener := scan.LastWord(near[:start-len(noun)])
		governs := !scan.HasVerb(near[start:]) || subordinators.Has(opener)
		if t := headOf(lex, noun); governs && t != unstated {
			return t
		}
	}
	if !isCapped && endsWith(lex, charging, c.near) {
		return charge
	}
	clauses := strings.Split(c.before, ", ")
	for i := len(clauses) - 1; i >= 0; i-- {
		isAside := i < len(clauses)-1 && lex.Starts(condition, clauses[i])
		if t := subjectOf(lex, clauses[i]); t != unstated && !isAside {
			return t
		}
	}
	return unstated
}

// afterUnit steps over the "per barrel" of "$1 per barrel penalty".
func afterUnit(after string) string {
	unit, found := strings.CutPrefix(after, "per ")
	noun, rest, _ := strings.Cut(unit, " ")
	if !found || strings.ContainsAny(noun, ",;") {
		return after
	}
	return rest
}

// subjectOf returns the topic of the first noun phrase that has one.
func subjectOf(lex *lexicon.Lexicon, s string) topic {
	for s != "" {
		noun := firstNounPhrase(s)
		if t := headOf(lex, noun); t != unstated {
			return t
		}
		_, s, _ = strings.Cut(strings.TrimLeft(s[len(noun):], " "), " ")
	}
	return unstated
}

// headOf returns the topic of a noun phrase. The last noun decides, so that a "bond charge" is a charge.
func headOf(lex *lexicon.Lexicon, noun string) topic {
	head, end := unstated, 0
	for _, t := range topicNouns {
		if spans := lex.All(t.nouns, noun); len(spans) > 0 && spans[len(spans)-1].End > end {
			head, end = t.topic, spans[len(spans)-1].End
		}
	}
	return head
}

func partsNouns(word string) bool { return joiners.Has(word) || scan.HasVerb(word) }

// firstNounPhrase returns the words of a text up to its first preposition, verb or stop.
func firstNounPhrase(s string) string {
	end := 0
	for word := range strings.SplitSeq(s, " ") {
		if partsNouns(word) || strings.IndexAny(word, ",;") == 0 {
			break
		}
		end += len(word) + 1
		if strings.ContainsAny(word, ",;:") {
			break
		}
	}
	return s[:min(end, len(s))]
}

// lastNounPhrase returns the words of a text after its last preposition, verb or comma.
func lastNounPhrase(s string) string {
	rest := strings.TrimRight(s, " ")
	for {
		word := scan.LastWord(rest)
		if word == "" || partsNouns(word) || strings.HasSuffix(word, ",") {
			return s[len(rest):]
		}
		rest = strings.TrimRight(rest[:len(rest)-len(word)], " ")
	}
}
