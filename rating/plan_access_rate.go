package rating

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
)

// grade tells premium access from non-premium.
type grade int

const (
	anyGrade grade = iota
	premium
	nonPremium
)

// trunks is the way that traffic reaches the end office.
type trunks int

const (
	anyTrunks trunks = iota
	directTrunks
	tandemTrunks
)

// accessRate is a price by the minute or the query, with the conditions on which it applies.
type accessRate struct {
	*model.Rate
	Element
	areas       areas
	grade       grade
	trunks      trunks
	atZeroMiles bool
	// key is the same for prices of one element, of which a minute pays only one.
	key string
	// apart says why the price is no part of an ordinary access minute, if it is not.
	apart string
}

// accessRates are those in force on one day.
type accessRates []*accessRate

func accessRatesOf(doc *model.Document, day model.Date) (rates accessRates) {
	for _, r := range InForce(doc, day) {
		if r.Kind != model.Usage && r.Unit != model.PerQuery {
			continue
		}
		e, parts := ElementOf(r), r.Path().Parts()
		if r.Kind != model.Usage && e.Function != Query {
			continue
		}
		rates = append(rates, &accessRate{
			Rate: r, Element: e, areas: areasOf(r, e), grade: gradeIn(parts), trunks: trunksOf(parts, e),
			atZeroMiles: isForZeroMiles(r), key: elementKey(r, e), apart: whyApart(doc, r, e),
		})
	}
	return rates
}

func gradeIn(parts []string) grade {
	for _, part := range slices.Backward(parts) {
		switch {
		case words.Holds(part, "premium and non premium"):
			return anyGrade
		case words.Holds(part, "non premium", "nonpremium"):
			return nonPremium
		case words.Holds(part, "premium"):
			return premium
		}
	}
	return anyGrade
}

func trunksOf(parts []string, e Element) trunks {
	for _, part := range slices.Backward(parts) {
		direct := words.Holds(part, "direct", "directly")
		tandem := words.Holds(part, "tandem", "indirect", "shared port", "shared trunk port", "common trunk port")
		switch {
		case direct && tandem:
			return anyTrunks
		case direct:
			return directTrunks
		case tandem, e.Function == Tandem && functionIn(part) == Tandem:
			return tandemTrunks
		case functionIn(part) == EndOffice && e.Function == EndOffice:
			return anyTrunks
		}
	}
	if e.Function == Tandem {
		return tandemTrunks
	}
	return anyTrunks
}

// isForZeroMiles finds the row "0" that opens some tables of mileage bands.
func isForZeroMiles(r *model.Rate) bool {
	isZero := func(label string) bool {
		return slices.Contains([]string{"0", "0 mile", "0 miles", "zero miles"}, words.Key(label))
	}
	return slices.ContainsFunc(r.Path().Row, isZero)
}

// elementWords tell one element of a minute from another.
var elementWords = words.Of(`switching switched tandem transport port facility termination fixed multiplexing
	multiplexer common line surcharge information interconnection local trunk shared transmission signaling`)

func elementKey(r *model.Rate, e Element) string {
	named := words.Keywords(elementName(r), nil)
	key := []string{string(e.Function), string(r.Unit)}
	for _, word := range named {
		if elementWords.Has(word) {
			key = append(key, word)
		}
	}
	return strings.Join(key, " ")
}

// elementName shortens a rate's name to the parts that name a function or a band.
func elementName(r *model.Rate) string {
	parts := r.Path().Parts()
	for i, part := range slices.Backward(parts) {
		if functionIn(part) != "" {
			return heading.Join(parts[i:])
		}
	}
	return r.Name
}

// otherServices are priced by the minute in access tariffs, and only some traffic uses them.
var otherServices = []string{
	"transit", "transiting", "operator", "directory assistance", "recording", "blocking", "conference",
	"reciprocal", "local traffic", "wireless", "cmrs", "voip", "host remote", "optional",
}

func whyApart(doc *model.Document, r *model.Rate, e Element) string {
	own, other := "Intrastate", "Interstate"
	if doc.Jurisdiction == model.Federal {
		own, other = other, own
	}
	name := elementName(r)
	isFlat := !strings.Contains(string(r.Unit), "minute") && r.Value().GreaterThanOrEqual(decimal.NewFromInt(1))
	switch {
	case e.Function == Query:
		return ""
	case words.Holds(name, otherServices...) && !words.Holds(name, "non voip"):
		return "it is for a service that not every minute uses"
	case isFlat:
		return "it is not by the minute"
	case r.Amount != "" && slices.Contains(r.Qualifiers, other) && !slices.Contains(r.Qualifiers, own):
		return "it is for " + strings.ToLower(other) + " traffic"
	}
	return ""
}

// narrowness counts the conditions that a price names. Of two for one element, the narrower applies.
func (r *accessRate) narrowness() (n int) {
	conditions := [...]bool{r.Direction != "", r.Traffic != "", r.grade != anyGrade, r.atZeroMiles, r.areas != areas{}}
	for _, named := range conditions {
		if named {
			n++
		}
	}
	return n
}

// isIncluded reports whether an element has no amount because another rate covers it, or because it is free.
func (r *accessRate) isIncluded() bool {
	note := r.Text + " " + strings.Join(r.Footnotes, " ")
	covered := words.Holds(note, "single", "include", "includes", "included", "composite", "no charge", "n/a", "none")
	return r.Amount == "" && covered && !words.Holds(note, "interstate")
}
