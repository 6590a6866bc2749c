package symbols

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// symbolsMeaning returns the legend's symbols for some meanings, each once.
func symbolsMeaning(doc *model.Document, meanings ...model.Meaning) (symbols []model.Symbol) {
	for _, entry := range doc.Legend {
		if slices.Contains(meanings, entry.Meaning) {
			symbols = with(symbols, entry.Symbol)
		}
	}
	return symbols
}

func inLegend(doc *model.Document, symbol model.Symbol) bool {
	return slices.ContainsFunc(doc.Legend, func(e model.LegendEntry) bool { return e.Symbol == symbol })
}

// moveSymbol returns the symbol for the place that text joined, or for the one that it left. Some legends have a letter
// for each, and say "from" of the first. It is empty if the legend has none for a move.
func moveSymbol(doc *model.Document, joined bool) (symbol model.Symbol) {
	if len(doc.Legend) == 0 {
		return cmp.Or(doc.PrescribedSymbol(model.MeansMoved), "M")
	}
	for _, entry := range doc.Legend {
		if entry.Meaning != model.MeansMoved {
			continue
		}
		if strings.Contains(strings.ToLower(entry.Text), " from ") == joined {
			return entry.Symbol
		}
		if symbol == "" {
			symbol = entry.Symbol
		}
	}
	return symbol
}

// askForLegend names each symbol that the filing needs and the book's legend lacks.
func (m *marker) askForLegend(calls []*call) {
	if len(m.Draft.Legend) == 0 {
		return
	}
	var named []model.Symbol
	for _, c := range calls {
		if !inLegend(m.Draft, c.symbol) && !slices.Contains(named, c.symbol) {
			named = append(named, c.symbol)
			m.Leave(c.sheet, "Add (%s) to the legend of symbols, which has none for %q.", c.symbol, c.meaning)
		}
	}
}

// with adds to a list of symbols those that it lacks.
func with(symbols []model.Symbol, more ...model.Symbol) []model.Symbol {
	for _, symbol := range more {
		if !slices.Contains(symbols, symbol) {
			symbols = append(symbols, symbol)
		}
	}
	return symbols
}
