package corpus

import (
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

	key         model.RateKey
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

// alike is the least likeness of two prices in one series. It adds that of their names to that of their own labels,
// each from 0 to 1.
const alike = 1.3

// extend adds one revision's prices to the series that they continue: those of the same key first, then those most
// alike. Each of the rest starts a series.
func (s *SheetHistory) extend(revision Revision, rates []model.Rate) {
	taken := make([]bool, len(s.Rates))
	follow := func(i int, next Series) {
		next.Steps = append(s.Rates[i].Steps, next.Steps...)
		s.Rates[i], taken[i] = next, true
	}
	byKey := map[model.RateKey][]int{}
	for i := range s.Rates {
		byKey[s.Rates[i].key] = append(byKey[s.Rates[i].key], i)
	}
	var renamed, started []Series
	for i := range rates {
		next := seriesOf(revision, &rates[i])
		same := byKey[next.key]
		if at := slices.IndexFunc(same, func(i int) bool { return !taken[i] && s.Rates[i].admits(&next) }); at >= 0 {
			follow(same[at], next)
		} else {
			renamed = append(renamed, next)
		}
	}
	for _, next := range renamed {
		if best := s.likest(&next, taken); best >= 0 {
			follow(best, next)
		} else {
			started = append(started, next)
		}
	}
	s.Rates = append(s.Rates, started...)
}

// seriesOf makes a series of one step.
func seriesOf(revision Revision, r *model.Rate) Series {
	path := r.Path()
	label := slices.Concat(path.Row, path.Column)
	if len(label) == 0 {
		label = path.Caption[max(len(path.Caption)-1, 0):]
	}
	return Series{
		Name:  r.Name,
		Unit:  r.Unit,
		Steps: []Step{{revision, r.Amount, r}},
		key:   path.Key(),
		name:  words.Keywords(strings.Join(path.Parts(), " "), nil),
		label: words.Keywords(strings.Join(label, " "), nil),
	}
}

// likest returns the place of the free series that is most like another, or -1 if none is like enough.
func (s *SheetHistory) likest(next *Series, taken []bool) int {
	best, bestScore := -1, 0.0
	for i := range taken {
		series := &s.Rates[i]
		if taken[i] || !series.admits(next) {
			continue
		}
		score := words.Similarity(next.name, series.name) + words.Similarity(next.label, series.label)
		if score >= alike && score > bestScore {
			best, bestScore = i, score
		}
	}
	return best
}

// admits reports whether two series hold the same sort of amount.
func (s *Series) admits(other *Series) bool {
	a, b := s.Steps[0].Rate, other.Steps[0].Rate
	return a.Bound == b.Bound && a.Amount.IsPercent() == b.Amount.IsPercent()
}
