package corpus

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// History is some sheets through their revisions.
type History struct {
	Sheets []SheetHistory `json:"sheets"`
}

// SheetHistory is one sheet's revisions, and the prices on them.
type SheetHistory struct {
	Tariff    string     `json:"tariff"`
	Sheet     string     `json:"sheet"`
	Revisions []Revision `json:"revisions"`
	Rates     []Series   `json:"rates,omitempty"`
	Breaks    []Break    `json:"problems,omitempty"`
}

// Revision is when one revision of a sheet was in force. From is unknown for one that never was.
type Revision struct {
	model.Label
	// Filed is the effective date that the sheet itself gives.
	Filed model.Date `json:"filed_effective,omitzero"`
	From  model.Date `json:"from,omitzero"`
	// Until is the first day on which it was no longer in force.
	Until model.Date `json:"until,omitzero"`
	Note  string     `json:"note,omitempty"`
	File  string     `json:"file"`
}

// Series is one price through a sheet's revisions.
type Series struct {
	Name  string     `json:"name"`
	Unit  model.Unit `json:"unit,omitempty"`
	Steps []Step     `json:"steps"`

	name, label words.Set
}

// Step is a price on one revision.
type Step struct {
	Revision
	Amount model.Amount `json:"amount,omitempty"`
	Rate   *model.Rate  `json:"-"`
}

// Break is a fault in a chain of revisions.
type Break struct {
	Message string         `json:"message"`
	File    string         `json:"file"`
	At      model.Position `json:"at,omitzero"`
}

// Follow traces the sheets with some number, or all, and on them the prices that some words pick, or all.
func Follow(books []*Book, sheet model.SheetNumber, rateWords string) *History {
	h := &History{Sheets: []SheetHistory{}}
	for _, b := range books {
		for _, c := range b.chains {
			if sheet != "" && !slices.ContainsFunc(c.versions, func(v *version) bool { return v.Number.Compare(sheet) == 0 }) {
				continue
			}
			s := SheetHistory{Tariff: b.String(), Sheet: c.versions[len(c.versions)-1].Name(), Revisions: c.revisions(), Breaks: c.breaks()}
			for i, v := range c.versions {
				s.extend(s.Revisions[i], v.rates())
			}
			s.Rates = slices.DeleteFunc(s.Rates, func(series Series) bool {
				return !slices.ContainsFunc(series.Steps, func(step Step) bool { return Mentions(rateWords, step.Rate, Identity{}) })
			})
			if rateWords == "" || len(s.Rates) > 0 {
				h.Sheets = append(h.Sheets, s)
			}
		}
	}
	return h
}

// revisions asks which revision was in force on each day that anything happened.
func (c *chain) revisions() []Revision {
	list := make([]Revision, len(c.versions))
	var days []model.Date
	for i, v := range c.versions {
		list[i] = Revision{Label: v.Label, Filed: v.Effective, Note: strings.Join(v.notes, "; "), File: v.file}
		days = append(days, v.from, v.cancelled)
	}
	slices.SortFunc(days, model.Date.Compare)
	current := -1
	for _, day := range slices.Compact(days) {
		v, _ := c.at(day)
		if next := slices.Index(c.versions, v); next != current {
			if current >= 0 {
				list[current].Until = day
			}
			if current = next; next >= 0 && list[next].From.IsZero() {
				list[next].From = day
			}
		}
	}
	for i, v := range c.versions {
		switch {
		case !list[i].From.IsZero():
		case v.from.IsZero():
			list[i].Note = "no effective date"
		case v.never() || v.passedOverBy == nil && v.rival == nil:
			list[i].Note = strings.TrimSuffix("never in force: "+list[i].Note, ": ")
		default:
			list[i].Note = strings.TrimSuffix("uncertain: "+list[i].Note, ": ")
		}
	}
	return list
}

// extend adds one revision's prices to the series that they continue: those of the same name first, then those most alike.
func (s *SheetHistory) extend(revision Revision, rates []model.Rate) {
	const identical, alike = 2, 1.3
	taken, placed := make([]bool, len(s.Rates)), make([]bool, len(rates))
	for _, least := range [...]float64{identical, alike, 0} {
		for i := range rates {
			if placed[i] {
				continue
			}
			r := &rates[i]
			name, label := words.Keywords(r.Name, nil), words.Keywords(cmp.Or(strings.TrimSpace(r.Label+" "+r.Column), r.Name[strings.LastIndex(r.Name, " / ")+1:]), nil)
			best, bestScore := -1, 0.0
			for j := 0; j < len(taken) && least > 0 && bestScore < identical; j++ {
				if series := &s.Rates[j]; !taken[j] && series.Steps[0].Rate.Bound == r.Bound && series.Steps[0].Amount.IsPercent() == r.Amount.IsPercent() {
					score := words.Similarity(name, series.name) + words.Similarity(label, series.label)
					if slices.Equal(name, series.name) {
						score = identical
					}
					if score >= least && score > bestScore {
						best, bestScore = j, score
					}
				}
			}
			switch {
			case best >= 0:
				taken[best] = true
			case least > 0:
				continue
			default:
				best, s.Rates = len(s.Rates), append(s.Rates, Series{})
			}
			placed[i] = true
			s.Rates[best] = Series{r.Name, r.Unit, append(s.Rates[best].Steps, Step{revision, r.Amount, r}), name, label}
		}
	}
}
