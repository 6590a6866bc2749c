package prices

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// regulated is a price of a kind that some law limits.
type regulated struct {
	*model.Rate
	charges []law.Charge
	element rating.Element
	day     model.Date
	// value is the price in the law's terms: an access rate for one minute, a yearly percentage for one month.
	value decimal.Decimal
	// assumed says what was taken for granted in naming the charge.
	assumed string
}

// keyed is text made ready to be searched for many phrases, each in lower case and without punctuation.
type keyed string

func keyedOf(parts ...string) keyed { return keyed(" " + words.Key(strings.Join(parts, " ")) + " ") }

func (k keyed) has(phrases ...string) bool {
	return slices.ContainsFunc(phrases, func(phrase string) bool { return strings.Contains(string(k), " "+phrase+" ") })
}

// paragraphAt returns the paragraph or row that holds a place.
func paragraphAt(doc *model.Document, at model.Position) string {
	if block := doc.BlockAt(at); block != nil {
		return block.Text
	}
	return ""
}

// regulatedPrices picks out the prices that a cap may bind.
func (p *pass) regulatedPrices() (prices []*regulated) {
	title := keyedOf(p.Doc.Title)
	for _, r := range p.cappedRates() {
		if r.Amount == "" {
			continue
		}
		price := regulated{Rate: r, value: r.Value()}
		switch {
		case r.Purpose == model.ForReturnedCheck:
			price.charges = []law.Charge{law.ReturnedCheck}
		case r.Purpose == model.ForLatePayment:
			price.charges = []law.Charge{law.LateFee}
			if r.Amount.IsPercent() && r.Unit == perYear {
				price.value = price.value.Div(decimal.NewFromInt(monthsInYear))
			}
		case p.Doc.Service.IsTelephone() && !r.Amount.IsPercent():
			price.nameTelephoneCharge(p.Doc, title)
		}
		if len(price.charges) > 0 {
			price.day = p.dayOf(r)
			prices = append(prices, &price)
		}
	}
	return prices
}

const perYear model.Unit = "year"

const monthsInYear = 12

func (price *regulated) nameTelephoneCharge(doc *model.Document, title keyed) {
	if charge := endUserCharge(price.Rate, title); charge != "" {
		price.charges, price.value = []law.Charge{charge}, price.value.Abs()
		return
	}
	price.element = rating.ElementOf(price.Rate)
	price.charges = accessCharges(price.element)
	if perMinute, ok := rating.PerMinute(price.Rate); ok {
		price.value = perMinute
	}
	if appliesBothWays(doc, price) {
		price.charges = []law.Charge{law.TerminatingEndOffice}
		price.assumed = "taken to apply to terminating minutes too"
	}
}

func accessCharges(e rating.Element) []law.Charge {
	terminating := e.Direction == rating.Terminating
	switch {
	case e.Function == rating.Query && e.Traffic == rating.NotTollFree:
		return []law.Charge{law.DatabaseQuery}
	case e.Function == rating.Query:
		return []law.Charge{law.DatabaseQuery, law.TollFreeQuery}
	case e.Function == rating.EndOffice && terminating:
		return []law.Charge{law.TerminatingEndOffice}
	case e.Function == rating.EndOffice && e.Traffic == rating.TollFree:
		return []law.Charge{law.TollFreeEndOffice}
	case e.OwnTandem && terminating:
		return []law.Charge{law.TerminatingOwnTandem}
	case e.Function == rating.Tandem && e.Traffic == rating.TollFree && !terminating:
		return []law.Charge{law.TollFreeTandem}
	}
	return nil
}

// appliesBothWays reports whether an end office rate is for terminating minutes although it does not say so.
// Only originating rates are split by toll-free traffic.
func appliesBothWays(doc *model.Document, price *regulated) bool {
	e := price.element
	if e.Function != rating.EndOffice || e.Direction != "" || e.Traffic != "" {
		return false
	}
	nearby := slices.Clone(price.Footnotes)
	for i := range doc.Blocks {
		if doc.Blocks[i].Section == price.SectionID {
			nearby = append(nearby, doc.Blocks[i].Text)
		}
	}
	text := keyedOf(nearby...)
	namesBoth := text.has("originating and terminating", "originating or terminating", "both directions")
	return namesBoth || !text.has("originating", "terminating")
}

// endUserCharge names a charge or credit on an end user's bill.
func endUserCharge(r *model.Rate, title keyed) law.Charge {
	name := keyedOf(r.Name)
	switch {
	case name.has("lifeline"):
		return lifelineCharge(r)
	case name.has("end user common line", "subscriber line charge", "eucl", "slc") && r.Kind != model.Usage:
		return lineCharge(r)
	case name.has("pic", "lpic", "presubscription") && r.Kind != model.Usage && r.Kind != model.Recurring:
		return picCharge(r, name)
	case r.Unit != model.PerMinute || !(name+title).has("inmate", "inmates", "incarcerated", "correctional"):
		return ""
	case name.has("international"):
		return ""
	case name.has("video"):
		return law.InmateVideo
	}
	return law.InmateAudio
}

// lifelineCharge names only a federal credit. A state's own credit, or the price after a credit, is not set by the FCC.
func lifelineCharge(r *model.Rate) law.Charge {
	own := keyedOf(slices.Concat(r.RowPath, r.ColumnPath)...)
	isCredit := keyedOf(r.Name).has("credit", "credits", "support", "discount", "reduction")
	switch {
	case !isCredit || !own.has("federal", "fcc") || own.has("state", "link up"):
		return ""
	case keyedOf(r.Name).has("tribal") && !own.has("non tribal"):
		return law.TribalLifelineCredit
	}
	return law.LifelineCredit
}

// lineCharge goes by the nearest words that name a kind of line. One that names none has the loosest cap.
func lineCharge(r *model.Rate) law.Charge {
	isForManyLines := keyedOf(r.Name).has("pri", "primary rate", "ds1", "t1")
	if isForManyLines || r.Kind == model.Nonrecurring {
		return ""
	}
	for _, part := range slices.Backward(r.Path().Parts()) {
		switch text := keyedOf(part); {
		case text.has("port"):
			return ""
		case text.has("multi line", "multiline", "centrex"):
			return law.MultiLineCharge
		case text.has("non primary", "nonprimary", "additional", "bri"):
			return law.NonPrimaryLineCharge
		case text.has("residence", "residential", "single line"):
			return law.SingleLineCharge
		}
	}
	return law.MultiLineCharge
}

// picCharge takes a change that is not said to be electronic as manual, which has the looser cap.
func picCharge(r *model.Rate, name keyed) law.Charge {
	own := keyedOf(slices.Concat(r.RowPath, r.ColumnPath)...)
	switch {
	case !name.has("change", "changes") || name.has("unauthorized", "dispute", "freeze"):
		return ""
	case own.has("electronic", "electronically", "mechanized") && !own.has("manual", "manually"):
		return law.ElectronicPICChange
	}
	return law.ManualPICChange
}
