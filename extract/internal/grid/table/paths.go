package table

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	originWord      = lexicon.Means("tables.origin")
	destinationWord = lexicon.Means("tables.destination")
)

// table returns the rows in their order, with their kinds.
func (d *draft) table() *Table {
	t := &Table{Rows: slices.Concat(d.caption, d.head, d.body)}
	for _, r := range d.caption {
		r.Kind = Caption
	}
	for _, r := range d.head {
		r.Kind = Heading
	}
	var headings []string
	for _, r := range d.over {
		headings = append(headings, r.text())
	}
	t.Headings = strings.Join(headings, " ")
	return t
}

// name gives each value its paths, and returns the groups that are in force at the end of the table.
func (d *draft) name(t *Table, open groups) groups {
	fresh := d.stubGroup()
	var captions, others []*Label
	changed, block := true, ""
	for _, r := range d.body {
		if !r.hasValues() && d.isGroup(r) {
			r.Kind, d.ditto = Group, nil
			if g, ok := groupOf(r, r.Cells); ok {
				fresh = append(fresh, g)
			}
			continue
		}
		stub := d.labelCells(r)
		if depth := len(open); len(fresh) > 0 {
			open, fresh, changed = open.open(fresh, indentOf(r, stub)), nil, true
		} else if len(stub) > 0 {
			open = open.outdent(d.lex, stub[0].Text, indentOf(r, stub))
			changed = changed || len(open) < depth
		}
		if changed {
			captions, others = open.labels()
		}
		if changed || r.spaced {
			block = textOf(stub)
		}
		for _, v := range r.Values {
			v.Table, v.Caption, v.Groups, v.Block = t, captions, others, block
		}
		d.nameValues(r, d.wording(stub))
		d.ditto, changed = stub, false
	}
	return open
}

// isGroup reports whether a row with no values is all label. One with words in their columns is of the body.
func (d *draft) isGroup(r *Row) bool {
	if slices.ContainsFunc(r.Cells, func(c Cell) bool { return c.Shared }) {
		return false
	}
	return len(r.Cells) == 1 || r.Cells[len(r.Cells)-1].Right < d.columns[0].Left
}

func indentOf(r *Row, stub []Cell) float32 {
	if len(stub) == 0 || r.Marker != nil {
		return r.left()
	}
	return stub[0].indent
}

// nameValues gives the values of a row their labels and columns.
func (d *draft) nameValues(r *Row, labels []string) {
	var beside []string
	n, from := 0, 0
	for i := len(r.stub()); i < len(r.Cells); i++ {
		c := &r.Cells[i]
		switch {
		case c.Value != nil:
			v := c.Value
			v.Position = max(mostOverlapped(d.columns, c), 0)
			v.Labels, v.Column = labels, d.columnPath(r, n, v.Position)
			v.Rest = strings.TrimSpace(c.Text[min(v.End-c.Pieces[0].Start, len(c.Text)):])
			v.Stacked = c.Joined && i > 0 && r.Cells[i-1].Value != nil
			if r.exact && c.Joined && i > len(r.stub()) && !v.Stacked {
				v.Labels = append(slices.Clip(labels), r.Cells[i-1].Text)
			}
			n++
		case isBlank(c.Text), r.exact && leadsValue(r.Cells, i):
		case d.standsForValue(r, i):
		case d.startsNextTable(r, i):
			setBeside(r.Values[from:n], beside)
			labels, beside, from = []string{c.Text}, nil, n
		default:
			beside = append(beside, d.worded(c))
		}
	}
	setBeside(r.Values[from:], beside)
}

// standsForValue reports whether a cell of text is in a column of values, as "See Rider B" may be.
func (d *draft) standsForValue(r *Row, i int) bool {
	c := &r.Cells[i]
	if i == 0 || r.counted() || c.Joined || leadsValue(r.Cells, i) {
		return false
	}
	return linesUp(d.columns, c) && !d.lex.Starts(unitOpening, layout.Lower(c.Text))
}

func setBeside(values []*Value, beside []string) {
	for _, v := range values {
		v.Beside = beside
	}
}

func leadsValue(cells []Cell, i int) bool {
	return i+1 < len(cells) && cells[i+1].Joined && cells[i+1].Value != nil
}

// startsNextTable reports whether a cell of text among values is the label of those after it, as where two tables
// stand side by side.
func (d *draft) startsNextTable(r *Row, i int) bool {
	c := &r.Cells[i]
	if !slices.ContainsFunc(r.Cells[i+1:], isValue) || d.lex.Starts(unitOpening, layout.Lower(c.Text)) {
		return false
	}
	if leadsValue(r.Cells, i) || len(d.over) == 0 {
		return c.Text != strings.ToUpper(c.Text) || leadsValue(r.Cells, i)
	}
	heading := d.headingOver(c)
	return heading != "" && heading == d.headingOver(&r.Cells[0])
}

// wording returns the texts of a row's labels.
func (d *draft) wording(stub []Cell) (labels []string) {
	for i := range stub {
		if !isBlank(stub[i].Text) {
			labels = append(labels, d.worded(&stub[i]))
		}
	}
	return labels
}

// worded returns a cell's text, after its heading where it would say nothing alone: "Watts 175", "From Alder".
func (d *draft) worded(c *Cell) string {
	if isProse(c.Text) {
		return titleOf(c)
	}
	if len(d.over) == 0 {
		return c.Text
	}
	heading := d.headingOver(c)
	switch {
	case heading != "" && isNumber(c.Text):
		// The unit of such a number follows it, where it cannot be taken for that of the price.
		noun, unit, _ := strings.Cut(strings.TrimSuffix(heading, ")"), " (")
		return strings.TrimSpace(noun + " " + c.Text + " " + strings.ReplaceAll(unit, " per ", " a "))
	case d.lex.Starts(originWord, layout.Lower(heading)):
		return "From " + c.Text
	case d.lex.Starts(destinationWord, layout.Lower(heading)):
		return "To " + c.Text
	}
	return c.Text
}

// titleOf returns what a cell that describes a charge at length calls it: its first line, or else its first sentence.
func titleOf(c *Cell) string {
	if first := c.Pieces[0].Text(); len(c.Pieces) > 1 && !scan.HasVerb(layout.Lower(first)) &&
		!continues(first, c.Pieces[1].Text()) {
		return first
	}
	first := scan.Sentences(layout.Lower(c.Text))[0]
	return c.Text[first[0]:first[1]]
}

// isNumber reports whether a label is a number or a range, with no noun.
func isNumber(text string) bool {
	for word := range strings.FieldsSeq(layout.Lower(text)) {
		switch word {
		case "to", "up", "over", "and", "or", "more", "less", "under", "above":
		default:
			if scan.HasLetter(word) {
				return false
			}
		}
	}
	return scan.HasDigit(text)
}

// labelsAreNumbers reports whether the first label takes the heading of its column, which is then no group as well.
func (d *draft) labelsAreNumbers() bool {
	row := d.body[slices.IndexFunc(d.body, (*Row).hasValues)]
	return len(row.stub()) > 0 && isNumber(row.Cells[0].Text)
}
