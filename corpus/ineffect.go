package corpus

import (
	"github.com/tariffcheck/tariffcheck/model"
)

// InForce is one sheet on some day.
type InForce struct {
	Tariff string `json:"tariff"`
	// Label is empty for a whole file whose sheet labels are lost.
	model.Label
	// Series and Division are what the number counts within, as on a model.Sheet.
	Series    string     `json:"series,omitempty"`
	Division  string     `json:"division,omitempty"`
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
			v, doubt := c.at(day)
			first := c.versions[0]
			sheet := InForce{Tariff: b.String(), Series: c.series, Division: first.Division, Uncertain: doubt}
			switch {
			case v != nil:
				sheet.Label, sheet.Effective, sheet.File, sheet.Inferred = v.Label, v.from, v.file, v.Inferred
				s.Sheets = append(s.Sheets, sheet)
			case doubt != "":
				sheet.Label = model.Label{Section: first.Section, Number: first.Number}
				s.Unsettled = append(s.Unsettled, sheet)
			}
		}
	}
	return s
}
