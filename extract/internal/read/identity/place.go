package identity

import (
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	federal = scan.NewPattern(`\bf\.? ?c\.? ?c\.? (?:tariff )?no\b|\bf\.?e\.?r\.?c\.? (?:[a-z]+ ){0,2}(?:no|tariff)\b`)
	// shortForm is a commission's name as tariff numbers abbreviate it.
	shortForm = scan.NewPattern(`\b(cal|colo|pa|mo|ky|ill|mich|minn|neb|nev|okla|tenn|tex|va|wis|wyo|md|ga|fla|ala|ariz|n\.?[hjmy])\.? ?(?:p\.? ?[us]\.? ?c|c\.? ?c|p\.?r\.?c)\b|\b(p\.?u\.?c\.?o|pscw|wn u-\d|p\.s\.c\. of d\.c|rca no)\b`)

	shortForms = map[string]model.Jurisdiction{
		"cal": "CA", "colo": "CO", "pa": "PA", "mo": "MO", "ky": "KY", "ill": "IL", "mich": "MI", "minn": "MN", "neb": "NE",
		"nev": "NV", "okla": "OK", "tenn": "TN", "tex": "TX", "va": "VA", "wis": "WI", "wyo": "WY", "md": "MD", "ga": "GA",
		"fla": "FL", "ala": "AL", "ariz": "AZ", "nh": "NH", "nj": "NJ", "nm": "NM", "ny": "NY",
		"puco": "OH", "pscw": "WI", "wn u-": "WA", "psc of dc": "DC", "rca no": "AK",
	}
)

// jurisdiction weighs each state named at the front. A state in an address counts for almost nothing.
func jurisdiction(doc *model.Document, e Evidence) model.Jurisdiction {
	votes := map[model.Jurisdiction]int{}
	for _, line := range slices.Concat(e.Front, e.Furniture[:min(len(e.Furniture), 40)]) {
		vote(votes, line.Lower)
		if m := federal.Index(line.Lower); m != nil && m[0] < 40 && !scan.ContainsAny(line.Lower[:m[0]], " in ", " see ", " to ", "'s") {
			votes[model.Federal] += 30
		}
		if m := shortForm.Find(line.Lower); m != nil {
			votes[shortForms[strings.TrimRight(strings.ReplaceAll(m[1]+m[2], ".", ""), "0123456789")]] += 20
		}
		if strings.Contains(line.Lower, "leaf") && scan.ContainsAny(line.Lower, "psc no", "p.s.c. no") {
			votes["NY"] += 20 // only New York calls its sheets leaves
		}
	}
	for _, d := range doc.Definitions {
		if strings.EqualFold(d.Term, "commission") {
			vote(votes, layout.Lower(d.Text))
		}
	}
	if len(votes) == 0 {
		for _, line := range e.All {
			if scan.ContainsAny(line.Lower, "state of", "commission") {
				vote(votes, line.Lower)
			}
		}
	}
	var best model.Jurisdiction
	for _, id := range slices.Sorted(maps.Keys(votes)) {
		if votes[id] > votes[best] {
			best = id
		}
	}
	return best
}

func vote(votes map[model.Jurisdiction]int, s string) {
	for _, m := range scan.States(lexicon.Builtin(), s) {
		switch {
		case m.Official:
			votes[m.State] += 10
		case m.Address && strings.TrimSpace(s[m.End:]) == "":
			votes[m.State]++ // a city with no ZIP code is usually the commission's, or the utility's own
		case !m.Address:
			votes[m.State] += 3
		}
	}
}

var services = [...]struct {
	service model.Service
	phrases []string
}{
	{model.ServiceAccess, []string{"access service", "switched access", "access tariff", "access minute", "carrier access"}},
	{model.ServiceLocal, []string{"local exchange service", "local exchange tele", "local service", "access line", "general exchange"}},
	{model.ServiceInterexchange, []string{"interexchange tele", "interexchange service", "long distance", "toll service", "message telecom"}},
	{model.ServiceTelephone, []string{"telecommunications", "telephone service", "per minute"}},
	{model.ServiceElectric, []string{"electric", "kwh", "kilowatt"}},
	{model.ServiceGas, []string{"natural gas", "gas service", "therm", " ccf", "gas light"}},
	{model.ServiceWater, []string{"water service", "sewer", "wastewater"}},
	{model.ServicePipeline, []string{"pipeline tariff", "barrel", "crude"}},
}

// service counts each kind's phrases. The title outweighs the text, which speaks of other services too.
func service(title string, e Evidence) model.Service {
	const sampled = 1200
	var scores [len(services)]int
	count := func(s string, weight int) {
		for i, kind := range services {
			if scan.ContainsAny(s, kind.phrases...) {
				scores[i] += weight
			}
		}
	}
	count(layout.Lower(title), 200)
	for _, line := range e.Front[:min(len(e.Front), 15)] {
		if scan.WordCount(line.Lower) <= 12 {
			count(line.Lower, 40)
		}
	}
	for i := 0; i < len(e.All); i += len(e.All)/sampled + 1 {
		count(e.All[i].Lower, 1)
	}
	const general = 3
	telephone := scores[general]
	scores[general] = 0
	best := 0
	for i, score := range scores {
		if score > scores[best] {
			best = i
		}
	}
	switch {
	case telephone > scores[best] && !services[best].service.IsTelephone(), scores[best] == 0 && telephone > 0:
		return model.ServiceTelephone
	case scores[best] == 0:
		return ""
	}
	return services[best].service
}
