package prices

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// table holds the column headings in force, a row of cells for each printed line.
type table struct {
	headings [][]layout.Cell
	// all is every heading in lower case, those over the labels too.
	all string
	// used is set once a priced row has followed, so the next heading starts a new table.
	used bool
	// money marks the columns in which a currency sign has been seen.
	money []layout.Cell
}

func (t *table) addHeadings(cells, stub []layout.Cell) {
	const mostLines = 6
	if t.used || len(t.headings) == mostLines {
		*t = table{}
	}
	t.headings = append(t.headings, cells)
	t.all += " " + layout.Lower(joinCells(stub)+" "+joinCells(cells))
}

// heading returns the headings above value i of a row, from the top down.
func (t *table) heading(r *row, i int) string {
	var parts []string
	at := r.values[i].span
	gridded := !r.Sources[0].Geometry.HasColumns()
	for depth, cells := range t.headings {
		best := 0
		for j, c := range cells {
			if c.Overlap(at) > cells[best].Overlap(at) {
				best = j
			}
		}
		lowest := depth == len(t.headings)-1
		switch gap := -cells[best].Overlap(at); {
		case lowest && len(cells) == len(r.values) && (gridded || gap < 30):
			best = i
		case gap < 0, !gridded && gap < 12:
		case lowest || len(cells) >= len(t.headings[len(t.headings)-1]):
			continue
		case gridded:
			// A heading that spans columns sits in the first of them.
			for best > 0 && cells[best].Left > at.Left {
				best--
			}
		case gap > 60:
			continue
		}
		parts = append(parts, ownWord(cells[best], r, i))
	}
	return outline.CleanTitle(strings.Join(parts, " "))
}

var (
	// notPrices heads a column, or labels a row, of money that is not charged as such.
	notPrices    = scan.NewPattern(`commitment|\bliabilit(?:y|ies) limit|limit of liab|\b(?:revenue|usage|billing|spending|volume) (?:level|range|volume|tier|threshold)|\bexample\b|insurance|coverage|\bdiscounts?\b.*%|^(?:monthly |annual )?(?:usage|volume|revenue)$`)
	priceWords   = scan.NewPattern(`[$¢]|\b(?:cents?|dollars?|rates?|charges?|prices?|fees?|monthly|recurring|nonrecurring|credits?|surcharges?|per (?:month|minute|call|kwh?|therm|day))\b`)
	measureWords = scan.NewPattern(`%|\b(?:percent(?:age)?|factors?|multiplier|ratio|hours|miles|watts?|wattage|lumens?|kwh|kw|kv|voltage|speed|mbps|sheet|page|section|loss(?:es)?)$`)
	percentPrice = scan.NewPattern(`\blate\b|surcharge|\bfee\b|\bcharge\b|penalty`)
)

// isPrice decides whether a number in a row is a price.
func (r *reader) isPrice(row *row, i int, v *value, label string) bool {
	heading, lowerLabel := layout.Lower(v.heading), layout.Lower(label)
	last := i == len(row.values)-1
	switch {
	case notPrices.Match(heading) && !strings.Contains(heading, "rate") && (!last || i == 0):
		return false
	case !last && (isRange(row.values[i+1].lead) && i+2 < len(row.values) || isRange(v.lead)):
		return false // the bounds of a tier, with its price still to come
	case strings.Contains(row.Lower[:v.Start], " = ") || strings.HasPrefix(strings.TrimSpace(row.Lower[v.End:]), "="):
		return false
	case last && i == 0 && notPrices.Match(lowerLabel) && !scan.ContainsAny(lowerLabel, "charge", "rate", "fee", "per "):
		return false
	}
	switch v.Denomination {
	case scan.Dollars, scan.Cents:
		if len(r.table.money) < 32 {
			r.table.money = append(r.table.money, v.span)
		}
		return !isThreshold(row, i)
	case scan.Percent:
		return percentPrice.Match(lowerLabel+" "+heading) && !strings.Contains(lowerLabel+heading, "discount")
	case scan.Bare:
	}
	if v.text != "" {
		return r.standsForPrice(row, v, lowerLabel+" "+heading)
	}
	return !r.inIndex(row.Section) && r.bareIsPrice(v, lowerLabel, heading)
}

// inIndex reports whether a section lists sheets, whose numbers can look like prices.
func (r *reader) inIndex(id model.SectionID) bool {
	for s := r.doc.Section(id); s != nil; s = r.doc.Section(s.Parent) {
		if scan.HasAnyPrefix(layout.Lower(s.Title), "index to ", "index of ") {
			return true
		}
	}
	return false
}

// isThreshold spots the $500 of "First $500 of usage" and "Over $500", where a price follows.
func isThreshold(row *row, i int) bool {
	v := &row.values[i]
	if i == len(row.values)-1 && !strings.Contains(row.Lower[v.End:], "%") {
		return false
	}
	after := strings.TrimSpace(row.Lower[v.End:])
	return scan.HasAnyPrefix(after, "+", "and over", "and up", "and above", "or more", "or less", "- ", "to ") && strings.ContainsAny(after, "\t") ||
		scan.HasAnyPrefix(scan.LastWord(layout.Lower(v.lead)), "over", "under", "than", "above") || isRange(v.lead) && i == len(row.values)-1
}

func (r *reader) inMoneyColumn(v *value) bool {
	for _, span := range r.table.money {
		if span.Overlap(v.span) > 0 {
			return true
		}
	}
	return false
}

// standsForPrice accepts ICB and "Note 2" anywhere, but N/A or a star only among prices.
func (r *reader) standsForPrice(row *row, v *value, context string) bool {
	if scan.HasAnyPrefix(layout.Lower(v.text), "icb", "i.c.b", "individual", "note", "see", "no charge", "n/c") {
		return true
	}
	if v.text[0] == '*' && v.heading == "" {
		return false
	}
	return strings.Contains(row.Text, "$") || r.inMoneyColumn(v) || priceWords.Match(context) && v.text[0] != '*'
}

// bareIsPrice accepts a number with no currency sign when the words around it say that it is money.
func (r *reader) bareIsPrice(v *value, label, heading string) bool {
	if measureWords.Match(heading) && !strings.ContainsAny(heading, "$¢/") && !strings.Contains(heading, "per ") || strings.HasSuffix(label, "%") {
		return false
	}
	if v.unit != "" && v.unit != "each" || r.inMoneyColumn(v) || priceWords.Match(heading) {
		return true
	}
	if v.Amount.Places() < 2 || label == "" && len(r.labels.groups) == 0 {
		return false
	}
	return priceWords.Match(label) && !measureWords.Match(label) || strings.ContainsAny(label, "$¢") || priceWords.Match(layout.Lower(strings.Join(r.labels.texts(), " ")))
}

var (
	maximum = scan.NewPattern(`\bmax(?:imum|\.|\b)(?: allowable| allowed| authorized)?(?:$|[:/)]| (?:rates?|prices?|charges?|fees?|per|monthly|recurring|non-?recurring|usage|inter|intra|nrc|mrc|one-time|installation))|\bceiling|not to exceed`)
	minimum = scan.NewPattern(`\bmin(?:imum)?\.? (?:rates?|prices?)\b|\bprice floor`)
)

// boundOf reads "Maximum" or "Minimum" from a label or column heading. "Minimum
// charge" is a price in its own right, and "maximum of 3 lines" is no bound.
func boundOf(s string, isColumn bool) model.Bound {
	isMax := maximum.Match(s) || isColumn && strings.Contains(s, "maximum") && !scan.ContainsAny(s, "demand", "kw")
	switch isMin := minimum.Match(s); {
	case isMax && (isMin || scan.ContainsAny(s, "minimum and", "minimum/", "current and", "and current")):
		return ""
	case isMax:
		return model.Maximum
	case isMin:
		return model.Minimum
	case strings.Contains(s, "current") && (isColumn || scan.ContainsAny(s, "current rate", "current price")):
		return model.Current
	}
	return ""
}

// ownWord parts headings set so close that they came as one cell: "Minimum Maximum" over two values.
func ownWord(heading layout.Cell, r *row, i int) string {
	first, n := -1, 0
	for j := range r.values {
		if heading.Overlap(r.values[j].span) > 0 {
			if n++; first < 0 {
				first = j
			}
		}
	}
	fields := strings.Fields(heading.Text)
	if n < 2 || len(fields) != n || i < first || i >= first+n || n == 2 && (!isQualifier(fields[0]) || !isQualifier(fields[1])) || r.values[first].cell == r.values[first+1].cell {
		return heading.Text
	}
	return fields[i-first]
}
