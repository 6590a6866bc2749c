package extract

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

// Meaning is one thing that the reader knows by its words, such as the caption of an issue date.
type Meaning struct {
	Name        MeaningName `json:"name"`
	Description string      `json:"description"`
	Wordings    []Wording   `json:"wordings"`
}

// MeaningName is a topic and a key, joined by a full stop.
type MeaningName string

// Validate says so if there is no such meaning, and offers the nearest names.
func (n MeaningName) Validate() error { return lexicon.CheckName(string(n)) }

// Wording is whole words, matched in any case and with any punctuation between them.
// In it, "(s)" is optional and "(ed|ing)" is a choice.
type Wording string

// Validate says what is wrong with the wording, if anything.
func (w Wording) Validate() error { return lexicon.CheckWording(string(w)) }

// Meanings lists the built-in lexicon by name. Options.Lexicon adds to it.
func Meanings() []Meaning {
	var all []Meaning
	for _, m := range lexicon.Meanings() {
		all = append(all, Meaning{MeaningName(m.Name()), m.Description(), convert[Wording](m.Wordings())})
	}
	return all
}

func (o Options) lexicon() (*lexicon.Lexicon, error) {
	additions := map[string][]string{}
	for name, wordings := range o.Lexicon {
		additions[string(name)] = convert[string](wordings)
	}
	return lexicon.New(additions)
}

// addedWords names the meanings that the user gave wordings for.
func (o Options) addedWords() (names []string) {
	for name, wordings := range o.Lexicon {
		if len(wordings) > 0 {
			names = append(names, string(name))
		}
	}
	slices.Sort(names)
	return names
}

func convert[To, From ~string](list []From) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = To(item)
	}
	return converted
}
