package scan

import (
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

// StateMatch is the name of a state.
type StateMatch struct {
	State      model.Jurisdiction
	Start, End int
	// Official marks a state named with its commission, its tariff or as "State of".
	Official bool
	// Address marks a state that follows a city.
	Address bool
}

type stateName struct {
	name string
	id   model.Jurisdiction
}

var statesByFirstWord = sync.OnceValue(func() map[string][]stateName {
	index := map[string][]stateName{}
	for id, name := range model.States() {
		name = strings.ToLower(name)
		index[FirstWord(name)] = append(index[FirstWord(name)], stateName{name, id})
	}
	return index
})

var (
	officialAfter = NewPattern(`^ (?:state )?(?:public (?:utilit(?:y|ies)|service|regulation) comm|(?:corporation|commerce|regulatory|utilities(?: and transportation)?) (?:comm|board)|p\.?[us]\.?c\b|(?:[a-z]+ ){0,2}(?:tariff|price list)\b)`)
	// incorporated leads up to a company's home state, which says nothing of where it files.
	incorporated   = NewPattern(`(?:organized|incorporated|chartered|headquarter[a-z]*|offices?) (?:and existing )?(?:under|in) [a-z ]*$`)
	officialBefore = NewPattern(`(?:(?:state|commonwealth|commis+ion|p\.?[us]\.?c\.?) of (?:the )?|p\.?[us]\.?c\.? )$`)
)

// States finds the states that a text names.
func States(_ *lexicon.Lexicon, s string) (found []StateMatch) {
	index := statesByFirstWord()
	for i := 0; i < len(s); i++ {
		end := lettersEnd(s, i)
		for _, state := range index[s[i:end]] {
			if stop := i + len(state.name); strings.HasPrefix(s[i:], state.name) && lettersEnd(s, stop) == stop {
				before, after := s[max(0, i-24):i], s[stop:min(len(s), stop+48)]
				if state.id == "WA" && HasAnyPrefix(after, ", d", " d.c", " dc", " gas") {
					continue
				}
				if incorporated.Match(s[max(0, i-70):i]) {
					continue
				}
				official := officialAfter.Match(after) || officialBefore.Match(before)
				found, end = append(found, StateMatch{state.id, i, stop, official, !official && strings.HasSuffix(before, ", ")}), stop
				break
			}
		}
		i = end
	}
	return found
}
