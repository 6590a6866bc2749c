package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	commissionNames    = lexicon.Means("identity.commission")
	commissionInitials = lexicon.Means("identity.commission-initials")
)

type regulator struct {
	place model.Jurisdiction
	forms lexicon.Meaning
}

var regulators = func() []regulator {
	of := func(place model.Jurisdiction) regulator {
		return regulator{place, lexicon.Means("identity.regulator-" + strings.ToLower(string(place)))}
	}
	all := []regulator{of(model.Federal)}
	for state := range model.States() {
		all = append(all, of(state))
	}
	return all
}()

// RegulatorMatch is a short form of a regulator's name.
type RegulatorMatch struct {
	// Places holds each jurisdiction that uses the form: M.P.S.C. has five.
	Places     []model.Jurisdiction
	Start, End int
}

// Regulators finds the short forms in a text. It tries every regulator on every word, so it suits few lines.
func Regulators(lex *lexicon.Lexicon, s string) (found []RegulatorMatch) {
	for i := skipToWord(s, 0); i < len(s); i = skipToWord(s, i) {
		places, length := regulatorsAt(lex, s[i:])
		if length > 0 {
			found = append(found, RegulatorMatch{places, i, i + length})
		}
		i = max(i+length, lettersEnd(s, i))
	}
	return found
}

// regulatorsAt returns the longest short form that opens s, and those who use it.
func regulatorsAt(lex *lexicon.Lexicon, s string) (places []model.Jurisdiction, longest int) {
	for _, r := range regulators {
		length := lex.Prefix(r.forms, s)
		if length > longest {
			places, longest = places[:0], length
		}
		if length == longest && length > 0 {
			places = append(places, r.place)
		}
	}
	return places, longest
}

// regulatorLength measures the initials of any commission that open s.
func regulatorLength(lex *lexicon.Lexicon, s string) int {
	_, length := regulatorsAt(lex, s)
	return max(length, lex.Prefix(commissionInitials, s))
}
