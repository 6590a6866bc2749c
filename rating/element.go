package rating

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Direction is which end of a call an access charge is for.
type Direction string

// A price with no Direction applies to both.
const (
	Originating Direction = "originating"
	Terminating Direction = "terminating"
)

// Function is the part of the network that an access price pays for.
type Function string

// The functions that the federal caps tell apart.
const (
	EndOffice Function = "end-office"
	Tandem    Function = "tandem"
	Query     Function = "query"
)

// Traffic tells toll-free calls from the rest.
type Traffic string

// A price with no Traffic applies to both.
const (
	TollFree    Traffic = "8YY"
	NotTollFree Traffic = "non-8YY"
)

// Element is what a switched access price is for. Function is empty for any other price.
type Element struct {
	Function  Function
	Direction Direction
	Traffic   Traffic
	// Territory is the incumbent's area, where the tariff prices them apart.
	Territory string
	// OwnTandem is set where the price says that the carrier or an affiliate owns the tandem.
	OwnTandem bool
}

var accessWords = words.Of(`switched transport tandem local switching rate charge originating terminating minute
	mile band mileage common line carrier 8yy 8xx query effective competing usage port multiplexing access service
	end office surcharge interconnection information facility termination per trunk feature toll free composite
	blended direct element base data database connect maximum current general monthly recurring nonrecurring
	shared fixed basic`)

// ElementOf classifies a price by its path. The nearest words decide, since a heading may name several elements.
func ElementOf(r *model.Rate) Element {
	var e Element
	path := r.Path()
	for _, part := range slices.Backward(path.Parts()) {
		lower := strings.ToLower(part)
		if e.Function == "" {
			e.Function = functionIn(lower)
		}
		if e.Direction == "" {
			e.Direction = directionIn(lower)
		}
		if e.Traffic == "" {
			e.Traffic = trafficIn(lower)
		}
		if e.Territory == "" && !r.InProse && isPlaceName(lower) {
			e.Territory = part
		}
	}
	switch {
	case r.Unit == model.PerQuery && !words.Holds(strings.Join(path.Row, " "), "vertical"):
		e.Function = Query
		if asksOtherDatabase(path.Parts()) {
			e.Traffic = NotTollFree
		}
	case r.Kind != model.Usage:
		e.Function = ""
	case e.Function == EndOffice && isTandemDestination(path.Parts()):
		e.Function = Tandem
		e.OwnTandem = !namesThirdParty(r.Name)
	case e.Function == Tandem:
		e.OwnTandem = words.Holds(r.Name, "affiliate", "affiliated", "own tandem", "company owned") &&
			!namesThirdParty(r.Name)
	}
	return e
}

// asksOtherDatabase reports whether a query is for something other than routing a toll-free call.
func asksOtherDatabase(parts []string) bool {
	for _, part := range slices.Backward(parts) {
		switch {
		case words.Holds(part, "lidb", "line information", "validation", "lnp", "portability", "lrn"),
			words.Holds(part, "cnam", "calling name", "directory", "screening", "billing name"):
			return true
		case trafficIn(part) == TollFree:
			return false
		}
	}
	return false
}

// isTandemDestination reports whether "end office" only says where a tandem's traffic goes,
// as in "Tandem Switching / Terminating to End Office".
func isTandemDestination(parts []string) bool {
	for _, part := range slices.Backward(parts) {
		isDestination := words.Holds(part, "terminating end office", "to end office", "company end office") &&
			!words.Holds(part, "end office switching", "local switching", "port")
		switch {
		case words.Holds(part, "tandem switching", "tandem switched", "tandem transport"):
			return isDestination || functionIn(part) == Tandem
		case functionIn(part) == EndOffice && !isDestination:
			return false
		}
	}
	return false
}

func namesThirdParty(name string) bool {
	return words.Holds(name, "third party", "3rd party", "non affiliate", "non affiliated", "not affiliated")
}

// PerMinute returns what an access price comes to for one minute over one mile, if its unit says so exactly.
func PerMinute(r *model.Rate) (price decimal.Decimal, ok bool) { return shareOfMinute(r, 1) }

// isPlaceName reports whether part of a name has words, and none of those that access rates use.
func isPlaceName(lower string) bool {
	keywords := words.Keywords(lower, nil)
	return len(keywords) > 0 && lower[0] > '9' && words.Shared(keywords, accessWords) == 0
}

// directionIn returns nothing for words that name both directions.
func directionIn(s string) Direction {
	switch from, to := words.Holds(s, "originating"), words.Holds(s, "terminating"); {
	case from && !to:
		return Originating
	case to && !from:
		return Terminating
	}
	return ""
}

func functionIn(s string) Function {
	switch {
	case words.Holds(s, "local switching", "end office", "common line"),
		words.Holds(s, "information surcharge", "interconnection charge"):
		return EndOffice
	case words.Holds(s, "tandem", "transport", "multiplexing"):
		return Tandem
	}
	return ""
}

func trafficIn(s string) Traffic {
	for _, name := range [...]string{"8yy", "8xx", "toll free"} {
		switch {
		case words.Holds(s, "non "+name):
			return NotTollFree
		case words.Holds(s, name):
			return TollFree
		}
	}
	return ""
}

// InForce returns the current prices that apply on a day. Of prices that differ only in their own
// effective dates it keeps the latest that has begun, or the latest of all when day is unknown.
func InForce(doc *model.Document, day model.Date) []*model.Rate {
	var rates []*model.Rate
	dated := map[string]int{}
	for i := range doc.Rates {
		r := &doc.Rates[i]
		if r.Bound != model.Current || !day.IsZero() && day.Before(r.Effective) {
			continue
		}
		if r.Effective.IsZero() {
			rates = append(rates, r)
			continue
		}
		// The column is left out, since its heading holds the date.
		row := r.Path()
		row.Column = nil
		key := r.Section + "\n" + string(row.Key()) + "\n" + strings.Join(r.Qualifiers, " ")
		if at, seen := dated[key]; !seen || rates[at].Effective == r.Effective {
			dated[key], rates = len(rates), append(rates, r)
		} else if rates[at].Effective.Before(r.Effective) {
			rates[at] = r
		}
	}
	return rates
}
