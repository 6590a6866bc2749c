package usage

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/csvfile"
)

// The places of columns.
const (
	minutes = iota
	territory
	zone
	office
	direction
	tollFree
	route
	miles
	queries
	jurisdiction
	piu
	pvu
	pvuA
	pvuB
	date
	from
	to
	billed
	element
)

// columns holds the headings that each column goes by. The first is its name.
var columns = []csvfile.Column{
	minutes: {Required: true, Headings: headings(`minutes, mou, mous, access minutes, minutes of use, total minutes,
		total mou, billed minutes, billed mou, mins, usage`)},
	territory: {Headings: headings("territory, ilec, ilec territory, incumbent, service area, area")},
	zone:      {Headings: headings("zone, rate zone, pricing zone")},
	office:    {Headings: headings("end office, end office clli, clli, office, wire center, eo")},
	direction: {Headings: headings("direction, dir, orig term, o t, originating terminating, traffic direction")},
	tollFree:  {Headings: headings("8yy, 8xx, toll free, traffic, traffic type, call type")},
	route:     {Headings: headings("route, routing, route type, tandem direct, direct tandem, connection")},
	miles:     {Headings: headings("miles, mileage, transport miles, tandem miles, airline miles")},
	queries: {Headings: headings(`queries, 8yy queries, 8xx queries, database queries, db queries, query count,
		dips`)},
	jurisdiction: {Headings: headings("jurisdiction, juris")},
	piu:          {Headings: headings("piu, piu factor, piu percent, percent interstate, percent interstate usage")},
	pvu:          {Headings: headings("pvu, pvu factor, pvu percent, effective pvu, percent voip, percent voip usage")},
	pvuA:         {Headings: headings("pvu a, pvu c, customer pvu")},
	pvuB:         {Headings: headings("pvu b, pvu t, company pvu")},
	date: {Headings: headings(`date, usage date, usage period, usage month, period, month, dates, service period,
		billing period, bill period`)},
	from: {Headings: headings("from, from date, usage from, period from, period start, start date, start, begin date")},
	to: {Headings: headings(`to, to date, usage to, period to, period end, end date, end, through, thru, thru date,
		usage thru, usage through`)},
	billed: {Headings: headings(`billed, amount billed, billed amount, amount, charge, charges, total billed,
		total charge, total charges, invoiced, invoice amount, total`)},
	element: {Headings: headings("rate element, element")},
}

// headings parts a list at its commas.
func headings(list string) (all []string) {
	for heading := range strings.SplitSeq(list, ",") {
		all = append(all, strings.TrimSpace(heading))
	}
	return all
}

func nameOf(column int) string { return columns[column].Headings[0] }

// What the cells of some columns may say, in lower case and without spaces or punctuation.
var (
	saysTerminating = choices("terminating term t", "originating orig o")
	saysTollFree    = choices("yes y true 1 x 8yy 8xx 800 tollfree", "no n false 0 non8yy non8xx nontollfree")
	saysDirect      = choices(
		"direct d directtrunked directrouted directconnect dtt deot endoffice",
		"tandem t tandemswitched tandemrouted viatandem indirect tst",
	)
	saysInterstate = choices("interstate inter", "intrastate intra")
)

// choice is the words for yes and for no. The first of each is the usual one.
type choice struct{ yes, no []string }

func choices(yes, no string) choice { return choice{strings.Fields(yes), strings.Fields(no)} }
