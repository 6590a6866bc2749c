package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

// qualifier is a word that tells one column of a table from the next.
type qualifier struct {
	name  string
	words lexicon.Meaning
	// family is what it chooses among.
	family string
}

var qualifiers = [...]qualifier{
	{"InterLATA", lexicon.Means("prices.interlata"), "lata"},
	{"IntraLATA", lexicon.Means("prices.intralata"), "lata"},
	{"Interstate", lexicon.Means("prices.interstate"), "state"},
	{"Intrastate", lexicon.Means("prices.intrastate"), "state"},
	{"Residential", lexicon.Means("prices.residential"), "customer"},
	{"Business", lexicon.Means("prices.business"), "customer"},
	{"8YY", lexicon.Means("prices.toll-free"), "traffic"},
	{"Non-8YY", lexicon.Means("prices.not-toll-free"), "traffic"},
	{"Originating", lexicon.Means("prices.originating"), "direction"},
	{"Terminating", lexicon.Means("prices.terminating"), "direction"},
	{"Day", lexicon.Means("prices.day"), "period"},
	{"Evening", lexicon.Means("prices.evening"), "period"},
	{"Night", lexicon.Means("prices.night"), "period"},
	{"Weekend", lexicon.Means("prices.weekend"), "period"},
	{"Peak", lexicon.Means("prices.peak"), "peak"},
	{"Off-Peak", lexicon.Means("prices.off-peak"), "peak"},
	{"Summer", lexicon.Means("prices.summer"), "season"},
	{"Winter", lexicon.Means("prices.winter"), "season"},
}

var columnWord = lexicon.Means("prices.column")

func qualifierOf(lex *lexicon.Lexicon, s string) (qualifier, bool) {
	for _, q := range qualifiers {
		if lex.Is(q.words, s) {
			return q, true
		}
	}
	return qualifier{}, false
}

// headsColumn reports whether a word is a whole column heading by itself.
func headsColumn(lex *lexicon.Lexicon, word string) bool {
	if strings.ContainsAny(word, ":,()") {
		return false
	}
	lower := layout.Lower(word)
	_, qualifies := qualifierOf(lex, lower)
	return qualifies || lex.Is(columnWord, lower)
}

// qualifiersIn lists those of one phrase. It goes by spaces, so that "non-residential" and "30-day" are none.
func qualifiersIn(lex *lexicon.Lexicon, phrase string) (found []qualifier) {
	fields := strings.Fields(phrase)
	for i := 0; i < len(fields); i++ {
		// "Per day" is a unit, not the Day period.
		if strings.HasPrefix(fields[i], "/") || i > 0 && lex.Is(perWord, fields[i-1]) {
			continue
		}
		q, ok := qualifierOf(lex, strings.Join(fields[i:min(i+2, len(fields))], " "))
		if ok {
			i++
		} else {
			q, ok = qualifierOf(lex, fields[i])
		}
		if ok && !slices.Contains(found, q) {
			found = append(found, q)
		}
	}
	return found
}

// qualifiersOf names the qualifiers of some phrases. In each family, the nearest phrase that has any decides.
func (n *namer) qualifiersOf(phrases []string) (names []string) {
	var settled []string
	for _, phrase := range phrases {
		nearer := settled
		for _, q := range n.read(phrase).qualifiers {
			if !slices.Contains(nearer, q.family) {
				names, settled = append(names, q.name), append(settled, q.family)
			}
		}
	}
	return names
}
