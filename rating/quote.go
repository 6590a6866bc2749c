package rating

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// Quote is a charge with its working.
type Quote struct {
	Title       string       `json:"title"`
	Working     []Line       `json:"working"`
	Assumptions []Assumption `json:"assumptions,omitempty"`
	// NotRateable lists what the tariff puts no number on. Total leaves it out, and is empty if nothing else remains.
	NotRateable []Line `json:"not_rateable,omitempty"`
	// NotApplied quotes the sentences that may bear on the charge, and that were not understood.
	NotApplied    []Line       `json:"not_applied,omitempty"`
	BilledSeconds *int         `json:"billed_seconds,omitempty"`
	Miles         *int         `json:"miles,omitempty"`
	PerMinute     model.Amount `json:"per_minute,omitempty"`
	// Minutes is the access minutes that are billed under this tariff.
	Minutes   model.Amount `json:"rated_minutes,omitempty"`
	Unrounded model.Amount `json:"unrounded,omitempty"`
	Total     model.Amount `json:"total,omitempty"`
}

// Line is one step of the working.
type Line struct {
	Text   string       `json:"text"`
	Amount model.Amount `json:"amount,omitempty"`
	Source
}

// Assumption is a term that the tariff does not state.
type Assumption struct {
	Text string `json:"text"`
	// Setting is the name of the flag, or the scenario's field, that sets it.
	Setting string `json:"setting,omitempty"`
}

// Source is where the tariff says something.
type Source struct {
	File    string         `json:"file,omitempty"`
	Sheet   string         `json:"sheet,omitempty"`
	Section string         `json:"section,omitempty"`
	At      model.Position `json:"at,omitzero"`
}

func (q *Quote) step(amount model.Amount, source Source, format string, args ...any) {
	q.Working = append(q.Working, Line{fmt.Sprintf(format, args...), amount, source})
}

func (q *Quote) assume(setting, format string, args ...any) {
	if a := (Assumption{fmt.Sprintf(format, args...), setting}); !slices.Contains(q.Assumptions, a) {
		q.Assumptions = append(q.Assumptions, a)
	}
}

// settle rounds the total, once.
func (q *Quote) settle(exact money.Exact, way model.Rounding) {
	q.Unrounded, q.Total = exact.Amount(), exact.Rounded(way).Amount()
}

func (t *Tariff) source(section string, at model.Position) Source {
	s := Source{File: t.file, Section: section, At: at}
	if sheet := t.doc.SheetAt(at); sheet != nil && sheet.Number != "" {
		s.Sheet = sheet.Name()
	}
	return s
}

func (t *Tariff) rateSource(r *model.Rate) Source { return t.source(r.Section, r.At) }

func (t *Tariff) termSource(term *model.Term) Source {
	if term == nil {
		return Source{}
	}
	return t.source(term.Section, term.At)
}

// whyUnpriced says what stands in for a rate's amount, or names the unit that keeps an amount from being used.
func whyUnpriced(r *model.Rate) string {
	if r.Amount != "" && r.Unit != "" {
		return fmt.Sprintf("%s per %s gives no exact price for a minute", r.Price(), r.Unit)
	}
	if len(r.Footnotes) > 0 {
		return strings.TrimSuffix(r.Footnotes[0], ".")
	}
	return r.Price()
}
