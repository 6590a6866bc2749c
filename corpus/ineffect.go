package corpus

import (
	"github.com/tariffcheck/tariffcheck/model"
)

// InForce is one sheet on some day.
type InForce struct {
	Tariff string `json:"tariff"`
	// Label is empty for a whole file whose sheet labels are lost.
	model.Label
	Effective model.Date `json:"effective,omitzero"`
	File      string     `json:"file,omitempty"`
	Inferred  bool       `json:"inferred,omitempty"`
	// Uncertain says why the evidence does not settle it.
	Uncertain string `json:"uncertain,omitempty"`
}

// Snapshot is the sheets in force on a day.
type Snapshot struct {
	Date   model.Date `json:"date"`
	Sheets []InForce  `json:"sheets"`
	// Unsettled lists the sheets that may have been in force, in a revision that is not at hand.
	Unsettled []InForce `json:"unsettled,omitempty"`
}

// InEffect finds the revision of each sheet that was in force on a day.
func InEffect(books []*Book, day model.Date) *Snapshot {
	s := &Snapshot{Date: day, Sheets: []InForce{}}
	for _, b := range books {
		for _, c := range b.chains {
			if v, doubt := c.at(day); v != nil {
				s.Sheets = append(s.Sheets, InForce{b.String(), v.Label, v.from, v.file, v.Inferred, doubt})
			} else if first := c.versions[0]; doubt != "" {
				s.Unsettled = append(s.Unsettled, InForce{Tariff: b.String(), Label: model.Label{Section: first.Section, Number: first.Number}, Uncertain: doubt})
			}
		}
	}
	return s
}
