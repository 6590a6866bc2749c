package identity

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	companySuffix = lexicon.Means("identity.company-suffix")
	publicBody    = lexicon.Means("identity.public-body")
	trade         = lexicon.Means("identity.trade")
	municipality  = lexicon.Means("identity.municipality")
	nameJoiner    = lexicon.Means("identity.name-joiner")
	outsideName   = lexicon.Means("identity.outside-name")
	commonWords   = lexicon.Means("identity.common")
	commission    = lexicon.Means("identity.commission")
)

// name is the name of a possible issuer, at text[start:end] of its line.
type name struct {
	text       string
	start, end int
	// formal is set by a corporate suffix or the style of a public body. A name without either, such as
	// "Alder Valley Power", could as well be the title of a schedule.
	formal bool
}

// CompanyIn returns the name of a company or public body that a line of a header or footer holds, as offsets.
func CompanyIn(lex *lexicon.Lexicon, line *layout.Line) (start, end int, found bool) {
	for _, n := range namesIn(lex, line.Text, line.Lower) {
		if n.formal {
			return n.start, n.end, true
		}
	}
	return 0, 0, false
}

// namesIn returns the names that open the phrases of a line. Cells, dashes and bars part the phrases.
func namesIn(lex *lexicon.Lexicon, text, lower string) (names []name) {
	for start := 0; start < len(lower); {
		end, next := phraseEnd(lower, start)
		start = end - len(withoutOpening(lower[start:end]))
		if n, ok := nameAt(lex, text[:end], lower[:end], start); ok {
			names = append(names, n)
		}
		start = next
	}
	return names
}

// withoutOpening drops a change symbol, or the "of" that ties a name to the title above it.
func withoutOpening(phrase string) string {
	if len(phrase) > len("[w]") && phrase[0] == '[' && phrase[2] == ']' {
		phrase = strings.TrimLeft(phrase[len("[w]"):], " ")
	}
	return strings.TrimPrefix(phrase, "of ")
}

// phraseEnd returns the end of the phrase that starts at an offset, and the start of the next.
func phraseEnd(s string, start int) (end, next int) {
	for i := start; i < len(s); i++ {
		if s[i] == '\t' {
			return i, i + 1
		}
		if s[i] != ' ' {
			continue
		}
		for _, divider := range [...]string{" - ", " -- ", " | "} {
			if strings.HasPrefix(s[i:], divider) {
				return i, i + len(divider)
			}
		}
	}
	return len(s), len(s)
}

// nameAt reads the name that starts at an offset.
func nameAt(lex *lexicon.Lexicon, text, lower string, start int) (name, bool) {
	end := runEnd(lex, text, lower, start)
	run := lower[start:end]
	if run == "" || isTagline(run) || namesRegulator(lex, run) {
		return name{}, false
	}
	n := name{start: start, end: end, formal: true}
	length := companyLength(lex, run)
	switch {
	case length > 0:
		n.end = start + length
	case isPublicBody(lex, run):
	case isBrand(lex, run) && standsAlone(lex, lower[end:]):
		n.formal = false
	default:
		return name{}, false
	}
	n.text = strings.TrimRight(text[start:n.end], ",")
	n.end = start + len(n.text)
	return n, !lex.Only(commonWords, lower[start:n.end])
}

// longestName is in words. Public bodies have the long ones.
const longestName = 16

// runEnd returns the end of the words from an offset on that could all belong to one name.
func runEnd(lex *lexicon.Lexicon, text, lower string, start int) int {
	// Capitals tell a name from the sentence around it, unless the text has none.
	cased := text[start:] != lower[start:]
	end, i := start, start
	for count := 0; i < len(lower) && count < longestName; count++ {
		word, compound := nameWord(lex, lower[i:])
		joins := lex.Is(nameJoiner, word) && word[0] != '('
		if !joins && !compound && !fitsName(lex, text[i:], lower[i:], cased) {
			break
		}
		i += len(word)
		if !joins {
			end = i
		}
		if !strings.HasPrefix(lower[i:], " ") || strings.ContainsAny(word, ":;") {
			break
		}
		i++
	}
	return end
}

// nameWord returns the first word of s. It is a compound where several words go into a name together: "District No.",
// or the brackets of "Alder Pipelines (Ohio) LLC".
func nameWord(lex *lexicon.Lexicon, s string) (word string, compound bool) {
	word = scan.FirstWord(s)
	if strings.HasPrefix(s, "(") {
		inside, after, _ := strings.Cut(s, ")")
		if lex.Starts(companySuffix, after) && !strings.Contains(inside, "\t") {
			return inside + ")" + scan.FirstWord(after), true
		}
		return word, false
	}
	if length := lex.Prefix(publicBody, s); length > len(word) && !strings.Contains(s[:length], "\t") {
		return s[:length] + scan.FirstWord(s[length:]), scan.IsLetter(s[0])
	}
	return word, false
}

// fitsName reports whether the first word of a text can be part of a name.
func fitsName(lex *lexicon.Lexicon, text, lower string, cased bool) bool {
	if !scan.IsAlnum(lower[0]) || lex.Starts(outsideName, lower) {
		return false
	}
	word := scan.FirstWord(lower)
	capitalised := text[:len(word)] != word
	return !cased || capitalised || scan.IsDigit(word[0])
}

// isTagline spots "A Larkspur Company", which names the parent.
func isTagline(run string) bool {
	return scan.HasAnyPrefix(run, "a ", "an ") && !strings.HasPrefix(run, "a & ")
}

// namesRegulator tells a state's commission from a city's utility, which may be styled alike.
func namesRegulator(lex *lexicon.Lexicon, run string) bool {
	span, found := lex.Find(commission, run)
	if !found {
		return false
	}
	return len(scan.States(lex, run)) > 0 || lex.Only(commonWords, run[:span.Start]+run[span.End:])
}

// companyLength measures a name through its corporate suffixes, or returns 0 if it has none.
func companyLength(lex *lexicon.Lexicon, run string) (length int) {
	for _, suffix := range lex.All(companySuffix, run) {
		if !scan.HasLetter(run[:suffix.Start]) || isOtherCo(run, suffix) {
			continue
		}
		if length > 0 && !continuesName(lex, run[length:suffix.Start]) {
			break
		}
		length = suffix.End
	}
	if length == 0 {
		return 0
	}
	if rest := run[length:]; strings.HasPrefix(rest, " of ") {
		place, _, _ := strings.Cut(rest, ",")
		return length + len(strings.TrimSuffix(place, "."))
	}
	if isAbbreviation(scan.LastWord(run[:length])) && strings.HasPrefix(run[length:], ".") {
		length++
	}
	return length
}

// isOtherCo spots the "co" of "Denver, CO" and of "Co-generation".
func isOtherCo(run string, suffix lexicon.Span) bool {
	if run[suffix.Start:suffix.End] != "co" {
		return false
	}
	return strings.HasSuffix(run[:suffix.Start], ", ") || strings.HasPrefix(run[suffix.End:], "-")
}

// continuesName reports whether the words between two suffixes keep them in one name, as in "Company of Utah, Inc.".
func continuesName(lex *lexicon.Lexicon, between string) bool {
	if strings.HasPrefix(between, " of ") || !scan.HasLetter(between) {
		return true
	}
	const mostWords = 2
	between = strings.TrimSpace(between)
	return scan.IsLetter(between[0]) && !lex.Starts(nameJoiner, between) && scan.WordCount(between) <= mostWords
}

// isAbbreviation tells a suffix that owns the full stop after it from one that ends a sentence.
func isAbbreviation(suffix string) bool {
	const longest = len("corp")
	return strings.Contains(suffix, ".") || len(suffix) <= longest && suffix != "llc" && suffix != "lp"
}

// isPublicBody reports whether some words hold a trade and a kind of public body, and do not go on to name a service.
func isPublicBody(lex *lexicon.Lexicon, run string) bool {
	body, found := lex.Find(publicBody, run)
	if !found || !lex.Has(trade, run) {
		return false
	}
	after := run[body.End:]
	return !scan.HasLetter(after) || lex.Has(nameJoiner, after) || lex.Ends(publicBody, after) || lex.Ends(trade, after)
}

// isBrand reports whether some words are styled like a utility's trading name, or a local government.
func isBrand(lex *lexicon.Lexicon, run string) bool {
	if lex.Starts(municipality, run) {
		return true
	}
	if !scan.IsLetter(run[0]) || lex.Starts(commonWords, strings.TrimPrefix(run, "the ")) {
		return false
	}
	// The state may follow the trade, as in "Alder Gas of Ohio".
	if states := scan.States(lex, run); len(states) > 0 && states[len(states)-1].End == len(run) {
		run = strings.TrimSuffix(run[:states[len(states)-1].Start], "of ")
	}
	return lex.Ends(trade, run)
}

// standsAlone reports whether a name is followed by nothing, an aside, or the word for its book.
func standsAlone(lex *lexicon.Lexicon, after string) bool {
	after, _, _ = strings.Cut(after, "(")
	return !scan.HasLetter(after) || lex.Starts(otherParty, after) || lex.Is(bookWords, after)
}
