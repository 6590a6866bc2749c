package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// RateAboveBenchmark is the rule rate-above-benchmark.
var RateAboveBenchmark = engine.Rule{
	Name: "rate-above-benchmark", Severity: engine.Warning,
	Summary: "A competitive carrier's access rate above the incumbent's",
	Doc: `The per-minute elements of each direction are added up, through the tandem at 10 miles, and compared with the
same sum from --benchmark: the incumbent's tariff, or a CSV of its rates. Query charges are compared too.`,
	Citation: "47 CFR 61.26(b), (c) and 51.911(c), (e)",
	Example:  engine.NewExample(accessSheet, "$0.008000", "$0.028000").Against(accessSheet),
	Run: inPass(func(p *pass) {
		for _, e := range p.Binding(law.Benchmark) {
			if p.Options.Benchmark == nil {
				p.Skip("access rates are capped by the incumbent's; give those with %s", setting.Benchmark)
				return
			}
			compared := 0
			for _, route := range benchmarkRoutes {
				if checkBenchmark(p, e, route) {
					compared++
				}
			}
			p.Examined("compared", compared, len(benchmarkRoutes), "route")
			if compared == 0 {
				p.Skip("no access rate could be compared with the benchmark")
			}
		}
	}),
}

const benchmarkMiles = 10

var benchmarkRoutes = []rating.Route{
	{Direction: rating.Originating},
	{Direction: rating.Originating, TollFree: true},
	{Direction: rating.Terminating},
}

// checkBenchmark reports whether the route could be compared.
func checkBenchmark(p *pass, e *law.Entry, route rating.Route) (compared bool) {
	route.Miles, route.Day = benchmarkMiles, p.Options.AsOf
	theirDoc := p.Options.Benchmark.Tariff()
	theirNames := strings.ToLower(theirDoc.Issuer + " " + strings.Join(rating.Territories(theirDoc), " "))
	territories := rating.Territories(p.Doc)
	if len(territories) <= 1 {
		territories = []string{""}
	}
	for _, route.Territory = range territories {
		theirRoute := route
		theirRoute.Territory = firstWord(route.Territory)
		if !sharesName(theirNames, route.Territory) {
			p.Skip("the benchmark does not name the territory %s", route.Territory)
			continue
		}
		ours, ourErr := rating.CompositeOf(p.Doc, route)
		theirs, theirErr := rating.CompositeOf(theirDoc, theirRoute)
		if ourErr != nil || theirErr != nil || len(ours.Components) == 0 || len(theirs.Unpriced) > 0 {
			continue
		}
		compared = true
		p.comparePerMinute(e, route, ours, theirs)
		p.compareQuery(e, ours.Query, theirs.Query)
	}
	return compared
}

// comparePerMinute reports a route that costs more than the incumbent's, once for the price that it starts with.
func (p *pass) comparePerMinute(e *law.Entry, route rating.Route, ours, theirs rating.Composite) {
	at := ours.Components[0].Rate.At
	reportedHere := func(f engine.Finding) bool { return f.Rule == p.Rule.Name && f.At == at }
	if !ours.PerMinute.GreaterThan(theirs.PerMinute) || slices.ContainsFunc(p.Record.Findings, reportedHere) {
		return
	}
	which := strings.TrimSpace(route.Territory + " " + string(route.Direction))
	f := p.Finding(at, "The %s rate adds up to $%s a minute, above the incumbent's $%s",
		which, ours.PerMinute, theirs.PerMinute)
	p.Report(f.WithFix("Lower the elements until their sum is no more than the incumbent's.").
		SeeAlso(p.placeInBenchmark(theirs.Components[0].Rate), "the incumbent's rate").Under(e))
}

// compareQuery reports a query charge above the incumbent's. Either tariff may have none.
func (p *pass) compareQuery(e *law.Entry, ours, theirs *model.Rate) {
	if ours == nil || theirs == nil || !ours.Value().GreaterThan(theirs.Value()) {
		return
	}
	f := p.Finding(ours.At, "The query charge of %s is above the incumbent's %s", ours.Price(), theirs.Price())
	p.Report(f.WithFix("Lower it to the incumbent's.").
		SeeAlso(p.placeInBenchmark(theirs), "the incumbent's charge").Under(e))
}

func (p *pass) placeInBenchmark(r *model.Rate) engine.Place {
	return engine.PlaceIn(p.Options.Benchmark.File, p.Options.Benchmark.Tariff(), r.At)
}

func firstWord(s string) string {
	word, _, _ := strings.Cut(s, " ")
	return word
}

// sharesName allows "CenturyLink (fka Qwest)" to match either name.
func sharesName(names, territory string) bool {
	const shortestName = 4
	parts := strings.FieldsFunc(strings.ToLower(territory), func(r rune) bool { return r < 'a' || r > 'z' })
	isNamed := func(word string) bool { return len(word) >= shortestName && strings.Contains(names, word) }
	return territory == "" || slices.ContainsFunc(parts, isNamed)
}
