package rating

import (
	"slices"
	"strings"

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

// ElementOf classifies a price by its path. The nearest words decide, since a heading may name several elements.
func ElementOf(r *model.Rate) Element {
	e, path := elementNamed(r), r.Path()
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

// elementNamed takes each trait from the innermost heading that speaks of it.
func elementNamed(r *model.Rate) (e Element) {
	for _, part := range slices.Backward(r.Path().Parts()) {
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
		if e.Territory == "" && !r.InProse && isPlaceName(part) {
			e.Territory = part
		}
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

// directionIn returns nothing for words that name both directions.
func directionIn(s string) Direction {
	from, to := words.Holds(s, "originating", "orig"), words.Holds(s, "terminating")
	switch {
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
		words.Holds(s, "information surcharge", "interconnection charge", "ccl", "cclc"):
		return EndOffice
	case words.Holds(s, "tandem", "transport", "multiplexing"):
		return Tandem
	}
	return ""
}

// trafficIn returns nothing for words that name both kinds of traffic.
func trafficIn(s string) Traffic {
	var named, denied int
	key := " " + words.Key(s) + " "
	for _, name := range [...]string{" 8yy ", " 8xx ", " toll free "} {
		named += strings.Count(key, name)
		denied += strings.Count(key, " non"+name) + strings.Count(key, " other than"+name)
	}
	other, tollFree := denied > 0, named > denied
	switch {
	case other && tollFree && words.Holds(s, "and", "or"):
		return ""
	case other:
		return NotTollFree
	case tollFree:
		return TollFree
	}
	return ""
}
