package pairing

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	// boundWords appear in one of a pair's paths and not the other, or in every path.
	boundWords = words.Of(`maximum max minimum min current actual rate price charge list per service description will
		minute month monthly recurring ceiling floor cap range band allowable allowed authorized exceed`)
	// chargedWords say that a price is the one charged, and so that it has limits.
	chargedWords = words.Of("current actual")
	// demandWords follow a "maximum" that is the customer's peak, and no ceiling.
	demandWords = words.Of("demand kw kva kilowatt")
	// billWords follow a "minimum" that is a price in its own right, and no floor.
	billWords = words.Of("charge bill billing payment fee usage commitment")
	// priceWords show a "minimum" to be of the price itself.
	priceWords = words.Of("rate price floor")
)

// wording is what a rate's path says, less the words of its bound.
type wording struct {
	rate *model.Rate
	// subject is the key of those words. A price and its limit share it.
	subject model.RateKey
	// headings holds the caption's words, own those of the row and the column, and full both.
	headings, own, full words.Set
	// charged is set where the path calls the price current.
	charged bool
}

func wordingOf(r *model.Rate) wording {
	path := r.Path()
	caption, own := strings.Join(path.Caption, " "), strings.Join(slices.Concat(path.Row, path.Column), " ")
	w := wording{rate: r, headings: words.Keywords(caption, boundWords), own: words.Keywords(own, boundWords)}
	w.full = words.NewSet(slices.Concat(w.headings, w.own))
	var subject []string
	for _, word := range words.Split(caption + " " + own) {
		w.charged = w.charged || chargedWords.Has(word)
		if singular := words.Singular(word); w.full.Has(singular) || isDesignator(word) {
			subject = append(subject, singular)
		}
	}
	w.subject = model.RatePath{Row: subject}.Key()
	return w
}

// isDesignator keeps the A of "Plan A", which is no keyword.
func isDesignator(word string) bool { return len(word) == 1 }

// mayBePrice reports whether a rate that was read as a limit could as well be a price: a charge on maximum demand,
// or a minimum bill.
func mayBePrice(limit *model.Rate) bool {
	path := limit.Path()
	if limit.Bound == model.Maximum {
		return demandWords.HasAny(words.Split(strings.Join(append(path.Parts(), string(limit.Unit)), " ")))
	}
	return slices.ContainsFunc(path.Parts(), func(part string) bool {
		said := words.Keywords(part, nil)
		isMinimum := said.Has("minimum") || said.Has("min")
		return isMinimum && billWords.HasAny(said) && !priceWords.HasAny(said)
	})
}

// rivals are words of which a price can have only one.
var rivals = [...]words.Set{
	words.Of("interlata intralata"),
	words.Of("residential residence business commercial"),
	words.Of("switched dedicated"),
	words.Of("originating terminating"),
	words.Of("day daytime evening night"),
	words.Of("initial additional"),
	words.Of("summer winter"),
}

// synonyms holds the rivals that are only another word for one of their set.
var synonyms = map[string]string{"residence": "residential", "commercial": "business", "daytime": "day"}

// AreRivals reports whether two names hold words that exclude each other, such as InterLATA and IntraLATA.
func AreRivals(a, b words.Set) bool {
	for _, set := range rivals {
		if words.Shared(set, a) == 1 && words.Shared(set, b) == 1 && rivalIn(set, a) != rivalIn(set, b) {
			return true
		}
	}
	return false
}

func rivalIn(set, name words.Set) string {
	for _, w := range set {
		if name.Has(w) {
			return cmp.Or(synonyms[w], w)
		}
	}
	return ""
}

// holdsAll reports whether a has every word of b.
func holdsAll(a, b words.Set) bool { return words.Shared(a, b) == len(b) }
