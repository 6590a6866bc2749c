package rating

import (
	"cmp"
	"container/heap"
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// IncludesMinutes reports whether any plan may have included minutes, so that one call's charge depends on others.
func (t *Tariff) IncludesMinutes() bool {
	if set := t.options.Included; set != nil {
		return *set > 0
	}
	return t.first(model.TermIncludedMinutes) != nil || t.other != nil && t.other.IncludesMinutes()
}

// allowance returns the included minutes that cover the plan.
// Toll-free calls and fax lines have them only where it says so.
func (p *Plan) allowance() *model.Term {
	term := p.term(model.TermIncludedMinutes)
	if term == nil || !isTimed(p.prices[0].Rate) {
		return nil
	}
	// The outermost heading names a family of services.
	parts := p.prices[0].Path().Parts()
	if len(parts) > 1 {
		parts = parts[1:]
	}
	own := strings.Join(parts, " ")
	if words.Holds(own, "toll free", "tollfree") && !words.Holds(term.Subject, "toll free", "tollfree") {
		return nil
	}
	if words.Holds(own, "fax") {
		home := p.tariff.doc.Section(p.tariff.scopes().Home(term.SectionID))
		if home == nil || !words.Holds(home.Title, "fax") {
			return nil
		}
	}
	return term
}

// poolKey names one account's allowance in one month. Plans that share the term share the minutes.
type poolKey struct {
	account string
	month   int
	term    *model.Term
}

// pool gives included seconds to the earliest calls. It holds no more calls than it takes to use them up.
type pool struct {
	size int
	held claims
	// claimed is the billed seconds of the calls held, and offered of all calls.
	claimed, offered int
	// last is the latest call that an earlier pass gave seconds to. Calls like it have lastShare left among them.
	last      *claim
	lastShare int
}

func (b *Biller) pool(key poolKey, size int) *pool {
	if p := b.pools[key]; p != nil {
		return p
	}
	p := &pool{size: size}
	if earlier := b.foreseen[key]; earlier != nil && len(earlier.held) > 0 {
		last := earlier.held[0]
		p.last, p.lastShare = &last, size
		for i := range earlier.held {
			if c := &earlier.held[i]; c.compare(&last) < 0 {
				p.lastShare -= c.seconds
			}
		}
	}
	b.pools[key] = p
	return p
}

// admit takes in a call, bills in full any that come too late to be covered, and returns the call's free seconds.
func (p *pool) admit(c claim) (free int) {
	free = p.share(&c)
	p.offered += c.seconds
	if p.claimed >= p.size && c.compare(&p.held[0]) >= 0 {
		c.usage.count(c.full)
		return free
	}
	c.kind = strings.Clone(c.kind)
	heap.Push(&p.held, c)
	p.claimed += c.seconds
	for p.claimed-p.held[0].seconds >= p.size {
		latest := p.held[0]
		heap.Pop(&p.held)
		p.claimed -= latest.seconds
		latest.usage.count(latest.full)
	}
	return free
}

// share returns a call's free seconds, as far as they can be known when it is added.
func (p *pool) share(c *claim) int {
	if p.last == nil {
		return min(c.seconds, max(p.size-p.offered, 0))
	}
	switch order := c.compare(p.last); {
	case order < 0:
		return c.seconds
	case order > 0:
		return 0
	}
	free := min(c.seconds, p.lastShare)
	p.lastShare -= free
	return free
}

// spendAllowances bills the calls that the pools still hold.
func (b *Biller) spendAllowances() error {
	for _, key := range slices.SortedFunc(maps.Keys(b.usage), usageKey.compare) {
		p := b.usage[key].pool
		if p == nil {
			continue
		}
		for i := range p.held {
			c := &p.held[i]
			if c.usage != b.usage[key] || c.spent {
				continue
			}
			free := c.seconds
			if i == 0 { // only the latest call can run past the end of the allowance
				free -= max(p.claimed-p.size, 0)
			}
			price, err := b.price(c.usage.priceList, c.call(), c.seconds, free)
			if err != nil {
				return err
			}
			c.usage.count(price)
			c.usage.free += free
			c.spent = true
		}
	}
	return nil
}

// claim is a call that an allowance may cover, with all that bears on its price.
type claim struct {
	usage   *usage
	start   Moment
	seconds int
	// miles is negative where the distance is unknown.
	miles int
	kind  string
	// full is the call's price if none of it is covered.
	full  *callPrice
	spent bool
}

func newClaim(u *usage, call *Call, seconds int, full *callPrice) claim {
	miles, known := call.miles()
	if !known {
		miles = -1
	}
	return claim{usage: u, start: call.Start, seconds: seconds, miles: miles, kind: call.Kind, full: full}
}

func (c *claim) call() *Call {
	call := &Call{Seconds: Seconds(c.seconds), Start: c.start, Kind: c.kind}
	if c.miles >= 0 {
		call.Miles = &c.miles
	}
	return call
}

// compare orders calls by their start, and those that start together by whatever else could set their prices apart.
func (c *claim) compare(other *claim) int {
	if order := c.start.Compare(other.start.Time); order != 0 {
		return order
	}
	switch {
	case c.start.DayOnly && !other.start.DayOnly:
		return 1
	case other.start.DayOnly && !c.start.DayOnly:
		return -1
	}
	byPlan := comparePlans(c.usage.Plan, other.usage.Plan)
	return cmp.Or(byPlan, c.seconds-other.seconds, c.miles-other.miles, strings.Compare(c.kind, other.kind))
}

// claims is a heap with the latest call on top.
type claims []claim

func (h *claims) Len() int           { return len(*h) }
func (h *claims) Less(i, j int) bool { return (*h)[i].compare(&(*h)[j]) > 0 }
func (h *claims) Swap(i, j int)      { (*h)[i], (*h)[j] = (*h)[j], (*h)[i] }
func (h *claims) Push(c any)         { *h = append(*h, c.(claim)) }

// Pop returns nothing, since its caller has already read the top.
func (h *claims) Pop() any {
	*h = (*h)[:len(*h)-1]
	return nil
}
