package prices

import (
	"slices"

	"github.com/shopspring/decimal"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// summing holds access elements to the caps on their sum.
type summing struct {
	prices []*regulated
	// reported holds the elements of every sum that has been reported.
	reported map[*model.Rate]bool
}

// check reports a sum that is above its cap, once for all its elements.
func (s *summing) check(p *pass, price *regulated, l limit) {
	parts := s.over(price, l)
	if parts == nil || s.reported[price.Rate] {
		return
	}
	distance := ""
	if slices.ContainsFunc(parts, func(part *regulated) bool { return part.Unit == model.PerMinuteMile }) {
		distance = " at one mile"
	}
	f := p.Finding(
		price.At,
		"%s and %s add up to $%s a minute%s, above the cap of %s%s",
		price.Name,
		words.Counted(
			len(parts)-1,
			"other element",
		),
		totalOf(parts),
		distance,
		l.price(),
		inForceOn(l.entry, price.day),
	)
	for _, part := range parts {
		s.reported[part.Rate] = true
		if part != price {
			f = f.SeeAlso(p.Place(part.At), part.Price()+" for "+part.Name)
		}
		if part.assumed != "" || part.Undenominated {
			f = f.AtMost(engine.Warning)
		}
	}
	p.Report(f.WithFix("Lower the elements until their sum is %s or less.", l.price()).Under(l.entry))
}

// over returns the elements that are billed with a price, itself first, if together they pass a cap on their sum.
// Of several prices for one element the lowest counts. One that passes the cap alone is reported alone.
func (s *summing) over(price *regulated, l limit) []*regulated {
	if !l.entry.Sum || l.isExceededBy(price) || !price.value.IsPositive() {
		return nil
	}
	parts, kinds, scope := []*regulated{price}, []string{elementKind(price.Rate)}, scopeOf(price.Rate)
	for _, other := range s.prices {
		if other.day != price.day || !slices.Contains(other.charges, l.entry.Charge) || l.isExceededBy(other) {
			continue
		}
		kind, otherScope := elementKind(other.Rate), scopeOf(other.Rate)
		if kind == "" || words.Shared(otherScope, scope) < len(otherScope) {
			continue
		}
		switch i := slices.Index(kinds, kind); {
		case i < 0:
			parts, kinds = append(parts, other), append(kinds, kind)
		case i > 0 && other.value.LessThan(parts[i].value):
			parts[i] = other
		}
	}
	if kinds[0] == "" || !totalOf(parts).GreaterThan(l.most.Decimal()) {
		return nil
	}
	return parts
}

func totalOf(parts []*regulated) (total decimal.Decimal) {
	for _, part := range parts {
		total = total.Add(part.value)
	}
	return total
}

// elementKinds are the elements that are billed side by side, the most particular name first.
var elementKinds = []string{
	"port", "multiplexing", "information", "interconnection", "common line", "termination", "facility",
	"switching", "transport",
}

// elementKind goes by the nearest words. It is empty for a joint rate, which stands in for the elements.
func elementKind(r *model.Rate) string {
	if r.Unit == model.PerMinuteMile {
		return "facility"
	}
	for _, part := range slices.Backward(r.Path().Parts()) {
		text := keyedOf(part)
		if text.has("joint", "composite", "blended") {
			return ""
		}
		if i := slices.IndexFunc(elementKinds, func(kind string) bool { return text.has(kind) }); i >= 0 {
			return elementKinds[i]
		}
	}
	return ""
}

// elementWords say what an element is, and not where or when it applies.
var elementWords = words.Of(`port multiplexing information surcharge interconnection residual carrier common line
	termination facility switching switched transport tandem local end office shared trunk access service usage
	originating terminating toll free 8yy 8xx per minute minutes mou mile of use and rate rates charge charges fixed`)

// scopeOf returns the words that confine an element to a zone, a territory or a band.
func scopeOf(r *model.Rate) words.Set {
	return words.NewSet(slices.DeleteFunc(words.Split(r.Name), elementWords.Has))
}
