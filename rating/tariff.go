package rating

import (
	"slices"
	"sync"

	"github.com/tariffcheck/tariffcheck/model"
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

// first returns the first term of a kind, or nil.
func (t *Tariff) first(kind model.TermKind) *model.Term {
	if i := slices.IndexFunc(t.doc.Terms, func(term model.Term) bool { return term.Kind == kind }); i >= 0 {
		return &t.doc.Terms[i]
	}
	return nil
}
