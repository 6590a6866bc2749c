// Package rating prices calls, bills, access, late fees and credits from what a tariff says, exactly.
package rating

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
	"github.com/tariffcheck/tariffcheck/rating/internal/scope"
)

// Overrides sets terms in place of the tariff's own, or of what would be assumed where it states none.
type Overrides struct {
	Initial   int `yaml:"initial"`
	Increment int `yaml:"increment"`
	// Round is for the charge of each call, and RoundTime for its length.
	Round     model.Rounding `yaml:"round"`
	RoundTime model.Rounding `yaml:"round_time"`
	Crossing  model.Crossing `yaml:"crossing"`
	Included  *int           `yaml:"included"`
	Monthly   model.Amount   `yaml:"monthly"`
	Minimum   model.Amount   `yaml:"minimum"`
	// Commitment is the term that the customer has signed for, which may earn a discount.
	Commitment Months `yaml:"commitment"`
	// Add picks further prices by their words: a surcharge on each call, or a monthly or one-time charge.
	Add []string `yaml:"add"`
}

// Options adjusts how a tariff is applied.
type Options struct {
	// Day picks among dated rates. The zero Day takes the latest.
	Day model.Date
	// Supplement supplies what this tariff leaves to another, such as interstate rates.
	Supplement *model.Filing
	Overrides
}

// Tariff prices calls, bills and credits from one document.
type Tariff struct {
	doc     *model.Document
	file    string
	options Options
	scopes  func() *scope.Index
	remarks func() *scope.Remarks
	plans   func() []*Plan
	access  func() accessRates
	other   *Tariff
	// remarksByPlan remembers what Plan.remarks has worked out.
	remarksByPlan sync.Map
}

// New prepares a document for rating. The file's name is for citations.
func New(file string, doc *model.Document, options Options) *Tariff {
	t := &Tariff{doc: doc, file: file, options: options}
	t.scopes = sync.OnceValue(func() *scope.Index { return scope.New(doc, pricesCalls) })
	t.remarks = sync.OnceValue(func() *scope.Remarks { return scope.NewRemarks(t.scopes()) })
	t.plans = sync.OnceValue(func() []*Plan { return t.plansOf(InForce(doc, options.Day)) })
	t.access = sync.OnceValue(func() accessRates { return accessRatesOf(doc, options.Day) })
	if other := options.Supplement; other != nil {
		options.Supplement = nil
		t.other = New(other.File, other.Tariff(), options)
	}
	return t
}

// Source is where the tariff says something.
type Source struct {
	File    string         `json:"file,omitempty"`
	Sheet   string         `json:"sheet,omitempty"`
	Section string         `json:"section,omitempty"`
	At      model.Position `json:"at,omitzero"`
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

// first returns the first term of a kind, or nil.
func (t *Tariff) first(kind model.TermKind) *model.Term {
	if i := slices.IndexFunc(t.doc.Terms, func(term model.Term) bool { return term.Kind == kind }); i >= 0 {
		return &t.doc.Terms[i]
	}
	return nil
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
