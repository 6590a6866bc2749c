package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/grid/table"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	thresholdHeading = lexicon.Means("tables.threshold")
	limitHeading     = lexicon.Means("tables.limit")
	coverHeading     = lexicon.Means("tables.cover")
	statesMoney      = lexicon.Means("tables.states-money")
	volume           = lexicon.Means("prices.volume")
	chargeWord       = lexicon.Means("prices.charge")
	priced           = lexicon.Means("prices.priced")
	measure          = lexicon.Means("prices.measure")
	percentPrice     = lexicon.Means("prices.percent-price")
	indexWord        = lexicon.Means("prices.index")
	discount         = lexicon.Means("prices.discount")
)

// column is one column of values in one table.
type column struct {
	table    *table.Table
	position int
}

func columnOf(p *price) column { return column{p.cell.Table, p.cell.Position} }

func (p *price) isMoney() bool { return p.Denomination == scan.Dollars || p.Denomination == scan.Cents }

// keepPrices returns the prices among the values of a row. The other numbers before them join their labels.
func (r *reader) keepPrices(row []*price) (kept []*price) {
	var numbers []string
	for i, p := range row {
		label := layout.Lower(strings.Join(slices.Concat(p.labels, numbers), " "))
		heading := layout.Lower(strings.Join(p.columns, " "))
		reason := r.otherMoney(row, i, heading, label)
		if reason == "" && r.isPrice(p, heading, label) {
			p.labels = append(slices.Clip(p.labels), numbers...)
			kept = append(kept, p)
			continue
		}
		if reason != "" {
			r.setAside(p, reason)
		}
		if len(kept) == 0 {
			printed := strings.TrimSpace(p.paragraph.Text[p.Start:p.End] + " " + p.unit)
			numbers = append(numbers, strings.Join(append(slices.Clip(p.columns), printed), " "))
		}
	}
	return kept
}

// otherMoney says why value i of a row is money that is not charged, if its heading, label or place shows that.
func (r *reader) otherMoney(row []*price, i int, heading, label string) model.AsideReason {
	p, alone := row[i], len(row) == 1
	before, after := p.paragraph.Lower[:p.Start], strings.TrimSpace(p.paragraph.Lower[p.End:])
	equals := max(strings.LastIndex(before, " ="), strings.LastIndex(before, "\t="))
	if equals > strings.LastIndexByte(before, ')') || strings.HasPrefix(after, "=") {
		return model.AsideExample
	}
	// The last of several columns holds the price, whatever heading spans it.
	if (alone || i < len(row)-1) && !r.lex.Has(chargeWord, heading) {
		if !alone && r.lex.Has(coverHeading, heading) {
			return model.AsideLimit
		}
		if reason := r.reasonIn(heading); reason != "" {
			return reason
		}
	}
	if alone && !r.lex.Has(chargeWord, label+" "+heading) && !r.lex.Has(perWord, label) {
		return r.reasonIn(label)
	}
	return ""
}

func (r *reader) reasonIn(s string) model.AsideReason {
	percentDiscount := strings.Contains(s, "%") && r.lex.Has(discount, s)
	switch {
	case s == "":
	case r.lex.Has(limitHeading, s):
		return model.AsideLimit
	case percentDiscount, r.lex.Has(thresholdHeading, s), r.lex.Is(volume, s):
		return model.AsideThreshold
	}
	return ""
}

// isPrice decides whether a value is money at all.
func (r *reader) isPrice(p *price, heading, label string) bool {
	context := label + " " + heading
	switch {
	case p.isMoney():
		r.money[columnOf(p)] = true
		return true
	case p.Denomination == scan.Percent:
		return r.lex.Has(percentPrice, context) && !r.lex.Has(discount, context)
	case p.text != "":
		return r.standsForPrice(p, context)
	}
	return !r.inIndex(p.paragraph.Section) && r.bareIsPrice(p, label, heading)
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

// standsForPrice accepts ICB and "Note 2" anywhere, but N/A or a star only among prices.
func (r *reader) standsForPrice(p *price, context string) bool {
	isStar := p.text[0] == '*'
	switch {
	case grid.IsSureStandIn(r.lex, layout.Lower(p.text)):
		// A table of specifications cites notes too.
		return !strings.Contains(layout.Lower(p.text), "note") || r.isAmongPrices(p, context)
	case isStar && len(p.columns) == 0:
		return false
	}
	return strings.Contains(p.paragraph.Text, "$") || r.money[columnOf(p)] || !isStar && r.lex.Has(priced, context)
}

func (r *reader) isAmongPrices(p *price, context string) bool {
	if r.money[columnOf(p)] || r.lex.Has(priced, context+" "+layout.Lower(strings.Join(p.groups, " "))) {
		return true
	}
	for s := r.doc.Section(p.paragraph.Section); s != nil; s = r.doc.Section(s.Parent) {
		if r.lex.Has(priced, layout.Lower(s.Title)) {
			return true
		}
	}
	return p.paragraph.Section == model.NoSection || strings.Contains(p.paragraph.Text, "$")
}

// bareIsPrice accepts a number with no currency sign when the words around it say that it is money.
func (r *reader) bareIsPrice(p *price, label, heading string) bool {
	const placesOfCents = 2
	namesUnit := strings.ContainsAny(heading, "$¢/") || r.lex.Has(perWord, heading)
	if r.namesMeasure(heading) && !namesUnit || strings.HasSuffix(label, "%") {
		return false
	}
	hasUnit := p.unit != "" && p.unit != "each"
	if hasUnit || r.money[columnOf(p)] || r.lex.Has(priced, heading) {
		return true
	}
	if p.Amount.Places() < placesOfCents || label == "" && len(p.groups) == 0 {
		return false
	}
	if strings.ContainsAny(label, "$¢") || r.lex.Has(priced, label) && !r.namesMeasure(label) {
		return true
	}
	isPriced := func(group string) bool { return r.lex.Has(priced, layout.Lower(group)) }
	onMoneyPage := r.moneyPage == p.paragraph.At.Page && !r.namesMeasure(label)
	return onMoneyPage || slices.ContainsFunc(p.groups, isPriced)
}

func (r *reader) namesMeasure(s string) bool {
	return strings.Contains(s, "%") || endsWith(r.lex, measure, s)
}

// noteMoney remembers a page that says "rates in cents" or the like.
func (r *reader) noteMoney(p *outline.Paragraph) {
	const longestStatement = 200
	if len(p.Lower) < longestStatement && r.moneyPage != p.At.Page && r.lex.Has(statesMoney, p.Lower) {
		r.moneyPage = p.At.Page
	}
}
