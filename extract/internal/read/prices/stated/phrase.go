package stated

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
)

var choice = lexicon.Means("sentences.choice")

var (
	articles     = words.Of("a an the")
	conjunctions = words.Of("and or plus but")
	// joiners are the words that end one noun phrase and lead to another.
	joiners = words.Of(`of for to in on at by from with without under upon per as than and or plus but if when where
		that which who whose unless until during after before between through`)
)

// phrase is some words as they are printed, and in lower case with the same offsets.
type phrase struct{ text, lower string }

func (p phrase) slice(start, end int) phrase { return phrase{p.text[start:end], p.lower[start:end]} }

func (p phrase) from(start int) phrase { return p.slice(start, len(p.lower)) }

func (p phrase) upTo(end int) phrase { return p.slice(0, end) }

func (p phrase) isEmpty() bool { return p.lower == "" }

// trim takes spaces and loose punctuation from both ends.
func (p phrase) trim() phrase {
	const loose = " \t,;:-="
	p = p.upTo(len(strings.TrimRight(p.lower, loose+"([")))
	return p.from(len(p.lower) - len(strings.TrimLeft(p.lower, loose+")]")))
}

// join puts a separator between the phrases that are not empty.
func join(separator string, phrases ...phrase) phrase {
	var text, lower []string
	for _, p := range phrases {
		if !p.isEmpty() {
			text, lower = append(text, p.text), append(lower, p.lower)
		}
	}
	return phrase{strings.Join(text, separator), strings.Join(lower, separator)}
}

// withoutFirst takes any of some words from the start.
func (p phrase) withoutFirst(set words.Set) phrase {
	for set.Has(scan.FirstWord(p.lower)) {
		p = p.from(len(scan.FirstWord(p.lower))).trim()
	}
	return p
}

// withoutLast takes any of some words from the end.
func (p phrase) withoutLast(set words.Set) phrase {
	for set.Has(scan.LastWord(p.lower)) {
		p = p.upTo(len(p.lower) - len(scan.LastWord(p.lower))).trim()
	}
	return p
}

// outsideBrackets returns the offset of each space that stands in no brackets.
func (p phrase) outsideBrackets() (spaces []int) {
	depth := 0
	for i := range len(p.lower) {
		switch c := p.lower[i]; {
		case c == '(':
			depth++
		case c == ')' && depth > 0:
			depth--
		case c == ' ' && depth == 0 && i > 0:
			spaces = append(spaces, i)
		}
	}
	return spaces
}

// openBracket returns the offset of the last bracket that a text leaves open, or -1.
func openBracket(s string) int {
	depth := 0
	for i := len(s) - 1; i >= 0; i-- {
		switch s[i] {
		case ')', ']':
			depth++
		case '(', '[':
			depth--
		}
		if depth < 0 {
			return i
		}
	}
	return -1
}

// withoutEnding takes a wording of a meaning from the end, if one stands there.
func (p phrase) withoutEnding(lex *lexicon.Lexicon, m lexicon.Meaning) phrase {
	if start := suffixStart(lex, m, p.lower); start >= 0 {
		return p.upTo(start).trim()
	}
	return p
}

// withoutChoice takes "the greater of (i)" from the end.
func (p phrase) withoutChoice(lex *lexicon.Lexicon) phrase {
	if last := scan.LastWord(p.lower); isEnumerator(last) && last[0] == '(' {
		p = p.upTo(len(p.lower) - len(last)).trim()
	}
	if rest := p.withoutEnding(lex, choice); rest != p {
		return rest.withoutLast(articles)
	}
	return p
}

// clauses parts a phrase at its commas, but not at that of a date.
func (p phrase) clauses() (clauses []phrase) {
	start := 0
	for _, i := range p.outsideBrackets() {
		inDate := i > 1 && i+1 < len(p.lower) && scan.IsDigit(p.lower[i-2]) && scan.IsDigit(p.lower[i+1])
		if p.lower[i-1] == ',' && !inDate {
			clauses, start = append(clauses, p.slice(start, i).trim()), i
		}
	}
	return append(clauses, p.from(start).trim())
}

// suffixStart returns where the wording that ends a text begins, or -1 if there is none.
func suffixStart(lex *lexicon.Lexicon, m lexicon.Meaning, s string) int {
	const longestWording = 64
	start := -1
	for i := len(s) - 1; i >= max(0, len(s)-longestWording); i-- {
		opensWord := scan.IsLetter(s[i]) && (i == 0 || !scan.IsAlnum(s[i-1]) && s[i-1] != '-')
		if opensWord && lex.Prefix(m, s[i:]) == len(s)-i {
			start = i
		}
	}
	return start
}

// endsWith reports whether a wording ends at the very last byte of s.
func endsWith(lex *lexicon.Lexicon, m lexicon.Meaning, s string) bool {
	return suffixStart(lex, m, s) >= 0
}
