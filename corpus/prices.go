package corpus

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Price is a rate with the tariff and sheet that it is from.
type Price struct {
	File string `json:"file"`
	Identity
	Sheet string `json:"sheet,omitempty"`
	// SheetEffective is the date of the sheet.
	SheetEffective model.Date `json:"sheet_effective,omitzero"`
	model.Rate
}

// Mentions reports whether every word of a query is in what a price is called, or is for, or in its tariff's name.
// Endings do not count, since one tariff has a "return check" fee and the next one for "returned checks".
func Mentions(query string, r *model.Rate, tariff Identity) bool {
	var held []string
	for _, w := range words.Split(query) {
		if held == nil {
			held = wordsOf(r, tariff)
		}
		if !slices.ContainsFunc(held, func(h string) bool { return stem(h) == stem(w) }) {
			return false
		}
	}
	return true
}

func wordsOf(r *model.Rate, tariff Identity) []string {
	names := []string{r.Section, r.Name, string(r.Purpose), string(r.Unit), tariff.Issuer, tariff.Jurisdiction.Name()}
	return words.Split(strings.Join(names, " "))
}

// longestRoot is the length up to which "ed" and "ing" are part of the word, as in "speed".
const longestRoot = 5

func stem(word string) string {
	word = words.Singular(word)
	if len(word) <= longestRoot {
		return word
	}
	return strings.TrimSuffix(strings.TrimSuffix(word, "ed"), "ing")
}

// Prices lists the prices of a filing that a query mentions.
func Prices(filing *model.Filing, query string) (prices []Price) {
	for i := range filing.Documents {
		doc := &filing.Documents[i]
		prices = source{file: filing.File, doc: doc}.appendPrices(prices, doc.Rates, query)
	}
	return prices
}

// Prices lists the prices that a query mentions on the sheets in force on a day.
func (b *Book) Prices(day model.Date, query string) (prices []Price) {
	for _, c := range b.chains {
		if v, _ := c.at(day); v != nil {
			prices = v.appendPrices(prices, v.rates(), query)
		}
	}
	return prices
}

func (s source) appendPrices(prices []Price, rates []model.Rate, query string) []Price {
	for i := range rates {
		if r := &rates[i]; Mentions(query, r, IdentityOf(s.doc)) {
			price := Price{File: s.file, Identity: IdentityOf(s.doc), Rate: *r}
			if sheet := s.doc.SheetAt(r.At); sheet != nil {
				price.Sheet, price.SheetEffective = sheet.Name(), sheet.Effective
			}
			prices = append(prices, price)
		}
	}
	return prices
}
