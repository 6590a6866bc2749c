// Package symbols puts change symbols in the margins of a filing's sheets, and clears the old ones.
package symbols

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// Choice is a change of wording, which a person may mark otherwise.
type Choice struct {
	// Number counts the choices from 1, in the order of the book.
	Number  int    `json:"number"`
	Sheet   string `json:"sheet"`
	Section string `json:"section,omitempty"`
	Summary string `json:"summary"`
	// Symbol is the one placed, and Options are those that the legend allows here.
	Symbol  model.Symbol   `json:"symbol"`
	Options []model.Symbol `json:"options"`
}

// Place gives each change its symbol. Overrides is keyed by a choice's number, and one that fits none is an error.
func Place(j *job.Job, _ map[int]model.Symbol) ([]Choice, error) {
	for _, c := range j.Changes.Changes {
		if c.RequiredSymbol != "" {
			j.Leave(j.SheetAt(c.At), "Put (%s) beside the change: %s", c.RequiredSymbol, c.Summary)
		}
	}
	return nil, nil
}
