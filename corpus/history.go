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
			if sheet != "" && !c.hasNumber(sheet) {
				continue
			}
			s := SheetHistory{Tariff: b.String(), Sheet: c.name(), Revisions: c.revisions(), Breaks: c.breaks()}
			for i, v := range c.versions {
				s.extend(s.Revisions[i], v.rates())
			}
			s.Rates = slices.DeleteFunc(s.Rates, func(series Series) bool {
				return !series.mentions(rateWords)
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
			current = next
			if next >= 0 && list[next].From.IsZero() {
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

func (s *Series) mentions(query string) bool {
	return slices.ContainsFunc(s.Steps, func(step Step) bool { return Mentions(query, step.Rate, Identity{}) })
}

// The likeness of two prices adds that of their names to that of their labels, each from 0 to 1.
const (
	identical = 2
	alike     = 1.3
)

// extend adds one revision's prices to the series that they continue: those of the same name first, then those most
// alike. Each of the rest starts a series.
func (s *SheetHistory) extend(revision Revision, rates []model.Rate) {
	var waiting []Series
	for i := range rates {
		waiting = append(waiting, seriesOf(revision, &rates[i]))
	}
	taken := make([]bool, len(s.Rates))
	for _, least := range [...]float64{identical, alike} {
		var unplaced []Series
		for _, next := range waiting {
			best := s.likest(&next, taken, least)
			if best < 0 {
				unplaced = append(unplaced, next)
				continue
			}
			next.Steps = append(s.Rates[best].Steps, next.Steps...)
			s.Rates[best], taken[best] = next, true
		}
		waiting = unplaced
	}
	s.Rates = append(s.Rates, waiting...)
}

// seriesOf makes a series of one step.
func seriesOf(revision Revision, r *model.Rate) Series {
	lastOfName := r.Name[strings.LastIndex(r.Name, " / ")+1:]
	label := cmp.Or(strings.TrimSpace(r.Label+" "+r.Column), lastOfName)
	return Series{
		Name:  r.Name,
		Unit:  r.Unit,
		Steps: []Step{{revision, r.Amount, r}},
		name:  words.Keywords(r.Name, nil),
		label: words.Keywords(label, nil),
	}
}

// likest returns the place of the free series that is most like another, or -1 if none is like enough.
func (s *SheetHistory) likest(next *Series, taken []bool, least float64) int {
	best, bestScore := -1, 0.0
	for i := 0; i < len(taken) && bestScore < identical; i++ {
		if taken[i] {
			continue
		}
		if score := s.Rates[i].likeness(next); score >= least && score > bestScore {
			best, bestScore = i, score
		}
	}
	return best
}

func (s *Series) likeness(other *Series) float64 {
	a, b := s.Steps[0].Rate, other.Steps[0].Rate
	switch {
	case a.Bound != b.Bound, a.Amount.IsPercent() != b.Amount.IsPercent():
		return 0
	case slices.Equal(s.name, other.name):
		return identical
	}
	return words.Similarity(other.name, s.name) + words.Similarity(other.label, s.label)
}
