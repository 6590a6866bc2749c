package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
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
	Summary:  "A margin symbol that the legend does not explain",
	Doc:      `Each symbol used must be in the tariff's own legend. All uses of one symbol give one finding.`,
	Citation: "47 CFR 61.54(i)(1), for FCC tariffs",
	Example:  example(withLegend, "(I)", "(Z)"),
	run: func(p *pass) {
		if len(p.doc.Marks) == 0 {
			if len(p.labelled) == 0 {
				p.skip("the file shows no margin symbols, and converters often drop them")
			}
			return
		}
		if len(p.doc.Legend) == 0 {
			p.skip("no legend of symbols was found")
			return
		}
		var groups grouped
		for _, mark := range p.doc.Marks {
			if !slices.ContainsFunc(p.doc.Legend, func(e model.LegendEntry) bool { return e.Symbol == mark.Symbol }) {
				groups.add(string(mark.Symbol), p.finding(mark.At, "The symbol (%s) is not in the legend", mark.Symbol).about(string(mark.Symbol)).
					fix("Use a symbol from the legend, or add (%s) to it.", mark.Symbol).see(p.place(p.doc.Legend[0].At), "the legend"))
			}
		}
		groups.report(p, "An unexplained symbol is used")
	},
}
