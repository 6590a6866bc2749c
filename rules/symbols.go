package rules

import (
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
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

var symbolUndefined = Rule{
	Name: "symbol-undefined", Severity: Error,
	Summary: "A margin symbol that the legend does not explain",
	Doc: `Each symbol used must be in the tariff's own legend. All uses of one symbol give one finding. A legend that
was not read in full is not held to lack anything.`,
	Citation: "47 CFR 61.54(i)(1), for FCC tariffs",
	Example:  example(withLegend, "(I)", "(Z)"),
	run: func(p *pass) {
		marks := p.doc.Marks
		if len(marks) == 0 && len(p.labelled) == 0 {
			p.skip(noMargins)
			return
		}
		if len(marks) > 0 && !p.needLegend() {
			return
		}
		var groups grouped
		unknown := 0
		for _, mark := range marks {
			if p.inLegend(mark.Symbol) {
				continue
			}
			unknown++
			groups.add(string(mark.Symbol), undefinedSymbol(p, mark))
		}
		// A legend that lacks more symbols than it has was most likely cut short in the reading.
		suspect := p.doc.List(model.RoleSymbols).Extent != model.ListWhole || len(groups.order) > len(p.doc.Legend)
		if unknown > 0 && suspect {
			p.skip("could not read all of the legend, which may explain (%s)", strings.Join(groups.order, "), ("))
			p.examined("meaning read for", len(marks)-unknown, len(marks), "margin symbol")
			return
		}
		p.examinedAll(len(marks), "margin symbol")
		groups.report(p, "An unexplained symbol is used")
	},
}

func undefinedSymbol(p *pass, mark model.Mark) Finding {
	f := p.finding(mark.At, "The symbol (%s) is not in the legend", mark.Symbol).
		about(string(mark.Symbol)).
		fix("Use a symbol from the legend, or add (%s) to it.", mark.Symbol).
		see(p.place(p.doc.Legend[0].At), "the legend")
	// A letter that tariffs seldom use as a symbol may number a clause, unless it stands beside a price.
	bearsIt := func(r model.Rate) bool { return slices.Contains(r.Symbols, mark.Symbol) }
	if p.doc.MeaningOf(mark.Symbol) == "" && !slices.ContainsFunc(p.doc.Rates, bearsIt) {
		return f.atMost(Warning)
	}
	return f
}

func (p *pass) needLegend() bool {
	return p.needList(model.RoleSymbols, "legend of symbols", len(p.doc.Legend))
}

func (p *pass) inLegend(symbol model.Symbol) bool {
	return slices.ContainsFunc(p.doc.Legend, func(e model.LegendEntry) bool { return e.Symbol == symbol })
}

// meaningUnread reports whether the tariff may give a symbol a meaning of its own, in a row that could not be read.
func (p *pass) meaningUnread(symbol model.Symbol) bool {
	extent := p.doc.List(model.RoleSymbols).Extent
	return (extent == model.ListPartial || extent == model.ListUnread) && !p.inLegend(symbol)
}

var symbolLegend = Rule{
	Name: "symbol-legend", Severity: Warning,
	Summary: "A legend that contradicts the pack",
	Doc: `Where the law reserves letters, the legend may leave some out and add others, but not give one
another meaning.`,
	Citation: "47 CFR 61.54(i)(1); 18 CFR 341.3(b)(10); WAC 480-80-105(4); ARSD 20:10:13:04",
	Example:  example(federalTariff, "a discontinued rate", "a decreased rate"),
	run: func(p *pass) {
		p.needLaw()
		tables := p.binding(law.SymbolTable)
		if len(tables) == 0 || !p.needLegend() {
			return
		}
		understood := filter(p.doc.Legend, func(e model.LegendEntry) bool { return e.Meaning != "" })
		list := p.doc.List(model.RoleSymbols)
		p.examined("meaning read for", len(understood), len(p.doc.Legend)+len(list.Unread), "legend row")
		if list.Extent != model.ListWhole {
			p.skip("could not read all of the legend")
		}
		for _, table := range tables {
			for _, entry := range understood {
				checkReserved(p, table, entry)
			}
		}
	},
}

func checkReserved(p *pass, table *law.Entry, entry model.LegendEntry) {
	reserved := table.Symbols[entry.Symbol]
	if reserved == "" || entry.Meaning == reserved || isWording(entry.Meaning) && isWording(reserved) {
		return
	}
	f := p.finding(entry.At, "The legend uses (%s) for %q, but that letter is reserved for %q",
		entry.Symbol, entry.Meaning, reserved).fix("Give the letter its reserved meaning.")
	for _, symbol := range slices.Sorted(maps.Keys(table.Symbols)) {
		if table.Symbols[symbol] == entry.Meaning {
			f = f.fix("Use (%s) for that meaning.", symbol)
		}
	}
	p.report(f.under(table))
}

// isWording covers the two meanings that legends describe in almost the same words.
func isWording(m model.Meaning) bool { return m == model.MeansChanged || m == model.MeansText }
