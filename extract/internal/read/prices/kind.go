package prices

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// cue is what some words say about how a price is billed.
type cue struct {
	kind model.RateKind
	unit model.Unit
}

// units maps the noun after "per" to a cue. Those with no kind say only what is counted.
var units = map[string]cue{
	"minute": {model.Usage, model.PerMinute}, "min": {model.Usage, model.PerMinute}, "mou": {model.Usage, model.PerMinute},
	"second": {model.Usage, "second"}, "kwh": {model.Usage, "kWh"}, "kilowatt": {model.Usage, "kW"}, "mwh": {model.Usage, "MWh"},
	"kw": {model.Usage, "kW"}, "kva": {model.Usage, "kVA"}, "kvar": {model.Usage, "kVar"}, "rkva": {model.Usage, "kVar"}, "therm": {model.Usage, "therm"},
	"dth": {model.Usage, "Dth"}, "dekatherm": {model.Usage, "Dth"}, "dt": {model.Usage, "Dth"}, "ccf": {model.Usage, "Ccf"},
	"mcf": {model.Usage, "Mcf"}, "barrel": {model.Usage, "barrel"}, "gallon": {model.Usage, "gallon"},
	"month": {model.Recurring, model.PerMonth}, "mo": {model.Recurring, model.PerMonth}, "day": {model.Recurring, "day"},
	"year": {model.Recurring, "year"}, "annum": {model.Recurring, "year"}, "bill": {model.Recurring, "bill"},
	"call": {model.PerCall, "call"}, "query": {model.PerCall, model.PerQuery}, "use": {model.PerCall, "use"},
	"message": {model.PerCall, "message"}, "activation": {model.PerCall, "use"}, "inquiry": {model.PerCall, "call"},
	"attempt": {model.PerCall, "call"},
	"order":   {model.Nonrecurring, "order"}, "visit": {model.Nonrecurring, "visit"}, "occurrence": {model.Nonrecurring, "occurrence"},
	"occasion": {model.Nonrecurring, "occurrence"}, "check": {model.Nonrecurring, "check"}, "change": {model.Nonrecurring, "change"},
	"hour": {"", "hour"}, "hr": {"", "hour"}, "mile": {"", "mile"}, "line": {"", "line"}, "trunk": {"", "trunk"},
	"number": {"", "number"}, "account": {"", "account"}, "feature": {"", "feature"}, "request": {"", "request"},
	"meter": {"", "meter"}, "lamp": {"", "lamp"}, "foot": {"", "foot"},
}

var (
	perUnit     = scan.NewPattern(`(?:\bper[ -]|\bfor each |/ ?)(?:(?:access|originating|terminating|billing|conversation|additional|completed|service|returned|[\d,]+) )*([a-z]+)([- ]hour)?`)
	timedPeriod = scan.NewPattern(`\b(?:initial|first|1st|additional|add'?l\.?|each) (?:\w+ )?(?:\(?(\d+)\)?[ -])?(sec(?:ond)?|min(?:ute)?|period|increment)s?\b`)
)

// cueOf reads the kind and unit from a phrase. One that names two kinds says nothing.
func cueOf(s string) cue {
	var c cue
	perMile := false
	for _, m := range perUnit.All(s) {
		u := units[words.Singular(scan.Group(s, m, 1))]
		if u.unit == "kW" && m[4] >= 0 {
			u.unit = "kWh"
		}
		perMile = perMile || u.unit == "mile"
		if c.kind == "" && u.unit != "" || u.unit == model.PerMinute {
			c = u
		}
	}
	if m := timedPeriod.Find(s); m != nil && (c.kind == "" || c.kind == model.PerCall) {
		c = cue{model.Usage, model.PerMinute}
		if m[1] != "" && m[2][0] == 's' {
			c.unit = model.Unit(m[1] + " seconds")
		}
	}
	if c.unit == model.PerMinute && perMile {
		c.unit = model.PerMinuteMile
	}
	once := scan.ContainsAny(s, "nonrecurring", "non-recurring", "non recurring", "non- recurring", "one-time", "one time", "nrc")
	monthly := scan.ContainsAny(s, "monthly", "mrc") || strings.Count(s, "recurring") > strings.Count(s, "non")
	switch usage := strings.Contains(s, "usage") && !strings.Contains(s, "recurring data"); {
	case once && !monthly && c.kind != model.Usage && c.kind != model.Recurring:
		c.kind = model.Nonrecurring
	case c.kind != "":
	case monthly && !once && (!usage || !strings.Contains(s, " and ")):
		c = cue{model.Recurring, model.PerMonth}
	case usage && !monthly && !once && scan.ContainsAny(s, "usage rate", "usage charge"):
		c.kind = model.Usage
	}
	return c
}

var returnedCheck = scan.NewPattern(`\b(?:return(?:ed)?|dishonou?red|bad|nsf) (?:checks?|payments?|items?)\b|\bchecks?\b.*\b(?:return|dishonou?r|refus|insufficient)|(?:in|non-?)sufficient funds`)

// byName guesses the kind from what is being sold, when nothing says how it is billed.
var byName = [...]struct {
	cue
	words *scan.Pattern
}{
	{cue{model.PerCall, model.PerQuery}, scan.NewPattern(`\bquer(?:y|ies)\b|\bdip\b`)},
	{cue{model.Nonrecurring, ""}, scan.NewPattern(`install|connection|reconnect|restor|termination (?:fee|charge|liab)|cancell?ation|service (?:order|call)|\bchanges?\b|\bmoves?\b|\border\b|activation|set-?up|expedite|presubscription|\bpic\b|\bvisit|\btrip\b|maintenance|disconnect|\btest`)},
	{cue{model.PerCall, "call"}, scan.NewPattern(`directory assistance|operator|\bcollect\b|person[- ]to[- ]person|third (?:number|party)|busy line|calling card|pay ?(?:tele)?phone|public telephone|call completion`)},
	{cue{model.Usage, ""}, scan.NewPattern(`energy charge|demand charge|commodity|switching|\btransport\b|common line`)},
	{cue{model.Recurring, model.PerMonth}, scan.NewPattern(`customer charge|basic (?:service )?charge|facilit(?:y|ies) charge|access line|listing|minimum (?:bill|charge)`)},
}

// classify takes the kind from the nearest phrase that states one, and the unit likewise.
func classify(phrases []string, stated []cue) cue {
	var c cue
	perMile := false
	for _, next := range stated {
		perMile = perMile || next.unit == "mile" && c.kind == ""
		switch {
		case c.kind == "" && next.kind != "":
			c.kind = next.kind
			if c.unit == "" || next.kind != model.Nonrecurring && next.unit != "" {
				c.unit = next.unit
			}
		case c.unit == "" && (c.kind == "" || next.kind == c.kind):
			c.unit = next.unit
		}
	}
	if perMile && c.unit == model.PerMinute {
		c.unit = model.PerMinuteMile
	}
	for i := 0; i < len(phrases) && c.kind == ""; i++ {
		for _, guess := range byName {
			if c.kind == "" && phrases[i] != "" && guess.words.Match(phrases[i]) {
				c.kind = guess.kind
				if c.unit == "" {
					c.unit = guess.unit
				}
			}
		}
	}
	return c
}

// qualifiers are the words that tell one column of a table from the next.
var qualifiers = map[string]string{
	"interlata": "InterLATA", "intralata": "IntraLATA", "intrastate": "Intrastate", "interstate": "Interstate",
	"residential": "Residential", "residence": "Residential", "residentia": "Residential", "business": "Business", "commercial": "Business",
	"8yy": "8YY", "non-8yy": "Non-8YY", "originating": "Originating", "terminating": "Terminating",
	"switched": "", "dedicated": "", "day": "Day", "daytime": "Day", "evening": "Evening", "night": "Night", "night/weekend": "Night",
	"weekend": "Weekend", "peak": "Peak", "on-peak": "Peak", "off-peak": "Off-Peak", "summer": "Summer", "winter": "Winter",
	"maximum": "", "minimum": "", "current": "", "monthly": "", "nonrecurring": "", "non-recurring": "", "recurring": "",
	"initial": "", "additional": "", "mrc": "", "nrc": "",
}

func isQualifier(word string) bool {
	_, ok := qualifiers[strings.ToLower(word)]
	return ok
}

// qualifiersOf lists the qualifiers in the phrases. "Per day" is a unit, not the Day period.
func qualifiersOf(phrases []string) (found []string) {
	for _, phrase := range phrases {
		previous := ""
		for word := range strings.FieldsSeq(strings.ReplaceAll(phrase, "non 8yy", "non-8yy")) {
			name := qualifiers[strings.Trim(word, ",:()*")]
			if name != "" && previous != "per" && !strings.Contains(strings.Join(found, " ")+" ", name+" ") {
				found = append(found, name)
			}
			previous = word
		}
	}
	return found
}
