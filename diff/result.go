package diff

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// Kind is a kind of change.
type Kind string

// The kinds of change. A price that is added or withdrawn is Added or Removed.
const (
	Rate       Kind = "rate"
	Text       Kind = "text"
	Added      Kind = "added"
	Removed    Kind = "removed"
	Moved      Kind = "moved"
	Renumbered Kind = "renumbered"
)

// Zone is a part of the page outside its body.
type Zone string

// The zones.
const (
	Header Zone = "header"
	Footer Zone = "footer"
)

// Change is one difference.
type Change struct {
	Kind    Kind   `json:"kind"`
	Sheet   string `json:"sheet,omitempty"`
	Section string `json:"section,omitempty"`
	// Zone is set on a change to a header or footer. It is told once: Sheets lists all that have it, and Sheet is
	// the first. Sheets is nil in a book with no labels.
	Zone   Zone        `json:"zone,omitempty"`
	Sheets *SheetNames `json:"sheets,omitempty"`
	// Name is set on a change to a price, and then Old and New are its amounts.
	// For a moved or renumbered section they are its places or numbers, and otherwise its text.
	Name string `json:"name,omitempty"`
	Old  string `json:"old,omitempty"`
	New  string `json:"new,omitempty"`
	// Difference is in dollars, or in points for a percentage.
	Difference model.Amount `json:"difference,omitempty"`
	// DifferenceCents is the same in cents. It is set where the new price is printed in cents.
	DifferenceCents model.Amount `json:"difference_cents,omitempty"`
	Percent         model.Amount `json:"percent,omitempty"`
	// Summary says the change in a line.
	Summary string `json:"summary"`

	// Meaning is what the margin should say, and RequiredSymbol how this tariff's legend says it.
	Meaning        model.Meaning `json:"meaning,omitempty"`
	RequiredSymbol model.Symbol  `json:"required_symbol,omitempty"`

	// At is in the new filing. For a removal it is the nearest text that remains.
	At    model.Position `json:"at,omitzero"`
	OldAt model.Position `json:"old_at,omitzero"`

	OldRate *model.Rate `json:"-"`
	NewRate *model.Rate `json:"-"`
	// Through is the last line of the new text that the change touches.
	Through model.Position `json:"-"`
	// Passage is the change's place in Result.Redline. It is -1 where Zone is set: see SheetPair.
	Passage int `json:"-"`
}

// SheetNames lists sheets. A Change holds it by pointer, so that changes can be compared with ==.
type SheetNames []string

// Has reports whether the list, which may be nil, names a sheet.
func (n *SheetNames) Has(name string) bool { return n != nil && slices.Contains(*n, name) }

// IsPrice reports whether a price was changed, added or withdrawn.
func (c *Change) IsPrice() bool { return c.OldRate != nil || c.NewRate != nil }

// SignedDifference gives the change of a price in the money that it is printed in: +0.25, or -1.5¢.
func (c *Change) SignedDifference() string {
	text := string(c.Difference)
	if c.DifferenceCents != "" {
		text = string(c.DifferenceCents) + "¢"
	}
	if text == "" || text[0] == '-' {
		return text
	}
	return "+" + text
}

// SheetStatus is what became of a sheet.
type SheetStatus string

// A Redated sheet has new dates under the same revision.
const (
	SheetRevised   SheetStatus = "revised"
	SheetRedated   SheetStatus = "redated"
	SheetAdded     SheetStatus = "added"
	SheetCancelled SheetStatus = "cancelled"
)

// SheetChange is a sheet whose label or dates differ.
type SheetChange struct {
	Status SheetStatus  `json:"status"`
	Name   string       `json:"sheet"`
	Old    *model.Sheet `json:"old,omitempty"`
	New    *model.Sheet `json:"new,omitempty"`
}

// Result is the comparison of two filings.
type Result struct {
	OldFile string `json:"old_file"`
	NewFile string `json:"new_file"`
	// Partial is set when the new filing was laid over the old, and the old's other sheets left out.
	Partial bool          `json:"partial,omitempty"`
	Changes []Change      `json:"changes"`
	Sheets  []SheetChange `json:"sheets"`
	// Impact lists the plans under which a standard month of calls costs something else.
	Impact []Impact `json:"impact,omitempty"`
	// Caveats say what limited the comparison.
	Caveats []string `json:"caveats,omitempty"`
	// WrongBook holds those of the caveats that say the old filing is another issuer's.
	WrongBook []string  `json:"-"`
	Redline   []Passage `json:"-"`
	// Pairs holds every sheet that was compared, in the order of the redline.
	Pairs []SheetPair `json:"-"`
	// Old and New are the filings.
	Old *model.Filing `json:"-"`
	New *model.Filing `json:"-"`

	// predecessors leads from a new sheet to an old one, and successors back.
	predecessors, successors map[*model.Sheet]*model.Sheet
	// shifted holds the new sheets that took unchanged text from another sheet, or gave some up.
	shifted map[*model.Sheet]bool
}

// Differs reports whether anything changed.
func (r *Result) Differs() bool { return len(r.Changes)+len(r.Sheets) > 0 }

// Count returns the number of changes that a test accepts.
func (r *Result) Count(test func(*Change) bool) (n int) {
	for i := range r.Changes {
		if test(&r.Changes[i]) {
			n++
		}
	}
	return n
}

// Predecessor returns the old sheet that a new one replaces or repeats, or nil.
func (r *Result) Predecessor(sheet *model.Sheet) *model.Sheet { return r.predecessors[sheet] }

// Shifted reports whether unchanged text flowed onto or off a new sheet.
func (r *Result) Shifted(sheet *model.Sheet) bool { return r.shifted[sheet] }
