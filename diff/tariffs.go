package diff

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

// What speaks for two tariffs being one, beside the share of their words, which is at most 1.
const (
	sameServiceWeight      = 0.5
	sameJurisdictionWeight = 0.2
	sameNumberWeight       = 0.1
	// excerptNumberWeight is for a filing of a few sheets, which shows little of its service and shares few words.
	excerptNumberWeight = 1
)

// Tariffs returns the tariffs of a filing that some words pick by issuer, state, service or number.
// A filing's only tariff needs no picking, and is returned whatever the words.
func Tariffs(filing *model.Filing, query string) (tariffs []*model.Document) {
	for i := range filing.Documents {
		if doc := &filing.Documents[i]; doc.Kind == model.KindTariff {
			tariffs = append(tariffs, doc)
		}
	}
	if len(tariffs) == 1 {
		return tariffs
	}
	return slices.DeleteFunc(tariffs, func(doc *model.Document) bool {
		return !rating.Selects(query, string(doc.Jurisdiction), tariffName(doc))
	})
}

// pick returns the tariffs of a filing that are to be compared.
func (r *Result) pick(filing *model.Filing, query string) []*model.Document {
	tariffs := Tariffs(filing, query)
	if len(tariffs) == 0 && query != "" {
		r.caveat("%q picks no tariff of %s", query, filing.File)
	}
	return tariffs
}

func tariffName(doc *model.Document) string {
	parts := []string{doc.Issuer, doc.Jurisdiction.Name(), string(doc.Service)}
	if doc.TariffNumber != "" {
		parts = append(parts, "No.", doc.TariffNumber)
	}
	return strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
}

type tariffPair struct{ old, revised *model.Document }

// pairTariffs lists the new tariffs with their predecessors, and then the old ones that are gone.
// One with no match is paired with an empty one.
func pairTariffs(old, revised []*model.Document) (pairs []tariffPair) {
	for _, doc := range revised {
		pairs = append(pairs, tariffPair{&model.Document{}, doc})
	}
	succeeded := make([]bool, len(old))
	for _, m := range matchTariffs(old, revised) {
		pairs[m.New].old = old[m.Old]
		succeeded[m.Old] = true
	}
	for i, doc := range old {
		if !succeeded[i] {
			pairs = append(pairs, tariffPair{doc, &model.Document{}})
		}
	}
	return pairs
}

// matchTariffs goes by service and content before number, since each state numbers a carrier's tariffs afresh.
func matchTariffs(old, revised []*model.Document) []sequence.Match {
	if len(old) == 1 && len(revised) == 1 {
		return []sequence.Match{{}}
	}
	wordsIn := func(doc *model.Document) words.Set { return vocabulary(doc.Blocks) }
	before, after := setsOf(old, wordsIn), setsOf(revised, wordsIn)
	var scored []scoredMatch
	for j := range revised {
		for i := range old {
			score := tariffLikeness(old[i], revised[j], words.Similarity(before[i], after[j]))
			scored = append(scored, scoredMatch{sequence.Match{Old: i, New: j}, score})
		}
	}
	return bestFirst(scored)
}

// tariffLikeness adds what two tariffs say of themselves to the share of their words.
// It is 0 for tariffs of two services with nothing else to tie them.
func tariffLikeness(old, revised *model.Document, sharedWords float64) float64 {
	score := sharedWords
	sameNumber := keepsNumber(old, revised)
	switch {
	case old.Service == "" || revised.Service == "":
	case old.Service == revised.Service:
		score += sameServiceWeight
	case !sameNumber && sharedWords < sameContent:
		return 0
	}
	if old.Jurisdiction == revised.Jurisdiction {
		score += sameJurisdictionWeight
	}
	switch {
	case sameNumber && (old.Partial || revised.Partial) && !inOtherStates(old, revised):
		score += excerptNumberWeight
	case sameNumber:
		score += sameNumberWeight
	}
	return score
}

// keepsNumber reports whether a tariff has the number of another, or says that it replaces it.
func keepsNumber(old, revised *model.Document) bool {
	return old.TariffNumber != "" && (old.TariffNumber == revised.TariffNumber || old.TariffNumber == revised.Replaces)
}

func inOtherStates(a, b *model.Document) bool {
	return a.Jurisdiction != "" && b.Jurisdiction != "" && a.Jurisdiction != b.Jurisdiction
}
