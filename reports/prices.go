package reports

import (
	"io"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// PricesText lists prices from many filings.
func PricesText(w io.Writer, prices []corpus.Price, style Style) error {
	s := newScreen(w, style)
	rows := [][]string{{"State", "Price", "Per", "Bound", "Effective", "Where", "Name"}}
	for i := range prices {
		p := &prices[i]
		rows = append(rows, []string{
			string(p.Jurisdiction), wording.StatedPrice(&p.Rate), string(p.Unit), string(p.Bound),
			p.SheetEffective.String(), phrase.Where(p.File, p.At), phrase.JoinKnown(" ", p.Section, p.Name),
		})
	}
	s.Table("", wording.UnlessBare(rows))
	s.Line("%s", s.Paint(terminal.Bold, phrase.Count(len(prices), "price")))
	return s.Flush()
}

// PricesCSV writes one row for each price.
func PricesCSV(w io.Writer, prices []corpus.Price) error { return pricesTable(prices).WriteCSV(w) }

func pricesTable(prices []corpus.Price) *tabular.Table {
	t := tabular.New("Rates", "file", "page#", "line#", "sheet", "section", "name",
		"amount#", "currency", "text", "kind", "unit", "bound",
		"qualifiers", "miles_from#", "miles_to#", "effective", "symbols", "footnotes",
		"issuer", "jurisdiction", "sheet_effective", "undenominated")
	for i := range prices {
		p := &prices[i]
		var from, to string
		if p.Band != nil {
			from, to = strconv.Itoa(p.Band.From), phrase.Positive(p.Band.To)
		}
		qualifiers, footnotes := strings.Join(p.Qualifiers, "; "), strings.Join(p.Footnotes, " | ")
		t.Add(p.File, phrase.Positive(p.At.Page), phrase.Positive(p.At.Line), p.Sheet, p.Section, p.Name,
			string(p.Amount), currency(&p.Rate), p.Text, string(p.Kind), string(p.Unit), string(p.Bound),
			qualifiers, from, to, p.Effective.String(), wording.SymbolList(p.Symbols), footnotes,
			p.Issuer, string(p.Jurisdiction), p.SheetEffective.String(), yes(p.Undenominated))
	}
	return t
}
