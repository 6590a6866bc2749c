package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	notAPrice    = lexicon.Means("prices.not-a-price")
	volume       = lexicon.Means("prices.volume")
	chargeWord   = lexicon.Means("prices.charge")
	priced       = lexicon.Means("prices.priced")
	measure      = lexicon.Means("prices.measure")
	percentPrice = lexicon.Means("prices.percent-price")
	indexWord    = lexicon.Means("prices.index")
	tierBefore   = lexicon.Means("prices.tier-before")
	tierAfter    = lexicon.Means("prices.tier-after")
)

// isPrice decides whether value i of a row is a price. v is that value with its heading.
func (r *reader) isPrice(row *row, i int, v *value, label string) bool {
	heading := layout.Lower(v.heading)
	label = layout.Lower(label)
	if r.isOtherMoney(row, i, heading, label) || row.boundsTier(i) || row.inEquation(v) {
		return false
	}
	context := label + " " + heading
	switch {
	case v.Denomination == scan.Dollars, v.Denomination == scan.Cents:
		r.table.noteMoney(v.span)
		return !r.isThreshold(row, i)
	case v.Denomination == scan.Percent:
		return r.lex.Has(percentPrice, context) && !r.lex.Has(discount, context)
	case v.text != "":
		return r.standsForPrice(row, v, context)
	}
	return !r.inIndex(row.Section) && r.bareIsPrice(v, label, heading)
}

// isOtherMoney reports whether a value's heading or label calls it money that is not charged.
func (r *reader) isOtherMoney(row *row, i int, heading, label string) bool {
	alone := len(row.values) == 1
	// The last of several columns holds the price, whatever heading spans it.
	if (alone || i < len(row.values)-1) && r.namesOtherMoney(heading) && !r.lex.Has(chargeWord, heading) {
		return true
	}
	return alone && r.namesOtherMoney(label) && !r.lex.Has(chargeWord, label) && !r.lex.Has(perWord, label)
}

func (r *reader) namesOtherMoney(s string) bool {
	percentDiscount := strings.Contains(s, "%") && r.lex.Has(discount, s)
	return percentDiscount || r.lex.Has(notAPrice, s) || r.lex.Is(volume, s)
}

// boundsTier reports whether value i is one end of a range whose price is still to come.
func (r *row) boundsTier(i int) bool {
	after := len(r.values) - 1 - i
	return after >= 1 && isRange(r.values[i].lead) || after >= 2 && isRange(r.values[i+1].lead)
}

func (r *row) inEquation(v *value) bool {
	return strings.Contains(r.Lower[:v.Start], " = ") || strings.HasPrefix(strings.TrimSpace(r.Lower[v.End:]), "=")
}

// inIndex reports whether a section lists sheets, whose numbers can look like prices.
func (r *reader) inIndex(id model.SectionID) bool {
	for s := r.doc.Section(id); s != nil; s = r.doc.Section(s.Parent) {
		if r.lex.Starts(indexWord, layout.Lower(s.Title)) {
			return true
		}
	}
	return false
}

// isThreshold spots the $500 of "$500 or more" and "Over $500", where a price or a discount follows.
func (r *reader) isThreshold(row *row, i int) bool {
	v := &row.values[i]
	last := i == len(row.values)-1
	after := strings.TrimSpace(row.Lower[v.End:])
	if last && !strings.Contains(after, "%") {
		return false
	}
	opensTier := scan.HasAnyPrefix(after, "+", "- ") || startsWith(r.lex, tierAfter, after)
	if opensTier && strings.Contains(after, "\t") {
		return true
	}
	return r.lex.Ends(tierBefore, layout.Lower(v.lead)) || last && isRange(v.lead)
}

// standsForPrice accepts ICB and "Note 2" anywhere, but N/A or a star only among prices.
func (r *reader) standsForPrice(row *row, v *value, context string) bool {
	isStar := v.text[0] == '*'
	switch {
	case isSureStandIn(r.lex, layout.Lower(v.text)):
		return true
	case isStar && v.heading == "":
		return false
	}
	return strings.Contains(row.Text, "$") || r.table.inMoneyColumn(v.span) || !isStar && r.lex.Has(priced, context)
}

// bareIsPrice accepts a number with no currency sign when the words around it say that it is money.
func (r *reader) bareIsPrice(v *value, label, heading string) bool {
	const placesOfCents = 2
	namesUnit := strings.ContainsAny(heading, "$¢/") || r.lex.Has(perWord, heading)
	if r.namesMeasure(heading) && !namesUnit || strings.HasSuffix(label, "%") {
		return false
	}
	hasUnit := v.unit != "" && v.unit != "each"
	if hasUnit || r.table.inMoneyColumn(v.span) || r.lex.Has(priced, heading) {
		return true
	}
	if v.Amount.Places() < placesOfCents || label == "" && len(r.labels.groups) == 0 {
		return false
	}
	if strings.ContainsAny(label, "$¢") || r.lex.Has(priced, label) && !r.namesMeasure(label) {
		return true
	}
	return slices.ContainsFunc(r.labels.texts(), func(group string) bool {
		return r.lex.Has(priced, layout.Lower(group))
	})
}

func (r *reader) namesMeasure(s string) bool {
	return strings.Contains(s, "%") || endsWith(r.lex, measure, s)
}
