package symbols

import (
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const withLegend = `
Original Page 3
EXPLANATION OF SYMBOLS
(I) To signify an increase
(R) To signify a reduction
Issued: March 2, 2026   Effective: April 1, 2026
1st Revised Page 9
Cancels Original Page 9
Returned check charge:   $18.00   (I)
Issued: March 2, 2026   Effective: April 1, 2026`

// SymbolUndefined is the rule symbol-undefined.
var SymbolUndefined = engine.Rule{
	Name: "symbol-undefined", Severity: engine.Error,
	Summary: "A margin symbol that the legend does not explain",
	Doc: `Each symbol used must be in the tariff's own legend. All uses of one symbol give one finding. A legend that
was not read in full is not held to lack anything.`,
	Citation: "47 CFR 61.54(i)(1), for FCC tariffs",
	Example:  engine.NewExample(withLegend, "(I)", "(Z)"),
	Run: inPass(func(p *pass) {
		marks := p.Doc.Marks
		if len(marks) == 0 && len(p.Labelled) == 0 {
			p.Skip(noMargins)
			return
		}
		if len(marks) > 0 && !p.needLegend() {
			return
		}
		var groups engine.ByCause
		unknown := 0
		for _, mark := range marks {
			if p.inLegend(mark.Symbol) {
				continue
			}
			unknown++
			groups.Add(string(mark.Symbol), undefinedSymbol(p, mark))
		}
		// A legend that lacks more symbols than it has was most likely cut short in the reading.
		suspect := p.Doc.List(model.RoleSymbols).Extent != model.ListWhole || len(groups.Order) > len(p.Doc.Legend)
		if unknown > 0 && suspect {
			p.Skip("could not read all of the legend, which may explain (%s)", strings.Join(groups.Order, "), ("))
			p.Examined("meaning read for", len(marks)-unknown, len(marks), "margin symbol")
			return
		}
		p.ExaminedAll(len(marks), "margin symbol")
		groups.Report(p.Pass, "An unexplained symbol is used")
	}),
}

func undefinedSymbol(p *pass, mark model.Mark) engine.Finding {
	f := p.Finding(mark.At, "The symbol (%s) is not in the legend", mark.Symbol).
		About(string(mark.Symbol)).
		WithFix("Use a symbol from the legend, or add (%s) to it.", mark.Symbol).
		SeeAlso(p.Place(p.Doc.Legend[0].At), "the legend")
	// A letter that tariffs seldom use as a symbol may number a clause, unless it stands beside a price.
	bearsIt := func(r model.Rate) bool { return slices.Contains(r.Symbols, mark.Symbol) }
	if p.Doc.MeaningOf(mark.Symbol) == "" && !slices.ContainsFunc(p.Doc.Rates, bearsIt) {
		return f.AtMost(engine.Warning)
	}
	return f
}

func (p *pass) needLegend() bool {
	return p.NeedList(model.RoleSymbols, "legend of symbols", len(p.Doc.Legend))
}

func (p *pass) inLegend(symbol model.Symbol) bool {
	return slices.ContainsFunc(p.Doc.Legend, func(e model.LegendEntry) bool { return e.Symbol == symbol })
}

// meaningUnread reports whether the tariff may give a symbol a meaning of its own, in a row that could not be read.
func (p *pass) meaningUnread(symbol model.Symbol) bool {
	extent := p.Doc.List(model.RoleSymbols).Extent
	return (extent == model.ListPartial || extent == model.ListUnread) && !p.inLegend(symbol)
}

// SymbolLegend is the rule symbol-legend.
var SymbolLegend = engine.Rule{
	Name: "symbol-legend", Severity: engine.Warning,
	Summary: "A legend that contradicts the pack",
	Doc: `Where the law reserves letters, the legend may leave some out and add others, but not give one
another meaning.`,
	Citation: "47 CFR 61.54(i)(1); 18 CFR 341.3(b)(10); WAC 480-80-105(4); ARSD 20:10:13:04",
	Example:  engine.NewExample(engine.FederalTariff, "a discontinued rate", "a decreased rate"),
	Run: inPass(func(p *pass) {
		p.NeedLaw()
		tables := p.Binding(law.SymbolTable)
		if len(tables) == 0 || !p.needLegend() {
			return
		}
		understood := engine.Filter(p.Doc.Legend, func(e model.LegendEntry) bool { return e.Meaning != "" })
		list := p.Doc.List(model.RoleSymbols)
		p.Examined("meaning read for", len(understood), len(p.Doc.Legend)+len(list.Unread), "legend row")
		if list.Extent != model.ListWhole {
			p.Skip("could not read all of the legend")
		}
		for _, table := range tables {
			for _, entry := range understood {
				checkReserved(p, table, entry)
			}
		}
	}),
}

func checkReserved(p *pass, table *law.Entry, entry model.LegendEntry) {
	reserved := table.Symbols[entry.Symbol]
	if reserved == "" || entry.Meaning == reserved || isWording(entry.Meaning) && isWording(reserved) {
		return
	}
	f := p.Finding(entry.At, "The legend uses (%s) for %q, but that letter is reserved for %q",
		entry.Symbol, entry.Meaning, reserved).WithFix("Give the letter its reserved meaning.")
	for _, symbol := range slices.Sorted(maps.Keys(table.Symbols)) {
		if table.Symbols[symbol] == entry.Meaning {
			f = f.WithFix("Use (%s) for that meaning.", symbol)
		}
	}
	p.Report(f.Under(table))
}

// isWording covers the two meanings that legends describe in almost the same words.
func isWording(m model.Meaning) bool { return m == model.MeansChanged || m == model.MeansText }
