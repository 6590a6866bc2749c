package reports

import (
	"io"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/corpus"
)

// PricesText lists prices from many filings.
func PricesText(w io.Writer, prices []corpus.Price, style Style) error {
	s := newScreen(w, style)
	rows := [][]string{{"State", "Price", "Per", "Bound", "Effective", "Where", "Name"}}
	for i := range prices {
		p := &prices[i]
		rows = append(rows, []string{
			string(p.Jurisdiction), statedPrice(&p.Rate), string(p.Unit), string(p.Bound), p.SheetEffective.String(),
			where(p.File, p.At), joinKnown(" ", p.Section, p.Name),
		})
	}
	s.table("", unlessBare(rows))
	s.line("%s", s.paint(bold, count(len(prices), "price")))
	return s.flush()
}

// PricesCSV writes one row for each price.
func PricesCSV(w io.Writer, prices []corpus.Price) error { return pricesTable(prices).csv(w) }

func pricesTable(prices []corpus.Price) *table {
	t := newTable("Rates", "file", "page#", "line#", "sheet", "section", "name",
		"amount#", "currency", "text", "kind", "unit", "bound",
		"qualifiers", "miles_from#", "miles_to#", "effective", "symbols", "footnotes",
		"issuer", "jurisdiction", "sheet_effective", "undenominated")
	for i := range prices {
		p := &prices[i]
		var from, to string
		if p.Band != nil {
			from, to = strconv.Itoa(p.Band.From), positive(p.Band.To)
		}
		qualifiers, footnotes := strings.Join(p.Qualifiers, "; "), strings.Join(p.Footnotes, " | ")
		t.add(p.File, positive(p.At.Page), positive(p.At.Line), p.Sheet, p.Section, p.Name,
			string(p.Amount), currency(&p.Rate), p.Text, string(p.Kind), string(p.Unit), string(p.Bound),
			qualifiers, from, to, p.Effective.String(), symbolList(p.Symbols), footnotes,
			p.Issuer, string(p.Jurisdiction), p.SheetEffective.String(), yes(p.Undenominated))
	}
	return t
}
