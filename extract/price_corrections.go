package extract

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// This file makes the corrections that are of prices.

// CorrectionOf returns a correction that names one of a document's prices. The caller gives it its value.
func CorrectionOf(doc *model.Document, rate *model.Rate) Correction {
	c := Correction{Page: rate.At.Page, Line: rate.At.Line, Price: rate.Price()}
	alike := c.placesIn(doc)
	for _, made := range doc.Corrections {
		if c.namesPrice(doc, made.Was, made.At) {
			alike = append(alike, made.At)
		}
	}
	if alike = inReadingOrder(alike); len(alike) > 1 {
		c.Occurrence = slices.Index(alike, rate.At) + 1
	}
	return c
}

func (c Correction) isOfPrice() bool {
	return c.Price != "" || c.Amount != "" || c.NoPrice
}

func (c Correction) validatePrice() error {
	ofPriceAlone := Correction{
		Source: c.Source, Page: c.Page, Line: c.Line, Sheet: c.Sheet,
		Price: c.Price, Occurrence: c.Occurrence, Amount: c.Amount, Cents: c.Cents, NoPrice: c.NoPrice,
	}
	switch {
	case c.Price == "":
		return errors.New("a correction of a price needs the price as it was read")
	case c.NoPrice == (c.Amount != ""):
		return errors.New("a correction of a price needs one of amount and no_price")
	case c != ofPriceAlone:
		return errors.New("a correction is of a price or of a sheet's label and dates; write one for each")
	}
	return nil
}

// namesPrice reports whether the correction fits a price that was read at some place.
func (c Correction) namesPrice(doc *model.Document, price string, at model.Position) bool {
	onPage := c.Page <= 0 || c.Page == at.Page
	onLine := c.Line <= 0 || c.Line == at.Line
	if !onPage || !onLine || strings.TrimPrefix(price, "$") != strings.TrimPrefix(c.Price, "$") {
		return false
	}
	sheet := doc.SheetAt(at)
	return c.Sheet == "" || sheet != nil && c.Sheet.Compare(numberAsRead(sheet)) == 0
}

func (c Correction) placesIn(doc *model.Document) (places []model.Position) {
	for i := range doc.Rates {
		if rate := &doc.Rates[i]; c.namesPrice(doc, rate.Price(), rate.At) {
			places = append(places, rate.At)
		}
	}
	return places
}

// inReadingOrder returns each place once: an amount that spans two columns is two prices, but one reading.
func inReadingOrder(places []model.Position) []model.Position {
	return slices.Compact(slices.SortedStableFunc(slices.Values(places), func(a, b model.Position) int {
		return cmp.Or(a.Compare(b), cmp.Compare(a.Box.Left, b.Box.Left), a.Excerpt.Start-b.Excerpt.Start)
	}))
}

// place finds the one price that the correction names.
func (c Correction) place(docs []model.Document) (model.Position, error) {
	var places []model.Position
	for i := range docs {
		places = append(places, c.placesIn(&docs[i])...)
	}
	places = inReadingOrder(places)
	switch {
	case len(places) == 0:
		return model.Position{}, fmt.Errorf("no price of %s was read there", c.Price)
	case c.Occurrence > len(places):
		return model.Position{}, fmt.Errorf("%s was not read there %d times", c.Price, c.Occurrence)
	case c.Occurrence <= 0 && len(places) > 1:
		return model.Position{}, fmt.Errorf("it fits %d prices; give the line or occurrence as well", len(places))
	}
	return places[max(c.Occurrence, 1)-1], nil
}

// withPricesCorrected returns a filing with the corrections of its prices made, or else among its problems.
func withPricesCorrected(filing model.Filing, corrections []Correction) *model.Filing {
	filing.Problems = slices.Clone(filing.Problems)
	byPlace := map[model.Position]Correction{}
	for _, c := range corrections {
		at, err := c.place(filing.Documents)
		if err != nil {
			message := fmt.Sprintf("%s was not made: %v", c.title(), err)
			filing.Problems = append(filing.Problems, model.Problem{Message: message, Correction: true})
			continue
		}
		byPlace[at] = c
	}
	if len(byPlace) == 0 {
		return &filing
	}
	asRead := filing.Documents
	filing.Documents = nil
	for _, doc := range asRead {
		filing.Documents = append(filing.Documents, repriced(doc, byPlace))
	}
	// A loss is made good once every unreadable price of its line has been given.
	filing.Problems = slices.DeleteFunc(filing.Problems, func(p model.Problem) bool {
		return p.Lost && hasUnreadable(asRead, p.At) && !hasUnreadable(filing.Documents, p.At)
	})
	return &filing
}

func hasUnreadable(docs []model.Document, line model.Position) bool {
	isLost := func(r model.Rate) bool { return r.Unreadable && r.At.Compare(line) == 0 }
	return slices.ContainsFunc(docs, func(doc model.Document) bool { return slices.ContainsFunc(doc.Rates, isLost) })
}

// repriced returns a document with the corrections of some places made and recorded.
func repriced(doc model.Document, byPlace map[model.Position]Correction) model.Document {
	asRead := doc.Rates
	doc.Rates, doc.SetAside = nil, slices.Clone(doc.SetAside)
	for _, rate := range asRead {
		c, named := byPlace[rate.At]
		if !named {
			doc.Rates = append(doc.Rates, rate)
			continue
		}
		record := model.Correction{Field: model.FieldPrice, Was: rate.Price(), Now: "none", At: rate.At}
		if c.NoPrice {
			aside := model.SetAside{Amount: rate.Amount, Printed: record.Was, Reason: model.AsideCorrected, At: rate.At}
			doc.SetAside = append(doc.SetAside, aside)
		} else {
			rate.Amount, rate.Cents = c.Amount, c.Cents
			rate.Text, rate.Unreadable, rate.Undenominated = "", false, false
			record.Now = rate.Price()
			doc.Rates = append(doc.Rates, rate)
		}
		doc.Corrections = append(doc.Corrections, record)
	}
	doc.Corrections = slices.Compact(doc.Corrections)
	slices.SortStableFunc(doc.SetAside, func(a, b model.SetAside) int { return a.At.Compare(b.At) })
	return doc
}

// byKind parts the corrections of sheets from those of prices.
func byKind(corrections []Correction) (ofSheets, ofPrices []Correction) {
	for _, c := range corrections {
		if c.isOfPrice() {
			ofPrices = append(ofPrices, c)
		} else {
			ofSheets = append(ofSheets, c)
		}
	}
	return ofSheets, ofPrices
}
