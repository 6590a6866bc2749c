package scan

import (
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	stateOf         = lexicon.Means("identity.state-of")
	otherPlace      = lexicon.Means("identity.other-place")
	homeStateBefore = lexicon.Means("identity.home-state-before")
	homeStateAfter  = lexicon.Means("identity.home-state-after")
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

// States finds the states that a text names. It leaves out namesakes, and the state where a company is incorporated.
func States(lex *lexicon.Lexicon, s string) (found []StateMatch) {
	// context is how many bytes on each side of a name can say how it is meant.
	const context = 70
	for start := skipToWord(s, 0); start < len(s); {
		state, length := stateAt(s[start:])
		if length == 0 {
			start = skipToWord(s, lettersEnd(s, start))
			continue
		}
		end := start + length
		before, after := s[max(0, start-context):start], s[end:min(len(s), end+context)]
		if !isNamesake(lex, state, after) && !isHomeState(lex, before, after) {
			official := followsAuthority(lex, before) || precedesAuthority(lex, after)
			address := !official && strings.HasSuffix(before, ", ")
			found = append(found, StateMatch{state, start, end, official, address})
		}
		start = skipToWord(s, end)
	}
	return found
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

// stateAt returns the state whose name opens s, and the length of the name.
func stateAt(s string) (model.Jurisdiction, int) {
	for _, state := range statesByFirstWord()[s[:lettersEnd(s, 0)]] {
		if strings.HasPrefix(s, state.name) && lettersEnd(s, len(state.name)) == len(state.name) {
			return state.id, len(state.name)
		}
	}
	return "", 0
}

// isNamesake spots Kansas City and Delaware County.
func isNamesake(lex *lexicon.Lexicon, state model.Jurisdiction, after string) bool {
	if state == "WA" {
		after = strings.TrimPrefix(after, ",") // Washington, D.C.
	}
	return strings.HasPrefix(after, " ") && lex.Starts(otherPlace, after)
}

func isHomeState(lex *lexicon.Lexicon, before, after string) bool {
	if strings.HasPrefix(after, " ") && lex.Starts(homeStateAfter, after) {
		return !lex.Starts(commissionNames, after)
	}
	clause := before[strings.LastIndexAny(before, ".,;:\t0123456789")+1:]
	return lex.Has(homeStateBefore, clause)
}

// followsAuthority spots "State of", "Commission of" and "P.U.C." just before a state.
func followsAuthority(lex *lexicon.Lexicon, before string) bool {
	if !strings.HasSuffix(before, " ") || strings.HasSuffix(before, ", ") {
		return false
	}
	return lex.Ends(stateOf, before) || lex.Ends(commissionInitials, strings.TrimSuffix(before, " of "))
}

// precedesAuthority spots a commission, or a tariff with a word or two about its kind, just after a state.
func precedesAuthority(lex *lexicon.Lexicon, after string) bool {
	const mostWordsBetween = 2
	rest, spaced := strings.CutPrefix(after, " ")
	rest = strings.TrimPrefix(rest, "state ")
	if !spaced || rest == "" || !IsLetter(rest[0]) {
		return false
	}
	if lex.Starts(commissionNames, rest) || lex.Starts(commissionInitials, rest) {
		return true
	}
	for range mostWordsBetween {
		end := lettersEnd(rest, 0)
		if lex.Starts(bookWords, rest) || !strings.HasPrefix(rest[end:], " ") {
			break
		}
		rest = rest[end+1:]
	}
	return lex.Starts(bookWords, rest)
}
